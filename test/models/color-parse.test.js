import { expect } from '@open-wc/testing';
import { colorsNamed } from 'culori/fn';
import fc from 'fast-check';
import { Color } from 'swing-elements';

const check = (property, numRuns = 300) =>
  fc.assert(property, { seed: 1997, numRuns, includeErrorInReport: true });

const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });

function paint(text) {
  expect(CSS.supports('color', text), `the browser reads ${text}`).to.be.true;
  context.clearRect(0, 0, 1, 1);
  // CSS says that `none` is painted as zero, but Firefox and WebKit do not always do so.
  context.fillStyle = text.replace(/none/gi, '0');
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

/** A canvas loses the channels of a faint colour, so they are read from its opaque twin. */
function expectAsPainted(text, opaque = text) {
  const color = Color.parse(text);
  expect(color, text).not.to.be.null;
  const parsed = [color.red, color.green, color.blue, Math.round(color.alpha * 255)];
  const painted = [...paint(opaque).slice(0, 3), paint(text)[3]];
  const error = Math.max(...parsed.map((byte, i) => Math.abs(byte - painted[i])));
  expect(error, `${text} is ${parsed}, and is painted as ${painted}`).to.be.at.most(1);
}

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

const thrice = (component) => [component, component, component];
const hundred = orNone(number(-10, 110), percent);
const fraction = orNone(number(-0.1, 1.1), percent);
const axis = (full) => orNone(number(-full, full), signed);
const chroma = (full) => orNone(number(-full / 10, full), percent);
// Engines disagree beyond these ranges, so DISPUTED has those cases.
const share = unit('%', 0, 100);
const amount = orNone(number(0, 100), share);
const RANGES = {
  'prophoto-rgb': fc.oneof(number(0.04, 1), unit('%', 4, 100)),
  rec2020: orNone(number(0, 1), share),
};

/** What at least two of the three engines paint. */
const DISPUTED = {
  'hsl(20 150% 30%)': '#993300',
  'hsl(20, 150%, 30%)': '#993300',
  'hwb(0 150% 50%)': '#bfbfbf',
  'hwb(30 -20% 20%)': '#cc6600',
  'hwb(30 20% -20%)': '#ff9933',
  'color(prophoto-rgb 0.02 0.02 0.02)': '#040404',
  'color(prophoto-rgb 0 0 -10%)': '#0f0000',
  'color(rec2020 0 0 -10%)': '#050100',
};

const commas = { commas: true };

const spellings = {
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
const SPACES = 'srgb srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65';
for (const space of SPACES.split(' '))
  spellings[`color(${space})`] = spelling(['color'], thrice(RANGES[space] ?? fraction), {
    space: `${space} `,
  });

describe('Color.parse()', () => {
  for (const [name, texts] of Object.entries(spellings))
    it(`reads ${name} as the browser paints it`, () => {
      check(fc.property(texts, ([text, opaque]) => expectAsPainted(text, opaque)));
    });

  it('sides with the majority where engines disagree', () => {
    for (const [text, hex] of Object.entries(DISPUTED))
      expect(`${Color.parse(text)}`, text).to.equal(hex);
  });

  it('reads every name as the browser paints it', () => {
    for (const name of [...Object.keys(colorsNamed), 'transparent']) {
      expectAsPainted(name);
      expectAsPainted(name.toUpperCase());
    }
  });

  it('reads hex as the browser paints it, with or without #', () => {
    const hex = fc.stringMatching(/^([\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/);
    check(
      fc.property(hex, (digits) => {
        expectAsPainted(`#${digits}`, `#${digits.slice(0, digits.length < 6 ? 3 : 6)}`);
        expect(Color.parse(digits)).to.deep.equal(Color.parse(`#${digits}`));
      }),
    );
  });

  it('reads up to 200 characters, spaces included', () => {
    expect(`${Color.parse(' red'.padEnd(200))}`).to.equal('#ff0000');
    expect(Color.parse(' red'.padEnd(201))).to.be.null;
  });

  it('gives null for text that is no colour', () => {
    const texts = [
      ...['', ' ', 'zz', '#', '#12', '#12345', '#red', 'none', 'currentcolor', 'red blue'],
      ...['constructor', '__proto__', 'constructor(1 2 3)', 'color(constructor 1 1 1)'],
      ...['hsl(1constructor 2% 3%)', 'color(', 'color()', 'color(srgb)', 'color(1 1 1)'],
      ...['rgb()', 'rgb(1 2)', 'rgb(1 2 3 4)', 'rgb(1 2 3 /)', 'rgb(1 2 / 3)', 'rgb (1 2 3)'],
      ...['rgb(1, 2 3)', 'rgb(1, 2, 3,)', 'rgb(1, 2, 3 / 1)', 'rgb(1%, 2, 3)', 'rgb(none, 2, 3)'],
      ...['rgb(1px 2 3)', 'rgb(1deg 2 3)', 'rgb(0x10 2 3)', 'rgb(1. 2 3)', 'rgb(% % %)'],
      ...['hsl(10% 20% 30%)', 'hsl(10, 20, 30)', 'lab(1, 2, 3)', 'laba(1 2 3)', 'rgb(1 2 3))'],
      ...['rgb(nonenonenone)', 'rgb(no ne 1 2)', 'rgb(calc(1) 2 3)', 'rgb(from red r g b)'],
      ...['var(--x)', 'color-mix(in srgb, red, blue)'],
    ];
    expect(texts.filter((text) => Color.parse(text) !== null)).to.deep.equal([]);
  });

  it('gives null for what is not text', () => {
    for (const input of [undefined, null, 123, ['red'], Symbol(), Object.create(null)])
      expect(Color.parse(input)).to.be.null;
  });

  it('gives a colour for absurd components', () => {
    const absurd = fc.constantFrom('1e999', '-1e999', '1e-999', '0', '100', '-0', 'none');
    const starts = [
      ...['rgb(', 'hsl(', 'hwb(', 'lab(', 'lch(', 'oklab(', 'oklch('],
      ...SPACES.split(' ').map((space) => `color(${space}`),
    ];
    check(
      fc.property(fc.constantFrom(...starts), ...thrice(absurd), absurd, (start, a, b, c, d) => {
        expect(Color.parse(`${start} ${a} ${b} ${c} / ${d})`)).to.be.instanceOf(Color);
      }),
      3000,
    );
  });

  it('never throws, on random text or on damaged colours', () => {
    const damaged = fc
      .tuple(
        fc.oneof(...Object.values(spellings)),
        fc.nat(40),
        fc.nat(3),
        fc.string({ maxLength: 2 }),
      )
      .map(([[text], at, cut, extra]) => text.slice(0, at) + extra + text.slice(at + cut));
    check(
      fc.property(fc.oneof(fc.string({ unit: 'binary' }), damaged), (text) => {
        const color = Color.parse(text);
        return color === null || color instanceof Color;
      }),
      3000,
    );
  });
});
