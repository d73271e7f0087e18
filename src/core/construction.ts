// `createElement()` throws if a constructor gives its element an attribute or a child, and nothing
// announces that a subclass's constructor has returned. So such writes stay pending until the
// element is in use.

interface Postponed {
  readonly value: unknown;
  readonly write: () => void;
}

const pendingWrites = new WeakMap<Element, Map<string, Postponed>>();

export function beginConstruction(element: Element): void {
  pendingWrites.set(element, new Map());
}

/** Performs the pending writes. */
export function endConstruction(element: Element): void {
  const writes = pendingWrites.get(element);
  pendingWrites.delete(element);
  for (const { write } of writes?.values() ?? []) write();
}

/** Whether the constructor has returned. An upgrading element has markup, but is not `:defined`. */
const isInUse = (element: Element): boolean =>
  (element.hasAttributes() || element.hasChildNodes() || !!element.parentNode) &&
  element.matches(':defined');

function pendingWritesOf(element: Element): Map<string, Postponed> | undefined {
  if (pendingWrites.has(element) && isInUse(element)) endConstruction(element);
  return pendingWrites.get(element);
}

/** Postpones a write if a constructor may be running. Returns whether it did. */
export const postpone = (
  element: Element,
  name: string,
  value: unknown,
  write: () => void,
): boolean => !!pendingWritesOf(element)?.set(name, { value, write });

/** The value of a pending write, if there is one. */
export const postponedValue = <Value>(element: Element, name: string): Value | undefined =>
  pendingWritesOf(element)?.get(name)?.value as Value | undefined;
