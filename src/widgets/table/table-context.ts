import type { words } from './words.js';

export type Word = keyof typeof words;

/** What every part of a table may ask of the tag. */
export interface TableContext {
  /** The language in which the model last read the data. */
  readonly language: string;
  word(key: Word, values?: Record<string, unknown>): string;
  /** Reports an error from one of the page's functions, once for each function. */
  report(error: unknown, thrower: object): void;
  /** Warns the page's author of odd data, once for each `kind` of oddity in a table. */
  warn(kind: string, message: string): void;
}
