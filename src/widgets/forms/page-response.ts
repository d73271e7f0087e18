// A page responds to a change in a listener, or as its framework renders a few microtasks later.
import { TYPING } from '../../behaviors/gesture.js';

/** Resolves once a framework has had its turn to render the change that is being dispatched. */
export async function frameworkRendered(): Promise<void> {
  for (let turn = 0; turn < TYPING.responseMicrotasks; turn++) await undefined;
}
