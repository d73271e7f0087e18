// The parts from which most controls build their `ValueAdapter`.
import { toNumber } from '../../models/numbers.js';
import type { ValueAdapter } from './value-protocol.js';

interface HasValue {
  value: unknown;
}

/** Text or a finite number as text. An array of one counts too, as stored for a multiple choice. */
export function toText(value: unknown): string | undefined {
  if (Array.isArray(value) && value.length === 1) [value] = value;
  return typeof value === 'string' || Number.isFinite(value) ? `${value}` : undefined;
}

/** An array or a single value as a list of texts, with `undefined` for each entry that is none. */
export function toTexts(value: unknown): (string | undefined)[] | undefined {
  if (Array.isArray(value)) return value.map(toText);
  const text = toText(value);
  if (text === undefined) return undefined;
  return text ? [text] : [];
}

/** Assigns a converted value, unless the conversion failed. Returns whether it did. */
export function assignConverted(control: HasValue, value: unknown): boolean {
  if (value !== undefined) control.value = value;
  return value !== undefined;
}

export const assignText = (control: HasValue, value: unknown): boolean =>
  assignConverted(control, toText(value));

export const assignNumber = (control: HasValue, value: unknown): boolean =>
  assignConverted(control, toNumber(value));

interface HasChoices extends Element {
  readonly items?: readonly unknown[] | null;
}

export const hasChoices = (control: HasChoices): boolean =>
  !!control.items?.length || !!control.querySelector('option');

/**
 * Refuses a value that no choice has. With no choices yet, the control keeps it for when they come.
 */
export function assignChoice(
  control: HasChoices & HasValue & { readonly validity: ValidityState },
  given: unknown,
): boolean {
  const value = toText(given);
  const oldValue = control.value;
  if (value === undefined) return false;
  if (value === oldValue && !control.validity?.badInput) return true;
  control.value = value;
  if (control.value === value || !hasChoices(control)) return true;
  control.value = oldValue;
  return false;
}

/**
 * Selects several choices. `mayHave` says whether a choice has a value, or may yet come with it. If
 * there are values and it refuses them all, nothing changes.
 */
export function assignChoices(
  control: { values: readonly string[] },
  given: unknown,
  mayHave: (value: string) => boolean,
): boolean {
  const texts = toTexts(given);
  if (!texts) return false;
  const values = texts.filter((text) => text !== undefined);
  const acceptedCount = values.filter(mayHave).length;
  if (texts.length && !acceptedCount) return false;
  control.values = values;
  return acceptedCount === texts.length;
}

/** The adapter of a control that has a `value` and a `setValue()`. */
export const simpleAdapter = <Control extends HasValue & { setValue(value: never): void }>(
  control: Control,
  assign: (control: Control, value: unknown) => boolean,
): ValueAdapter => ({
  read: () => control.value,
  assign: (value) => assign(control, value),
  restore: (value) => control.setValue(value as never),
});
