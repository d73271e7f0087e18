// Native controls cannot supply their own adapters, so this table does.
import { builtIn } from '../../core/dom.js';
import { toNumber } from '../../models/numbers.js';
import { dateInputText, isDate, isDateType } from './date-input-text.js';
import { isSameValue } from './same-value.js';
import { selectByValue } from './select-by-value.js';
import { assignChoice, assignText, toText } from './value-adapters.js';
import type { Adapter, ValueAdapter } from './value-protocol.js';

const WITHOUT_VALUE = ['button', 'submit', 'reset', 'image', 'file'];

function fireEvents(control: Element): void {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

/**
 * Typing does not go through a setter that a framework has put on the element. React ignores an
 * event whose value did, and takes that value for its own.
 */
function writeAsTyped(control: Element, text: string): void {
  Reflect.set(Object.getPrototypeOf(control), 'value', text, control);
}

/** Reaches a state by a click where one can, since React listens to no other event of these. */
function restoreByClick(input: HTMLInputElement, checked: boolean): void {
  const canClick = !input.matches(':disabled') && (checked || input.type === 'checkbox');
  input.checked = canClick ? !checked : checked;
  if (canClick) input.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true }));
  else fireEvents(input);
}

function createAdapter(
  control: Element & { value: string },
  assign: (value: unknown) => boolean,
  read = (): unknown => control.value,
): ValueAdapter {
  const restore = (value: unknown): void => {
    const oldValue = read();
    if (control.localName === 'select') assign(value);
    else writeAsTyped(control, `${value ?? ''}`);
    if (!isSameValue(oldValue, read())) fireEvents(control);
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
    return {
      checkable: type,
      notify: (firesChange, checked) => firesChange && restoreByClick(input, checked),
    };
  }
  if (type === 'number' || type === 'range') {
    return createAdapter(
      input,
      (value) => assignNumberOrNull(input, value),
      () => readNumber(input),
    );
  }
  // A browser that lacks `month` or `week` gives the type as `text`.
  const wantedType = input.getAttribute('type')?.toLowerCase() ?? type;
  if (!isDateType(wantedType))
    return createAdapter(input, (value) => assignParsedText(input, value));
  // An empty date is `null` in most data, a table's too.
  return createAdapter(input, (value) =>
    assignParsedText(input, isDate(value) ? dateInputText(value, wantedType) : (value ?? '')),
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
