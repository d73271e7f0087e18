import { toTexts } from './value-adapters.js';

/**
 * Turns on the checkboxes or options that have the given values, and turns off the rest. A value
 * that is listed once selects only one of them. Returns whether every value was found. If there
 * are values and none is found, nothing changes.
 */
export function selectByValue<Choice extends { readonly value: string }>(
  choices: Iterable<Choice>,
  given: unknown,
  setSelected: (choice: Choice, selected: boolean) => void,
): boolean {
  const values = toTexts(given);
  if (!values) return false;
  const remaining = new Map<string | undefined, number>();
  for (const value of values) remaining.set(value, (remaining.get(value) ?? 0) + 1);
  const all = [...choices];
  if (values.length && !all.some(({ value }) => remaining.has(value))) return false;
  for (const choice of all) {
    const count = remaining.get(choice.value) ?? 0;
    setSelected(choice, count > 0);
    remaining.set(choice.value, count - 1);
  }
  return [...remaining.values()].every((count) => count <= 0);
}
