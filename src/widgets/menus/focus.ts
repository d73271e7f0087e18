import { deepFocusIn } from '../../core/dom.js';

/** `:focus-within` would not do: in Chromium it stops at a popover. */
export const holdsFocus = (holder: Element): boolean =>
  holder.contains((holder.getRootNode() as Document).activeElement);

/** Notes what has the focus, however deep. The returned function gives it back, if `holder` has it. */
export function borrowFocus(holder: Element): () => void {
  const focused = (): HTMLElement | null =>
    deepFocusIn(holder.getRootNode() as Document) ?? deepFocusIn(holder.ownerDocument);
  const origin = focused();
  return () => {
    if (holdsFocus(holder)) origin?.focus({ preventScroll: true });
    // The origin may be the body, or gone.
    if (holdsFocus(holder)) focused()!.blur();
  };
}
