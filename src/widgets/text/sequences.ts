import { foldedLabels, type Choice } from '../../behaviors/choices.js';
import type { Language } from '../../i18n/language.js';
import { fold } from '../../models/fold.js';
import { addSteps, clamp, fit } from '../../models/numbers.js';
import type { RangeModel } from '../../models/range-model.js';
import { readFormatted } from './read-formatted.js';

/** `null` in an empty spinner. */
export type Value = number | string | null;

/** What a spinner steps through, as it stands now. */
export interface Sequence {
  readonly value: Value;
  /** The lowest, the present and the highest position. An open end is infinite. */
  readonly positions: [min: number, now: number, max: number];
  readonly text: string;
  /** Texts that the field should have room for. */
  readonly samples: string[];
  /** The value some steps on. Infinitely many lead to an end, if there is one. */
  after(steps: number): Value;
  /** Where some steps lead from no value. */
  enter(steps: number): Value;
  /** The allowed value that typed text means. */
  read(text: string): Value | undefined;
}

export function numbers(
  model: RangeModel,
  language: Language,
  format: ((value: number) => string) | null,
): Sequence {
  const word = (value: number): string => language.number(value, format);
  // Reading tries values that the page never meant its format for.
  const tryWord = (value: number): string => {
    try {
      return format ? String(format(value)) : word(value);
    } catch {
      return '';
    }
  };
  const { min, max, step, value } = model;
  const size = step === 'any' ? 1 : step;
  const ends = [min, max, addSteps(min, 1, size), addSteps(max, -1, size)];
  const stepFrom = (start: number, steps: number): number => {
    const target = isFinite(steps) ? addSteps(start, steps, size) : clamp(steps, min, max);
    return isFinite(target) ? fit(target, model) : value;
  };
  return {
    value,
    positions: [min, value, Math.max(min, max)],
    get text() {
      return word(value);
    },
    get samples() {
      return ends.map((end) => (isFinite(end) ? word(fit(end, model)) : '000000'));
    },
    after: (steps) => stepFrom(value, steps),
    enter: (steps) => stepFrom(0, steps),
    read(typed) {
      const number = readFormatted(typed, model, tryWord, language.number(0.5)[1]);
      return number === undefined ? undefined : fit(number, model);
    },
  };
}

export const isMarked = ({ source }: Choice): boolean =>
  !!(source as HTMLOptionElement).defaultSelected;

export function choices(all: Choice[], wanted: string | null | undefined): Sequence {
  const enabled = all.filter(({ value, disabled }) => !disabled || value === wanted);
  const offered = enabled.length ? enabled : all.slice(0, 1);
  const marked = offered.findIndex(isMarked);
  const found = offered.findIndex(({ value }) => value === wanted);
  const index = found < 0 ? Math.max(marked, 0) : found;
  return {
    value: offered[index].value,
    positions: [1, index + 1, offered.length],
    text: offered[index].label,
    samples: offered.slice(0, 1000).map(({ label }) => label),
    after: (steps) => offered[clamp(index + steps, 0, offered.length - 1)].value,
    enter: (steps) =>
      offered.at(steps === Infinity || (steps < 0 && isFinite(steps)) ? -1 : 0)!.value,
    read(text) {
      const typed = fold(text.trim());
      const labels = foldedLabels(offered);
      const whole = offered[labels.indexOf(typed)] as Choice | undefined;
      return (whole ?? offered.find((_, at) => typed && labels[at].startsWith(typed)))?.value;
    },
  };
}

/** A sequence with none of its values chosen. */
export const emptied = (sequence: Sequence): Sequence => ({
  ...sequence,
  value: null,
  text: '',
  after: sequence.enter,
});
