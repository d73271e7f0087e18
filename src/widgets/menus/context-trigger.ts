import { afterDispatch } from '../../behaviors/after-dispatch.js';
import { clientBoxOf } from '../../behaviors/geometry.js';
import { takeKey } from '../../behaviors/key-actions.js';
import { elementsOn, isRightToLeft } from '../../core/dom.js';
import { SharedListener } from '../../core/shared-listener.js';

/** How long, in milliseconds, and how still, in pixels, a finger rests for a long press. */
const LONG_PRESS = 500;
const SLOP = 8;

/** The method that opens a context menu, with the event that asked for it. */
export const showFor = Symbol();

interface ContextMenu extends HTMLElement {
  htmlFor: string;
  disabled: boolean;
  [showFor](x: number, y: number, byKey: boolean, control: Element): void;
}

function show(menu: ContextMenu, x: number, y: number, byKey: boolean): void {
  const control = (menu.getRootNode() as Partial<Document>).getElementById?.(menu.htmlFor);
  if (control) menu[showFor](x, y, byKey, control);
}

/** The menu of the innermost element that an event passes and that has one. */
function menuOn(event: Event, menus: Set<ContextMenu>): ContextMenu | undefined {
  for (const element of elementsOn(event)) {
    if (menus.has(element as ContextMenu)) return;
    for (const menu of element.id ? menus : []) {
      const isFor = menu.htmlFor === element.id && menu.getRootNode() === element.getRootNode();
      if (isFor && !menu.disabled && !menu.hidden) return menu;
    }
  }
}

function showAtFocus(menu: ContextMenu, target: Element): void {
  const focused = target.ariaActiveDescendantElement ?? target;
  const { left, right, top, bottom } = clientBoxOf(focused);
  const x = isRightToLeft(focused) ? right - SLOP : left + SLOP;
  show(menu, x, Math.min(bottom, Math.max(top, 0) + 32), true);
}

function awaitLongPress(down: PointerEvent, menu: ContextMenu): void {
  const waiting = new AbortController();
  const { signal } = waiting;
  const timer = setTimeout(() => {
    waiting.abort();
    show(menu, down.clientX, down.clientY, false);
  }, LONG_PRESS);
  const giveUp = (event: Event): void => {
    const { type, clientX, clientY } = event as PointerEvent;
    const still = Math.hypot(clientX - down.clientX, clientY - down.clientY) < SLOP;
    if (type === 'pointermove' && still) return;
    clearTimeout(timer);
    waiting.abort();
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel', 'pointerdown', 'contextmenu']) {
    down.currentTarget!.addEventListener(type, giveUp, { signal, capture: true });
  }
}

const listeners = [
  new SharedListener<ContextMenu, MouseEvent>('contextmenu', (event, menus) => {
    const menu = menuOn(event, menus);
    if (!menu) return;
    afterDispatch(event, () => {
      // An open menu cancels the event too.
      if (event.defaultPrevented) return;
      event.preventDefault();
      show(menu, event.clientX, event.clientY, false);
    });
  }),
  // Not every browser turns these keys, or a long press, into `contextmenu`.
  new SharedListener<ContextMenu, KeyboardEvent>('keydown', (event, menus) => {
    const asks = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    const menu = asks && menuOn(event, menus);
    const [target] = elementsOn(event);
    if (menu) takeKey(event, () => showAtFocus(menu, target));
  }),
  new SharedListener<ContextMenu, PointerEvent>('pointerdown', (event, menus) => {
    const menu = event.pointerType === 'touch' && event.isPrimary && menuOn(event, menus);
    if (menu) awaitLongPress(event, menu);
  }),
];

/** Lets a menu be the context menu of the element that its `for` names, or stops that. */
export function syncContextMenu(menu: ContextMenu): void {
  for (const listener of listeners) listener.toggle(menu, !!menu.htmlFor);
}
