// What a panel needs of its chooser. It stands apart, so that a panel's entry carries no form control.
import { toColor, type Color } from '../../models/color.js';
import { refuse } from '../../models/describe.js';

/** The method that takes a person's choice. */
export const choose = Symbol();

/** A method's argument as a colour. */
export function requireColor(input: unknown, method: string): Color {
  const color = toColor(input);
  if (!color) refuse(method, 'a colour', input);
  return color;
}
