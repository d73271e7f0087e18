import { expect } from '@open-wc/testing';
import { html } from 'swing-elements';
import { deepFocus, deepSettle } from '../support/deep.js';
import { mount, part } from '../support/dom.js';
import { click, press, resetInput, screenshot } from '../support/input.js';
import { all, cell, drawn, header } from '../widgets/table/support.js';

afterEach(resetInput);

/** Each text, and the direction in which it is written. */
const TEXTS = { '#f2a71b': 'ltr', '+1 555 0100': 'ltr', 'שלום!': 'rtl', 'مرحبا!': 'rtl' };
const texts = Object.keys(TEXTS);
const opposite = { left: 'right', right: 'left' };

function textBoxOf(element, from, to) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && !walker.currentNode.data.trim());
  const { currentNode: text } = walker;
  const range = new Range();
  range.setStart(text, from ?? 0);
  range.setEnd(text, to ?? text.length);
  const boxes = [...range.getClientRects()].filter(({ width }) => width);
  return {
    left: Math.min(...boxes.map(({ left }) => left)),
    right: Math.max(...boxes.map(({ right }) => right)),
  };
}

/** The direction in which a text's characters follow each other on the screen. */
function directionOf(element) {
  const lefts = [...element.textContent.trim()].map((_, at) => textBoxOf(element, at, at + 1).left);
  if (lefts.every((left, at) => !at || left > lefts[at - 1])) return 'ltr';
  return lefts.every((left, at) => !at || left < lefts[at - 1]) ? 'rtl' : 'mixed';
}

function sideOf(element, inner = textBoxOf(element)) {
  const { left, right } = element.getBoundingClientRect();
  return inner.left - left < right - inner.right ? 'left' : 'right';
}

/** The columns of pixels that have ink, since no range can measure the text in an input. */
async function inkOf(input) {
  Object.assign(input.style, { color: '#f00', caretColor: 'transparent' });
  input.setSelectionRange(0, 0);
  const { data, width } = await screenshot(input);
  const columns = new Array(width).fill(0);
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] - data[at + 1] > 100) columns[(at / 4) % width]++;
  }
  return columns;
}

/** For an input that holds `-88`, whose sign has less ink than a digit. */
async function expectSignFirst(input, side) {
  const ink = await inkOf(input);
  const [first, last] = [ink.findIndex(Boolean), ink.findLastIndex(Boolean)];
  const tallest = (from) => Math.max(...ink.slice(from, from + 3));
  expect(tallest(first)).to.be.below(tallest(last - 2));
  expect(first < ink.length - last ? 'left' : 'right').to.equal(side);
}

for (const [dir, start] of Object.entries({ rtl: 'right', ltr: 'left' })) {
  describe(`a value in a page that runs ${dir}`, () => {
    async function show(tag, properties) {
      const { subject } = await mount(
        `<div dir="${dir}"><${tag} id="subject" aria-label="Values" style="width: 500px"></${tag}></div>`,
      );
      Object.assign(subject, properties);
      await drawn(subject);
      return subject;
    }

    function expectAsWritten(elements) {
      expect(elements.map(directionOf)).to.eql(Object.values(TEXTS));
      expect(elements.map((it) => sideOf(it))).to.eql(texts.map(() => start));
    }

    it('is as written in the cells of a table, rendered or not', async () => {
      const table = await show('x-table', {
        items: texts.map((text) => ({ text, copy: text })),
        columns: [{ key: 'text' }, { key: 'copy', render: (text) => text }],
      });
      for (const column of [0, 1]) expectAsWritten(texts.map((_, row) => cell(table, row, column)));
    });

    it('is as written in the headers of a table', async () => {
      const table = await show('x-table', { columns: texts.map((key) => ({ key, label: key })) });
      expectAsWritten(texts.map((_, column) => header(table, column)));
    });

    it('keeps its sign in front, at the end of a cell of numbers', async () => {
      const table = await show('x-table', { items: [{ change: -42 }] });
      expect(directionOf(cell(table, 0, 0))).to.equal('ltr');
      expect(sideOf(cell(table, 0, 0))).to.equal(opposite[start]);
    });

    it('comes after its swatch', async () => {
      const table = await show('x-table', {
        items: [{ ink: '#f2a71b' }],
        columns: [{ key: 'ink', type: 'color' }],
      });
      const swatch = all(table, '.swatch')[0].getBoundingClientRect();
      expect(directionOf(cell(table, 0, 0))).to.equal('ltr');
      expect(swatch.left < textBoxOf(cell(table, 0, 0)).left ? 'left' : 'right').to.equal(start);
    });

    it('shows its beginning when it is too long', async () => {
      const items = ['Long '.repeat(50), 'שלום '.repeat(50)].map((text) => ({ text }));
      const table = await show('x-table', { items, columns: [{ key: 'text', width: 200 }] });
      for (const row of [0, 1]) {
        const { left, right } = cell(table, row, 0).getBoundingClientRect();
        expect(textBoxOf(cell(table, row, 0), 0, 1).left).to.be.within(left, right);
      }
    });

    for (const [value, side] of [
      ['-88', start],
      [-88, opposite[start]],
    ]) {
      it(`is as written in the editor of a ${typeof value}`, async () => {
        const columns = [{ key: 'value', editable: true }];
        const table = await show('x-table', { items: [{ value }], columns });
        await click(cell(table, 0, 0));
        await press('F2');
        await expectSignFirst(deepFocus(), side);
      });
    }

    it('is as written in a list', async () => {
      expectAsWritten(all(await show('x-list', { items: texts }), '[role=option]'));
    });

    it('is as written in a tree', async () => {
      const tree = await show('x-tree', { items: texts.map((label) => ({ label })) });
      expectAsWritten(all(tree, '[part=text]'));
    });

    it('is as written in a combo box and its list', async () => {
      const comboBox = await show('x-combo-box', { items: texts });
      const shown = part(comboBox, 'input');
      expect([directionOf(shown), sideOf(shown)]).to.eql(['ltr', start]);
      await click(shown);
      expectAsWritten(all(comboBox, '[role=option]'));
    });

    it('is as written in an editable combo box', async () => {
      const comboBox = await show('x-combo-box', { editable: true, value: '-88' });
      await expectSignFirst(part(comboBox, 'input'), start);
    });

    it('is as written in the field of a colour chooser', async () => {
      const chooser = await show('x-color-chooser', { panels: 'rgb' });
      await deepSettle(chooser);
      await expectSignFirst(Object.assign(part(chooser, 'field'), { value: '-88' }), start);
    });

    it('leaves the order of rendered elements to the page', async () => {
      const render = () => html`<i>One</i> <b style="display: inline-block">Two</b>`;
      const list = await show('x-list', { items: ['One'], renderItem: render });
      const [first, second] = all(list, 'i, b').map((it) => it.getBoundingClientRect().left);
      expect(first < second ? 'left' : 'right').to.equal(start);
    });
  });
}
