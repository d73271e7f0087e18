import { Drag } from '../../behaviors/drag.js';
import { clientBoxOf, hiddenZoomOf, scaleOf, zoomOf, type Pair } from '../../behaviors/geometry.js';
import { takeKey } from '../../behaviors/key-actions.js';
import { hasCommandKey } from '../../behaviors/keys.js';
import { isRightToLeft } from '../../core/dom.js';
import { clamp } from '../../models/numbers.js';

/** How far an arrow key goes, in pixels: alone, and with Shift. */
const STEP = 10;
const LONG_STEP = 50;
/** How far a window is offset from one that it would otherwise hide, in pixels. */
const CASCADE = 28;

const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Changes a window by a distance from how it was when the gesture began. */
type Change = (across: number, down: number) => void;

const viewportOf = ({ ownerDocument: { documentElement, defaultView } }: Element) => ({
  width: documentElement.clientWidth,
  height: defaultView!.innerHeight,
});

/** How a window's own pixels lie in the viewport. */
interface Coordinates {
  /** The corner from which the window is positioned. */
  origin: Pair;
  scale: Pair;
}

/** A window that is not modal is positioned in, and scaled by, any ancestor with a transform. */
function coordinatesOf(box: HTMLElement): Coordinates {
  const zoom = zoomOf(box);
  if (box.matches(':modal')) return { origin: { x: 0, y: 0 }, scale: { x: zoom, y: zoom } };
  // The window itself cannot be measured for this, since a page may animate its opening.
  const probe = box.ownerDocument.createElement('div');
  probe.style.cssText = 'position:fixed;left:0;top:0;width:1000px;height:1000px';
  box.after(probe);
  const [origin, { x, y }, ownZoom] = [clientBoxOf(probe), scaleOf(probe), zoom / zoomOf(probe)];
  probe.remove();
  return { origin, scale: { x: x * ownZoom, y: y * ownZoom } };
}

/** Gives the style sheet what it needs to keep a window in the viewport. Returns the scale. */
function calibrate(box: HTMLElement): Pair {
  const { origin, scale } = coordinatesOf(box);
  for (const axis of ['x', 'y'] as const) {
    box.style.setProperty(`--_origin-${axis}`, `${origin[axis] / scale[axis]}px`);
    // A browser that hides the zoom does not apply it to viewport units either.
    box.style.setProperty(`--_scale-${axis}`, `${scale[axis] / hiddenZoomOf(box)}`);
  }
  return scale;
}

/** A length in the viewport as the window's own style must give it. */
const cssLength = (pixels: number, scale: number): string => `${Math.round(pixels) / scale}px`;

/** Its style sheet keeps it in the viewport from there, whatever changes size later. */
function pin(box: HTMLElement, scale: Pair, left: number, top: number): void {
  box.classList.add('pinned');
  box.style.setProperty('--_left', cssLength(left, scale.x));
  box.style.setProperty('--_top', cssLength(top, scale.y));
}

function beginMove(box: HTMLElement): Change {
  const { left, top, width, height } = clientBoxOf(box);
  const scale = calibrate(box);
  return (across, down) => {
    const room = viewportOf(box);
    pin(
      box,
      scale,
      clamp(left + across, 0, room.width - width),
      clamp(top + down, 0, room.height - height),
    );
  };
}

/** The corner where its text starts stays put. */
function beginResize(box: HTMLElement): Change {
  const { left, right, top, width, height } = clientBoxOf(box);
  const scale = calibrate(box);
  const mirrored = isRightToLeft(box);
  return (across, down) => {
    const room = viewportOf(box);
    const wanted = mirrored
      ? Math.min(width - across, right)
      : Math.min(width + across, room.width - left);
    box.classList.add('sized');
    box.style.setProperty('--_width', cssLength(Math.max(wanted, 0), scale.x));
    box.style.setProperty(
      '--_height',
      cssLength(clamp(height + down, 0, room.height - top), scale.y),
    );
    // Its least size is the style sheet's to say.
    pin(box, scale, mirrored ? right - clientBoxOf(box).width : left, top);
  };
}

/** The listeners for a handle that changes a window, by pointer and by arrow keys. */
function handleFor(begin: (box: HTMLElement) => Change) {
  const boxOf = (event: Event): HTMLElement => (event.currentTarget as Element).closest('dialog')!;
  return {
    press(down: PointerEvent): void {
      const change = begin(boxOf(down));
      const handle = down.currentTarget as HTMLElement;
      const page = handle.ownerDocument;
      // Once the window has moved, WebKit may start a native drag of what was behind the press.
      const keepPointer = (event: Event): void => {
        if (handle.hasPointerCapture(down.pointerId)) event.preventDefault();
      };
      new Drag(handle, {
        begin: () => page.addEventListener('dragstart', keepPointer, true),
        move: ({ clientX, clientY }) => change(clientX - down.clientX, clientY - down.clientY),
        finish(cancelled) {
          page.removeEventListener('dragstart', keepPointer, true);
          if (cancelled) change(0, 0);
        },
      }).press(down);
    },
    key(event: KeyboardEvent): void {
      const arrow = ARROWS[event.key];
      if (!arrow || hasCommandKey(event)) return;
      const box = boxOf(event);
      const step = event.shiftKey ? LONG_STEP : STEP;
      takeKey(event, () => begin(box)(arrow[0] * step, arrow[1] * step));
    },
  };
}

export const moving = handleFor(beginMove);
export const resizing = handleFor(beginResize);

/** Centres a window that has just opened, but not so as to hide another's title bar. */
export function placeAmong(box: HTMLElement, others: HTMLElement[]): void {
  box.classList.remove('pinned');
  const scale = calibrate(box);
  if (!others.length) return;
  const centred = clientBoxOf(box);
  let { left, top } = centred;
  const taken = others.map(clientBoxOf).sort((a, b) => a.top - b.top);
  for (const other of taken) {
    const overlaps = left < other.right && other.left < left + centred.width;
    const hidesTitle = top < other.top + CASCADE - 1 && other.top < top + centred.height;
    if (overlaps && hidesTitle) [left, top] = [other.left + CASCADE, other.top + CASCADE];
  }
  if (top !== centred.top) pin(box, scale, left, top);
}
