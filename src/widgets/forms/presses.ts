// Tracks the pointer's presses in a window that has a form layout.
import { builtIn, elementsOn } from '../../core/dom.js';
import { SharedListener } from '../../core/shared-listener.js';

let isPressed = false;
const pending: (() => void)[] = [];
let submitClick: { event: Event; form: HTMLFormElement | null } | undefined;

function press(): void {
  isPressed = true;
}

function release(): void {
  isPressed = false;
  // In a timeout, so that the click is dispatched first.
  if (pending.length) setTimeout(() => pending.splice(0).forEach(whenReleased));
}

function noteClick(event: Event): void {
  const button = elementsOn(event).find(
    (node): node is HTMLButtonElement =>
      /^(button|input)$/.test(builtIn(node, 'localName')) &&
      /^(submit|image)$/.test((node as HTMLButtonElement).type),
  );
  if (!button?.form) return;
  submitClick = { event, form: button.form };
  setTimeout(() => (submitClick = undefined));
}

// After a tap, the focus moves between `mousedown` and `mouseup`, which both follow `pointerup`. A
// native menu or list may swallow the release, so a key counts as a release too.
const listeners = [
  ...['pointerdown', 'mousedown'].map((type) => new SharedListener(type, press)),
  ...['pointerup', 'pointercancel', 'mouseup', 'dragend', 'contextmenu', 'keydown'].map(
    (type) => new SharedListener(type, release),
  ),
  new SharedListener('click', noteClick),
];

export function trackPresses(layout: Element, wanted: boolean): void {
  for (const listener of listeners) listener.toggle(layout, wanted);
  // If this was the last layout, no listener is left to hear the release.
  if (!wanted) release();
}

/**
 * Calls back now, or after the current press, so that a message moves nothing under the pointer.
 */
export function whenReleased(callback: () => void): void {
  if (isPressed) pending.push(callback);
  else callback();
}

/**
 * Whether a click on a native button is submitting this form now. True only once for each click.
 */
export function takeSubmitClick(form: HTMLFormElement | null): boolean {
  // While the click is being dispatched, a check comes from a listener and not from the submission.
  if (submitClick?.form !== form || submitClick.event.eventPhase) return false;
  const { defaultPrevented } = submitClick.event;
  submitClick = undefined;
  return !defaultPrevented;
}
