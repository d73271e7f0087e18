import { html, render, type TemplateResult } from 'lit';

/** An image's address, or a function that makes the icon for one button. */
export type Icon = string | (() => Node | TemplateResult | null | undefined);

/** Makes one button's copy of an icon, or nothing if there is none to show. */
export function drawIcon(icon: Icon | null): HTMLElement | undefined {
  if (!icon) return;
  const box = document.createElement('span');
  box.className = 'action-icon';
  box.setAttribute('aria-hidden', 'true');
  try {
    const made = typeof icon === 'string' ? html`<img alt="" src=${icon} />` : icon();
    if (!made) return;
    // A function may give every button the same node, or a template's content.
    const isShared = 'nodeType' in Object(made) && isInUse(made as Node);
    render(isShared ? document.importNode(made as Node, true) : made, box);
    return box;
  } catch (error) {
    reportError(error);
  }
}

const isInUse = (node: Node): boolean =>
  !!node.parentNode || node.nodeType === Node.DOCUMENT_FRAGMENT_NODE;
