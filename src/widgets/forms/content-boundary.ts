import { builtIn } from '../../core/dom.js';

/**
 * The key of a member by which an element, such as a dialog or a menu, keeps its content from the
 * containers around it. The symbol is registered for the same reason as `valueAdapter`.
 */
export const contentBoundary = Symbol.for('swing-elements.contentBoundary');

/** What a container leaves out: the whole `element`, or only its `children`. */
export type Boundary = 'element' | 'children';

/**
 * For the elements that cannot be asked: the native dialog, and tags that are not upgraded yet. A
 * container's `values` attribute is often applied before the tags inside it have been defined.
 */
const FALLBACKS = new Map<string, Boundary>([
  ['dialog', 'element'],
  ['x-dialog', 'element'],
  ['x-color-dialog', 'element'],
  ['x-menu', 'children'],
]);

export const boundaryOf = (
  element: Element & { readonly [contentBoundary]?: Boundary },
): Boundary | undefined => element[contentBoundary] ?? FALLBACKS.get(builtIn(element, 'localName'));
