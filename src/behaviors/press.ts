const clicksForUser = new WeakSet<Event>();

/** Whether a click came from a person, by pointer or through `clickForKey`. */
export const isPersonal = (click: Event): boolean => click.isTrusted || clicksForUser.has(click);

/** Clicks an element in response to a key press or a click on its label, as a browser does. */
export function clickForKey(element: Element, key: KeyboardEvent | MouseEvent): void {
  const { altKey, ctrlKey, metaKey, shiftKey } = key;
  const click = new MouseEvent('click', {
    bubbles: true,
    composed: true,
    cancelable: true,
    altKey,
    ctrlKey,
    metaKey,
    shiftKey,
  });
  clicksForUser.add(click);
  element.dispatchEvent(click);
}
