import type { Word } from '../table-context.js';
import type { CellType } from '../table-types.js';
import type { DateHabits } from './date-values.js';
import type { EditedCell, Editor } from './editors.js';

/** How one column's values are written. */
export interface Notation {
  readonly language: string;
  /** Worked out from a sample of the items, when it is first read. */
  readonly dates: DateHabits;
}

/** What a type is told of the cell that some text is meant for. */
export interface Target {
  readonly notation: Notation;
  /** The cell's present value. */
  readonly old?: unknown;
  /** A value of the kind to give, so that a `Date` stays a `Date`. */
  readonly like?: unknown;
  /** The decimal mark of the text's source, where that is known. By default the language's. */
  readonly decimalMark?: string;
  /** What the cell would show for a value. Absent if the column has no `format`. */
  readonly format?: (value: unknown) => string;
}

/** Why text cannot be a value, where there is more to say than a type's own `refusal`. */
export class Refusal {
  readonly word: Word;

  constructor(word: Word) {
    this.word = word;
  }
}

/**
 * All that a table knows of one type of column. A column may hold values of other types too, and
 * its type must cope with those. `show` and `plainText` are never given an empty value.
 */
export interface ColumnType {
  /** The column's `type`, which is also its cells' class. */
  readonly name: CellType;
  /** What a cell draws for its value, beside the text or in place of it. */
  readonly mark?: 'box' | 'swatch';
  /** Whether values are text that shows as it is, so that any typed text is a value. */
  readonly isFreeText?: boolean;
  /** The message for text that `parse` refuses. */
  readonly refusal: Word;
  /** What a cell gets when a person empties it. */
  readonly emptyValue: '' | null;

  /** Whether a value is of this type. A column with no `type` goes by its first value. */
  recognizes(value: unknown): boolean;
  /** The text in a cell. */
  show(value: unknown, notation: Notation): string;
  /** The text for an editor or a spreadsheet, with nothing rounded, grouped or left out. */
  plainText(value: unknown, notation: Notation, decimalMark?: string): string;
  /** The value that typed or pasted text means. If it means none, `undefined` or a `Refusal`. */
  parse(text: string, target: Target): unknown;
  /** The number by which a value sorts, or `undefined` if the value sorts as text. */
  magnitude(value: unknown, notation: Notation): number | undefined;
  /** Whether a value's plain text is a number, as opposed to text that may look like one. */
  exportsAsNumber(value: unknown): boolean;
  /** The plain text of which a filter may find a part. Without this, it finds only the whole. */
  searchedText?(value: unknown, notation: Notation): string;
  /** Lets a search for letters skip a value without formatting it. */
  showsNoLetters?(value: unknown): boolean;
  createEditor(cell: EditedCell): Editor;
}
