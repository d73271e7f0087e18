import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Color } from 'swing-elements';

const check = (property, numRuns = 1000) =>
  fc.assert(property, { seed: 1997, numRuns, includeErrorInReport: true });

const byte = fc.integer({ min: 0, max: 255 });
const colors = fc.tuple(byte, byte, byte, byte).map(([r, g, b, a]) => Color.rgb(r, g, b, a / 255));
const bytesOf = ({ red, green, blue, alpha }) => [red, green, blue, Math.round(alpha * 255)];

describe('Color.toString()', () => {
  const formats = ['hex', 'rgb', 'hsl', 'oklch'];
  for (const format of formats)
    it(`writes ${format} that parses back to the same bytes`, () => {
      check(
        fc.property(colors, (color) => {
          const text = color.toString(format);
          expect(bytesOf(Color.parse(text)), text).to.deep.equal(bytesOf(color));
          expect(CSS.supports('color', text), text).to.be.true;
        }),
      );
    });
});
