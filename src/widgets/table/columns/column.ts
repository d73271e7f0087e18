import { clamp, toNumber } from '../../../models/numbers.js';
import { isInherited, memberOf } from '../data/members.js';
import type { Items } from '../data/rows.js';
import type { TableContext } from '../table-context.js';
import type { ColumnKey, PageData, TableColumn } from '../table-types.js';
import { ChoiceNames } from './choice-names.js';
import { ColumnNotation } from './column-notation.js';
import { Refusal, type ColumnType } from './column-type.js';
import { parseAs, typeNamed, typeOfValue } from './column-types.js';
import { choiceEditor, isRegistered, textEditor, type Choice, type Editor } from './editors.js';
import { textType } from './text-type.js';
import { isEmptyValue, textOf, UNREADABLE } from './values.js';

/** How many items are searched for a value that tells a column's type. */
const TYPE_SAMPLE = 10_000;
/** How many items a column's natural width goes by. */
const WIDTH_SAMPLE = 20;
/** The pixels that a natural width allows for each thing in a cell. */
const PIXELS = { character: 7.5, boldCharacter: 9, padding: 18, mark: 24 };

/** A value for a cell, or the reason why the input was refused. */
export type Parsed = { value: unknown; problem?: undefined } | { problem: string };

/** What is known of the place that some text came from. */
export interface Source {
  /** Whether the text is what a cell showed. By default it is a plain value, as an editor gives it. */
  readonly isShownText?: boolean;
  readonly decimalMark?: string;
}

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
  readonly notation: ColumnNotation;

  readonly #context: TableContext;
  readonly #hasInheritedKey: boolean;
  /** The value that decided the type. An empty cell's next value is of the same kind. */
  readonly #sample: unknown;
  /** The texts that a person entered which look like another type. Absent until the first edit. */
  #lookalikes?: Set<unknown>;
  #choiceNames?: Record<'shown' | 'labels' | 'values', ChoiceNames>;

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
      const value = this.valueIn(items.itemAt(at));
      if (value !== UNREADABLE) this.#sample = value;
    }
    // What a person enters or empties must not change the type.
    this.#lookalikes = previous && previous.#lookalikes;
    if (this.#lookalikes && (isEmptyValue(this.#sample) || this.#lookalikes.has(this.#sample))) {
      this.#sample = previous!.#sample;
    }
    this.type =
      typeNamed(definition.type) ??
      (isEmptyValue(this.#sample) ? textType : typeOfValue(this.#sample));
    const edited = this.#lookalikes && previous!.notation;
    this.notation = new ColumnNotation(context, items, (item) => this.valueIn(item), edited);
  }

  /** Whether the cells show a check box in place of text. */
  get showsBox(): boolean {
    return this.type.mark === 'box' && !this.definition.format && !this.choices;
  }

  /** A cell's value, or `UNREADABLE`. */
  valueIn(item: PageData): unknown {
    try {
      return this.#hasInheritedKey ? memberOf(item, this.key) : item?.[this.key];
    } catch (error) {
      this.#context.warn('getter', `cannot read "${this.id}" of an item: ${textOf(error)}`);
      return UNREADABLE;
    }
  }

  /** The text that a cell shows. */
  textIn(item: PageData): string {
    return this.textFor(this.valueIn(item), item);
  }

  /** The text that an item's cell shows when it has a value. */
  textFor(value: unknown, item: PageData): string {
    if (value === UNREADABLE) return this.#context.word('unreadable');
    const formatted = this.#callPage('format', value, item);
    if (formatted != null) return textOf(formatted);
    if (this.showsBox && typeof value === 'boolean') return '';
    const label = this.choices?.get(textOf(value))?.label;
    return label ?? (isEmptyValue(value) ? '' : this.type.show(value, this.notation));
  }

  /** What the page's `render` gives for a cell, if anything. */
  contentIn(item: PageData): unknown {
    const value = this.valueIn(item);
    return value === UNREADABLE ? undefined : this.#callPage('render', value, item);
  }

  /** A value as an editor or a spreadsheet gets it. The decimal mark is by default the language's. */
  plainText(value: unknown, decimalMark?: string): string {
    if (isEmptyValue(value) || value === UNREADABLE) return '';
    return this.type.plainText(value, this.notation, decimalMark);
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
  parse(text: string, item: PageData, source: Source = {}): Parsed {
    const { type, notation } = this;
    const { word } = this.#context;
    const old = this.valueIn(item);
    if (old === UNREADABLE) return { problem: word('unreadable') };
    const [choice, ...namesakes] = this.#choicesNamed(text, item, source);
    // Even a value of the wrong type may stay as it is.
    const isOld = choice
      ? [choice, ...namesakes].includes(this.choices!.get(textOf(old))!)
      : text === this.plainText(old, source.decimalMark);
    if (isOld) return { value: old };
    if (namesakes.length) return { problem: word('severalChoices') };
    if (this.choices && (!choice || choice.disabled) && text.trim()) {
      return { problem: word('notChoice') };
    }

    const isOfType = !isEmptyValue(old) && type.magnitude(old, notation) !== undefined;
    const like = isOfType ? old : this.#sample;
    const format = this.definition.format && ((value: unknown) => this.#tryFormat(value, item));
    // A choice's value was written by the page's author, and not in the person's language.
    const reading = choice ? { decimalMark: '.' } : { decimalMark: source.decimalMark, format };
    const input = choice && !choice.disabled ? choice.value : text;
    const value =
      typeof input === 'string' ? parseAs(type, input, { notation, old, like, ...reading }) : input;
    if (value instanceof Refusal) return { problem: word(value.word) };
    return value === undefined ? { problem: word(type.refusal) } : this.validate(value, item);
  }

  /** Accepts a person's value, unless the page's `validate` objects or throws. */
  validate(value: unknown, item: PageData): Parsed {
    if (this.valueIn(item) === UNREADABLE) return { problem: this.#context.word('unreadable') };
    this.#lookalikes ??= new Set();
    if (typeOfValue(value) !== this.type) this.#lookalikes.add(value);
    this.notation.noteEntered(value);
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

  /** The choices that a text names. One choice's label may be the value of another. */
  #choicesNamed(text: string, item: PageData, { isShownText }: Source): Choice[] {
    const { choices } = this;
    if (!choices) return [];
    const { shown, labels, values } = (this.#choiceNames ??= {
      shown: new ChoiceNames(choices.values(), (it) => this.#tryFormat(it.value, item) || it.label),
      labels: new ChoiceNames(choices.values(), ({ label }) => label),
      values: new ChoiceNames(choices.values(), ({ value }) => this.plainText(value)),
    });
    const byValue = choices.has(text) ? [choices.get(text)!] : values.exactly(text);
    const byText = shown.exactly(text) ?? labels.exactly(text);
    const exact = isShownText && text ? (byText ?? byValue) : (byValue ?? byText);
    return exact ?? shown.loosely(text) ?? labels.loosely(text) ?? values.loosely(text) ?? [];
  }

  /** What `format` gives for a value that may not be the page's, so that a throw is no error. */
  #tryFormat(value: unknown, item: PageData): string {
    try {
      return textOf(this.definition.format?.(value, item) ?? '');
    } catch {
      return '';
    }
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
