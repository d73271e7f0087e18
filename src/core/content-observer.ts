import { builtIn } from './dom.js';

const callbacks = new WeakMap<Node, (node: never) => void>();
let observer: MutationObserver | undefined;

function notify(records: MutationRecord[]): void {
  const seen = new Set<Node>();
  for (const { target } of records) {
    for (
      let node: Node | null = target;
      node && !seen.has(node);
      node = builtIn(node, 'parentNode')
    ) {
      seen.add(node);
      callbacks.get(node)?.(node as never);
    }
  }
}

const CONTENT: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['slot', 'for', 'value', 'label', 'hidden'],
};

/**
 * Calls back after an element's children or text change. All elements share one observer, which
 * keeps no element alive. A later callback for the same element replaces an earlier one.
 */
export function observeContent<T extends Element>(
  element: T,
  callback: (element: T) => void,
): void {
  if (!callbacks.has(element))
    (observer ??= new MutationObserver(notify)).observe(element, CONTENT);
  callbacks.set(element, callback);
}
