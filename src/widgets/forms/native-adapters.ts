// Native controls cannot supply their own adapters, so this table does.
import { builtIn } from '../../core/dom.js';
import { haveSameMembers } from '../../core/settings.js';
import { toNumber } from '../../models/numbers.js';
import { selectByValue } from './select-by-value.js';
import { assignChoice, assignText, toText } from './value-adapters.js';
import type { Adapter, ValueAdapter } from './value-protocol.js';

const WITHOUT_VALUE = ['button', 'submit', 'reset', 'image', 'file'];
const DATES_AND_TIMES = ['date', 'time', 'datetime-local', 'month', 'week'];

function fireEvents(control: Element): void {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

function createAdapter(
  control: Element & { value: string },
  assign: (value: unknown) => boolean,
  read = (): unknown => control.value,
): ValueAdapter {
  const restore = (value: unknown): void => {
    const oldValue = read();
    assign(value);
    if (!haveSameMembers(oldValue, read())) fireEvents(control);
  };
  return { read, assign, restore };
}

const readNumber = (input: HTMLInputElement): number | null => toNumber(input.value) ?? null;

function assignNumberOrNull(input: HTMLInputElement, given: unknown): boolean {
  const value = given === null || given === '' ? null : toNumber(given);
  if (value === undefined || (value === null && input.type === 'range')) return false;
  // Writing the same number would remove a decimal mark that was just typed.
  if (value !== readNumber(input) || input.validity.badInput) input.value = `${value ?? ''}`;
  return true;
}

/** Given text that it cannot parse, a date or time input turns empty and a colour input black. */
function assignParsedText(input: HTMLInputElement, given: unknown): boolean {
  const value = toText(given);
  if (value === undefined) return false;
  if (input.type === 'color' && !CSS.supports('color', value)) return false;
  const oldValue = input.value;
  input.value = value;
  if (input.value || !value.trim()) return true;
  input.value = oldValue;
  return false;
}

function inputAdapter(input: HTMLInputElement): Adapter | undefined {
  const { type } = input;
  if (WITHOUT_VALUE.includes(type)) return undefined;
  if (type === 'checkbox' || type === 'radio') {
    return { checkable: type, notify: (firesChange) => firesChange && fireEvents(input) };
  }
  if (type === 'number' || type === 'range') {
    return createAdapter(
      input,
      (value) => assignNumberOrNull(input, value),
      () => readNumber(input),
    );
  }
  // An empty date is `null` in most data, a table's too.
  const takesNull = DATES_AND_TIMES.includes(type);
  return createAdapter(input, (value) =>
    assignParsedText(input, takesNull ? (value ?? '') : value),
  );
}

function selectAdapter(select: HTMLSelectElement): Adapter {
  if (!select.multiple) return createAdapter(select, (value) => assignChoice(select, value));
  return createAdapter(
    select,
    (values) => selectByValue(select.options, values, (option, on) => (option.selected = on)),
    () => [...select.options].filter(({ selected }) => selected).map(({ value }) => value),
  );
}

const textAreaAdapter = (area: HTMLTextAreaElement): Adapter =>
  createAdapter(area, (value) => assignText(area, value));

export function nativeAdapter(element: Element): Adapter | undefined {
  switch (builtIn(element, 'localName')) {
    case 'input':
      return inputAdapter(element as HTMLInputElement);
    case 'select':
      return selectAdapter(element as HTMLSelectElement);
    case 'textarea':
      return textAreaAdapter(element as HTMLTextAreaElement);
  }
}
