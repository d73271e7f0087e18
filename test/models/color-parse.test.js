import { expect } from '@open-wc/testing';
import { colorsNamed } from 'culori/fn';
import fc from 'fast-check';
import { Color } from 'swing-elements';
import { spellings } from './color-spellings.js';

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

describe('Color.parse()', () => {
  for (const [name, texts] of Object.entries(spellings))
    it(`reads ${name} as the browser paints it`, () => {
      check(fc.property(texts, ([text, opaque]) => expectAsPainted(text, opaque)));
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
});
