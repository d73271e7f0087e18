// What a list and a tree have, and a combo box does not.
import { callback, extent, keyword, type Settings } from '../../core/settings.js';
import { requireNumber } from '../../models/numbers.js';
import { valuesSetting } from './selection.js';

export const listBoxSettings: Settings = {
  selectionMode: keyword('single', 'interval', 'multiple'),
  values: valuesSetting,
  rows: extent(8),
  renderItem: callback,
};

/** Checks the argument of `scrollToIndex()`, which must be an index of `choices`. */
export function requireScrollIndex(input: unknown, choices: readonly object[]): number {
  const index = requireNumber(input, 'scrollToIndex');
  if (choices[index]) return index;
  throw new RangeError(`scrollToIndex() takes an index below ${choices.length}, not ${index}.`);
}
