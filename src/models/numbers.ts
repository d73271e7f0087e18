import { refuse } from './describe.js';

/** A finite number from a number or numeric text; `undefined` for anything else. */
export function toNumber(input: unknown): number | undefined {
  const value = typeof input === 'string' && input.trim() ? Number(input) : input;
  return Number.isFinite(value) ? (value as number) + 0 : undefined;
}

/** A method's argument as a finite number. */
export function requireNumber(input: unknown, method: string): number {
  return toNumber(input) ?? refuse(method, 'a number', input);
}

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

function decimalsOf(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [digits, exponent = 0] = `${value}`.split('e');
  return (digits.split('.')[1]?.length ?? 0) - +exponent;
}

/** Rounds to a number of decimals. Never gives `-0`. */
export const roundTo = (value: number, decimals: number): number =>
  +value.toFixed(clamp(decimals, 0, 100)) + 0;

/** `from + count * step` in decimal arithmetic, so that three steps of 0.1 make 0.3. */
export const addSteps = (from: number, count: number, step: number): number =>
  roundTo(from + count * step, Math.max(decimalsOf(from), decimalsOf(step)));

/** How many steps lead from one number to another, without binary rounding noise. */
export const countSteps = (from: number, to: number, step: number): number =>
  +(addSteps(to, -1, from) / step).toPrecision(15);

export const midpoint = (a: number, b: number): number =>
  roundTo(a / 2 + b / 2, Math.max(decimalsOf(a), decimalsOf(b)) + 1);

export type Step = number | 'any';

/** A positive number or `'any'`; `undefined` for anything else. */
export function toStep(input: unknown): Step | undefined {
  if (typeof input === 'string' && input.trim().toLowerCase() === 'any') return 'any';
  const step = toNumber(input);
  return step! > 0 ? step : undefined;
}

export interface Bounds {
  readonly min: number;
  readonly max: number;
  readonly step: Step;
}

/** The allowed value nearest to `value`, by the rules of `<input type="range">`. */
export function fit(value: number, { min, max, step }: Bounds): number {
  const clamped = clamp(value, min, max);
  if (step === 'any' || max <= min) return clamped;
  const base = isFinite(min) ? min : 0;
  const count = Math.round(countSteps(base, clamped, step));
  if (!isFinite(count)) return clamped;
  const nearest = addSteps(base, count, step);
  return nearest > max ? addSteps(base, count - 1, step) : nearest;
}
