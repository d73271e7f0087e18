import { builtIn } from '../models/built-in.js';

export { builtIn };

/** Makes an element that a page can style as `::part(name)`, for what must exist before a render. */
export function part(name: string, tag = 'span', ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.setAttribute('part', name);
  element.append(...children);
  return element;
}

/** Text as a reader sees it: white space collapsed and trimmed. */
export const collapse = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** `matches()` for an element that may be a form. */
export const matches = (element: Element, selector: string): boolean =>
  builtIn(element, 'matches').call(element, selector);

/** The elements that an event passes, innermost first. */
export const elementsOn = (event: Event): Element[] =>
  (event.composedPath() as Element[]).filter((node) => builtIn(node, 'nodeType') === 1);

/** An element and the ones around it as rendered, through slots and shadow roots. */
export function ancestry(element: Element): Element[] {
  const around = [];
  for (let node: Element | undefined = element; node;) {
    around.push(node);
    node =
      builtIn(node, 'assignedSlot') ??
      builtIn(node, 'parentElement') ??
      (builtIn(node, 'parentNode') as ShadowRoot | null)?.host;
  }
  return around;
}

/** What has the focus, however deep in open shadow roots. */
export function deepFocusIn(root: Document | ShadowRoot): HTMLElement | null {
  const focused = (root.activeElement ?? null) as HTMLElement | null;
  return (focused?.shadowRoot && deepFocusIn(focused.shadowRoot)) ?? focused;
}

export const isShown = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true });

/** Whether a key press may act on an element: it is shown, not inert and not behind a modal. */
export const isReachable = (element: Element, key: Event): boolean =>
  isReachableFrom(element, elementsOn(key));

/** The same, given the focused element and those around it. */
export function isReachableFrom(element: Element, focusPath: Element[]): boolean {
  const around = ancestry(element);
  const modal =
    focusPath.find((node) => matches(node, 'dialog:modal')) ??
    [...element.ownerDocument.querySelectorAll('dialog:modal')].pop();
  // A modal dialog escapes the inertness of what is around it.
  const depth = modal ? around.indexOf(modal) + 1 : around.length;
  return (
    depth > 0 &&
    isShown(element) &&
    !around.slice(0, depth).some((node) => matches(node, '[inert]'))
  );
}

/** Asking the earlier node is quick in every engine, and lists mostly arrive in order. */
export const inDocumentOrder = <T extends Node>(nodes: Iterable<T>): T[] =>
  [...nodes].sort((a, b) => (b.compareDocumentPosition(a) & 4 ? 1 : -1));

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl';
