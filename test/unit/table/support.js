import { TableModel } from '../../../src/widgets/table/table-model.ts';
import { words } from '../../../src/widgets/table/words.ts';
import { wordIn } from '../../../src/i18n/language.ts';

export const towns = () => [
  { name: 'Ghent', people: 270000, port: true, since: '1830-10-04' },
  { name: 'Évora', people: 53000, port: false, since: '1165-09-01' },
  { name: 'Lyon', people: 520000, port: false, since: '1312-04-10' },
  { name: 'Bergen', people: 290000, port: true, since: '1070-01-01' },
];

export const editable = (...keys) => keys.map((key) => ({ key, editable: true }));

export const names = (items) => items.map(({ name }) => name).join(' ');

export const contextIn = (language = 'en', warnings = new Map()) => ({
  language,
  warnings,
  warn: (kind, message) => warnings.has(kind) || warnings.set(kind, message),
  word: (key, values) => wordIn('en', words, key, values),
  report(error) {
    throw error;
  },
});

/** A model with no tag around it. `assign()` gives it new data, as a page would. */
export function modelOf({ language, mode = 'single', ...given } = {}) {
  const data = { items: towns(), columns: null, itemKey: '', ...given };
  const context = contextIn(language);
  const scrolls = [];
  const shrinks = [];
  const host = {
    readData: () => data,
    requestUpdate() {},
    rowsMoved: (scroll) => scrolls.push(scroll),
    activeRowAssigned() {},
    rangeShrank: () => shrinks.push(model.cursor.range),
  };
  const model = new TableModel(host, context);
  model.setMode(mode);
  model.update();
  const assign = (changes) => {
    Object.assign(data, changes);
    model.dataChanged();
  };
  return { model, context, items: data.items, scrolls, shrinks, assign };
}

/** The items that show once every query has ended. */
export async function shownItems(model) {
  model.update();
  await model.rows.finished;
  return model.rows.shownItems;
}
