import { isRightToLeft } from '../core/dom.js';
import { clamp } from '../models/numbers.js';

/** A row, a column or a grid of items that keys move among. */
export interface Line {
  readonly count: number;
  /** Which arrow keys apply. In a grid, Up and Down move by `columns` items. */
  readonly arrows: 'horizontal' | 'vertical' | 'both' | { columns: number };
  /** Whether moving past the last item leads to the first, and the reverse. */
  readonly wraps?: boolean;
  /** Whether Home and End are left alone, for a caret for example. */
  readonly ignoresHomeAndEnd?: boolean;
  /** How many items Page Up and Page Down move by. Without it, they do not apply. */
  readonly page?: number;
  /** Whether a key may stop at an index. By default it may at any. */
  canStopAt?(index: number): boolean;
}

/** The nearest index to stop at, looking in one direction and then the other; or -1. */
export function nearestStop(
  { count, canStopAt = () => true }: Pick<Line, 'count' | 'canStopAt'>,
  index: number,
  direction: number,
): number {
  const start = clamp(index, 0, count - 1);
  for (const step of [direction, -direction]) {
    for (let at = start; at >= 0 && at < count; at += step) if (canStopAt(at)) return at;
  }
  return -1;
}

function nextStopWrapping({ count, canStopAt }: Line, from: number, direction: number): number {
  const start = direction < 0 ? Math.max(from, 0) + count : from;
  for (let passed = 1; passed <= count; passed++) {
    const at = (start + direction * passed) % count;
    if (!canStopAt || canStopAt(at)) return at;
  }
  return -1;
}

function distanceFor(key: string, from: number, line: Line, owner: Element): number | undefined {
  const { arrows, count, page } = line;
  switch (key) {
    case 'ArrowLeft':
    case 'ArrowRight':
      if (arrows === 'vertical') return;
      return (key === 'ArrowLeft') === isRightToLeft(owner) ? 1 : -1;
    case 'ArrowUp':
    case 'ArrowDown': {
      if (arrows === 'horizontal') return;
      const direction = key === 'ArrowUp' ? -1 : 1;
      if (typeof arrows === 'string') return direction;
      const rowStart = from - (from % arrows.columns) + direction * arrows.columns;
      return rowStart >= 0 && rowStart < count ? direction * arrows.columns : 0;
    }
    case 'PageUp':
      return page && -page;
    case 'PageDown':
      return page;
  }
}

/**
 * The index that a key moves to. `from` is -1 when nothing has the focus yet. Returns `undefined`
 * for a key that does not move, and -1 when there is nowhere to stop. Left and Right follow the
 * text direction of `owner`.
 */
export function indexForKey(
  key: string,
  from: number,
  line: Line,
  owner: Element,
): number | undefined {
  if (key === 'Home' || key === 'End') {
    if (line.ignoresHomeAndEnd) return;
    return key === 'Home' ? nearestStop(line, 0, 1) : nearestStop(line, line.count - 1, -1);
  }
  const distance = distanceFor(key, from, line, owner);
  if (distance === undefined) return;
  const direction = distance < 0 ? -1 : 1;
  return line.wraps
    ? nextStopWrapping(line, from, direction)
    : nearestStop(line, from + distance, direction);
}
