import { css } from 'lit';
import { ancestry, elementsOn, isShown, matches } from '../core/dom.js';
import type { Tipped } from '../core/tooltip-hook.js';
import { placed, visibleHeight, visibleWidth } from '../look/popup-styles.js';
import { ink, radius, surface } from '../look/tokens.js';
import { isComposing } from './keys.js';
import { placePopup } from './popup-placement.js';
import { describe, describeFocus, ownerOf } from './tooltip-description.js';

/**
 * Milliseconds: how long the pointer rests before a tooltip shows, and how long it has to reach the
 * tooltip.
 */
const SHOW_DELAY = 500;
const HIDE_DELAY = 150;

/** An open menu or drop-down list. A tooltip does not consume an Escape that is meant for one. */
const OPEN_LIST =
  '[role=menu]:popover-open,[aria-expanded=true]:is([aria-haspopup=menu],[role=combobox])';

const TOKENS = ['--x-text', '--x-surface', '--x-radius', 'color-scheme', 'direction'];

const style = css`
  ${placed}
  box-sizing: border-box;
  max-width: min(22em, ${visibleWidth} - 8px);
  max-height: calc(${visibleHeight} - 8px);
  margin: 5px;
  padding: 3px 8px;
  border: 1px solid transparent;
  border-radius: ${radius};
  background: ${ink};
  color: ${surface};
  font:
    12px/16px system-ui,
    sans-serif;
  overflow-wrap: break-word;
  white-space: pre-line;
`;

let shown:
  { owner: Tipped; tip: HTMLElement; stop: AbortController; forFocus: boolean } | undefined;
let timer: number | undefined;
/**
 * The control that was just pressed. A press hides the tooltip, and the focus that follows must not
 * show it again.
 */
let pressed: Element | undefined;

function schedule(delay: number, callback: () => void): void {
  clearTimeout(timer);
  timer = setTimeout(callback, delay);
}

function hide(): void {
  clearTimeout(timer);
  shown?.stop.abort();
  shown?.tip.remove();
  shown = undefined;
}

/**
 * A tooltip stays while its owner has the keyboard focus, or the pointer is over either of them.
 */
function hideUnlessInUse(): void {
  const stays =
    shown && (shown.forFocus || shown.owner.matches(':hover') || shown.tip.matches(':hover'));
  if (!stays) hide();
}

const isInMenu = (owner: Element): boolean => !!owner.role?.startsWith('menuitem');

const isInColumn = (owner: Element): boolean =>
  isInMenu(owner) || owner.closest('[role=toolbar]')?.ariaOrientation === 'vertical';

function show(owner: Tipped, forFocus = false): void {
  hide();
  if (!owner.tooltip || !isShown(owner) || owner.matches(':state(open)')) return;
  const { ownerDocument } = owner;
  const tip = ownerDocument.createElement('div');
  const inherited = getComputedStyle(owner);
  Object.assign(tip, { role: 'tooltip', popover: 'manual', textContent: owner.tooltip });
  tip.style.cssText = style.cssText;
  // The focus keeps this tooltip open, so pointer events can pass through to any control under it.
  if (forFocus) tip.style.pointerEvents = 'none';
  for (const name of TOKENS) tip.style.setProperty(name, inherited.getPropertyValue(name));
  // Inside the control, the tooltip would become part of the control's name. Outside an open modal
  // dialog, it would be inert.
  (ancestry(owner).find((node) => matches(node, 'dialog[open]')) ?? ownerDocument.body).append(tip);
  tip.showPopover();

  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || isComposing(event)) return;
    const isForList = isInMenu(owner) || elementsOn(event).some((it) => it.matches(OPEN_LIST));
    // Consume the key, so that it does not close a dialog as well.
    if (!isForList && isShown(tip)) event.preventDefault();
    hide();
  };
  shown = { owner, tip, stop, forFocus };
  ownerDocument.defaultView!.addEventListener('keydown', escape, options);
  tip.addEventListener('pointerenter', () => clearTimeout(timer), options);
  tip.addEventListener('pointerleave', () => schedule(HIDE_DELAY, hideUnlessInUse), options);
  placePopup(tip, {
    anchor: owner,
    // In a column, the tooltip must not cover the next control.
    side: isInColumn(owner) ? 'right' : 'below',
    centered: true,
    clearance: 4,
    waitsForView: true,
    close: hide,
    onFrame: () => owner.matches(':state(open)') && hide(),
  });
}

function handleOwnerEvent(this: Tipped, event: Event): void {
  const { type } = event;
  const isShowingOwn = shown?.owner === this;
  if (type === 'pointerenter') {
    // Once one tooltip shows, its neighbours' tooltips show without delay.
    if (isShowingOwn) clearTimeout(timer);
    else if ((event as PointerEvent).pointerType !== 'touch') {
      schedule(shown ? 0 : SHOW_DELAY, () => show(this));
    }
  } else if (type === 'pointerleave') {
    schedule(HIDE_DELAY, hideUnlessInUse);
  } else if (type === 'pointerdown') {
    pressed = event.currentTarget as Tipped;
    // A touch moves the focus only when the finger lifts.
    setTimeout(() => (pressed = undefined), SHOW_DELAY);
    hide();
  } else if (type === 'focusout') {
    if (pressed === this && !this.contains((event as FocusEvent).relatedTarget as Node))
      pressed = undefined;
    if (isShowingOwn) shown!.forFocus = false;
    hideUnlessInUse();
  } else if (ownerOf(event) === this) {
    describeFocus(this);
    if (pressed?.contains(this) || !elementsOn(event)[0].matches(':focus-visible')) return;
    // A menu's focus follows the pointer.
    if (isInMenu(this)) schedule(SHOW_DELAY, () => show(this, !this.matches(':hover')));
    else show(this, true);
  }
}

const EVENTS = ['pointerenter', 'pointerleave', 'pointerdown', 'focusin', 'focusout'];

/** Adds, updates or removes an element's tooltip, to match its `tooltip` property. */
export function syncTooltip(element: Tipped): void {
  const { tooltip } = element;
  describe(element);
  for (const type of EVENTS)
    element[tooltip ? 'addEventListener' : 'removeEventListener'](type, handleOwnerEvent);
  if (shown?.owner === element) show(element, shown.forFocus);
}
