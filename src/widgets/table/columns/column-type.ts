import type { Word } from '../table-context.js';
import type { CellType } from '../table-types.js';
import type { EditedCell, Editor } from './editors.js';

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
  show(value: unknown, language: string): string;
  /** The text for an editor or a spreadsheet, with nothing rounded or grouped. */
  plainText(value: unknown, language: string): string;
  /**
   * The value that typed or pasted text means, or `undefined` if it means none. The result is of the
   * same kind as `like`, so that a `Date` stays a `Date`.
   */
  parse(text: string, language: string, like: unknown): unknown;
  /** The number by which a value sorts, or `undefined` if the value sorts as text. */
  magnitude(value: unknown): number | undefined;
  /** Whether a spreadsheet should take a value for a number, so that its sign needs no guard. */
  exportsAsNumber(value: unknown): boolean;
  /** Lets a search for letters skip a value without formatting it. */
  showsNoLetters?(value: unknown): boolean;
  createEditor(cell: EditedCell): Editor;
}
