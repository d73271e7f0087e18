import { builtIn } from '../models/built-in.js';

export { builtIn };

/** Creates an element with a part name, for content that must exist before the first render. */
export function part(name: string, tag = 'span', ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.setAttribute('part', name);
  element.append(...children);
  return element;
}

/** Text as a reader sees it: white space collapsed and trimmed. */
export const collapse = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** `matches()` that is safe on a form, where a control named "matches" would hide the method. */
export const matches = (element: Element, selector: string): boolean =>
  builtIn(element, 'matches').call(element, selector);

/** The elements on an event's composed path, innermost first. */
export const elementsOn = (event: Event): Element[] =>
  (event.composedPath() as Element[]).filter((node) => builtIn(node, 'nodeType') === 1);

/** An element and its ancestors in the flat tree, which leads through slots and shadow roots. */
export function ancestry(element: Element): Element[] {
  const ancestors = [];
  for (let node: Element | undefined = element; node;) {
    ancestors.push(node);
    node =
      builtIn(node, 'assignedSlot') ??
      builtIn(node, 'parentElement') ??
      (builtIn(node, 'parentNode') as ShadowRoot | null)?.host;
  }
  return ancestors;
}

/** The focused element, however deep in open shadow roots. */
export function deepFocusIn(root: Document | ShadowRoot): HTMLElement | null {
  const focused = (root.activeElement ?? null) as HTMLElement | null;
  return (focused?.shadowRoot && deepFocusIn(focused.shadowRoot)) ?? focused;
}

export const isShown = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true });

/** Whether a key press may act on an element: it is shown, not inert and not behind a modal. */
export const isReachable = (element: Element, key: Event): boolean =>
  isReachableFrom(element, elementsOn(key));

/** As `isReachable()`, given the focused element and its ancestors. */
export function isReachableFrom(element: Element, focusPath: Element[]): boolean {
  const ancestors = ancestry(element);
  const modal =
    focusPath.find((node) => matches(node, 'dialog:modal')) ??
    [...element.ownerDocument.querySelectorAll('dialog:modal')].pop();
  // A modal dialog escapes the inertness of its ancestors.
  const depth = modal ? ancestors.indexOf(modal) + 1 : ancestors.length;
  return (
    depth > 0 &&
    isShown(element) &&
    !ancestors.slice(0, depth).some((node) => matches(node, '[inert]'))
  );
}

/** Sorts nodes. They mostly arrive in order, and comparing from the earlier node is quickest. */
export const inDocumentOrder = <T extends Node>(nodes: Iterable<T>): T[] =>
  [...nodes].sort((a, b) => (b.compareDocumentPosition(a) & 4 ? 1 : -1));

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl';
