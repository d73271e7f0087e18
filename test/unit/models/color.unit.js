import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Color } from '../../../src/models/color.ts';
import { expect } from '../expect.js';

const recording = JSON.parse(readFileSync(new URL('../../swing/colors.json', import.meta.url)));

const check = (property, numRuns = 1000) =>
  fc.assert(property, { seed: 1997, numRuns, includeErrorInReport: true });

const byte = fc.integer({ min: 0, max: 255 });
const colors = fc.tuple(byte, byte, byte, byte).map(([r, g, b, a]) => Color.rgb(r, g, b, a / 255));

describe('Color', () => {
  it('matches what Java recorded', () => {
    expect(recording).not.to.be.empty;
    for (const { hex, int, hsb, brighter, darker } of recording) {
      const color = Color.parse(hex);
      expect(color.toInt(), hex).to.equal(int);
      expect(color.toHSB(), hex).to.deep.equal(hsb.map(Math.fround));
      expect(`${color.brighter()}`, hex).to.equal(brighter);
      expect(`${color.darker()}`, hex).to.equal(darker);
      expect(`${Color.fromInt(int)}`).to.equal(hex);
      expect(`${Color.hsb(...hsb)}`).to.equal(hex);
    }
  });

  it('rounds its channels, and keeps alpha as given', () => {
    expect({ ...Color.rgb(0.4, 127.5, 255, 0.5) }).to.deep.equal({
      red: 0,
      green: 128,
      blue: 255,
      alpha: 0.5,
    });
  });

  it('cannot be changed', () => {
    const color = Color.rgb(1, 2, 3);
    expect(() => (color.red = 9)).to.throw(TypeError);
    expect(color.red).to.equal(1);
  });

  it('comes back from its HSB', () => {
    check(fc.property(colors, (color) => Color.hsb(...color.toHSB()).toInt() === color.toInt()));
  });

  it('wraps a hue round', () => {
    const wheel = [1, -1e-12, 1e300, 1.5, -0.5].map((hue) => `${Color.hsb(hue, 1, 1)}`);
    expect(wheel).to.deep.equal(['#ff0000', '#ff0000', '#ff0000', '#00ffff', '#00ffff']);
  });

  it('keeps alpha when brighter or darker, and brightens black', () => {
    expect(`${Color.parse('#00000080').brighter()}`).to.equal('#03030380');
    expect(`${Color.parse('#ffffff80').darker()}`).to.equal('#b2b2b280');
  });

  const mistakes = [
    [() => Color.rgb(256, 0, 0), RangeError, 'red from 0 to 255, not 256'],
    [() => Color.rgb(0, -1, 0), RangeError, 'green'],
    [() => Color.rgb(0, 0), TypeError, 'blue, not undefined'],
    [() => Color.rgb(NaN, 0, 0), TypeError, 'red, not NaN'],
    [() => Color.rgb(0, 0, 0, 255), RangeError, 'alpha from 0 to 1'],
    [() => Color.fromInt(0x1000000), RangeError, '0xrrggbb'],
    [() => Color.fromInt(1.5), RangeError, 'whole number'],
    [() => Color.fromInt('red'), TypeError, 'not red'],
    [() => Color.hsb(Infinity, 1, 1), TypeError, 'hue'],
    [() => Color.hsb(0, 50, 1), RangeError, 'saturation'],
    [() => Color.hsb(0, 1, -1), RangeError, 'brightness'],
    [() => Color.fromInt(0).contrast('zz'), TypeError, 'not zz'],
    [() => Color.fromInt(0).toString('cmyk'), RangeError, 'not cmyk'],
  ];
  for (const [call, type, message] of mistakes)
    it(`refuses ${`${call}`.slice(6)}`, () => expect(call).to.throw(type, message));

  it('takes a format in any case', () => {
    expect(Color.fromInt(0xff0000).toString('RGB')).to.equal('rgb(255 0 0)');
  });

  it('equals a colour or text with the same four bytes', () => {
    const color = Color.rgb(255, 0, 0, 0.5);
    for (const same of [color, Color.rgb(255, 0, 0, 0.501), '#ff000080', 'hsl(0 100% 50% / 50%)'])
      expect(color.equals(same), `${same}`).to.be.true;
    for (const other of ['red', '#fe000080', '#ff00007f', 'zz', null, undefined, { ...color }])
      expect(color.equals(other), `${other}`).to.be.false;
  });

  describe('contrast()', () => {
    const ratios = [
      ['black', 'white', 21],
      ['teal', 'teal', 1],
      ['#767676', 'white', 4.54],
      ['#777777', 'white', 4.48],
      ['red', 'white', 4],
      ['blue', 'white', 8.59],
      ['lime', 'black', 15.3],
      ['transparent', 'navy', 1],
      ['rgb(0 0 0 / 0.6)', 'white', 5.74],
      ['white', 'rgb(0 0 0 / 0.6)', 5.74],
    ];
    for (const [text, background, ratio] of ratios)
      it(`is ${ratio} for ${text} on ${background}`, () => {
        expect(Color.parse(text).contrast(background)).to.be.closeTo(ratio, 0.005);
      });
  });

  describe('toString()', () => {
    const texts = [
      ['white', '#ffffff', 'rgb(255 255 255)', 'hsl(0 0% 100%)', 'oklch(1 0 0)'],
      ['gray', '#808080', 'rgb(128 128 128)', 'hsl(0 0% 50%)', 'oklch(0.6 0 0)'],
      ['#0008', '#00000088', 'rgb(0 0 0 / 0.533)', 'hsl(0 0% 0% / 0.533)', 'oklch(0 0 0 / 0.533)'],
      [
        '#ff000080',
        '#ff000080',
        'rgb(255 0 0 / 0.5)',
        'hsl(0 100% 50% / 0.5)',
        'oklch(0.628 0.258 29.2 / 0.5)',
      ],
    ];
    const formats = ['hex', 'rgb', 'hsl', 'oklch'];
    for (const [input, ...expected] of texts)
      it(`writes ${input} briefly`, () => {
        expect(formats.map((f) => Color.parse(input).toString(f))).to.deep.equal(expected);
      });
  });
});
