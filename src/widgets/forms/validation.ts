// Constraint validation of any controls, ours or native, with no `<form>`.
import { XElement } from '../../core/element.js';
import { revealIfFocused } from '../../core/reveal.js';

/** An element that has the platform's constraint validation API. */
export interface Validatable extends HTMLElement {
  readonly form: HTMLFormElement | null;
  readonly willValidate: boolean;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  checkValidity(): boolean;
  reportValidity(): boolean;
}

export const isValidatable = (element: Element): element is Validatable => 'validity' in element;

/** Only `true` will do, since on a form `willValidate` may be a control of that name. */
export const isInvalid = (element: Element): element is Validatable =>
  isValidatable(element) && element.willValidate === true && !element.validity.valid;

/**
 * Fires `invalid` at each invalid control, as a form's check does. Returns whether all are valid.
 */
export function checkValidityOf(elements: Element[]): boolean {
  const invalid = elements.filter(isInvalid);
  for (const control of invalid) control.checkValidity();
  return !invalid.length;
}

/** Checks controls as a form's submission does. Returns whether all are valid. */
export function reportValidityOf(elements: Element[]): boolean {
  const [first, ...others] = elements.filter(isInvalid);
  if (!first) return true;
  // A pane that was only just added has no slot in which to show the control yet.
  XElement.renderPending(elements);
  for (const control of others) control.checkValidity();
  return revealIfFocused(first, () => first.reportValidity());
}
