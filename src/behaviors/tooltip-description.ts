import { offerAttribute } from '../core/attributes.js';
import { ancestry, deepFocusIn, elementsOn } from '../core/dom.js';
import type { Tipped } from '../core/tooltip-hook.js';

const DESCRIPTION = 'aria-description';

const owners = new WeakSet<Element>();

/** The event's target or its nearest ancestor that has a tooltip. */
export const ownerOf = (event: Event): Element | undefined =>
  ancestry(elementsOn(event)[0]).find((node) => owners.has(node));

/**
 * Writes a description, unless the page or the control has written one. A description that equals
 * the tooltip is replaced, since `cloneNode()` copied it from the original.
 */
function offerDescription(node: Element, text: string | null): void {
  offerAttribute(node, DESCRIPTION, text, { replaces: [(node as Tipped).tooltip] });
}

function removeCopiedDescription(this: Element): void {
  if (!owners.has(this)) offerDescription(this, null);
}

function handleFocusIn(event: Event): void {
  const owner = ownerOf(event);
  if (owner) describeFocus(owner);
}

/**
 * Copies a control's description to the focused element inside it, which is the one that a screen
 * reader reads.
 */
export function describeFocus(owner: Element): void {
  const root = owner.getRootNode() as Document;
  if (!owner.contains(root.activeElement ?? null)) return;
  const node = deepFocusIn(root)!;
  // A focus move within a shadow root fires no event outside that root.
  for (
    let inner = node.getRootNode();
    inner !== root;
    inner = (inner as ShadowRoot).host.getRootNode()
  ) {
    inner.addEventListener('focusin', handleFocusIn);
  }
  if (node === owner || owners.has(node) || owner.matches(':state(open)')) return;
  offerDescription(node, owner.getAttribute(DESCRIPTION));
  node.addEventListener('blur', removeCopiedDescription);
}

/** Makes an element's tooltip its accessible description. */
export function describe(element: Tipped): void {
  owners[element.tooltip ? 'add' : 'delete'](element);
  offerDescription(element, element.tooltip || null);
  describeFocus(element);
}
