import { collapse } from '../core/dom.js';
import { fromJSON, type Setting } from '../core/settings.js';
import { fold } from '../models/fold.js';

/** The longest list that is supported. */
const MAX_ITEMS = 1_000_000;

/** Attributes of an option that do not decide whether it is selected. */
const PRESENTATION_ATTRIBUTES = ['label', 'disabled', 'hidden', 'style'];

/** An entry of `items`. */
export type Item = string | { value: string | number; label?: string; disabled?: boolean };

/** An `<option>` or an entry of `items`, in a common shape. */
export interface Choice {
  readonly value: string;
  readonly label: string;
  readonly disabled: boolean;
  /** Its index among all choices, including hidden ones. */
  readonly index: number;
  /** What the page gave: the element, or the data item. */
  readonly source: Item | HTMLOptionElement;
  readonly optgroup?: HTMLOptGroupElement;
  /** A hidden option is not offered, but it can be selected. */
  readonly hidden?: boolean;
}

const foldedLabelCache = new WeakMap<Choice[], string[]>();

/** The labels without case and accents. Folding them as one text is several times quicker. */
export function foldedLabels(choices: Choice[]): string[] {
  let folded = foldedLabelCache.get(choices);
  if (!folded) {
    const labels = choices.map(({ label }) => label);
    folded = fold(labels.join('\0')).split('\0');
    // A label may contain the separator.
    if (folded.length !== labels.length) folded = labels.map(fold);
    foldedLabelCache.set(choices, folded);
  }
  return folded;
}

const normalizeSpaces = (text: string): string => text.trim().replace(/\s+/g, ' ');

/**
 * The enabled choice whose label is `text`, ignoring spaces, case and accents. The closest match
 * wins.
 */
export function choiceNamed(choices: Choice[], text: string): Choice | undefined {
  const name = normalizeSpaces(fold(text));
  const [word] = name.split(' ');
  const labels = foldedLabels(choices);
  const candidates = choices.filter(
    ({ disabled }, index) =>
      !disabled && labels[index].includes(word) && normalizeSpaces(labels[index]) === name,
  );
  const findBy = (form: (text: string) => string): Choice | undefined =>
    candidates.find(({ label }) => form(label) === form(text));
  return (
    findBy(String) ??
    findBy(normalizeSpaces) ??
    findBy((it) => normalizeSpaces(it).toLowerCase()) ??
    candidates[0]
  );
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

/**
 * A control's choices: its `items`, or else its `<option>` children, which are read on demand and
 * cached.
 */
export class Choices {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver((records) => {
    if (this.#areStaleAfter(records)) this.#changed();
  });
  #items: Item[] | null = null;
  #cache?: Choice[];
  #offered: Choice[] = [];
  /** Whether only presentation attributes have changed since the options were read. */
  #onlyPresentationIsStale = false;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'selected', ...PRESENTATION_ATTRIBUTES],
    });
  }

  get items(): Item[] | null {
    return this.#items;
  }
  set items(items: Item[] | null) {
    if (items && !this.#checkLength(items)) return;
    this.#items = items;
    this.#changed(items?.map(fromItem));
  }

  /** The choices that are not hidden. It is the same array until the choices change. */
  get all(): Choice[] {
    const choices = this.includingHidden;
    return this.#items ? choices : this.#offered;
  }

  get includingHidden(): Choice[] {
    // Includes options that the observer has yet to report.
    this.takeChanges();
    if (this.#cache) return this.#cache;
    const options = [...this.#host.querySelectorAll('option')];
    this.#cache = this.#checkLength(options) ? options.map(fromOption) : [];
    this.#offered = this.#cache.filter(({ hidden }) => !hidden);
    this.#onlyPresentationIsStale = true;
    return this.#cache;
  }

  /** Whether the cache is stale, but only in attributes that do not affect the selection. */
  get onlyPresentationChanged(): boolean {
    this.takeChanges();
    return !this.#cache && this.#onlyPresentationIsStale;
  }

  /**
   * Takes the observer's pending records and drops the cache, without reading the options again.
   */
  takeChanges(): MutationRecord[] {
    const records = this.#observer.takeRecords();
    if (!this.#areStaleAfter(records)) return [];
    this.#onlyPresentationIsStale &&= records.every((it) =>
      PRESENTATION_ATTRIBUTES.includes(it.attributeName!),
    );
    if (this.#cache) queueMicrotask(this.#onChange);
    this.#cache = undefined;
    return records;
  }

  /** The observer also reports the host's own attributes, which do not count. */
  #areStaleAfter(records: MutationRecord[]): boolean {
    return !this.#items && records.some((it) => it.target !== this.#host || !it.attributeName);
  }

  #checkLength({ length }: unknown[]): boolean {
    if (length <= MAX_ITEMS) return true;
    console.warn(`<${this.#host.localName}> ignores ${length} items: the most is ${MAX_ITEMS}.`);
    return false;
  }

  #changed(choices?: Choice[]): void {
    this.#cache = choices;
    this.#offered = [];
    this.#onlyPresentationIsStale = false;
    this.#onChange();
  }
}

/** The three longest labels, one on each line, from which a control takes its natural width. */
export function widestLabels(choices: Choice[]): string {
  const longest = ['', '', ''];
  for (const { label } of choices) {
    if (label.length <= longest[0].length) continue;
    longest[0] = label;
    longest.sort((a, b) => a.length - b.length);
  }
  return longest.map((label) => label.slice(0, 100)).join('\n');
}
