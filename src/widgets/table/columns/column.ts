import { fold } from '../../../models/fold.js';
import { clamp, toNumber } from '../../../models/numbers.js';
import { isInherited, memberOf } from '../data/members.js';
import type { Items } from '../data/rows.js';
import type { TableContext } from '../table-context.js';
import type { ColumnKey, PageData, TableColumn } from '../table-types.js';
import type { ColumnType } from './column-type.js';
import { parseAs, typeNamed, typeOfValue } from './column-types.js';
import { choiceEditor, isRegistered, textEditor, type Choice, type Editor } from './editors.js';
import { textType } from './text-type.js';
import { isEmptyValue, textOf } from './values.js';

/** How many items are searched for a value that tells a column's type. */
const TYPE_SAMPLE = 10_000;
/** How many items a column's natural width goes by. */
const WIDTH_SAMPLE = 20;
/** The pixels that a natural width allows for each thing in a cell. */
const PIXELS = { character: 7.5, boldCharacter: 9, padding: 18, mark: 24 };

/** A value for a cell, or the reason why the input was refused. */
export type Parsed = { value: unknown; problem?: undefined } | { problem: string };

function choicesOf({ items }: TableColumn): Map<string, Choice> | undefined {
  const entries = items?.map((item): [string, Choice] => {
    const choice = typeof item === 'object' ? item : { value: item };
    return [`${choice.value}`, { ...choice, label: `${choice.label ?? choice.value}` }];
  });
  return entries && new Map(entries);
}

/** One of the page's columns, with its defaults filled in. It catches what the page's functions throw. */
export class Column {
  /** The page's own object. */
  readonly definition: TableColumn;
  readonly key: ColumnKey;
  /** The key as text, since `0` and `'0'` name the same member. */
  readonly id: string;
  readonly label: string;
  readonly type: ColumnType;
  readonly editable: boolean;
  readonly width?: number;
  /** The values that an edit may give, by their text. */
  readonly choices?: Map<string, Choice>;

  readonly #context: TableContext;
  readonly #hasInheritedKey: boolean;
  /** The value that decided the type. An empty cell's next value is of the same kind. */
  readonly #sample: unknown;
  /** The texts that a person entered which look like another type. Absent until the first edit. */
  #lookalikes?: Set<unknown>;

  /** `previous` is the column that had this key before the items or the columns changed. */
  constructor(definition: TableColumn, items: Items, context: TableContext, previous?: Column) {
    this.definition = definition;
    this.#context = context;
    this.key = definition.key;
    this.id = `${definition.key}`;
    this.#hasInheritedKey = isInherited(definition.key);
    this.label = textOf(definition.label ?? definition.key);
    this.editable = !!definition.editable;
    this.width = toNumber(definition.width);
    this.choices = choicesOf(definition);
    const end = Math.min(items.itemCount, TYPE_SAMPLE);
    for (let at = 0; at < end && isEmptyValue(this.#sample); at++) {
      this.#sample = this.valueIn(items.itemAt(at));
    }
    // What a person enters or empties must not change the type.
    this.#lookalikes = previous && previous.#lookalikes;
    if (this.#lookalikes && (isEmptyValue(this.#sample) || this.#lookalikes.has(this.#sample))) {
      this.#sample = previous!.#sample;
    }
    this.type =
      typeNamed(definition.type) ??
      (isEmptyValue(this.#sample) ? textType : typeOfValue(this.#sample));
  }

  /** Whether the cells show a check box in place of text. */
  get showsBox(): boolean {
    return this.type.mark === 'box' && !this.definition.format && !this.choices;
  }

  valueIn(item: PageData): unknown {
    return this.#hasInheritedKey ? memberOf(item, this.key) : item?.[this.key];
  }

  /** The text that a cell shows. */
  textIn(item: PageData): string {
    const value = this.valueIn(item);
    const formatted = this.#callPage('format', value, item);
    if (formatted != null) return textOf(formatted);
    if (this.showsBox && typeof value === 'boolean') return '';
    const label = this.choices?.get(textOf(value))?.label;
    return label ?? (isEmptyValue(value) ? '' : this.type.show(value, this.#context.language));
  }

  /** What the page's `render` gives for a cell, if anything. */
  contentIn(item: PageData): unknown {
    return this.#callPage('render', this.valueIn(item), item);
  }

  /** A value as an editor or a spreadsheet gets it. */
  plainText(value: unknown, language = this.#context.language): string {
    return isEmptyValue(value) ? '' : this.type.plainText(value, language);
  }

  /** Orders two values by the page's `compare`. */
  compare(a: unknown, b: unknown): number {
    return Number(this.#callPage('compare', a, b)) || 0;
  }

  /** A width that suits the header and the first items. It is an estimate, so that no layout is read. */
  naturalWidth(items: Items): number {
    const length = Math.min(items.itemCount, WIDTH_SAMPLE);
    const lengths = Array.from({ length }, (_, at) => this.textIn(items.itemAt(at)).length);
    const swatch = this.type.mark === 'swatch' ? PIXELS.mark : 0;
    const header = this.label.length * PIXELS.boldCharacter + PIXELS.mark;
    const body = (Math.max(0, ...lengths) + 1) * PIXELS.character + swatch;
    return Math.round(clamp(Math.max(header, body) + PIXELS.padding, 64, 320));
  }

  /** Parses and validates text that a person typed or pasted into an item's cell. */
  parse(text: string, item: PageData): Parsed {
    const { type } = this;
    const old = this.valueIn(item);
    // Even a value of the wrong type may stay as it is.
    if (text === this.plainText(old)) return { value: old };
    const choice = this.#choiceNamed(text);
    if (this.choices && !choice && text.trim()) return { problem: this.#context.word('notChoice') };
    const like = isEmptyValue(old) || typeOfValue(old) !== type ? this.#sample : old;
    const input = choice ? choice.value : text;
    // A choice's value was written by the page's author, and not in the person's language.
    const language = choice ? 'en' : this.#context.language;
    const value = typeof input === 'string' ? parseAs(type, input, language, like) : input;
    if (value === undefined) return { problem: this.#context.word(type.refusal) };
    return this.validate(value, item);
  }

  /** Accepts a person's value, unless the page's `validate` objects or throws. */
  validate(value: unknown, item: PageData): Parsed {
    this.#lookalikes ??= new Set();
    if (this.type === textType && typeOfValue(value) !== textType) this.#lookalikes.add(value);
    const problem = this.#callPage('validate', value, item, () => this.#context.word('notValid'));
    return problem && typeof problem === 'string' ? { problem } : { value };
  }

  /** `typed` is the text that began the edit, if any did. */
  createEditor(item: PageData, typed: string | undefined, commit: () => void): Editor {
    const plainText = (value: unknown): string => this.plainText(value);
    const cell = { value: this.valueIn(item), typed, plainText, commit };
    if (!this.choices) return this.type.createEditor(cell);
    return isRegistered('x-combo-box') ? choiceEditor(cell, this.choices) : textEditor(cell);
  }

  #choiceNamed(text: string): Choice | undefined {
    if (!this.choices) return;
    const name = fold(text.trim());
    const isNamed = ({ label, value }: Choice): boolean =>
      fold(label) === name || fold(this.plainText(value)) === name;
    const choice = this.choices.get(text) ?? [...this.choices.values()].find(isNamed);
    return choice?.disabled ? undefined : choice;
  }

  #callPage(
    name: 'format' | 'render' | 'compare' | 'validate',
    first: unknown,
    second: unknown,
    resultOnError?: () => unknown,
  ): unknown {
    try {
      return this.definition[name]?.(first, second);
    } catch (error) {
      this.#context.report(error, this.definition[name]!);
      return resultOnError?.();
    }
  }
}
