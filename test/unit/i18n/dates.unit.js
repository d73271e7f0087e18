import { describe, it } from 'node:test';
import { calendarOf } from '../../../src/i18n/calendar.ts';
import { writeISO } from '../../../src/i18n/dates.ts';
import { expect } from '../expect.js';

const read = (language, text) => {
  const date = calendarOf(language).read(text);
  return date && writeISO(date);
};

describe('a calendar', () => {
  for (const [lang, accepted, refused] of [
    ['en', ['3/5/2024', '3/5/24', '5-Mar-24', 'March 5, 2024'], '13/5/2024'],
    ['en-GB', ['05/03/2024', '5 March 2024', 'Tuesday, 5th of March 2024'], '30/2/2024'],
    ['de', ['5.3.2024', '05.03.24', 'Di., 5. März 2024'], '5.3.'],
    ['ja', ['2024/3/5', '2024年3月5日', '２０２４／３／５'], '2024/13/5'],
    ['es', ['5 de marzo de 2024', 'mar, 5 mar 2024'], 'lun, 5 mar 2024'],
    ['ru', ['5 марта 2024 г.', '5 март 2024'], '5 марта 2024 до н. э.'],
    ['th', ['5/3/2024', '2024-03-05'], '5/3/2567'],
    ['not a language', ['3/5/2024'], '13/5/2024'],
  ]) {
    it(`reads a date as it is written in ${lang}`, () => {
      expect(accepted.map((text) => read(lang, text))).to.eql(accepted.map(() => '2024-03-05'));
      expect(read(lang, refused)).to.equal(undefined);
    });
  }

  for (const [text, iso] of [
    ['3/5/2024 10:00 AM', '2024-03-05T10:00'],
    ['March 5, 2024 at 12:30 am', '2024-03-05T00:30'],
    ['3/5/24 4:45:07 PM', '2024-03-05T16:45:07'],
    ['2024-03-05T10:00:00.007Z', '2024-03-05T10:00:00.007+00:00'],
    ['2024-03-05 10:00 -0330', '2024-03-05T10:00-03:30'],
  ]) {
    it(`keeps the time of "${text}"`, () => expect(read('en', text)).to.equal(iso));
  }

  for (const [lang, ...texts] of [
    ['en', 'before 3/5/2024', '3/5/2024?', '-3/5/2024', 'March 5, 2024 BC', 'room 3, bed 5, 2024'],
    ['en', 'March April 5 2024', 'Monday, March 5, 2024', '5.3.2024', '3/5/2024 - 3/6/2024'],
    ['en', '3/5/2024 25:00', '3/5/2024 13:00 PM', '3/5/2024 10:00 EST', '2024-03-05T10:61'],
    ['th', '14/3/2568', '14/3/68', '14 มีนาคม พ.ศ. 2568'],
    ['fa', '۱۴۰۳/۱۲/۲۴', '1403/12/24'],
    ['ja', '令和7年3月14日', 'R07/3/14', '3/5/2024', '2024/3/5 午後4:45'],
    ['zh-TW', '114/3/14'],
  ]) {
    it(`refuses "${texts[0]}" and its like in ${lang}`, () => {
      expect(texts.filter((text) => read(lang, text))).to.eql([]);
    });
  }

  it('reads what it writes, in any language', () => {
    for (const lang of 'en de fr es ar fa th he hi ja ko zh hu bg sv vi lt cs'.split(' ')) {
      expect(read(lang, calendarOf(lang).write(Date.UTC(2024, 2, 5))), lang).to.equal('2024-03-05');
    }
  });

  it('puts a year of two digits between 1930 and 2029', () => {
    expect([read('en', '1/2/29'), read('en', '1/2/30')]).to.eql(['2029-01-02', '1930-01-02']);
  });
});
