// A pointer is reported in the viewport's pixels, but an element is laid out and scrolled in its
// own. The two differ under a `zoom` or a `scale`, on the element or on an ancestor.
import { ancestry, builtIn } from '../core/dom.js';

export interface Pair {
  x: number;
  y: number;
}

interface Size {
  width: number;
  height: number;
}

/** The product of the CSS `zoom` of an element and its ancestors. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ??
  ancestry(element).reduce((zoom, it) => zoom * (+getComputedStyle(it).zoom || 1), 1);

/** A browser without `currentCSSZoom` leaves an element's zoom out of its client rectangle. */
export const hiddenZoomOf = (element: Element): number =>
  element.currentCSSZoom ? 1 : zoomOf(element);

/** An element's border box in the viewport's pixels, which can be compared with a pointer. */
export function clientBoxOf(element: Element): DOMRect {
  const { x, y, width, height } = builtIn(element, 'getBoundingClientRect').call(element);
  const zoom = hiddenZoomOf(element);
  return new DOMRect(x * zoom, y * zoom, width * zoom, height * zoom);
}

/** The size of an element's border box in its own pixels, whatever transforms it. */
export function layoutSizeOf(element: HTMLElement): Size {
  const { boxSizing, width, height } = getComputedStyle(element);
  // An offset size is rounded, so it is the second choice.
  return boxSizing === 'border-box'
    ? { width: parseFloat(width) || 0, height: parseFloat(height) || 0 }
    : { width: element.offsetWidth, height: element.offsetHeight };
}

/** How many of the viewport's pixels one of an element's own pixels covers. */
export function scaleOf(element: HTMLElement): Pair {
  const shown = clientBoxOf(element);
  const own = layoutSizeOf(element);
  const zoom = zoomOf(element);
  // Computed sizes are rounded too, so a very small difference is not a transform.
  const ratio = (shownLength: number, ownLength: number): number =>
    shownLength && ownLength && Math.abs(shownLength / zoom - ownLength) > 0.05
      ? shownLength / ownLength
      : zoom;
  return { x: ratio(shown.width, own.width), y: ratio(shown.height, own.height) };
}

/** Where a pointer is in an element's own pixels, from the top left corner of its border box. */
export function pointIn(
  element: HTMLElement,
  { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>,
): Pair {
  const { left, top } = clientBoxOf(element);
  const scale = scaleOf(element);
  return { x: (clientX - left) / scale.x, y: (clientY - top) / scale.y };
}
