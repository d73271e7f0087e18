import { observeContent } from './content-observer.js';
import { collapse } from './dom.js';

/** The key of the method that receives the text of a control's `<label>`s. */
export const labelled = Symbol();
interface Labelled extends Element {
  [labelled]?(text: string): void;
}

let labelSelector = 'label';
const labelTags = new Set<string>();

/** Lets elements with this name count as labels. They have `control`, as a `<label>` has. */
export function addLabelTag(name: string): void {
  if (!labelTags.has(name)) labelSelector += `,${globalThis.CSS?.escape(name) ?? name}`;
  labelTags.add(name);
}

const pending = new Set<Labelled>();
/** For each `<label>`, the control that it named when it was last read. */
const lastControls = new WeakMap<Element, WeakRef<Labelled>>();

const textExcept = (node: Node, control: Element): string =>
  node === control || (node as Element).ariaHidden === 'true'
    ? ''
    : node.nodeType === 3
      ? node.nodeValue!
      : [...node.childNodes].map((child) => textExcept(child, control)).join('');

function labelChanged(label: HTMLLabelElement): void {
  for (const control of [lastControls.get(label)?.deref(), label.control]) {
    if (control && labelled in control) readLabels(control);
  }
}

/**
 * One pass over each root: asking every control for its `labels` would search the root each time.
 */
function flush(): void {
  const texts = new Map([...pending].map((control) => [control as Element | null, '']));
  for (const root of new Set([...pending].map((control) => control.getRootNode() as ParentNode))) {
    for (const label of root.querySelectorAll<HTMLLabelElement>(labelSelector)) {
      const { control } = label;
      if (!texts.has(control)) continue;
      texts.set(control, `${texts.get(control)} ${textExcept(label, control!)}`);
      // A custom label reports its own changes.
      if (label.localName !== 'label') continue;
      lastControls.set(label, new WeakRef(control!));
      observeContent(label, labelChanged);
    }
  }
  const batch = [...pending];
  pending.clear();
  for (const control of batch) control[labelled]!(collapse(texts.get(control)!));
}

/**
 * Passes a control the text of its labels soon, and again when the text changes. Browsers name a
 * custom element from its label, but testing tools do not.
 */
export function readLabels(control: Labelled): void {
  // The parser may not have reached the label yet.
  if (document.readyState === 'loading') document.addEventListener('readystatechange', flush);
  else if (!pending.size) queueMicrotask(flush);
  pending.add(control);
}

/** For `click`: a `<label>` clicks its control, but not every browser focuses it. */
export function focusOnLabelClick(this: HTMLElement, event: Event): void {
  if (event.composedPath()[0] === this && !this.matches(':focus-within')) this.focus();
}

/** The attributes to observe in a control that passes `nameOf()` on to an inner element. */
export const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby'];

/** The text of the elements that an attribute names. Ids do not reach into a shadow root. */
export function textOfIds(control: Element, attribute: string): string {
  const root = control.getRootNode() as Document;
  const ids = control.getAttribute(attribute)?.split(/\s+/) ?? [];
  return collapse(ids.map((id) => root.getElementById?.(id)?.textContent).join(' '));
}

/** The name that a control's ARIA attributes give it. */
export const nameOf = (control: Element): string =>
  textOfIds(control, 'aria-labelledby') || control.getAttribute('aria-label') || '';
