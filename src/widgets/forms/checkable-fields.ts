// The value that the checkboxes, or the radios, of one name make together.
import { selectByValue } from './select-by-value.js';
import { toText } from './value-adapters.js';
import type { Checkable, ValueAdapter } from './value-protocol.js';

/** One value, held by one control or by several. */
export type Field = Pick<ValueAdapter, 'read' | 'assign'>;

const checkByValue = (boxes: Checkable[], values: unknown): boolean =>
  selectByValue(boxes, values, (box, checked) => (box.checked = checked));

const singleCheckbox = (box: Checkable): Field => ({
  read: () => box.checked,
  assign(value) {
    // An older version of the page may have had several checkboxes of this name.
    if (Array.isArray(value)) return checkByValue([box], value);
    if (![true, false, 'true', 'false'].includes(value as string)) return false;
    box.checked = `${value}` === 'true';
    return true;
  },
});

const severalCheckboxes = (boxes: Checkable[]): Field => ({
  read: () => boxes.filter(({ checked }) => checked).map(({ value }) => value),
  assign: (values) => checkByValue(boxes, values),
});

export const checkboxField = (boxes: Checkable[]): Field =>
  boxes.length > 1 ? severalCheckboxes(boxes) : singleCheckbox(boxes[0]);

export const radioField = (radios: Checkable[]): Field => ({
  read: () => radios.find(({ checked }) => checked)?.value ?? '',
  assign(given) {
    const value = toText(given);
    const match = radios.find((radio) => radio.value === value);
    if (value === undefined || (value && !match)) return false;
    for (const radio of radios) if (radio.checked && radio !== match) radio.checked = false;
    if (match) match.checked = true;
    return true;
  },
});
