import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import fc from 'fast-check';
import { UndoManager } from 'swing-elements';
import { deepFocus } from '../../support/deep.js';
import { nextTask } from '../../support/dom.js';
import { skipIn } from '../../support/engine.js';
import { mouseDown, mouseUp, moveTo, resetInput, type } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';
import {
  all,
  cell,
  drawn,
  editable,
  editorOf,
  errorsFrom,
  focusedAt,
  keys,
  messageOf,
  names,
  numbered,
  pointIn,
  sheet,
  texts,
  typedText,
  useClipboard,
} from './support.js';

afterEach(resetInput);

const removeFirst = (table) => drawn(Object.assign(table, { items: table.items.slice(1) }));

describe('a range that a new order would stretch', () => {
  it('shrinks to the active cell and says so, before Delete can reach other rows', async () => {
    const items = numbered(1000);
    const { table, log } = await sheet({ items, sort: [{ key: 'id' }] });
    await keys('ArrowDown', 'Shift+ArrowDown');
    table.setValueAt(5000, 2, 'id');
    await table.updateComplete;
    expect(log.detail('change')).to.include({ kind: 'selection', user: false });
    await keys('Delete');
    expect(items.filter(({ name }) => !name)).to.eql([{ id: 1, name: '' }]);
  });
});

describe('an edit whose cell goes', () => {
  it('writes the rest of the typing nowhere, and says what was lost', async () => {
    const { table } = await sheet();
    await type('ab');
    await removeFirst(table);
    await keys('c', 'ArrowLeft', 'Backspace', 'd', 'Enter');
    expect(names(table.items)).to.equal('Évora Lyon Bergen');
    expect(messageOf(table)).to.include('“ab”');
    await keys('e', 'Enter');
    expect([names(table.items), messageOf(table)]).to.eql(['e Lyon Bergen', undefined]);
  });

  it('does the same when its column goes', async () => {
    const { table } = await sheet({ columns: editable('name', 'since') });
    await type('ab');
    await drawn(Object.assign(table, { columns: editable('since') }));
    await keys('Delete', 'Escape');
    expect([table.items[0].since, messageOf(table)]).to.eql(['1830-10-04', undefined]);
  });

  it("does the same for an input method's text", async function () {
    skipIn(this, ['firefox', 'webkit'], 'only Chromium can be sent a composition');
    const send = (...command) => executeServerCommand('input', ['devTools', ...command]);
    const { table } = await sheet();
    await keys('Home');
    await send('Input.imeSetComposition', { text: 'か', selectionStart: 1, selectionEnd: 1 });
    await removeFirst(table);
    await send('Input.insertText', { text: '蚊' });
    await nextTask();
    await keys('Enter');
    expect([texts(table), messageOf(table).includes('か')]).to.eql([
      ['Évora', 'Lyon', 'Bergen'],
      true,
    ]);
  });

  it('is not carried on by Tab in the neighbour of a row that its change removed', async () => {
    const { table } = await sheet({ columns: editable('name', 'since') });
    table.addEventListener('change', () => (table.items = table.items.slice(1)), { once: true });
    await keys('a', 'Tab');
    expect(editorOf(table)).to.equal(undefined);
  });

  it('toggles no other box when the pressed row goes before the release', async () => {
    const { table } = await sheet({ columns: editable('port') });
    await moveTo(pointIn(cell(table, 0, 0).firstChild));
    await mouseDown();
    await removeFirst(table);
    await mouseUp();
    expect(table.items.map(({ port }) => port)).to.eql([false, false, true]);
  });
});

describe('an edit', () => {
  it('stays with its object among repeated keys, which warn once', async () => {
    const items = [1, 5, 1].map((id) => ({ id, name: 'old' }));
    const warnings = await warningsFrom(async () => {
      const { table } = await sheet({ items, itemKey: 'id' });
      await keys('Control+End', 'x');
      table.items = [{ id: 9, name: 'new' }, ...items];
      await keys('Enter');
    });
    expect([names(items), warnings.length]).to.eql(['old old x', 1]);
  });

  it('stays with its record when the page selects another', async () => {
    const { table } = await sheet({ selectionMode: 'single' });
    await keys('a');
    table.selectedIndex = 2;
    await keys('b', 'Enter');
    expect([names(table.items), table.selectedIndex]).to.eql(['ab Évora Lyon Bergen', 2]);
  });

  it('gives write() the right index after the page has moved its item in place', async () => {
    const indexes = [];
    const { table } = await sheet({ write: ([{ index }]) => indexes.push(index) });
    await keys('a');
    table.items.unshift({ name: 'Porto' });
    await keys('Enter');
    expect(indexes).to.eql([1]);
  });

  it('of an immutable item’s key can be undone and redone', async () => {
    const { table, root } = await sheet({ itemKey: 'name' });
    table.write = ([{ item, index, key, value }]) =>
      (table.items = table.items.with(index, { ...item, [key]: value }));
    const history = new UndoManager();
    history.track(root);
    await keys('a', 'Enter');
    history.undo();
    expect(table.items[0].name).to.equal('Ghent');
    history.redo();
    expect(table.items[0].name).to.equal('a');
  });

  const refuse = () => {
    throw new Error('Offline');
  };
  for (const [title, properties] of [
    ['a frozen item', { items: [Object.freeze({ name: 'a' })] }],
    ['a write() that throws', { write: refuse }],
  ]) {
    it(`keeps its text and says why, for ${title}`, async () => {
      const { table, log } = await sheet(properties);
      const errors = await errorsFrom(() => keys('x', 'Enter'));
      expect([typedText(), focusedAt(table), errors.length, log.take()]).to.eql([
        'x',
        [0, 0],
        1,
        [],
      ]);
      expect(messageOf(table)).to.equal('Nothing was changed. The data could not be written.');
      await keys('Escape');
    });
  }
});

describe("a table under a person's input and a page's changes", () => {
  const place = fc.nat(20);
  const oddKey = fc.constantFrom(1, 1, '1', 2, 0, '', NaN, null, undefined);
  const step = fc.oneof(
    fc.record({ press: fc.constantFrom('ArrowDown', 'ArrowUp'), shiftKey: fc.boolean() }),
    fc.record({ press: fc.constantFrom('Enter', 'Escape', 'Delete') }),
    { weight: 3, arbitrary: fc.constant({ types: true }) },
    fc.constant({ press: 'ArrowDown', shiftKey: true }),
    fc.record({ click: place }),
    fc.constantFrom({ selectsAll: true }, { pastes: true }, { undoes: true }, { copies: true }),
    fc.record({ insert: place, key: fc.option(oddKey, { freq: 2, nil: 'unique' }) }),
    fc.record({ remove: fc.option(place, { freq: 2, nil: 'active' }), inPlace: fc.boolean() }),
    fc.record({ rerank: place, rank: place }),
    fc.record({
      sort: fc.constantFrom([], [{ key: 'rank' }], [{ key: 'name', descending: true }]),
    }),
    fc.record({ filter: fc.constantFrom('', ({ rank }) => rank % 3) }),
  );

  /** Real keys would be too slow for thousands of steps. */
  function sendKey(key, held) {
    const target = deepFocus();
    const init = { key, ...held, bubbles: true, composed: true, cancelable: true };
    const isLeftToBrowser = target.dispatchEvent(new KeyboardEvent('keydown', init));
    if (!isLeftToBrowser || target.localName !== 'input' || key.length > 1 || held?.ctrlKey) return;
    target.setRangeText(key, target.selectionStart, target.selectionEnd, 'end');
    target.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  // Each record has a mark of its own, and the person types only the mark of the row that they aim at.
  async function play(isImmutable, steps, table, history) {
    let count = 0;
    // Two records that never meet in one array cannot be told apart if they have the same key.
    const create = (key = 'unique') => {
      const mark = String.fromCodePoint(0x4e00 + count++);
      const isFree = !usedKeys.has(key) || table.items.some(({ id }) => Object.is(id, key));
      const id = key === 'unique' || !isFree ? mark : key;
      usedKeys.add(id);
      return { id, mark, name: mark, rank: (count * 7) % 10 };
    };
    const usedKeys = new Set();
    const write = (changes) => {
      const items = [...table.items];
      for (const { index, key, value } of changes) items[index] = { ...items[index], [key]: value };
      table.items = items;
    };
    Object.assign(table, { sort: [], filter: '', write: isImmutable ? write : null });
    table.items = Array.from({ length: 6 }, () => create());
    table.selectedRange = null;
    table.focus();
    history.clear();

    const markIn = (row) => row?.children[1]?.textContent;
    const activeMark = () => markIn(table.shadowRoot.activeElement?.closest('[part~=row]'));
    const markedRows = () => all(table, '[part~=cell][part~=selected]').map((it) => it.parentNode);
    let chosen = [];
    let aim;
    const mayBeEmpty = new Set();
    for (const step of steps) {
      const { items } = table;
      const indexAt = (place) => place % items.length;
      const mayEmpty = () => [...chosen, activeMark()].forEach((mark) => mayBeEmpty.add(mark));
      if (step.types && (aim ??= activeMark())) sendKey(aim);
      if (step.press === 'Delete' && !aim) mayEmpty();
      if (step.press) sendKey(step.press, { shiftKey: step.shiftKey });
      if (step.selectsAll) sendKey('a', { ctrlKey: true });
      if (step.pastes && !aim) {
        mayEmpty();
        useClipboard('paste', '\n');
      }
      if ('click' in step) cell(table, step.click % 6, 0)?.click();
      if (step.undoes && !aim) history.undo();
      if (step.copies) table.items = items.map((item) => ({ ...item }));
      if ('insert' in step) table.items = items.toSpliced(step.insert, 0, create(step.key));
      if ('remove' in step && items.length > 2) {
        const active = items.findIndex(({ mark }) => mark === activeMark());
        const list = step.inPlace ? items : [...items];
        list.splice(step.remove === 'active' ? active : indexAt(step.remove), 1);
        table.items = list;
      }
      if ('rerank' in step) table.setValueAt(step.rank, indexAt(step.rerank), 'rank');
      if ('sort' in step || 'filter' in step) Object.assign(table, step);
      await table.updateComplete;

      const hasClicked = 'click' in step && cell(table, step.click % 6, 0);
      if (hasClicked || (step.press && step.press !== 'Delete')) aim = undefined;
      const isPersons = step.press || step.selectsAll || hasClicked;
      const marked = markedRows().map(markIn);
      if (isPersons) chosen = [...new Set([...chosen, ...marked])];
      expect(chosen, 'the range').to.include.members(marked);
      for (const { mark, name } of table.items) {
        expect(name.replaceAll(mark, ''), `text in ${mark}`).to.equal('');
        if (!name) expect(mayBeEmpty.has(mark), `${mark} is empty`).to.equal(true);
      }
    }
    sendKey('Escape');
  }

  it('never changes a record that the person did not aim at', async () => {
    const columns = [...editable('name'), { key: 'mark' }];
    const { table, root } = await sheet({ columns, itemKey: 'id', rows: 30, items: [] });
    const history = new UndoManager();
    history.track(root);
    let edits = 0;
    root.addEventListener('change', ({ detail }) => (edits += detail.user && !!detail.changes));
    const steps = fc.array(step, { minLength: 10, maxLength: 30, size: 'max' });
    const property = fc.asyncProperty(fc.boolean(), steps, (isImmutable, steps) =>
      play(isImmutable, steps, table, history),
    );
    await warningsFrom(() =>
      fc.assert(property, { seed: 24, numRuns: 100, includeErrorInReport: true }),
    );
    expect(edits).to.be.above(100);
  });
});
