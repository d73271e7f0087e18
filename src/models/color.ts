import { convertRgbToLrgb } from 'culori/fn';
import { COLOR_FORMATS, formatChannels, type ColorFormat } from './color-format.js';
import { parseChannels, toByte } from './color-parse.js';
import { describe, refuse } from './describe.js';
import { toNumber } from './numbers.js';

export type { ColorFormat };

/** Java works out hue, saturation and brightness in single precision. */
const float = Math.fround;

/** What `darker()` multiplies by and `brighter()` divides by. */
const SHADE = 0.7;

/** The lowest channel value that `brighter()` can raise. */
const DIMMEST = 3;

function requireChannel(name: string, input: unknown, max?: number): number {
  const value = toNumber(input);
  if (value === undefined)
    throw new TypeError(`Color takes a number for ${name}, not ${describe(input)}.`);
  if (max && (value < 0 || value > max))
    throw new RangeError(`Color takes ${name} from 0 to ${max}, not ${value}.`);
  return value;
}

/** A colour's channels from 0 to 1, as they look over an opaque backdrop. */
const blend = ({ red, green, blue, alpha }: Color, backdrop: number[]): number[] =>
  [red, green, blue].map((byte, i) => (byte / 255) * alpha + backdrop[i] * (1 - alpha));

function luminance([r, g, b]: number[]): number {
  const linear = convertRgbToLrgb({ r, g, b });
  return 0.2126 * linear.r + 0.7152 * linear.g + 0.0722 * linear.b;
}

/** An immutable sRGB colour with alpha. */
export class Color {
  /** A whole number from 0 to 255. */
  readonly red: number;
  /** A whole number from 0 to 255. */
  readonly green: number;
  /** A whole number from 0 to 255. */
  readonly blue: number;
  /** From 0, transparent, to 1, opaque. */
  readonly alpha: number;

  private constructor(red: number, green: number, blue: number, alpha = 1) {
    this.red = Math.round(requireChannel('red', red, 255));
    this.green = Math.round(requireChannel('green', green, 255));
    this.blue = Math.round(requireChannel('blue', blue, 255));
    this.alpha = requireChannel('alpha', alpha, 1);
    Object.freeze(this);
  }

  /** Reads CSS colour text of up to 200 characters. Gives `null` for anything else. */
  static parse(text: unknown): Color | null {
    const channels = parseChannels(text);
    return channels ? new Color(...channels) : null;
  }

  /** From channels of 0 to 255, which are rounded, and alpha of 0 to 1. */
  static rgb(red: number, green: number, blue: number, alpha = 1): Color {
    return new Color(red, green, blue, alpha);
  }

  /** An opaque colour from `0xrrggbb`. */
  static fromInt(rgb: number): Color {
    const int = requireChannel('0xrrggbb', rgb, 0xffffff);
    if (int % 1) throw new RangeError(`Color takes a whole number for 0xrrggbb, not ${int}.`);
    return new Color(int >> 16, (int >> 8) & 255, int & 255);
  }

  /** From hue, saturation and brightness, each 0 to 1. The hue wraps round. */
  static hsb(hue: number, saturation: number, brightness: number): Color {
    const turns = float(requireChannel('hue', hue));
    const s = float(requireChannel('saturation', saturation, 1));
    const b = float(requireChannel('brightness', brightness, 1));
    const sixths = float(float(turns - Math.floor(turns)) * 6) % 6 || 0;
    const sector = Math.floor(sixths);
    const along = sixths - sector;
    const [high, low, between] = [0, 1, sector % 2 ? along : float(1 - along)].map((fade) =>
      Math.floor(float(float(float(b * float(1 - float(s * fade))) * 255) + 0.5)),
    );
    // Every channel takes the same course round the wheel, each a third of a turn after the last.
    const course = [high, between, low, low, between, high];
    return new Color(course[sector], course[(sector + 4) % 6], course[(sector + 2) % 6]);
  }

  /** `0xrrggbb`, without alpha. */
  toInt(): number {
    return (this.red << 16) | (this.green << 8) | this.blue;
  }

  /** Hue, saturation and brightness, each 0 to 1. */
  toHSB(): [hue: number, saturation: number, brightness: number] {
    const bytes = [this.red, this.green, this.blue];
    const max = Math.max(...bytes);
    const spread = max - Math.min(...bytes);
    if (!spread) return [0, 0, float(max / 255)];
    const top = bytes.indexOf(max);
    const gap = (offset: number) => float((max - bytes[(top + offset) % 3]) / spread);
    const hue = float(float(float(2 * top + gap(2)) - gap(1)) / 6);
    return [hue < 0 ? float(hue + 1) : hue, float(spread / max), float(max / 255)];
  }

  /** A brighter colour with the same alpha. Black becomes a very dark grey. */
  brighter(): Color {
    const black = !this.toInt();
    return this.#map((byte) =>
      black ? DIMMEST : byte && Math.min(255, Math.max(byte, DIMMEST) / SHADE),
    );
  }

  /** A darker colour with the same alpha. */
  darker(): Color {
    return this.#map((byte) => byte * SHADE);
  }

  /**
   * The WCAG 2 contrast ratio, from 1 to 21. A translucent colour is first blended over the
   * background, and a translucent background over white.
   */
  contrast(background: Color | string): number {
    const color = toColor(background);
    if (!color) refuse('contrast', 'a color', background);
    const back = blend(color, [1, 1, 1]);
    const lights = [back, blend(this, back)].map((rgb) => luminance(rgb) + 0.05);
    return Math.max(...lights) / Math.min(...lights);
  }

  /** Whether the other colour has the same four bytes. */
  equals(other: Color | string | null | undefined): boolean {
    const color = toColor(other);
    return color?.toInt() === this.toInt() && toByte(color.alpha) === toByte(this.alpha);
  }

  /** CSS text that parses back to an equal colour. */
  toString(format: ColorFormat = 'hex'): string {
    const known =
      COLOR_FORMATS.find((name) => name === describe(format).toLowerCase()) ??
      refuse('toString', 'hex, rgb, hsl or oklch', format, RangeError);
    return formatChannels([this.red, this.green, this.blue, this.alpha], known);
  }

  #map(change: (byte: number) => number): Color {
    const [red, green, blue] = [this.red, this.green, this.blue].map(change).map(Math.floor);
    return new Color(red, green, blue, this.alpha);
  }
}

/** A `Color` as it is, or one parsed from text; `undefined` for anything else. */
export const toColor = (input: unknown): Color | undefined =>
  input instanceof Color ? input : (Color.parse(input) ?? undefined);

export const withAlpha = (color: Color, alpha: number): Color =>
  color.alpha === alpha ? color : Color.rgb(color.red, color.green, color.blue, alpha);
