import { isComposing } from './keys.js';

export interface DragHandlers {
  /** The drag begins, with the press that began it. */
  begin(down: PointerEvent): void;
  move(event: PointerEvent): void;
  /** Runs once for a drag that began. Escape, or the browser taking the pointer, cancels it. */
  finish(cancelled: boolean, event?: Event): void;
  /**
   * For a control that lets a finger scroll the page across it: the direction of its own drags. A
   * touch then begins only when it moves this way, or lifts where it landed.
   */
  axis?: 'x' | 'y';
}

/** How far a finger moves before its direction is trusted, in pixels. */
const TOUCH_SLOP = 5;
const POINTER_EVENTS = ['pointermove', 'pointerup', 'pointercancel', 'lostpointercapture'] as const;

/** Follows one pointer from a press to its release, wherever it goes. */
export class Drag {
  readonly #target: HTMLElement;
  readonly #handlers: DragHandlers;
  #finish?: (cancelled: boolean) => void;

  constructor(target: HTMLElement, handlers: DragHandlers) {
    this.#target = target;
    this.#handlers = handlers;
  }

  /** Call on `pointerdown`. Other buttons, and a second finger, are ignored. */
  press(down: PointerEvent): void {
    if (down.button || this.#finish) return;
    const target = this.#target;
    const handlers = this.#handlers;
    const listening = new AbortController();
    const { signal } = listening;
    let started = false;

    const start = (): void => {
      if (started) return;
      started = true;
      handlers.begin(down);
    };
    const finish = (this.#finish = (cancelled: boolean, event?: Event): void => {
      if (signal.aborted) return;
      listening.abort();
      this.#finish = undefined;
      if (started) handlers.finish(cancelled, event);
    });
    const handlePointer = (event: PointerEvent): void => {
      const { type, pointerId, clientX, clientY } = event;
      if (pointerId !== down.pointerId) return;
      const distances = [clientX - down.clientX, clientY - down.clientY].map(Math.abs);
      const [along, across] = handlers.axis === 'y' ? distances.reverse() : distances;
      if (type === 'pointermove') {
        if (along > Math.max(TOUCH_SLOP, across)) start();
        if (started && !signal.aborted) handlers.move(event);
      } else if (type !== 'lostpointercapture' || event.composedPath()[0] === target) {
        if (type === 'pointerup' && across <= TOUCH_SLOP) start();
        finish(type === 'pointercancel', event);
      }
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || isComposing(event)) return;
      // Consume the key, so that it does not close a dialog as well.
      event.preventDefault();
      event.stopPropagation();
      finish(true, event);
    };

    for (const type of POINTER_EVENTS) target.addEventListener(type, handlePointer, { signal });
    target.ownerDocument.addEventListener('keydown', escape, { signal, capture: true });
    // A simulated pointer cannot be captured.
    if (down.isTrusted) target.setPointerCapture(down.pointerId);
    if (down.pointerType !== 'touch' || !handlers.axis) start();
  }

  /** Ends a drag where it is, for a control that was removed or disabled. */
  halt(): void {
    this.#finish?.(false);
  }
}
