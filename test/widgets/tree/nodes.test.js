import { expect } from '@open-wc/testing';
import { html, UndoManager } from 'swing-elements';
import { entries, isShown, part } from '../../support/dom.js';
import { click, press, resetInput } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';
import {
  active,
  activeRow,
  arrow,
  drawn,
  isInView,
  labels,
  node,
  places,
  row,
  rows,
  shown,
  tree,
} from './support.js';

afterEach(resetInput);

const place = (it) => `${it.ariaLevel}: ${it.ariaPosInSet}/${it.ariaSetSize} ${it.ariaExpanded}`;

describe('the nodes of a tree', () => {
  it('tell their level, their place and whether they are open', async () => {
    const { subject } = await tree(`expanded='["Belgium"]'`);
    expect(rows(subject).map(place)).to.eql([
      '1: 1/3 true',
      '2: 1/2 false',
      '2: 2/2 false',
      '1: 2/3 false',
      '1: 3/3 null',
    ]);
  });

  it('have their labels from the root as their value, unless they give one', async () => {
    const items = [
      node('a/b', [{ value: 7, children: ['c'] }, node('d', ['e'], { value: 'x/y' })]),
    ];
    const { subject } = await tree('selection-mode="multiple"', items);
    subject.expandAll();
    await press('Control+a');
    expect(subject.values).to.eql(['a/b', '7', 'a/b/7/c', 'x/y', 'a/b/d/e']);
  });

  it('come from nested lists, and follow them', async () => {
    const { subject, log, form } = await tree(
      '',
      null,
      `<ul><li data-expanded> <b>Fruit</b> bowl <ul><li data-value="f">Fig</li><li data-disabled>Kiwi</li></ul></li></ul>`,
    );
    expect([labels(subject), labels(subject, '[aria-disabled]')]).to.eql([
      ['Fruit bowl', 'Fig', 'Kiwi'],
      ['Kiwi'],
    ]);
    const fig = subject.querySelector('[data-value]');
    fig.insertAdjacentHTML('afterend', '<li>Lime</li>');
    subject.value = 'Fruit bowl/Lime';
    expect(entries(form)).to.eql(['field=Fruit bowl/Lime']);
    subject.setValue('f');
    expect(log.detail('item').item === fig).to.equal(true);
    fig.remove();
    await drawn(subject);
    expect([labels(subject), entries(form)]).to.eql([['Fruit bowl', 'Lime', 'Kiwi'], []]);
  });

  it('show an icon and what renderItem gives, and keep text as text', async () => {
    const { subject } = await tree('', [
      { label: '<u>a</u>', icon: () => html`<svg></svg>` },
      { label: 'b', icon: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>' },
    ]);
    subject.renderItem = (item, index) => (index ? html`<b>${item.label}!</b>` : null);
    expect(await shown(subject)).to.equal('<u>a</u> b!');
    const icons = [...subject.shadowRoot.querySelectorAll('[part="icon"] > *')];
    expect(icons.map((it) => [it.localName, it.getBoundingClientRect().width])).to.eql([
      ['svg', 16],
      ['img', 16],
    ]);
  });

  it('give way to the empty slot when there are none to show', async () => {
    const { subject } = await tree('', places(), '<p slot="empty">Nothing</p>');
    const seen = [];
    for (const filter of ['', 'zz']) {
      subject.filter = filter;
      await drawn(subject);
      seen.push(isShown(subject.firstElementChild));
    }
    expect(seen).to.eql([false, true]);
  });

  it('are read again by refresh()', async () => {
    const { subject } = await tree('value="Chad/Moundou"');
    subject.items[1].children.push('Sarh');
    subject.refresh();
    expect([await shown(subject), subject.value]).to.eql([
      'Belgium Chad Closed Moundou Sarh Denmark',
      'Chad/Moundou',
    ]);
  });
});

describe('what is open in a tree', () => {
  it('follows an item only when its value is first seen', async () => {
    const marked = () => [node('a', ['b'], { expanded: true })];
    const { subject } = await tree('', marked());
    expect(subject.expanded).to.eql(['a']);
    subject.collapse('a');
    subject.items = [];
    subject.items = [...marked(), node('c', ['d'], { expanded: true })];
    expect(subject.expanded).to.eql(['c']);
  });

  it('is the same whether expanded comes before the items or after', async () => {
    const items = [node('a', ['b'], { expanded: true }), node('c', ['d'])];
    const { subject } = await tree(`expanded='["c"]'`, items);
    expect(subject.expanded).to.eql(['c']);
    subject.expanded = null;
    expect(subject.expanded).to.eql(['a']);
  });

  it('leads to a new value, now or when its node arrives, but not to the same one', async () => {
    const { subject, toggles, log } = await tree('value="Belgium/Wallonia/Liège"');
    expect(subject.expanded).to.eql(['Belgium', 'Belgium/Wallonia']);
    subject.collapseAll();
    Object.assign(subject, { value: subject.value, values: subject.values, items: places() });
    expect([subject.expanded, subject.selectedIndex]).to.eql([[], -1]);
    subject.value = 'Egypt/Giza';
    subject.items = [...places(), node('Egypt', ['Giza'])];
    expect([subject.expanded, subject.selectedIndex]).to.eql([['Egypt'], 4]);
    expect([toggles, log.take()]).to.eql([[], []]);
  });

  it('does not limit a run that the page assigns', async () => {
    const { subject } = await tree('selection-mode="interval"');
    subject.values = ['Belgium', 'Denmark'];
    expect(subject.values).to.eql(['Belgium']);
    subject.values = ['Denmark', 'Chad', 'Belgium'];
    expect(subject.values).to.eql(['Belgium', 'Chad', 'Denmark']);
  });
});

describe('the filter of a tree', () => {
  it('shows the matches and those around them, and changes nothing else', async () => {
    const { subject } = await tree('value="Chad/Moundou"');
    subject.filter = 'LIEGE';
    expect(await shown(subject)).to.equal('Belgium Wallonia Liège');
    expect(rows(subject).map(place)).to.eql(['1: 1/1 true', '2: 1/1 true', '3: 1/1 null']);
    await click(arrow(subject, 'Belgium'));
    expect(await shown(subject)).to.equal('Belgium');
    expect([subject.value, subject.expanded]).to.eql(['Chad/Moundou', ['Chad']]);
    subject.filter = (item) => item === 'Ghent';
    expect(await shown(subject)).to.equal('Belgium Flanders Ghent');
    subject.filter = '';
    expect(await shown(subject)).to.equal('Belgium Chad Closed Moundou Denmark');
  });

  it('lets a person open a branch that matches, to any depth', async () => {
    const { subject } = await tree('filter="fruit"', [
      node('Fruit', [node('Fig', ['Dried'])]),
      'Nut',
    ]);
    expect(labels(subject, '[aria-expanded=false]')).to.eql(['Fruit']);
    for (let count = 0; count < 3; count++) await press('ArrowRight');
    expect([await shown(subject), subject.expanded]).to.eql(['Fruit Fig Dried', []]);
  });

  it('keeps the other children of a match that has a match inside', async () => {
    const { subject } = await tree('filter="fruit"', [node('Fruit', ['Fig', 'Grapefruit'])]);
    expect(await shown(subject)).to.equal('Fruit Fig Grapefruit');
  });

  it('lets a match load its children, and hides those that a function refuses', async () => {
    for (const [filter, expected] of [
      ['fruit', 'Fruit Fig .secret'],
      [(item) => item !== '.secret', 'Fruit Fig'],
    ]) {
      const { subject } = await tree('', [node('Fruit', () => ['Fig', '.secret'])]);
      subject.filter = filter;
      await press('ArrowRight');
      expect([await shown(subject), subject.expanded]).to.eql([expected, []]);
    }
  });
});

describe('the limits of a tree', () => {
  it('remember only the last 10,000 removed nodes', async () => {
    const items = Array.from({ length: 10_001 }, (_, at) =>
      node(`${at}`, ['x'], { expanded: true }),
    );
    const { subject } = await tree('', items);
    subject.collapseAll();
    subject.items = [];
    subject.items = items;
    expect(subject.expanded).to.eql(['0']);
  });

  it('cut a huge label in its row, and nowhere else', async () => {
    const label = `a${'😀'.repeat(50_000)}`;
    const { subject } = await tree('', [label]);
    await press('a');
    expect(labels(subject)).to.eql([`a${'😀'.repeat(499)}…`]);
    expect(subject.value === label).to.equal(true);
  });

  it('refuse to submit all of a chain 100,000 deep, which can still be undone', async function () {
    this.timeout(120_000);
    const chain = Array.from({ length: 99_999 }).reduce((inner) => [node('link', inner)], ['end']);
    const { subject, form } = await tree('selection-mode="multiple"', chain);
    const history = new UndoManager();
    history.track(form);
    subject.expandAll();
    await press('Control+a');
    expect([subject.values.length, entries(form)]).to.eql([100_000, []]);
    expect(subject.validationMessage).to.equal('Too much is selected to submit.');
    await press('Home');
    expect([entries(form), subject.validity.valid]).to.eql([['field=link'], true]);
    history.undo();
    expect(subject.values.length).to.equal(100_000);
  });
});

describe('bad items for a tree', () => {
  const loop = node('Loop', []);
  loop.children.push(node('Inner', [loop]));
  let doubling = ['leaf'];
  for (let level = 0; level < 40; level++) doubling = [node('a', doubling), node('b', doubling)];

  for (const [what, items, words] of [
    ['contain themselves', [loop], '"Loop" contains itself'],
    ['are too many', [node('a', new Array(1_000_000).fill('b'))], '1000000'],
    ['double at every level', doubling, '1000000'],
    ['have no label', [node('a', [{}])], 'label'],
    ['have a hole', [node('a', new Array(1))], 'label'],
    ['have text as children', [node('a', 'b')], 'array'],
  ]) {
    it(`that ${what} are refused with one warning`, async () => {
      const { subject } = await tree('value="Chad/Moundou"');
      const { items: old } = subject;
      const warnings = await warningsFrom(() => (subject.items = items));
      expect(warnings).to.have.lengthOf(1);
      expect(warnings[0]).to.include('<x-tree> ignores items').and.include(words);
      expect([subject.items === old, subject.value]).to.eql([true, 'Chad/Moundou']);
    });
  }

  it('do not include one item in two places', async () => {
    const shared = node('s', ['t']);
    const { subject } = await tree('', [shared, node('a', [shared, node('b', [shared])])]);
    subject.expandAll();
    expect(await shown(subject)).to.equal('s t a s t b s t');
  });

  it('with a repeated value all show, and the value means the first', async () => {
    const { subject } = await tree();
    const items = [node('a', [{ label: 'first', value: 'b' }]), 'b'];
    const warnings = await warningsFrom(() => (subject.items = items));
    expect(warnings).to.eql(['<x-tree> has the value "b" more than once.']);
    subject.value = 'b';
    expect([await shown(subject), active(subject)]).to.eql(['a first b', 'first']);
    await click(row(subject, 'b'));
    expect(labels(subject, '[aria-selected="true"]')).to.eql(['b']);
  });
});

describe('a large tree', () => {
  const leaves = () => Array.from({ length: 50 }, (_, at) => `n${at}`);

  it('finds a value among many leaves that were never shown, before or after they come', async () => {
    const items = () => [node('a', leaves()), node('b', leaves()), node('c', leaves())];
    const { subject } = await tree('selection-mode="multiple" value="a/n7"', items());
    subject.values = [...subject.values, 'b/n49'];
    subject.items = items();
    expect(subject.values).to.eql(['a/n7', 'b/n49']);
    expect(subject.expanded).to.eql(['a', 'b']);
  });

  it('gives a value to the first node that has it, among many leaves too', async () => {
    const { subject } = await tree('', []);
    const warnings = await warningsFrom(() => {
      subject.items = [
        node('a', leaves()),
        { label: 'later', value: 'a/n3' },
        node('b', [...leaves(), 'n0']),
      ];
      subject.value = 'a/n3';
      subject.expand('b');
      subject.scrollToIndex(60);
    });
    expect(warnings.map((it) => it.split('"')[1])).to.eql(['a/n3', 'b/n0']);
    expect(active(subject)).to.equal('n3');
  });

  it('opens a node with 200,000 children, and draws a screenful', async () => {
    const children = Array.from({ length: 200_000 }, (_, at) => `n${at}`);
    const { subject } = await tree('', [node('root', children)]);
    await press('ArrowRight');
    await press('End');
    expect([subject.value, place(activeRow(subject))]).to.eql([
      'root/n199999',
      '2: 200000/200000 null',
    ]);
    expect(isInView(subject, activeRow(subject))).to.equal(true);
    expect(rows(subject).length).to.be.below(30);
    subject.scrollToIndex(1000);
    expect(isInView(subject, row(subject, 'n999'))).to.equal(true);
    expect(() => subject.scrollToIndex(200_001)).to.throw(RangeError);
  });

  it('opens, filters and replaces a chain 10,000 deep, whose end stays readable', async () => {
    const chain = () =>
      Array.from({ length: 9999 }).reduce((inner) => [node('link', inner)], ['end']);
    const { subject } = await tree('', chain());
    subject.expandAll();
    await press('End');
    subject.items = chain();
    subject.filter = 'end';
    await drawn(subject);
    expect([active(subject), activeRow(subject).ariaLevel]).to.eql(['end', '10000']);
    expect([subject.value, subject.expanded.length]).to.eql([`${'link/'.repeat(9999)}end`, 9999]);
    const text = activeRow(subject).querySelector('[part="text"]').getBoundingClientRect();
    expect(part(subject, 'viewport').getBoundingClientRect().right - text.left).to.be.above(40);
  });
});
