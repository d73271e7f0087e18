import { expect } from '@open-wc/testing';
import { deepFocus, deepAll } from '../../support/deep.js';
import { focusedId, mount, part } from '../../support/dom.js';
import { click, resetInput, type } from '../../support/input.js';
import { waitUntil } from '../../support/wait.js';
import {
  editable,
  editorOf,
  focusedAt,
  keys,
  messageOf,
  names,
  show,
  typedText,
} from './support.js';

afterEach(resetInput);

async function sheet(properties) {
  const columns = editable('name', 'people');
  const shown = await show({ columns, selectionMode: 'cells', ...properties });
  shown.table.focus();
  return shown;
}

describe("a spreadsheet's keys", () => {
  it('add to the text after F2', async () => {
    const { table } = await sheet();
    await keys('F2', 'x', 'Enter', 'ArrowRight', 'F2', '1', 'Enter');
    expect([table.items[0].name, table.items[1].people]).to.eql(['Ghentx', 530001]);
  });

  it('leave a typed cell sideways, unless F2 gives the arrows to the caret', async () => {
    const { table } = await sheet();
    await keys('a', 'ArrowRight', '1', 'F2', 'ArrowLeft', '2', 'Enter');
    expect(table.items[0]).to.include({ name: 'a', people: 21 });
  });

  it('fill the range with Control+Enter, in one change', async () => {
    const { table, log } = await sheet();
    await keys('Shift+ArrowDown', 'Shift+ArrowDown');
    log.take();
    await keys('a', 'Control+Enter');
    expect([names(table.items), log.types(), focusedAt(table)]).to.eql([
      'a a a Bergen',
      ['change'],
      [0, 0],
    ]);
  });

  it('break a line with Alt+Enter, and keep the breaks and signs that were there', async () => {
    const { table } = await sheet({ items: [{ name: 'a↵\r\nb' }, { name: '' }] });
    await keys('F2', 'Alt+Enter', 'c', 'Enter', 'd', 'Alt+Enter', 'e', 'Enter');
    expect(table.items.map(({ name }) => name)).to.eql(['a↵\r\nb\r\nc', 'd\ne']);
  });

  it('leave Alt with a letter of any script to the mnemonic', async () => {
    const { table } = await sheet();
    await mount('<x-text-field id="file" label="Файл" mnemonic="ф"></x-text-field>');
    const init = { key: 'ф', code: 'KeyA', altKey: true };
    deepFocus().dispatchEvent(
      new KeyboardEvent('keydown', { ...init, bubbles: true, composed: true, cancelable: true }),
    );
    expect([focusedId(), table.items[0].name]).to.eql(['file', 'Ghent']);
  });
});

describe("a colour cell's chooser", () => {
  async function open(ink) {
    const columns = [{ key: 'ink', type: 'color', editable: true }];
    const shown = await sheet({ items: [{ ink }], columns });
    await keys('Enter');
    const chooser = () => part(editorOf(shown.table), 'popup').firstElementChild;
    await waitUntil(() => chooser()?.matches(':focus-within'));
    return { ...shown, chooser: chooser(), item: shown.table.items[0] };
  }

  async function typeColor(chooser, text) {
    await click(part(chooser, 'field'));
    part(chooser, 'field').select();
    await type(text);
  }

  it('keeps typed text on a click elsewhere', async () => {
    const { chooser, before, item } = await open('#336699');
    await typeColor(chooser, '#00ff00');
    await click(before);
    expect(item.ink).to.equal('#00ff00');
  });

  it('accepts typed text with Enter', async () => {
    const { table, chooser, item } = await open('#336699');
    await typeColor(chooser, 'red');
    await keys('Enter');
    expect([item.ink, editorOf(table), focusedAt(table), typedText()]).to.eql([
      '#ff0000',
      undefined,
      [0, 0],
      undefined,
    ]);
  });

  it('says why when typed text is no colour', async () => {
    const { table, chooser, before, item } = await open('#336699');
    await typeColor(chooser, 'reddish');
    await click(before);
    expect([item.ink, messageOf(table)]).to.eql(['#336699', 'Not a color. Try #ff6347 or tomato.']);
  });

  it('gives an empty cell white if that is picked', async () => {
    const { chooser, before, item } = await open('');
    await click(deepAll(chooser, '[part~=chosen]')[0]);
    await click(before);
    expect(item.ink).to.equal('#ffffff');
  });

  it('leaves an empty cell empty if nothing is picked', async () => {
    const { before, item } = await open('');
    await click(before);
    expect(item.ink).to.equal('');
  });
});
