// Turns a paint panel's drags and keys into strokes on a picture.
(() => {
  const { Paint } = window;
  const KEYBOARD_PRESSURE = 0.5;

  /** `settings()` gives the tool, colour, size and fill. `changed(message)` follows each stroke. */
  Paint.easel = (panel, picture, { settings, changed }) => {
    let stroke = null;
    let usingKeys = false;

    function begin() {
      const { tool, ...style } = settings();
      stroke = Paint.tools[tool](picture, style);
    }

    function extend(points, options) {
      if (!stroke) return;
      for (const point of points) stroke(point, options);
      panel.repaint(...picture.takeChangedArea());
    }

    function end(keep, message) {
      if (!stroke) return;
      stroke = null;
      if (keep) picture.commit();
      else picture.wipe();
      changed(message);
    }

    const cancel = () => end(false, 'Stroke cancelled');
    const pen = () => [{ ...panel.point, pressure: KEYBOARD_PRESSURE }];

    function liftPen(regular) {
      if (!usingKeys) return;
      extend(pen(), { regular, last: true });
      end(true, 'Pen up');
    }

    panel.painter = (g) => picture.paint(g);

    panel.addEventListener('change', ({ detail: { phase, points, modifiers } }) => {
      if (phase === 'cancel') return cancel();
      // Shift makes the arrow keys stride, so it squares a shape only as the pen lifts.
      if (phase === 'key') return extend(pen(), {});
      if (phase === 'start') begin();
      extend(points, { regular: modifiers.shift, last: phase === 'end' });
      if (phase === 'end') end(true);
    });

    // A click fires `action` too, but its `start` and `end` have drawn it already.
    panel.addEventListener('action', ({ detail }) => {
      if (!usingKeys) return;
      if (stroke) return liftPen(detail.modifiers.shift);
      begin();
      extend(pen(), {});
      changed('Pen down');
    });

    const onKey = ({ key }) => {
      if (key === 'Escape') cancel();
      if (!stroke) usingKeys = true;
    };
    const onPointer = () => {
      liftPen();
      usingKeys = false;
    };
    panel.addEventListener('keydown', onKey, { capture: true });
    panel.addEventListener('pointerdown', onPointer, { capture: true });
    panel.addEventListener('blur', () => liftPen());

    return { cancel };
  };
})();
