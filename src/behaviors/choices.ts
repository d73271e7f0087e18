import { collapse } from '../core/dom.js';
import { fromJSON, type Setting } from '../core/settings.js';
import { fold } from './type-ahead.js';

/** The longest list that is supported. */
const MAX_ITEMS = 1_000_000;

/** Attributes of an option that do not decide whether it is selected. */
const LOOKS = ['label', 'disabled', 'hidden', 'style'];

/** An entry of `items`. */
export type Item = string | { value: string | number; label?: string; disabled?: boolean };

/** An `<option>` or an item, in one form. */
export interface Choice {
  readonly value: string;
  readonly label: string;
  readonly disabled: boolean;
  /** Its place among all choices, hidden ones too. */
  readonly index: number;
  /** What the page gave: the element, or the data item. */
  readonly source: Item | HTMLOptionElement;
  readonly optgroup?: HTMLOptGroupElement;
  /** A hidden option is not offered, but it can be selected. */
  readonly hidden?: boolean;
}

const foldings = new WeakMap<Choice[], string[]>();

/** The labels without case and accents. Folding them as one text is several times quicker. */
export function foldedLabels(choices: Choice[]): string[] {
  let folded = foldings.get(choices);
  if (!folded) {
    const labels = choices.map(({ label }) => label);
    folded = fold(labels.join('\0')).split('\0');
    // A label may hold the separator.
    if (folded.length !== labels.length) folded = labels.map(fold);
    foldings.set(choices, folded);
  }
  return folded;
}

const tidy = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** The enabled choice that text names, but for spaces, case or accents. The closest one wins. */
export function choiceNamed(choices: Choice[], text: string): Choice | undefined {
  const name = tidy(fold(text));
  const [word] = name.split(' ');
  const labels = foldedLabels(choices);
  const alike = choices.filter(
    ({ disabled }, at) => !disabled && labels[at].includes(word) && tidy(labels[at]) === name,
  );
  const findBy = (form: (text: string) => string): Choice | undefined =>
    alike.find(({ label }) => form(label) === form(text));
  return findBy(String) ?? findBy(tidy) ?? findBy((it) => tidy(it).toLowerCase()) ?? alike[0];
}

const isText = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

const isItem = (item?: Choice): boolean =>
  isText(item) || (isText(item?.value) && isText(item!.label ?? ''));

function toItems(items: unknown): Item[] | undefined {
  // Unlike `every()`, `findIndex()` visits the holes in an array.
  return Array.isArray(items) && items.findIndex((item) => !isItem(item)) < 0 ? items : undefined;
}

export const itemsSetting: Setting<Item[] | null> = { fallback: null, read: fromJSON(toItems) };

function fromItem(source: Item, index: number): Choice {
  const data = typeof source === 'object' ? source : undefined;
  const value = `${data ? data.value : source}`;
  const label = data?.label == null ? value : `${data.label}`;
  return { value, label, disabled: !!data?.disabled, index, source };
}

const isHidden = (element?: HTMLElement): boolean =>
  !!element &&
  (!!element.hidden || (element.hasAttribute('style') && element.style.display === 'none'));

function fromOption(source: HTMLOptionElement, index: number): Choice {
  const parent = source.parentElement as HTMLOptGroupElement;
  const optgroup = parent.localName === 'optgroup' ? parent : undefined;
  const hidden = isHidden(source) || isHidden(optgroup);
  const disabled = source.disabled || !!optgroup?.disabled;
  return {
    value: source.value,
    label: collapse(source.label),
    disabled,
    index,
    source,
    optgroup,
    hidden,
  };
}

/** What a control offers: its `items`, or else its `<option>` children. They are read when needed. */
export class Choices {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver((records) => {
    if (this.#areOutdatedBy(records)) this.#changed();
  });
  #items: Item[] | null = null;
  #all?: Choice[];
  #offered: Choice[] = [];
  /** Whether no more than looks has changed since the options were read. */
  #sameButForLooks = false;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'selected', ...LOOKS],
    });
  }

  get items(): Item[] | null {
    return this.#items;
  }
  set items(items: Item[] | null) {
    if (items && !this.#fits(items)) return;
    this.#items = items;
    this.#changed(items?.map(fromItem));
  }

  /** Those that a person is offered. It is the same array until the choices change. */
  get all(): Choice[] {
    const choices = this.includingHidden;
    return this.#items ? choices : this.#offered;
  }

  get includingHidden(): Choice[] {
    // Options that were added on the line before count already.
    this.takeChanges();
    if (this.#all) return this.#all;
    const options = [...this.#host.querySelectorAll('option')];
    this.#all = this.#fits(options) ? options.map(fromOption) : [];
    this.#offered = this.#all.filter(({ hidden }) => !hidden);
    this.#sameButForLooks = true;
    return this.#all;
  }

  /** Whether the options are yet to be read again, though only their looks have changed. */
  get onlyLooksChanged(): boolean {
    this.takeChanges();
    return !this.#all && this.#sameButForLooks;
  }

  /** Notes the changes that the observer has yet to report, without reading the options again. */
  takeChanges(): MutationRecord[] {
    const records = this.#observer.takeRecords();
    if (!this.#areOutdatedBy(records)) return [];
    this.#sameButForLooks &&= records.every((it) => LOOKS.includes(it.attributeName!));
    if (this.#all) queueMicrotask(this.#onChange);
    this.#all = undefined;
    return records;
  }

  /** The control's own attributes are reported too. */
  #areOutdatedBy(records: MutationRecord[]): boolean {
    return !this.#items && records.some((it) => it.target !== this.#host || !it.attributeName);
  }

  #fits({ length }: unknown[]): boolean {
    if (length <= MAX_ITEMS) return true;
    console.warn(`<${this.#host.localName}> ignores ${length} items: the most is ${MAX_ITEMS}.`);
    return false;
  }

  #changed(all?: Choice[]): void {
    this.#all = all;
    this.#offered = [];
    this.#sameButForLooks = false;
    this.#onChange();
  }
}

/** Lines of text as wide as the widest labels are likely to be. */
export function widestLabels(choices: Choice[]): string {
  const longest = ['', '', ''];
  for (const { label } of choices) {
    if (label.length <= longest[0].length) continue;
    longest[0] = label;
    longest.sort((a, b) => a.length - b.length);
  }
  return longest.map((label) => label.slice(0, 100)).join('\n');
}
