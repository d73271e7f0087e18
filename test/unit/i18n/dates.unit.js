import { describe, it } from 'node:test';
import { calendarOf, isoText } from '../../../src/i18n/dates.ts';
import { expect } from '../expect.js';

const read = (language, text) => {
  const day = calendarOf(language).read(text);
  return day === undefined ? day : isoText(day);
};

describe('a calendar', () => {
  for (const [lang, accepted, refused] of [
    ['en', ['3/5/2024', '3/5/24', '5-Mar-24', 'March 5, 2024', '3/5/2024 10:00 AM'], '13/5/2024'],
    ['en-GB', ['05/03/2024', '5 March 2024', ' 2024-03-05T10:00:00Z'], '30/2/2024'],
    ['de', ['5.3.2024', '05.03.24', 'Di., 5. März 2024'], '5.3.'],
    ['ja', ['2024/3/5', '2024年3月5日', '２０２４／３／５'], '2024/13/5'],
    ['not a language', ['3/5/2024'], '13/5/2024'],
  ]) {
    it(`reads a date as it is written in ${lang}`, () => {
      expect(accepted.map((text) => read(lang, text))).to.eql(accepted.map(() => '2024-03-05'));
      expect(read(lang, refused)).to.equal(undefined);
    });
  }

  it('puts a year of two digits between 1930 and 2029', () => {
    expect([read('en', '1/2/29'), read('en', '1/2/30')]).to.eql(['2029-01-02', '1930-01-02']);
  });
});
