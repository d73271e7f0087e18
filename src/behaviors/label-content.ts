import { html, type TemplateResult } from 'lit';
import { postpone, postponedValue } from '../core/construction.js';
import { collapse } from '../core/dom.js';
import type { Setting } from '../core/settings.js';

/** The `text` property, which has no attribute since it is the content. */
export const labelSetting: Setting<string> = { fallback: '', read: String, attribute: false };

export type IconPosition = 'start' | 'end' | 'top' | 'bottom';

/** The classes of the box around a label and its icon. */
export const iconClasses = (position: IconPosition, text: string): string =>
  text ? position : `${position} wordless`;

/**
 * Renders the box around a label and its icon. `placement` comes from `iconClasses()`. Both are
 * wrapped in an inline box, since `text-align` moves only inline content.
 */
export function renderAligned(part: string, placement: string, content: unknown): TemplateResult {
  if (!placement) return html`<span part=${part} class="aligned">${content}</span>`;
  if (placement.endsWith('wordless')) {
    return html`<span part=${part} class=${placement}>${content}</span>`;
  }
  return html`<span part=${part} class="aligned ${placement}"
    ><span class="line"><span class="pair">${content}</span></span></span
  >`;
}

const isLabel = (node: Node): boolean => !(node as Element).slot && node.nodeType !== 8;

/** The text nodes of an element's default slot, at any depth. */
export const labelNodes = (node: Node): Text[] =>
  node.nodeType === 3 ? [node as Text] : [...node.childNodes].filter(isLabel).flatMap(labelNodes);

export const readLabel = (element: Element): string =>
  collapse(
    postponedValue<string>(element, 'text') ??
      labelNodes(element)
        .map((node) => node.data)
        .join(''),
  );

/** Replaces the text of an element's default slot, and keeps its icons. */
export function writeLabel(element: Element, text: string): void {
  // Text that a constructor assigns is only a default, so the page's own text wins.
  if (postpone(element, 'text', text, () => readLabel(element) || writeLabel(element, text)))
    return;
  const words = [...element.childNodes].filter((node) => isLabel(node) && node.textContent!.trim());
  // A framework may hold on to the text node, so it is reused.
  const kept = words.find((node) => node.nodeType === 3);
  for (const node of words) if (node !== kept) node.remove();
  if (kept) kept.nodeValue = text;
  else if (text) element.append(text);
}
