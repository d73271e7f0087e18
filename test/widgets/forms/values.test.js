import { expect } from '@open-wc/testing';
import { XCheckbox, XDialog, XMenu, XSlider } from 'swing-elements';
import { create, mount, nextTask, parseInert } from '../../support/dom.js';
import { record } from '../../support/events.js';
import { warningsFrom } from '../../support/spies.js';

const OPTIONS = '<option>a</option><option>b</option><option>c</option>';

/** The markup, its first value, another value, and values that make no sense to it. */
const KINDS = [
  ['<x-checkbox name="n">A</x-checkbox>', false, true, ['yes', 3, null, {}]],
  ['<x-toggle-button name="n" checked>A</x-toggle-button>', true, false, [null]],
  ['<input type="checkbox" name="n" disabled>', false, true, [null]],
  [
    '<x-checkbox name="n" value="a" checked>A</x-checkbox><input type="checkbox" name="n" value="b">',
    ['a'],
    ['b'],
    [null, true],
  ],
  [
    '<x-radio-button name="n" checked>a</x-radio-button><x-radio-button name="n">b</x-radio-button>',
    'a',
    'b',
    ['gone', null, true],
  ],
  ['<input type="radio" name="n" value="a" checked>', 'a', '', ['gone', null]],
  [
    '<x-radio-group name="n"><x-radio-button name="inner">a</x-radio-button></x-radio-group>',
    '',
    'a',
    ['gone', null],
  ],
  [
    `<x-radio-group><x-toggle-button name="n" value="a" checked>A</x-toggle-button>
      <x-toggle-button name="n" value="b">B</x-toggle-button></x-radio-group>`,
    'a',
    'b',
    [true],
  ],
  ['<x-slider name="n" value="5"></x-slider>', 5, 70, ['many', null, true, []]],
  ['<x-scroll-bar name="n" value="5"></x-scroll-bar>', 5, 70, ['many']],
  ['<x-range-slider name="n" value="5 9"></x-range-slider>', [5, 9], [1, 2], [4, [1], [1, 'x']]],
  ['<x-spinner name="n" value="5"></x-spinner>', 5, -2, ['many', null]],
  ['<x-spinner name="n" value="5" allow-empty></x-spinner>', 5, null, ['many']],
  [`<x-spinner name="n" value="b">${OPTIONS}</x-spinner>`, 'b', 'c', ['gone']],
  ['<input type="number" name="n" value="1.5">', 1.5, null, ['many', true]],
  ['<input type="range" name="n" value="5">', 5, 70, [null]],
  ['<input type="date" name="n" value="2024-03-05">', '2024-03-05', '', ['soon']],
  ['<input type="color" name="n" value="#ff0000">', '#ff0000', '#00ff00', ['zz']],
  ['<input type="password" name="n">', '', 'secret', [{}]],
  ['<x-text-field name="n" value="a"></x-text-field>', 'a', '<b>', [null, true, {}]],
  ['<x-text-area name="n"></x-text-area>', '', 'one\ntwo', [null]],
  ['<textarea name="n">a</textarea>', 'a', '', [null]],
  ['<input name="n" value="a"><x-slider name="n"></x-slider>', ['a', 50], ['b', 1], [null]],
  [`<x-combo-box name="n" value="b">${OPTIONS}</x-combo-box>`, 'b', 'c', ['gone', null]],
  [`<x-combo-box name="n" value="b" editable>${OPTIONS}</x-combo-box>`, 'b', 'own', [null]],
  [`<x-list name="n" value="b">${OPTIONS}</x-list>`, 'b', '', ['gone']],
  [`<x-list name="n" selection-mode="interval">${OPTIONS}</x-list>`, [], ['b'], [null]],
  [`<x-tree name="n" items='["a", "b"]' value="a"></x-tree>`, 'a', 'b', ['gone', null]],
  [`<x-tree name="n" items='["a", "b"]' selection-mode="multiple"></x-tree>`, [], ['b'], [null]],
  [`<select name="n">${OPTIONS}</select>`, 'a', 'c', ['gone', null]],
  [`<select name="n" multiple>${OPTIONS}</select>`, [], ['a', 'c'], [null]],
  ['<x-color-button name="n" value="red"></x-color-button>', '#ff0000', '#0000ff', ['zz', null]],
];

const inLayout = (markup, attributes = '') =>
  `<x-layout id="box" ${attributes}>${markup}</x-layout>`;

describe('values', () => {
  for (const [markup, first, other, senseless] of KINDS) {
    it(`reads and silently assigns ${markup}`, async () => {
      const { box, root } = await mount(inLayout(markup));
      const heard = record(root);
      expect(box.values).to.deep.equal({ n: first });
      for (const n of senseless) {
        const warnings = await warningsFrom(() => (box.values = { n }));
        expect(warnings, JSON.stringify(n)).to.have.lengthOf(1);
        expect(box.values, JSON.stringify(n)).to.deep.equal({ n: first });
      }
      expect(await warningsFrom(() => (box.values = { n: other }))).to.deep.equal([]);
      expect(box.values).to.deep.equal({ n: other });
      expect(heard.types()).to.deep.equal([]);
    });

    it(`takes its attribute before the upgrade of ${markup}`, async () => {
      const box = parseInert(inLayout(markup));
      box.setAttribute('values', JSON.stringify({ n: other }));
      const { root } = await mount('');
      root.append(box);
      expect(box.values).to.deep.equal({ n: other });
    });
  }

  it('empties a native date or time for the null that a table’s emptied date is', async () => {
    const { box } = await mount(
      inLayout(
        '<input type="date" name="day" value="2024-03-05"><input type="time" name="at" value="09:30">',
      ),
    );
    expect(await warningsFrom(() => (box.values = { day: null, at: null }))).to.deep.equal([]);
    expect(box.values).to.deep.equal({ day: '', at: '' });
  });

  for (const [type, date, text] of [
    ['date', new Date(2025, 0, 15, 0, 1), '2025-01-15'],
    ['date', new Date(2025, 0, 15, 23, 59), '2025-01-15'],
    ['date', new Date('2024-03-05'), '2024-03-05'],
    ['date', new Date('0099-03-05'), '0099-03-05'],
    ['month', new Date('2024-03-01'), '2024-03'],
    ['month', new Date(2024, 11, 31, 23, 59), '2024-12'],
    ['week', new Date('2024-12-30'), '2025-W01'],
    ['week', new Date(2021, 0, 3, 23, 59), '2020-W53'],
    ['time', new Date(2025, 0, 15, 9, 30), '09:30'],
    ['time', new Date(2025, 0, 15, 9, 30, 5, 123), '09:30:05.123'],
    ['datetime-local', new Date(2025, 0, 15, 19), '2025-01-15T19:00'],
    ['datetime-local', new Date(2025, 6, 15, 0, 0, 7), '2025-07-15T00:00:07'],
  ]) {
    it(`gives a Date to a native ${type} input as ${text}, and no invalid one`, async () => {
      const { box } = await mount(inLayout(`<input type="${type}" name="n">`));
      expect(await warningsFrom(() => (box.values = { n: date }))).to.deep.equal([]);
      const [warning] = await warningsFrom(() => (box.values = { n: new Date(NaN) }));
      expect(warning).to.include('Invalid Date');
      expect(box.values).to.deep.equal({ n: text });
    });
  }

  for (const markup of [
    `<x-list name="n" multiple>${OPTIONS}</x-list>`,
    `<x-list name="n" selection-mode="interval" items='["a", "b"]'></x-list>`,
    `<x-tree name="n" items='["a", "b"]' selection-mode="multiple"></x-tree>`,
    `<select name="n" multiple>${OPTIONS}</select>`,
    '<input type="checkbox" name="n" value="a"><input type="checkbox" name="n" value="b">',
    '<x-checkbox name="n" value="a">A</x-checkbox><x-checkbox name="n" value="b">B</x-checkbox>',
    '<x-checkbox name="n" value="a">A</x-checkbox>',
  ]) {
    it(`leaves alone, for choices that have all gone, ${markup}`, async () => {
      const { box } = await mount(inLayout(markup));
      const empty = box.values;
      box.values = { n: ['a'] };
      const chosen = box.values;
      expect(chosen).not.to.deep.equal(empty);
      for (const n of [['gone'], ['gone', 'lost'], [null]]) {
        expect(await warningsFrom(() => (box.values = { n }))).to.have.lengthOf(1);
        expect(box.values).to.deep.equal(chosen);
      }
      expect(await warningsFrom(() => (box.values = { n: [] }))).to.deep.equal([]);
      expect(box.values).to.deep.equal(empty);
    });
  }

  it('keeps a value for a tree that has yet to get or load its node', async () => {
    const { box, tree } = await mount(
      inLayout('<x-tree id="tree" name="n" selection-mode="multiple"></x-tree>'),
    );
    box.values = { n: ['a'] };
    tree.items = [{ label: 'a', children: () => ['b'] }];
    expect(box.values).to.deep.equal({ n: ['a'] });
    box.values = { n: ['a/b'] };
    tree.expand('a');
    expect(box.values).to.deep.equal({ n: ['a/b'] });
  });

  for (const tag of ['x-layout', 'x-frame', 'x-dialog']) {
    it(`of ${tag} leaves out buttons, files, menus and nested dialogs`, async () => {
      const { box } = await mount(`<${tag} id="box">
        <x-button name="a" value="1">A</x-button><button name="b"></button><input type="file" name="c">
        <input type="submit" name="d"><output name="e"></output><input value="nameless">
        <x-dialog><input name="f" required></x-dialog><dialog><input name="g" required></dialog>
        <x-menu label="Menu"><input name="h" required></x-menu>
        <fieldset name="i" disabled><x-layout><input name="deep" value="1"></x-layout></fieldset>
      </${tag}>`);
      expect(box.values).to.deep.equal({ deep: '1' });
      expect(box.checkValidity()).to.equal(true);
    });

    it(`of ${tag} is checked with no form`, async () => {
      const { box, field, native, root } = await mount(`<${tag} id="box">
        <input id="start"><x-tabbed-pane><p data-tab="One">One</p>
          <div data-tab="Two"><x-text-field id="field" label="Name" required></x-text-field></div>
        </x-tabbed-pane><input id="native" required></${tag}>`);
      box.show?.();
      const invalid = [];
      root.addEventListener('invalid', ({ target }) => invalid.push(target.id), true);
      const focused = document.activeElement;
      expect(box.checkValidity()).to.equal(false);
      expect(invalid).to.deep.equal(['field', 'native']);
      expect(document.activeElement === focused).to.equal(true);
      expect(box.reportValidity()).to.equal(false);
      expect(document.activeElement.id).to.equal('field');
      field.value = native.value = 'Ada';
      expect([box.checkValidity(), box.reportValidity()]).to.deep.equal([true, true]);
    });
  }

  it('keeps what still makes sense of an older page’s values', async () => {
    const { box } = await mount(
      inLayout(`<x-slider name="zoom"></x-slider><input name="user" value="Ada">
        <x-text-field name="port"></x-text-field><x-spinner name="size" value="3"></x-spinner>
        <x-list name="tags" multiple>${OPTIONS}</x-list><x-list name="one" multiple>${OPTIONS}</x-list>`),
    );
    const stored = { size: 'big', zoom: '12', port: 80, tags: ['gone', 'b'], one: 'c', extra: 1 };
    const warnings = await warningsFrom(() => (box.values = stored));
    const kept = { zoom: 12, user: 'Ada', port: '80', size: 3, tags: ['b'], one: ['c'] };
    expect(box.values).to.deep.equal(kept);
    expect(warnings).to.have.lengthOf(2);
    expect(warnings[0]).to.include('x-layout').and.include('size').and.include('big');
    expect(await warningsFrom(() => (box.values = null))).to.deep.equal([]);
    for (const odd of ['{', 7, [], new Map()]) {
      expect(await warningsFrom(() => (box.values = odd))).to.have.lengthOf(1);
    }
    expect(box.values).to.deep.equal(kept);
  });

  it('takes any name as only a name', async () => {
    const names = ['__proto__', 'constructor', 'localName', 'firstElementChild', 'a.b', 'c[]', '"'];
    const inputs = names.map((name) => `<input name='${name}' value="old">`).join('');
    const { box } = await mount(inLayout(`<form>${inputs}</form><input name="toString">`));
    const json = JSON.stringify(box.values);
    expect(Object.keys(JSON.parse(json))).to.deep.equal([...names, 'toString']);
    box.values = JSON.parse(json.replaceAll('old', 'new'));
    box.values = {};
    expect(JSON.stringify(box.values)).to.equal(json.replaceAll('old', 'new'));
    expect(Object.getPrototypeOf(box.values)).to.equal(Object.prototype);
  });

  it('gives a control its value as soon as its tag is defined', async () => {
    const { box, late, tick } = await mount(
      inLayout('<late-slider id="late" name="n"></late-slider><late-box id="tick" name="on">'),
    );
    box.values = { n: 3, on: true };
    box.values = { n: 7 };
    expect(box.values).to.deep.equal({ n: 7, on: true });
    customElements.define('late-slider', class extends XSlider {});
    customElements.define('late-box', class extends XCheckbox {});
    expect([late.value, tick.checked]).to.deep.equal([7, true]);
    late.value = 9;
    await nextTask();
    expect(box.values.n).to.equal(9);
  });

  for (const tag of ['x-dialog', 'x-color-dialog', 'x-menu']) {
    it(`leaves alone what is in ${tag} before that is upgraded`, async () => {
      const box = parseInert(inLayout(`<${tag}><input name="n" value="own"></${tag}>`));
      box.setAttribute('values', '{ "n": "given" }');
      (await mount('')).root.append(box);
      expect(box.querySelector('input').value).to.equal('own');
    });
  }

  it('leaves out what is in a subclass of a dialog or a menu', async () => {
    customElements.define('own-dialog', class extends XDialog {});
    customElements.define('own-menu', class extends XMenu {});
    const { box } = await mount(
      inLayout('<own-dialog><input name="a"></own-dialog><own-menu><input name="b"></own-menu>'),
    );
    expect(box.values).to.deep.equal({});
  });

  it('fills the children that come before it is connected, and no later ones', async () => {
    const box = create(inLayout(''));
    box.values = { early: 3, late: 4 };
    box.innerHTML = '<x-slider name="early"></x-slider>';
    (await mount('')).root.append(box);
    box.append(create('<x-slider name="late"></x-slider>'));
    expect(box.values).to.deep.equal({ early: 3, late: 50 });
  });

  it('works on what a component’s slot passes in', async () => {
    const { host } = await mount('<div id="host"><input name="n" value="a"></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = inLayout('<slot></slot>');
    expect(host.shadowRoot.firstChild.values).to.deep.equal({ n: 'a' });
  });
});
