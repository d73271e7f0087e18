import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Color } from '../../../src/models/color.ts';
import { SPACES, spellings, thrice } from '../../models/color-spellings.js';
import { expect } from '../expect.js';

const check = (property, numRuns = 300) =>
  fc.assert(property, { seed: 1997, numRuns, includeErrorInReport: true });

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

describe('Color.parse()', () => {
  it('sides with the majority where engines disagree', () => {
    for (const [text, hex] of Object.entries(DISPUTED))
      expect(`${Color.parse(text)}`, text).to.equal(hex);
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
