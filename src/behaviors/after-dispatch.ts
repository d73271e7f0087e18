/**
 * Calls back once every listener has seen an event that is being dispatched, which is when a
 * browser runs a default action. Returns a function that calls back early; the callback runs only
 * once.
 */
export function afterDispatch(event: Event, callback: () => void): () => void {
  const path = event.composedPath();
  const last = path.at(event.bubbles ? -1 : 0);
  // On a `<form>`, a control with the same name would shadow these methods.
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  let done = false;

  const finish = (): void => {
    if (done) return;
    done = true;
    clearTimeout(timer);
    for (const node of path) removeEventListener.call(node, event.type, listener);
    callback();
  };
  const listener = (seen: Event): void => {
    if (seen === event && (seen.cancelBubble || seen.currentTarget === last)) finish();
  };

  // The fallback for an event that our listeners never get: one that is stopped during capture, or
  // by `stopImmediatePropagation()`.
  const timer = setTimeout(finish);
  for (const node of path) addEventListener.call(node, event.type, listener);
  return finish;
}
