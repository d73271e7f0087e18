import { fold } from '../../../models/fold.js';
import type { ColumnType } from './column-type.js';
import { checkboxEditor, textEditor } from './editors.js';
import { typeDefaults } from './text-type.js';

/** What people type, and what spreadsheets write in the languages that the suite speaks. */
const TRUE_WORDS = /^(true|yes|1|x|✓|✔|wahr|ja|vrai|oui|verdadero|sí|はい|是|نعم)$/i;
const FALSE_WORDS = /^(false|no|0|falsch|nein|faux|non|falso|いいえ|否|لا)$/i;

export const booleanType: ColumnType = {
  ...typeDefaults,
  name: 'boolean',
  mark: 'box',
  refusal: 'notBoolean',
  recognizes: (value) => typeof value === 'boolean',
  parse(text, { format }) {
    const shown = [true, false].filter(
      (value) => format && fold(format(value).trim()) === fold(text),
    );
    if (shown.length === 1) return shown[0];
    if (TRUE_WORDS.test(text)) return true;
    return FALSE_WORDS.test(text) ? false : undefined;
  },
  magnitude: (value) => (typeof value === 'boolean' ? +value : undefined),
  createEditor: (cell) => (cell.typed === undefined ? checkboxEditor(cell) : textEditor(cell)),
};
