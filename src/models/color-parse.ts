import {
  convertA98ToXyz65,
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToRgb,
  convertLchToLab,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertProphotoToXyz50,
  convertRec2020ToXyz65,
  convertXyz50ToRgb,
  convertXyz65ToRgb,
  parseHex,
  parseNamed,
} from 'culori/fn';
import { clamp } from './numbers.js';

// culori's own `parse` reads a registry that it shares with the page, which could change our results
// or have its own changed. So the arguments of colour functions are read here.

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Channels = [red: number, green: number, blue: number, alpha: number];

interface Rgb {
  r: number;
  g: number;
  b: number;
  alpha?: number;
}

type ColorName = Parameters<typeof parseNamed>[0];

type ToRgb = (first: number, second: number, third: number) => Rgb;

const MAX_LENGTH = 200;

/** Keeps absurd components from overflowing on their way through a conversion. */
const MAX_COMPONENT = 1e9;

/** In place of what 100% stands for, marks a component as an angle. */
const HUE = 0;

const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** A number and its unit, a word, or any other character. */
const TOKEN = /([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(%|[a-z][\w-]*)?|[a-z][\w-]*|\S/g;

/** The forms with spaces and with commas, where `0` stands for a number and `%` for a percentage. */
const GRAMMAR =
  /^\w+\(([0%]|none){3}(\/([0%]|none))?\)$|^(rgb\((0,0,0|%,%,%)|hsl\(0,%,%)(,[0%])?\)$/;

/** A share from 0 to 1, clipped to that, as a whole number from 0 to 255. */
export const toByte = (share: number): number => Math.round(clamp(share, 0, 1) * 255);

const positive = (value: number): number => Math.max(0, value);

const fromLab: ToRgb = (l, a, b) => convertLabToRgb({ l: clamp(l, 0, 100), a, b });
const fromOklab: ToRgb = (l, a, b) => convertOklabToRgb({ l: clamp(l, 0, 1), a, b });
const fromXyz: ToRgb = (x, y, z) => convertXyz65ToRgb({ x, y, z });

const polar =
  (toRgb: ToRgb): ToRgb =>
  (l, c, h) => {
    const { a, b } = convertLchToLab({ l, c: positive(c), h });
    return toRgb(l, a, b);
  };

/** For each function, its conversion and what 100% stands for in each component. */
const FUNCTIONS: Record<string, [ToRgb, number, number, number]> = {
  rgb: [(r, g, b) => ({ r: r / 255, g: g / 255, b: b / 255 }), 255, 255, 255],
  hsl: [
    (h, s, l) => convertHslToRgb({ h, s: clamp(s / 100, 0, 1), l: clamp(l / 100, 0, 1) }),
    HUE,
    100,
    100,
  ],
  hwb: [
    (h, w, b) => convertHwbToRgb({ h, w: positive(w / 100), b: positive(b / 100) }),
    HUE,
    100,
    100,
  ],
  lab: [fromLab, 100, 125, 125],
  lch: [polar(fromLab), 100, 150, HUE],
  oklab: [fromOklab, 1, 0.4, 0.4],
  oklch: [polar(fromOklab), 1, 0.4, HUE],
};

/** The spaces of `color()`. */
const SPACES: Record<string, ToRgb> = {
  srgb: (r, g, b) => ({ r, g, b }),
  'srgb-linear': (r, g, b) => convertLrgbToRgb({ r, g, b }),
  'display-p3': (r, g, b) => convertXyz65ToRgb(convertP3ToXyz65({ r, g, b })),
  'a98-rgb': (r, g, b) => convertXyz65ToRgb(convertA98ToXyz65({ r, g, b })),
  'prophoto-rgb': (r, g, b) => convertXyz50ToRgb(convertProphotoToXyz50({ r, g, b })),
  rec2020: (r, g, b) => convertXyz65ToRgb(convertRec2020ToXyz65({ r, g, b })),
  xyz: fromXyz,
  'xyz-d50': (x, y, z) => convertXyz50ToRgb({ x, y, z }),
  'xyz-d65': fromXyz,
};

const lookUp = <T>(table: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** One component as a plain number, or `NaN` if it is not of the right kind. */
function readComponent([text, digits, unit]: RegExpMatchArray, full: number): number {
  if (text === 'none') return 0;
  const value = clamp(+digits, -MAX_COMPONENT, MAX_COMPONENT);
  if (!unit) return value;
  if (full === HUE) return value * (lookUp(DEGREES, unit) ?? NaN);
  return unit === '%' ? (value * full) / 100 : NaN;
}

function readFunction(text: string): Rgb | undefined {
  const [, name, body] = /^(rgb|hsl|[a-z]+(?=\())a?\((.*)\)$/s.exec(text) ?? [];
  if (!body) return;
  const tokens = [...body.matchAll(TOKEN)];
  const space = name === 'color' && lookUp(SPACES, tokens.shift()?.[0] ?? '');
  const [toRgb, ...fulls] = space ? [space, 1, 1, 1] : (lookUp(FUNCTIONS, name) ?? []);
  const shape = tokens.map(([text, digits, unit]) => (unit === '%' ? unit : digits ? '0' : text));
  if (!toRgb || !GRAMMAR.test(`${name}(${shape.join('')})`)) return;
  const values = tokens
    .filter(([text]) => text !== ',' && text !== '/')
    .map((token, index) => readComponent(token, fulls[index] ?? 1));
  if (values.some(Number.isNaN)) return;
  return { ...toRgb(values[0], values[1], values[2]), alpha: values[3] };
}

/** The channels of CSS colour text, clipped to sRGB; `undefined` for anything else. */
export function parseChannels(input: unknown): Channels | undefined {
  if (typeof input !== 'string' || input.length > MAX_LENGTH) return;
  const text = input
    .trim()
    .toLowerCase()
    .replace(/^transparent$/, '#0000');
  const rgb: Rgb | undefined =
    parseHex(text) ?? parseNamed(text as ColorName) ?? readFunction(text);
  if (!rgb) return;
  return [toByte(rgb.r), toByte(rgb.g), toByte(rgb.b), clamp(rgb.alpha ?? 1, 0, 1)];
}
