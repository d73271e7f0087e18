import { describe, it } from 'node:test';
import fc from 'fast-check';
import { toCSV } from '../../../src/widgets/table/data/sheet-export.ts';
import { expect } from '../expect.js';
import { inZone, sheetOf } from './sheets.js';

const instantsIn = (from, to) =>
  fc.date({ min: new Date(from), max: new Date(to), noInvalidDate: true });
const instant = fc.oneof(
  instantsIn('0100-01-02', '9999-01-01'),
  // Hours around changes of the clocks in the zones below.
  ...['2025-11-02T04:00Z', '2025-10-25T23:00Z', '2025-04-05T13:00Z', '2018-02-18T00:00Z'].map(
    (start) => fc.nat(16).map((quarters) => new Date(Date.parse(start) + quarters * 900_000)),
  ),
);
const day = instant.map((date) => date.toISOString().slice(0, 10));
const pieces = [...'a0 \t\n\r"\'=-+@,;.<&é\u00a0', '007', '&amp;', '😀', 'TRUE'];
const longDigits = fc.bigInt({ min: 10n ** 19n, max: 10n ** 40n });

/** For each column: its type, its values, and the value that a paste replaces. */
const KINDS = [
  ['text', fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }), () => 'old'],
  [
    'number',
    fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }).map((it) => it + 0)),
    () => 7,
  ],
  ['number', fc.integer({ min: -9999, max: 9999 }).map((it) => it / 1000), () => 1.234],
  ['number', fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n }), () => 7n],
  ['number', longDigits.chain((it) => fc.constantFrom(`${it}1`, `-0.${it}1`)), () => 7],
  ['boolean', fc.option(fc.boolean()), () => true],
  ['color', fc.constantFrom('#336699', '#abc', ''), () => '#000000'],
  ['date', fc.option(day), () => '2000-01-01'],
  ['date', day.map((iso) => new Date(iso)), () => new Date('2000-01-01')],
  ['date', day.map((iso) => new Date(`${iso}T00:00`)), () => new Date(2000, 6, 1)],
  ['date', instant, () => new Date(2000, 0, 1, 9, 30)],
  ['date', instant.map((date) => date.toISOString()), () => '2000-01-01T09:30:00.000Z'],
  ['date', instant.map((date) => date.toISOString().slice(0, 19)), () => '2000-01-01T09:30'],
];
const columns = KINDS.map(([type]) => ({ type }));
const oldRow = () => KINDS.map(([, , old]) => old());
const rows = fc.array(fc.tuple(...KINDS.map(([, values]) => values)), {
  minLength: 1,
  maxLength: 4,
});

/** Puts tabs in place of the commas of CSV, and drops its header and the quotes that only it needs. */
const asTabbed = (csv) =>
  csv.slice(csv.indexOf('\n') + 1).replace(/"((?:[^"]|"")*)"|,/g, (all, inner) => {
    if (inner === undefined) return '\t';
    return /["\t\r\n]/.test(inner) ? all : inner;
  });

describe('values of every type', () => {
  for (const [zone, language, otherLanguage] of [
    ['UTC', 'en', 'de'],
    ['America/New_York', 'de', 'en'],
    ['Europe/London', 'fr', 'ja'],
    ['Australia/Lord_Howe', 'ar', 'fr'],
    ['America/Sao_Paulo', 'th', 'es'],
    ['Asia/Kathmandu', 'fa', 'de-CH'],
  ]) {
    it(
      `come back from a copy and from CSV, in ${language} and ${zone}`,
      inZone(zone, () => {
        const property = fc.property(rows, (generated) => {
          // The last row says what kind of dates each column holds.
          const items = [...generated, oldRow()];
          const source = sheetOf(items, columns, { language });
          source.select([0, 0], [items.length - 1, columns.length - 1]);
          const copy = source.copy();
          for (const [content, into] of [
            [copy, language],
            [copy, otherLanguage],
            [copy.text, language],
            [asTabbed(toCSV(source.model)), 'en'],
          ]) {
            const target = sheetOf(items.map(oldRow), columns, { language: into });
            expect(target.paste(content)).to.equal(undefined);
            expect(target.items).to.eql(items);
          }
        });
        fc.assert(property, { seed: 24, numRuns: 60 });
      }),
    );
  }
});
