import { offerAttribute } from '../core/attributes.js';
import { ancestry, deepFocusIn, elementsOn } from '../core/dom.js';
import type { Tipped } from '../core/tooltip-hook.js';

const DESCRIPTION = 'aria-description';

const owners = new WeakSet<Element>();

/** The innermost element with a tooltip around an event's target. */
export const ownerOf = (event: Event): Element | undefined =>
  ancestry(elementsOn(event)[0]).find((node) => owners.has(node));

/** Writes a description, unless the page or the control has. A clone arrives with its tooltip's. */
function offer(node: Element, text: string | null): void {
  offerAttribute(node, DESCRIPTION, text, { replaces: [(node as Tipped).tooltip] });
}

function withdraw(this: Element): void {
  if (!owners.has(this)) offer(this, null);
}

function followFocus(event: Event): void {
  const owner = ownerOf(event);
  if (owner) describeFocus(owner);
}

/** Lends a control's description to the node in it that has the focus, which is what is spoken. */
export function describeFocus(owner: Element): void {
  const root = owner.getRootNode() as Document;
  if (!owner.contains(root.activeElement ?? null)) return;
  const node = deepFocusIn(root)!;
  // A move of the focus within a shadow root is not heard outside it.
  for (
    let inner = node.getRootNode();
    inner !== root;
    inner = (inner as ShadowRoot).host.getRootNode()
  ) {
    inner.addEventListener('focusin', followFocus);
  }
  if (node === owner || owners.has(node) || owner.matches(':state(open)')) return;
  offer(node, owner.getAttribute(DESCRIPTION));
  node.addEventListener('blur', withdraw);
}

/** Makes an element's tooltip its accessible description. */
export function describe(element: Tipped): void {
  owners[element.tooltip ? 'add' : 'delete'](element);
  offer(element, element.tooltip || null);
  describeFocus(element);
}
