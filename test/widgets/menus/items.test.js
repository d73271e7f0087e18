import { expect } from '@open-wc/testing';
import { ButtonGroup } from 'swing-elements';
import { roleAndName, violations } from '../../support/axe.js';
import { checkedIds, entries, settle } from '../../support/dom.js';
import { click, press, resetInput } from '../../support/input.js';
import { BAR, mountPage, popupOf, titleOf, walk } from './page.js';

afterEach(resetInput);

const radios = (attributes = '') => `
  <x-menu-item id="a" type="radio" value="a" checked ${attributes}>Left</x-menu-item>
  <x-menu-item id="b" type="radio" value="b" ${attributes}>Right</x-menu-item>`;
const menuOf = (content) => `
  <form id="form"><x-menu id="menu" label="Align">
    ${content}<x-menu-item id="last">Reset</x-menu-item>
  </x-menu></form>`;
const GROUP = `<x-radio-group id="group" name="align" label="Side">${radios()}</x-radio-group>`;

describe('a check item', () => {
  it('fires as a checkbox does; Space keeps its menu open, and Enter does not', async () => {
    const { grid, log } = await mountPage();
    await walk('F10 file', 'End view', 'Enter grid view', 'Space grid view');
    expect(log.take()).to.deep.equal(['grid selected', 'grid input', 'grid change', 'grid action']);
    expect([grid.checked, grid.ariaChecked]).to.deep.equal([true, 'true']);
    await walk('Enter field');
    expect([grid.checked, grid.ariaChecked]).to.deep.equal([false, 'false']);
  });

  it('follows a change of type', async () => {
    const { grid } = await mountPage();
    grid.type = 'normal';
    grid.doClick(0);
    expect([grid.role, grid.ariaChecked, grid.checked]).to.deep.equal(['menuitem', null, false]);
    Object.assign(grid, { name: 'size', type: 'radio', checked: true });
    expect([grid.role, checkedIds(grid.parentNode)]).to.deep.equal(['menuitemradio', ['grid']]);
  });
});

describe('radio items', () => {
  const ways = {
    'with one name': [radios('name="side"'), 'b'],
    'in an x-radio-group': [GROUP, 'group'],
    'in a ButtonGroup': [radios(), 'b', ({ a, b }) => new ButtonGroup(a, b)],
  };
  for (const [way, [content, speaker, join]] of Object.entries(ways)) {
    it(`${way} are exclusive, and arrows only move among them`, async () => {
      const page = await mountPage(menuOf(content));
      const { root, a, b, last, log } = page;
      join?.(page);
      await walk('Tab menu', 'Enter a menu', 'ArrowDown b menu', 'ArrowDown last menu');
      expect(log.take()).to.deep.equal([]);
      expect(await violations(root)).to.deep.equal([]);
      expect([a.offsetWidth, b.offsetWidth]).to.deep.equal([last.offsetWidth, last.offsetWidth]);
      await click(b);
      expect(log.take()).to.deep.equal([
        'a deselected',
        'b selected',
        `${speaker} input`,
        `${speaker} change`,
        'b action',
      ]);
      expect(checkedIds(root)).to.deep.equal(['b']);
    });
  }

  it('are submitted by their x-radio-group', async () => {
    const { form, b } = await mountPage(menuOf(GROUP));
    b.doClick(0);
    expect(entries(form)).to.deep.equal(['align=b']);
  });

  it('in a disabled group can be focused but not pressed', async () => {
    const { group, log } = await mountPage(menuOf(GROUP));
    group.disabled = true;
    await walk('Tab menu', 'Enter a menu', 'ArrowDown b menu', 'Enter b menu');
    expect(log.take()).to.deep.equal([]);
  });
});

describe('a menu item in a form', () => {
  it('is no part of it, and what it inherits from form controls is harmless', async () => {
    const { form, a } = await mountPage(menuOf(radios('name="side" required')));
    a.form = 'form';
    a.setCustomValidity('Wrong');
    expect([a.form, a.labels, a.validity]).to.deep.equal([null, null, null]);
    expect([a.willValidate, a.validationMessage]).to.deep.equal([false, '']);
    expect([a.checkValidity(), a.reportValidity()]).to.deep.equal([true, true]);
    expect([entries(form), a.ariaRequired]).to.deep.equal([[], null]);
  });

  it('has no form members in the manifest', async () => {
    const { modules } = await (await fetch('/dist/custom-elements.json')).json();
    const { members, attributes } = modules[0].declarations.find(
      ({ tagName }) => tagName === 'x-menu-item',
    );
    const names = [...members, ...attributes].map(({ name }) => name);
    expect(names.filter((name) => /^(form|labels|required)$|valid/i.test(name))).to.deep.equal([]);
  });
});

describe('menus for a screen reader', () => {
  it('have roles, names and states', async () => {
    const { root, bar, file, recent, fresh, send } = await mountPage();
    await walk('Alt+f fresh file');
    const spoken = [bar, titleOf(file), popupOf(file), fresh, titleOf(recent)].map(roleAndName);
    expect(spoken.map(({ role, name }) => `${role} ${name}`)).to.deep.equal([
      'menubar Main',
      'menuitem File',
      'menu File',
      'menuitem New',
      'menuitem Recent',
    ]);
    expect([file, recent].map((menu) => titleOf(menu).ariaExpanded)).to.deep.equal([
      'true',
      'false',
    ]);
    expect(send.ariaDisabled).to.equal('true');
    send.disabled = false;
    await settle(root);
    expect(send.ariaDisabled).to.equal(null);
  });

  for (const scheme of ['light', 'dark']) {
    it(`have no axe violation while open, in ${scheme}`, async () => {
      const { page } = await mountPage(
        `<div id="page" style="color-scheme: ${scheme}; background: Canvas; color: CanvasText">${BAR}</div>`,
      );
      for (const keys of [['Alt+f'], ['r'], ['ArrowRight', 'ArrowRight', 'ArrowDown']]) {
        for (const key of keys) await press(key);
        expect(await violations(page), `${keys}`).to.deep.equal([]);
      }
    });
  }
});
