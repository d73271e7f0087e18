import { expect } from '@open-wc/testing';
import { ButtonGroup } from 'swing-elements';
import { roleAndName } from '../support/axe.js';
import { checkedIds, create, entries, mount, parseInert, settle } from '../support/dom.js';
import { cancel, record } from '../support/events.js';

const radio = (id, attributes = '') =>
  `<x-radio-button id="${id}" value="${id}" ${attributes}>${id}</x-radio-button>`;
const ids = (buttons) => [...buttons].map(({ id }) => id);

async function mountGroup(markup = radio('a', 'checked') + radio('b')) {
  const page = await mount(`<form id="form">${markup}</form>`);
  const group = new ButtonGroup(page.a, page.b);
  const changes = [];
  group.addEventListener('change', () => changes.push(group.value));
  return { ...page, group, changes, log: record(page.root) };
}

describe('ButtonGroup', () => {
  it('lists each button once, and knows the selection', async () => {
    const { group, a } = await mountGroup();
    group.add(a);
    expect([ids(group.buttons), group.selection.id, group.value]).to.deep.equal([
      ['a', 'b'],
      'a',
      'a',
    ]);
  });

  it('keeps one selection when given two checked buttons', async () => {
    const { root, group } = await mountGroup(radio('a', 'checked') + radio('b', 'checked'));
    expect(checkedIds(root)).to.deep.equal([group.selection.id]);
  });

  it('fires change once for each change, whatever its cause', async () => {
    const { form, group, a, b, changes } = await mountGroup();
    b.doClick(0);
    b.doClick(0);
    a.checked = true;
    b.setSelected(true);
    form.reset();
    group.clearSelection();
    group.clearSelection();
    expect(changes).to.deep.equal(['b', 'a', 'b', 'a', '']);
  });

  it('fires no change for a cancelled click', async () => {
    const { b, changes } = await mountGroup();
    b.addEventListener('click', cancel);
    b.doClick(0);
    expect(changes).to.deep.equal([]);
  });

  it('selects by an assigned value, with no DOM event', async () => {
    const { root, group, changes, log } = await mountGroup();
    group.value = 'b';
    expect([checkedIds(root), changes, log.take()]).to.deep.equal([['b'], ['b'], []]);
  });

  it('fires only item on the old button for clearSelection()', async () => {
    const { group, log } = await mountGroup();
    group.clearSelection();
    expect(log.detail('item').user).to.equal(false);
    expect(log.take()).to.deep.equal(['a deselected']);
  });

  it('sets a removed button free', async () => {
    const { root, group, a, b, changes } = await mountGroup();
    group.remove(a);
    expect([ids(group.buttons), changes]).to.deep.equal([['b'], ['']]);
    b.doClick(0);
    await settle(root);
    expect([checkedIds(root), roleAndName(a).role]).to.deep.equal([['a', 'b'], 'checkbox']);
  });

  it('takes a button from another group', async () => {
    const { group, a } = await mountGroup();
    const other = new ButtonGroup(a);
    group.remove(a);
    expect([ids(group.buttons), ids(other.buttons)]).to.deep.equal([['b'], ['a']]);
  });

  it('wins over x-radio-group, which takes a button back afterwards', async () => {
    const { root, outer, group, a, c } = await mountGroup(
      `<x-radio-group id="outer">${radio('a')}${radio('c')}</x-radio-group>${radio('b')}`,
    );
    a.doClick(0);
    c.doClick(0);
    expect([checkedIds(root), ids(outer.buttons)]).to.deep.equal([['a', 'c'], ['c']]);
    group.remove(a);
    expect(ids(outer.buttons)).to.deep.equal(['a', 'c']);
    expect(checkedIds(root)).to.have.lengthOf(1);
  });

  it('wins over names, under which its buttons still submit', async () => {
    const { form, b } = await mountGroup(
      radio('a', 'name="x" checked') + radio('b', 'name="y"') + radio('c', 'name="y"'),
    );
    form.lastElementChild.checked = true;
    b.doClick(0);
    expect(entries(form)).to.deep.equal(['y=b', 'y=c']);
  });

  it('holds buttons that are not connected, and keeps them when they move', async () => {
    const { root } = await mount('');
    const [a, b] = [create(radio('a')), create('<x-toggle-button id="b">B</x-toggle-button>')];
    const group = new ButtonGroup(a, b);
    a.checked = true;
    b.checked = true;
    root.append(a, b);
    root.append(a);
    expect([checkedIds(root), ids(group.buttons).sort()]).to.deep.equal([['b'], ['a', 'b']]);
  });

  it('rejects what is not a radio or toggle button', () => {
    for (const wrong of [null, 'a', parseInert('<p></p>'), create('<x-button></x-button>')]) {
      expect(() => new ButtonGroup().add(wrong)).to.throw(TypeError, /radio|toggle/i);
    }
  });
});
