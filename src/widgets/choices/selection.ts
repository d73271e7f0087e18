// How a list, a tree and a combo box read a selection from their attributes and properties.
import {
  callback,
  extent,
  fromJSON,
  haveSameMembers,
  keyword,
  number,
  type Setting,
  type Settings,
} from '../../core/settings.js';
import type { SelectionRequest } from '../../models/choice-selection.js';
import { requireNumber } from '../../models/numbers.js';

/** The method that sets `values` and fires the events, for undo and redo. */
export const setValues = Symbol();

export const readValues = fromJSON((values) =>
  Array.isArray(values) ? values.map(String) : undefined,
);

export const valuesSetting: Setting = { fallback: null, read: readValues, isSame: haveSameMembers };
export const indexSetting = number(null, (index) => Number.isInteger(index) && index >= -1);

/** The settings that a list and a tree have, and a combo box does not. */
export const listBoxSettings: Settings = {
  selectionMode: keyword('single', 'interval', 'multiple'),
  values: valuesSetting,
  rows: extent(8),
  renderItem: callback,
};

/** What the attribute `value`, or else `selected-index`, selects. */
export function readDefaultChoice(control: Element): SelectionRequest {
  const value = control.getAttribute('value');
  if (value !== null) return [value];
  return indexSetting.read(control.getAttribute('selected-index')) ?? null;
}

/** What the attribute `values`, or else `value` or `selected-index`, selects. */
export function readDefaultSelection(control: Element): SelectionRequest {
  try {
    return readValues(control.getAttribute('values')) ?? readDefaultChoice(control);
  } catch {
    // The invalid attribute was reported when it was set.
    return readDefaultChoice(control);
  }
}

/** Checks the argument of `scrollToIndex()`, which must be an index of `choices`. */
export function requireScrollIndex(input: unknown, choices: readonly object[]): number {
  const index = requireNumber(input, 'scrollToIndex');
  if (choices[index]) return index;
  throw new RangeError(`scrollToIndex() takes an index below ${choices.length}, not ${index}.`);
}
