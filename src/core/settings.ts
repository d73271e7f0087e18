import { toNumber } from '../models/numbers.js';

/** How one attribute and its property read what a page gives them. */
export interface Setting<T = unknown> {
  /** What `null`, `undefined` and a removed attribute mean. */
  readonly fallback: T;
  /** The value to keep, or `undefined` when the input makes no sense. */
  readonly read: (input: unknown) => T | undefined;
  /** The attribute's name, where it is not the property's in kebab case. `false` for none. */
  readonly attribute?: string | false;
  /** Whether assigning the property writes the attribute. */
  readonly reflects?: boolean;
  /** Compares two values, for a getter that returns a new object each time. */
  isSame?(a: unknown, b: unknown): boolean;
}

/** An element's settings, by property name. */
export type Settings = Readonly<Record<string, Setting>>;

export const attributeOf = (name: string, setting?: Setting): string | false =>
  setting?.attribute ?? name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** For an attribute that the browser or a style sheet reads too. */
export const reflected = <T>(setting: Setting<T>): Setting<T> => ({ ...setting, reflects: true });

/** An `isSame` for arrays and plain objects. */
export const haveSameMembers = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

export const text = <T extends string | null = string>(
  fallback = '' as T,
): Setting<string | T> => ({
  fallback,
  read: String,
});

/** Frameworks write `false` as text, and pass a bare attribute to the property as `''`. */
export const flag: Setting<boolean> = {
  fallback: false,
  read: (input) => (typeof input === 'string' ? input.toLowerCase() !== 'false' : !!input),
};

/** One of a few words, in any case. The first is the default. */
export const keyword = <T extends string>(...words: [T, ...T[]]): Setting<T> => ({
  fallback: words[0],
  read: (input) => words.find((word) => word === String(input).trim().toLowerCase()),
});

/** A finite number that passes `allows`. */
export const number = <T extends number | null>(
  fallback: T,
  allows: (value: number) => boolean = () => true,
): Setting<number | T> => ({
  fallback,
  read(input) {
    const value = toNumber(input);
    return value !== undefined && allows(value) ? value : undefined;
  },
});

/** A number of rows or columns. */
export const extent = (fallback: number): Setting<number> =>
  number(fallback, (value) => Number.isInteger(value) && value > 0 && value <= 1000);

/**
 * Makes a reader for data that an attribute holds as JSON, and a property as it is. Text that is
 * not JSON throws, which `readSetting()` turns into a warning.
 */
export const fromJSON =
  <T>(read: (data: unknown) => T | undefined) =>
  (input: unknown): T | undefined =>
    read(typeof input === 'string' ? JSON.parse(input) : input);

/** A property that holds a function. */
export const callback: Setting = {
  fallback: null,
  read: (input) => (typeof input === 'function' ? input : undefined),
};

/** A property that holds an instance of a class. */
export const instance = (type: abstract new () => object): Setting => ({
  fallback: null,
  read: (input) => (input instanceof type ? input : undefined),
});
