import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from '../expect.js';
import { inZone, sheetOf } from './sheets.js';

const read = (name) => readFileSync(new URL(`libreoffice/${name}.txt`, import.meta.url), 'utf8');

function pasteInto(height, name, language) {
  const items = Array.from({ length: height }, () => ['old', 0, new Date(2000, 0, 1), true]);
  const problem = sheetOf(items, undefined, { language }).paste({
    text: read(`${name}.plain`),
    html: read(`${name}.html`),
  });
  expect(problem).to.equal(undefined);
  return items;
}

const sent = () => [
  ['"Heroes"', 1250.505, new Date(2025, 1, 1, 16, 45, 30, 250), true],
  ['007', -20, new Date(2025, 2, 4), false],
  ['note\n=1+1', '9007199254740993', new Date(1830, 9, 4), null],
  ['=1+1', 0.1 + 0.2, null, true],
  ['+442079460958', 1e21, null, null],
  [' a  <b> & é😀', 1e-7, null, null],
  ['-2', null, null, null],
  ['a\tb', null, null, null],
  ['x\n  =1+1', null, null, null],
];

describe('a paste from LibreOffice', () => {
  for (const language of ['en', 'de']) {
    it(
      `has the values and not what their formats show, in ${language}`,
      inZone('Europe/Berlin', () => {
        expect(pasteInto(5, 'range', language)).to.eql([
          ['"Heroes"', 1250.505, new Date(2025, 2, 4), true],
          ['007', -20, new Date(2025, 1, 1, 16, 45, 30), false],
          ['note\n=1+1', 0.125, new Date(1925, 11, 31), null],
          [' a  <b> & é😀', 1.234, null, true],
          ['=1+1\n  indented', '9007199254740993', new Date(2025, 6, 1), false],
        ]);
      }),
    );
  }

  it("keeps one cell's quotes", () => {
    expect(pasteInto(1, 'cell')[0][0]).to.equal('"Heroes"');
  });

  it(
    'gives back what a table sent, but for a tab and a 17th digit',
    inZone('Europe/Berlin', () => {
      const expected = sent();
      expected[3][1] = 0.3;
      expected[7][0] = 'a b';
      expect(pasteInto(expected.length, 'returned')).to.eql(expected);
    }),
  );
});
