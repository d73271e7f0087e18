import { convertLabToLch, convertRgbToHsl, convertRgbToOklab } from 'culori/fn';
import { parseChannels, toByte, type Channels } from './color-parse.js';
import { roundTo } from './numbers.js';

export const COLOR_FORMATS = ['hex', 'rgb', 'hsl', 'oklch'] as const;

export type ColorFormat = (typeof COLOR_FORMATS)[number];

/** More than any colour needs. */
const MAX_DECIMALS = 6;

/** The text with the fewest decimals that passes the test. */
function shortest(write: (decimals: number) => string, isRight: (text: string) => boolean): string {
  for (let decimals = 0; ; decimals++) {
    const text = write(decimals);
    if (decimals === MAX_DECIMALS || isRight(text)) return text;
  }
}

/** CSS text that parses back to the same four bytes. */
export function formatChannels([red, green, blue, alpha]: Channels, format: ColorFormat): string {
  const bytes = [red, green, blue];
  const opacity = toByte(alpha);
  if (format === 'hex') {
    if (opacity < 255) bytes.push(opacity);
    return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  }

  const alphaText = shortest(
    (decimals) => `${roundTo(opacity / 255, decimals)}`,
    (text) => toByte(+text) === opacity,
  );
  const end = opacity < 255 ? ` / ${alphaText})` : ')';
  if (format === 'rgb') return `rgb(${bytes.join(' ')}${end}`;

  const rgb = { r: red / 255, g: green / 255, b: blue / 255 };
  const isSame = (text: string) => bytes.every((byte, i) => byte === parseChannels(text)![i]);
  if (format === 'hsl') {
    const { h = 0, s, l } = convertRgbToHsl(rgb);
    return shortest(
      (n) => `hsl(${roundTo(h, n) % 360} ${roundTo(s * 100, n)}% ${roundTo(l * 100, n)}%${end}`,
      isSame,
    );
  }
  const { l, c, h = 0 } = convertLabToLch(convertRgbToOklab(rgb));
  return shortest(
    (n) => `oklch(${roundTo(l, n + 2)} ${roundTo(c, n + 2)} ${roundTo(h, n) % 360}${end}`,
    isSame,
  );
}
