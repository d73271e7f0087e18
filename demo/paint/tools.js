// The tools. Each begins a stroke, and gives back a function that takes it to the next point.
(() => {
  const { Paint } = window;

  /** How far apart a curve's samples are, in pixels. */
  const SPACING = 3;

  const between = (a, b, t) => ({
    x: a.x + (b.x - a.x) * t,
    y: a.y + (b.y - a.y) * t,
    radius: a.radius + (b.radius - a.radius) * t,
  });

  /** Fills the disc at `to`, and the band that joins it to the disc at `from`. */
  function dab(context, from, to) {
    const side = Math.atan2(to.y - from.y, to.x - from.x) + Math.PI / 2;
    context.beginPath();
    context.arc(from.x, from.y, from.radius, side, side + Math.PI);
    context.arc(to.x, to.y, to.radius, side + Math.PI, side + 2 * Math.PI);
    context.fill();
  }

  /** Curves from midpoint to midpoint of the samples, which rounds off a quick hand's corners. */
  function freehand(picture, color, radiusAt) {
    let tip, previous;
    return (point, { last }) => {
      const next = { ...point, radius: radiusAt(point.pressure) };
      const bend = previous ?? next;
      const start = tip ?? next;
      const end = last ? next : between(bend, next, 0.5);
      const margin = Math.max(start.radius, bend.radius, end.radius) + 1;
      const context = picture.wet(color, [start, bend, end], margin);
      const steps = Math.ceil(Math.hypot(end.x - start.x, end.y - start.y) / SPACING) || 1;
      tip = start;
      for (let step = 1; step <= steps; step++) {
        const t = step / steps;
        const to = between(between(start, bend, t), between(bend, end, t), t);
        dab(context, tip, to);
        tip = to;
      }
      previous = next;
    };
  }

  /** A tool that is drawn afresh from its first point to its latest. */
  const shape =
    (trace, constrain) =>
    (picture, { color, size, fill }) => {
      let from;
      return (point, { regular }) => {
        from ??= point;
        const offset = [point.x - from.x, point.y - from.y];
        const [dx, dy] = regular ? constrain(...offset) : offset;
        picture.wipe();
        const context = picture.wet(
          color,
          [from, { x: from.x + dx, y: from.y + dy }],
          size / 2 + 1,
        );
        Object.assign(context, { lineWidth: size, lineJoin: 'round' });
        context.beginPath();
        trace(context, from.x, from.y, dx, dy);
        if (fill) context.fill();
        context.stroke();
        // Browsers differ on a path of no length.
        const dot = { ...from, radius: size / 2 };
        if (!dx && !dy) dab(context, dot, dot);
      };
    };

  function toSquare(dx, dy) {
    const side = Math.max(Math.abs(dx), Math.abs(dy));
    return [dx < 0 ? -side : side, dy < 0 ? -side : side];
  }

  function toCompassPoint(dx, dy) {
    const angle = Math.round(Math.atan2(dy, dx) / (Math.PI / 4)) * (Math.PI / 4);
    return [Math.cos(angle), Math.sin(angle)].map((part) => part * Math.hypot(dx, dy));
  }

  Paint.tools = {
    // A mouse presses with 0.5, which gives exactly the chosen size.
    brush: (picture, { color, size }) =>
      freehand(picture, color, (pressure) => size * (0.05 + 0.9 * pressure)),
    eraser: (picture, { size }) =>
      freehand(picture, SwingElements.Color.parse(Paint.Picture.PAPER), () => size / 2),
    line: shape((context, x, y, dx, dy) => {
      context.moveTo(x, y);
      context.lineTo(x + dx, y + dy);
    }, toCompassPoint),
    rectangle: shape((context, ...box) => context.rect(...box), toSquare),
    oval: shape((context, x, y, dx, dy) => {
      context.ellipse(
        x + dx / 2,
        y + dy / 2,
        Math.abs(dx / 2),
        Math.abs(dy / 2),
        0,
        0,
        2 * Math.PI,
      );
    }, toSquare),
  };
})();
