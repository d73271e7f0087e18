import type { ColumnType } from './column-type.js';
import { colorEditor, isRegistered, textEditor } from './editors.js';
import { typeDefaults } from './text-type.js';

const FULL_HEX = /^#([\da-f]{6}|[\da-f]{8})$/i;
const TYPED_HEX = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
/** CSS accepts these wherever it accepts a colour, but they name no colour. */
const NO_COLOR = /inherit|initial|unset|revert|currentcolor|(var|env|attr|if)\(/i;

export const colorType: ColumnType = {
  ...typeDefaults,
  name: 'color',
  mark: 'swatch',
  refusal: 'notColor',
  emptyValue: '',
  recognizes: (value) => typeof value === 'string' && FULL_HEX.test(value),
  parse(text) {
    if (TYPED_HEX.test(text)) return text.replace(/^#?/, '#');
    return CSS.supports('color', text) && !NO_COLOR.test(text) ? text : undefined;
  },
  createEditor(cell) {
    const usesChooser = cell.typed === undefined && isRegistered('x-color-button');
    return usesChooser ? colorEditor(cell) : textEditor(cell);
  },
};
