import { elementsOn } from '../../core/dom.js';
import { dismiss, handle, type Entry, type Holder } from '../../core/menu/entries.js';
import { clickForKey } from '../../core/press.js';

/** How far, in pixels, the press that opened a menu moves before its release chooses an item. */
const SLOP = 4;

/**
 * Watches the whole window while a topmost menu is open: a press or the focus elsewhere closes it,
 * and a press that is dragged to an item chooses that. `home` is the menu, or its bar.
 */
export function grab(
  home: Holder,
  from: { x: number; y: number } | undefined,
  signal: AbortSignal,
): void {
  const view = home.ownerDocument.defaultView!;
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => view.addEventListener(type, listener, { signal, capture: true });
  const entryOf = (event: Event): Entry | undefined =>
    elementsOn(event).find((node): node is Entry => handle in node && home.contains(node));
  const isInside = (event: Event): boolean => !!entryOf(event);
  let pressed: Entry | undefined;
  /** True until the next press: the one that opened the menu may still be going on. */
  let opening = true;

  listen('pointerdown', (event) => {
    opening = false;
    pressed = entryOf(event);
    if (!pressed) home[dismiss]();
  });
  listen('pointerup', (event) => {
    const entry = entryOf(event);
    const moved = from && Math.hypot(event.clientX - from.x, event.clientY - from.y) > SLOP;
    if (event.pointerType === 'touch' || (opening && !moved)) return;
    if (!entry) return opening ? home[dismiss]() : undefined;
    // The browser clicks only what was both pressed and released, with the main button.
    const isItem = !(dismiss in entry);
    if (isItem && (entry !== pressed || event.button)) clickForKey(entry, event);
  });
  // Lifting the finger after a long press must not click what is under it.
  listen('touchend', (event) => opening && event.cancelable && event.preventDefault());
  listen('contextmenu', (event) => isInside(event) && event.preventDefault());
  listen('focusin', (event) => isInside(event) || home[dismiss]());
  listen('blur', (event) => event.target === view && home[dismiss]());
}
