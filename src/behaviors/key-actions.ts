// A control's response to a key works like a native default action. It is queued during `keydown`,
// runs once every listener has seen the event, and is dropped if a listener cancels the event.
//
// To that end, the stop methods and `defaultPrevented` are shadowed on the event object while its
// actions are pending.
import { afterDispatch } from './after-dispatch.js';
import { isComposing, isTaken } from './keys.js';

interface PendingKey {
  readonly actions: (() => void)[];
  finish(): void;
}

const pendingKeys = new WeakMap<Event, PendingKey>();

const STOP_METHODS = ['stopPropagation', 'stopImmediatePropagation'] as const;

function deferActions(event: KeyboardEvent): PendingKey {
  const actions: PendingKey['actions'] = [];
  const finish = afterDispatch(event, () => {
    pendingKeys.delete(event);
    for (const name of [...STOP_METHODS, 'defaultPrevented']) Reflect.deleteProperty(event, name);
    if (!event.defaultPrevented) for (const act of actions) act();
  });
  // Once stopped, the event may reach no further listener of ours, so finish in a microtask. That
  // still comes before the browser's default action, such as scrolling; a timer would not.
  for (const name of STOP_METHODS) {
    event[name] = () => {
      Event.prototype[name].call(event);
      queueMicrotask(finish);
    };
  }
  if (event.cancelBubble) queueMicrotask(finish);
  pendingKeys.set(event, { actions, finish });
  return { actions, finish };
}

/** Queues `act` for a key, without cancelling the event: others may still use the key. */
export function afterKey(event: KeyboardEvent, act: () => void): void {
  if (isTaken(event) || isComposing(event)) return;
  const control = event.currentTarget as Partial<Element>;
  if (!event.bubbles || control.isConnected === false) return act();
  (pendingKeys.get(event) ?? deferActions(event)).actions.push(() => {
    // A listener may have removed or disabled the control since.
    if (control.isConnected !== false && !control.matches?.(':disabled')) act();
  });
}

/**
 * Queues `act` for a key, and consumes the key. Later listeners, ours and the page's, read
 * `defaultPrevented` as true. The real `preventDefault()` is called only after them, so that a call
 * by the page can still be detected.
 */
export function takeKey(event: KeyboardEvent, act?: () => void): void {
  if (isTaken(event) || isComposing(event)) return;
  afterKey(event, () => {
    event.preventDefault();
    act?.();
  });
  if (pendingKeys.has(event))
    Object.defineProperty(event, 'defaultPrevented', { value: true, configurable: true });
}

/**
 * Runs a key's queued actions now. It is for a listener that must act after the focused control.
 */
export const finishKey = (event: KeyboardEvent): void => pendingKeys.get(event)?.finish();
