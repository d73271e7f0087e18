import { copyCells, toCSV } from '../../../src/widgets/table/data/sheet-export.ts';
import { pasteCells } from '../../../src/widgets/table/data/sheet-transfer.ts';
import { modelOf, shownItems } from './support.js';

/** An editable table of arrays, with what a person does to it. Corners are `[row, column]`. */
export function sheetOf(items, definitions = items[0].map(() => ({})), options = {}) {
  const columns = definitions.map((column, key) => ({ key, editable: true, ...column }));
  const { model, context, assign } = modelOf({ mode: 'cells', items, columns, ...options });
  const values = (rows, key = 0) => rows.map((item) => item[key]);
  return {
    model,
    context,
    items,
    assign,
    select(from, to = from) {
      const [start, end] = [from, to].map(([index, key]) => ({ index, key }));
      model.selectRange({ from: start, to: end });
    },
    copy: () => copyCells(model.update(), context),
    /** Takes text or a copy, and gives the message, if there is one. */
    paste(content) {
      const clipboard = typeof content === 'string' ? { text: content } : content;
      const { changes, problem } = pasteCells(model.update(), clipboard, context);
      for (const { item, key, value } of changes) item[key] = value;
      return problem;
    },
    csv: () => toCSV(model.update()).split('\r\n').slice(1),
    values: (key) => values(items, key),
    texts: (key = 0) => items.map((item) => model.update().layout.columns[key].textIn(item)),
    async sorted(descending = false) {
      model.sort = [{ key: 0, descending }];
      return values(await shownItems(model));
    },
    async found(filter) {
      model.filter = filter;
      return values(await shownItems(model));
    },
  };
}

/** A sheet of one column. */
export const listOf = (values, column = {}, options = {}) =>
  sheetOf(
    values.map((value) => [value]),
    [column],
    options,
  );

/** The value that pasting gives the first cell of a column, or else the cause of the refusal. */
export function pasted(content, values, column, options) {
  const list = listOf(values, column, options);
  return list.paste(content)?.replace(/^.*?: /, '') ?? list.items[0][0];
}

/** Runs a test as if the machine were in a time zone. */
export const inZone = (zone, test) => async () => {
  const { TZ } = process.env;
  process.env.TZ = zone;
  try {
    await test();
  } finally {
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
  }
};
