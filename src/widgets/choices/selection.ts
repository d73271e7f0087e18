// How the controls that hold choices read a selection, submit it and tell of its changes.
import { fireItem } from '../../core/events.js';
import type { FormValue } from '../../core/form-control.js';
import { fromJSON, haveSameMembers, keyword, number, type Setting } from '../../core/settings.js';
import type { Request } from '../../models/choice-selection.js';

/** The method that sets `values` and notifies, for a history. */
export const setValues = Symbol();

interface Selected {
  readonly value: string;
  readonly disabled: boolean;
  /** What the page gave. */
  readonly source: unknown;
}

export const toValues = fromJSON((values) =>
  Array.isArray(values) ? values.map(String) : undefined,
);

export const valuesSetting: Setting = { fallback: null, read: toValues, isSame: haveSameMembers };
export const indexSetting = number(null, (index) => Number.isInteger(index) && index >= -1);
export const modeSetting = keyword('single', 'interval', 'multiple');

/** What the attribute `value`, or else `selected-index`, selects. */
export function requestedChoice(control: Element): Request {
  const value = control.getAttribute('value');
  if (value !== null) return [value];
  return indexSetting.read(control.getAttribute('selected-index')) ?? null;
}

/** The same for a control whose attribute `values` comes first. */
export function requestedChoices(control: Element): Request {
  try {
    return toValues(control.getAttribute('values')) ?? requestedChoice(control);
  } catch {
    // A bad attribute has had its warning.
    return requestedChoice(control);
  }
}

/** What a form is sent for a selection. Disabled choices are left out. */
export function submitted(name: string, selection: ReadonlySet<Selected>): FormValue {
  if (selection.size < 2) {
    const [choice] = selection;
    return choice && !choice.disabled ? choice.value : null;
  }
  const entries = new FormData();
  for (const choice of name ? selection : []) {
    if (!choice.disabled) entries.append(name, choice.value);
  }
  return entries;
}

/** The choices that have left a selection, and then those that have joined it. */
export function difference<Choice>(old: ReadonlySet<Choice>, now: ReadonlySet<Choice>): Choice[] {
  const left = [...old].filter((choice) => !now.has(choice));
  return left.concat([...now].filter((choice) => !old.has(choice)));
}

export function fireItems(
  control: Element,
  user: boolean,
  changed: Selected[],
  selection: ReadonlySet<Selected>,
): void {
  for (const choice of changed) {
    const selected = selection.has(choice);
    fireItem(control, { user, item: choice.source, value: choice.value, selected });
  }
}
