import { Drag } from './drag.js';
import type { Gesture } from './gesture.js';

/** Milliseconds until the first repeat, and between later ones. */
const DELAY = 400;
const INTERVAL = 50;

/**
 * Calls `step` on a press, and repeats it while the press is held. The first step is a change of
 * its own, like a key's; the repeats form one gesture. `step` gets the latest pointer event.
 */
export function hold<Value>(
  target: HTMLElement,
  down: PointerEvent,
  gesture: Gesture<Value>,
  start: Value,
  step: (pointer: PointerEvent) => void,
): Drag {
  let latest = down;
  let timer: number | undefined;
  const run = (repeating: boolean): void => {
    // The timer is set first, so that a step which ends the press can clear it.
    timer = setTimeout(run, repeating ? INTERVAL : DELAY, true);
    if (repeating && !gesture.active) gesture.begin(start);
    step(latest);
  };
  const drag = new Drag(target, {
    begin: () => run(false),
    move: (event) => (latest = event),
    finish(cancelled) {
      clearTimeout(timer);
      gesture.end(cancelled);
    },
  });
  drag.press(down);
  return drag;
}
