// Generators of the ways in which CSS can write a colour.
import fc from 'fast-check';

const between = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => +(min + ((max - min) * n) / 1000).toFixed(4));
const number = (min, max) =>
  between(min, max).chain((n) =>
    fc.constantFrom(`${n}`, n.toExponential(), `${n}`.replace(/^0\./, '+.')),
  );
const unit = (name, min, max) => number(min, max).map((n) => n + name);
const percent = unit('%', -10, 110);
const signed = unit('%', -100, 100);
const hue = fc.oneof(
  number(-400, 800),
  unit('deg', -400, 800),
  unit('grad', -400, 800),
  unit('rad', -7, 14),
  unit('turn', -1, 2),
);
const orNone = (...options) => fc.option(fc.oneof(...options), { nil: 'none', freq: 12 });
const alpha = fc.oneof(number(-0.1, 1.1), percent);
const gap = fc.constantFrom('', '', ' ', ' \t', '\r\n');

const spelling = (names, components, { commas = false, space = '' } = {}) =>
  fc
    .tuple(
      fc.constantFrom(...names),
      fc.tuple(...components),
      fc.option(commas ? alpha : orNone(alpha), { freq: 2 }),
      gap,
      fc.boolean(),
    )
    .map(([name, values, opacity, pad, upper]) => {
      const start = `${name}(${pad}${space}${values.join(commas ? `${pad},${pad}` : ` ${pad}`)}`;
      const end = opacity === null ? '' : `${pad}${commas ? ',' : '/'}${pad}${opacity}`;
      const text = `${start}${end}${pad})`;
      return [upper ? text.toUpperCase() : text, `${start})`];
    });

export const thrice = (component) => [component, component, component];
const hundred = orNone(number(-10, 110), percent);
const fraction = orNone(number(-0.1, 1.1), percent);
const axis = (full) => orNone(number(-full, full), signed);
const chroma = (full) => orNone(number(-full / 10, full), percent);
// Engines disagree beyond these ranges, so the unit test lists those cases.
const share = unit('%', 0, 100);
const amount = orNone(number(0, 100), share);
const RANGES = {
  'prophoto-rgb': fc.oneof(number(0.04, 1), unit('%', 4, 100)),
  rec2020: orNone(number(0, 1), share),
};

const commas = { commas: true };

export const spellings = {
  'rgb()': spelling(['rgb', 'rgba'], thrice(orNone(number(-20, 280), percent))),
  'rgb() with commas': spelling(['rgb', 'rgba'], thrice(number(-20, 280)), commas),
  'rgb() with commas and percentages': spelling(['rgb', 'rgba'], thrice(percent), commas),
  'hsl()': spelling(['hsl', 'hsla'], [orNone(hue), amount, amount]),
  'hsl() with commas': spelling(['hsl', 'hsla'], [hue, share, share], commas),
  'hwb()': spelling(['hwb'], [orNone(hue), amount, amount]),
  'lab()': spelling(['lab'], [hundred, axis(125), axis(125)]),
  'lch()': spelling(['lch'], [hundred, chroma(150), orNone(hue)]),
  'oklab()': spelling(['oklab'], [fraction, axis(0.4), axis(0.4)]),
  'oklch()': spelling(['oklch'], [fraction, chroma(0.4), orNone(hue)]),
};
export const SPACES =
  'srgb srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65';
for (const space of SPACES.split(' '))
  spellings[`color(${space})`] = spelling(['color'], thrice(RANGES[space] ?? fraction), {
    space: `${space} `,
  });
