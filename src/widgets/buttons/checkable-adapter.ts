import { fireChange, fireInput, fireItem } from '../../core/events.js';
import type { Checkable, CheckableAdapter } from '../forms/value-protocol.js';

/** The adapter of a two-state button. A radio group, if it is in one, fires the `change` for it. */
export const checkableAdapter = (
  button: Checkable,
  checkable: CheckableAdapter['checkable'],
  group?: HTMLElement & { value?: string },
): CheckableAdapter => ({
  checkable,
  notify(firesChange) {
    const { checked, value } = button;
    fireItem(button, { user: false, item: button, value, selected: checked });
    if (!firesChange) return;
    fireInput(group ?? button);
    const state = group ? { value: group.value } : { value, checked };
    fireChange(group ?? button, { user: false, adjusting: false, ...state });
  },
});
