const watchers = new Map<Node, { observer: MutationObserver; callbacks: Set<() => void> }>();

/**
 * Calls back whenever an id in `root` may refer to another element, or an element may have been
 * disabled or enabled. All watchers of a root share one observer. Returns a function that stops
 * watching.
 */
export function watchIds(root: Node, callback: () => void): () => void {
  if (!watchers.has(root)) {
    const callbacks = new Set<() => void>();
    const observer = new MutationObserver(() => callbacks.forEach((each) => each()));
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['id', 'disabled', 'aria-disabled'],
    });
    watchers.set(root, { observer, callbacks });
  }
  const { observer, callbacks } = watchers.get(root)!;
  callbacks.add(callback);
  return () => {
    if (!callbacks.delete(callback) || callbacks.size) return;
    observer.disconnect();
    watchers.delete(root);
  };
}
