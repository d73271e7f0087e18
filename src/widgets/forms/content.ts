// The page's elements inside a container.
import { builtIn } from '../../core/dom.js';
import { boundaryOf } from './content-boundary.js';

function childrenOf(parent: Element): Element[] {
  if (builtIn(parent, 'localName') === 'slot' && parent.getRootNode() !== parent.ownerDocument) {
    return (parent as HTMLSlotElement).assignedElements({ flatten: true });
  }
  const children = [];
  let child = builtIn(parent, 'firstElementChild');
  for (; child; child = builtIn(child, 'nextElementSibling')) children.push(child);
  return children;
}

/** Appends to `found` the descendants of an element or a slot, in order, up to each boundary. */
export function contentOf(parent: Element | null, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of parent ? childrenOf(parent) : []) {
    const boundary = boundaryOf(child);
    if (boundary !== 'element') found.push(child as HTMLElement);
    if (!boundary) contentOf(child, found);
  }
  return found;
}
