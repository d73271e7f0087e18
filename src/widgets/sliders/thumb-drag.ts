import { Drag } from '../../behaviors/drag.js';
import { clientBoxOf } from '../../behaviors/geometry.js';
import { isRightToLeft } from '../../core/dom.js';

interface Track {
  readonly min: number;
  readonly max: number;
  readonly inverted: boolean;
  readonly orientation: 'horizontal' | 'vertical';
}

interface Thumbs {
  /** The value of each thumb, lowest first. */
  values(): number[];
  start(): void;
  focus(index: number): void;
  /** Asks for a value, which may lie beyond the ends. Says whether the drag has changed any. */
  move(index: number, target: number): boolean;
  end(cancelled: boolean): void;
}

/** How far along a track a pointer is: 0 at its inline start, 1 at its end. */
function fractionAt(line: Element, { clientX, clientY }: PointerEvent, vertical: boolean): number {
  const { left, right, bottom, width, height } = clientBoxOf(line);
  if (vertical) return (bottom - clientY) / (height || 1);
  return (isRightToLeft(line) ? right - clientX : clientX - left) / (width || 1);
}

/** The drag for a press on the rail: it picks a thumb, and turns places into values for it. */
export function thumbDrag(
  down: PointerEvent,
  rail: HTMLElement,
  track: Track,
  thumbs: Thumbs,
): Drag {
  const onThumb = (down.composedPath()[0] as Element).matches('[part~=thumb]');
  const line = rail.querySelector('[part=track]')!;
  let index = 0;
  let grip = 0;
  /** Two thumbs on one value: the first move decides which one is held. */
  let undecided = false;

  const valueAt = (event: PointerEvent): number => {
    const at = fractionAt(line, event, track.orientation === 'vertical');
    return track.min + (track.inverted ? 1 - at : at) * (track.max - track.min);
  };
  const move = (event: PointerEvent): void => {
    const target = valueAt(event) + grip;
    if (undecided) index = +(target > thumbs.values()[0]);
    thumbs.focus(index);
    if (thumbs.move(index, target)) undecided = false;
  };
  const start = (): void => {
    const values = thumbs.values();
    const pressed = valueAt(down);
    index = +(values.length > 1 && pressed > (values[0] + values[1]) / 2);
    undecided = values[0] === values[1];
    // A thumb that is pressed off its centre must not jump.
    grip = onThumb ? values[index] - pressed : 0;
    thumbs.start();
    if (onThumb) thumbs.focus(index);
    else move(down);
  };
  const axis = track.orientation === 'vertical' ? 'y' : 'x';
  return new Drag(rail, { axis, begin: start, move, finish: thumbs.end });
}
