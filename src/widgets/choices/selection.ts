// How a list, a tree and a combo box read a selection from their attributes and properties.
import { fromJSON, haveSameMembers, number, type Setting } from '../../core/settings.js';
import type { SelectionRequest } from '../../models/choice-selection.js';

export const readValues = fromJSON((values) =>
  Array.isArray(values) ? values.map(String) : undefined,
);

export const valuesSetting: Setting = { fallback: null, read: readValues, isSame: haveSameMembers };
export const indexSetting = number(null, (index) => Number.isInteger(index) && index >= -1);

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
