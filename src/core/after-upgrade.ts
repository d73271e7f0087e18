const pending = new WeakMap<Element, () => void>();

/**
 * Calls back once `element` has been upgraded to a control and connected. A later callback for the
 * same element replaces an earlier one.
 */
export function afterUpgrade(element: Element, callback: () => void): void {
  pending.set(element, callback);
}

/** For a control's `connectedCallback()`. */
export function runAfterUpgrade(control: Element): void {
  const callback = pending.get(control);
  if (pending.delete(control)) callback!();
}
