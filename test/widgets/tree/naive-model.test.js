import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { mount } from '../../support/dom.js';
import { rows } from './support.js';

const LABELS = ['a', 'b', 'ab'];

const itemsOfDepth = (depth) =>
  fc.uniqueArray(
    fc.record({
      label: fc.constantFrom(...LABELS),
      expanded: fc.boolean(),
      children: depth ? itemsOfDepth(depth - 1) : fc.constant([]),
    }),
    { selector: ({ label }) => label, maxLength: 3 },
  );

const value = fc
  .array(fc.constantFrom(...LABELS), { minLength: 1, maxLength: 3 })
  .map((labels) => labels.join('/'));

const step = fc.oneof(
  fc.tuple(fc.constant('items'), itemsOfDepth(2)),
  fc.tuple(fc.constantFrom('expand', 'collapse', 'value'), value),
  fc.tuple(fc.constant('expanded'), fc.array(value)),
  fc.tuple(fc.constant('filter'), fc.constantFrom('', '', 'B', 'ab')),
  fc.tuple(fc.constantFrom('expandAll', 'collapseAll')),
  fc.tuple(fc.constant('clickArrow'), fc.nat(8)),
);

/** A tree that recurses, and works everything out anew each time. */
class NaiveTree {
  roots = [];
  open = new Set();
  everMarked = new Set();
  openInFilter = new Map();
  text = '';

  all(nodes = this.roots) {
    return nodes.flatMap((node) => [node, ...this.all(node.children)]);
  }

  find(value) {
    return this.all().find((node) => node.value === value);
  }

  items(items) {
    const read = (list, way) =>
      list.map((item) => {
        const labels = [...way, item.label];
        return { ...item, way, value: labels.join('/'), children: read(item.children, labels) };
      });
    const seen = new Set([...this.all().map((node) => node.value), ...this.everMarked]);
    this.roots = read(items, []);
    for (const node of this.all().filter((it) => it.expanded && !seen.has(it.value))) {
      this.everMarked.add(node.value);
      if (!this.overrides) this.open.add(node.value);
    }
    this.overrides &&= !items.length;
    this.reveal();
  }

  value(value) {
    if (value !== this.wanted) [this.wanted, this.isRevealed] = [value, false];
    this.reveal();
  }

  reveal() {
    const node = !this.isRevealed && this.find(this.wanted);
    if (!node) return;
    this.isRevealed = true;
    node.way.forEach((_, at) => this.open.add(node.way.slice(0, at + 1).join('/')));
  }

  expanded(values) {
    this.open = new Set(values);
    this.overrides = !this.roots.length;
  }

  filter(text) {
    if (text.toLowerCase() !== this.text) this.openInFilter.clear();
    this.text = text.toLowerCase();
  }

  expand = (value) => this.open.add(value);
  collapse = (value) => this.open.delete(value);
  expandAll = () => this.all().forEach((node) => node.children.length && this.open.add(node.value));
  collapseAll = () => this.expanded([]);

  clickArrow(index) {
    const row = this.rows()[index];
    if (!row?.isBranch) return;
    if (this.text) this.openInFilter.set(row.value, !row.isOpen);
    else if (!this.open.delete(row.value)) this.open.add(row.value);
  }

  passing(nodes) {
    return nodes.filter((node) => this.all([node]).some(({ label }) => label.includes(this.text)));
  }

  rows(nodes = this.roots, isInMatch = false) {
    const shown = isInMatch ? nodes : this.passing(nodes);
    return shown.flatMap(({ label, value, way, children }, at, { length }) => {
      const isBranch = children.length > 0;
      const startsOpen = this.passing(children).length > 0;
      const isOpen = this.text
        ? (this.openInFilter.get(value) ?? startsOpen)
        : this.open.has(value);
      const inner = isOpen ? this.rows(children, isInMatch || label.includes(this.text)) : [];
      const told = [
        label,
        way.length + 1,
        at + 1,
        length,
        isBranch ? isOpen : null,
        value === this.wanted,
      ];
      return [{ value, isBranch, isOpen, told: told.join() }, ...inner];
    });
  }
}

const told = (row) =>
  [
    row.textContent,
    row.ariaLevel,
    row.ariaPosInSet,
    row.ariaSetSize,
    row.ariaExpanded,
    row.ariaSelected,
  ].join();

function apply(tree, name, argument) {
  if (name === 'clickArrow')
    rows(tree)[argument]?.querySelector('[aria-expanded] > [part=expander]')?.click();
  else if (typeof tree[name] === 'function') tree[name](argument);
  else tree[name] = argument;
}

it('a tree opens, closes, filters and takes new items as a naive one does', async () => {
  const { root } = await mount('');
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 10, maxLength: 30 }),
    async (steps) => {
      const tree = document.createElement('x-tree');
      const naive = new NaiveTree();
      root.replaceChildren(tree);
      for (const [name, argument] of steps) {
        apply(tree, name, argument);
        naive[name](argument);
        await tree.updateComplete;
        const open = naive.all().filter((it) => it.children.length && naive.open.has(it.value));
        expect(rows(tree).map(told)).to.eql(naive.rows().map((row) => row.told));
        expect(tree.expanded).to.eql(open.map((it) => it.value));
        expect(tree.value).to.equal(naive.find(naive.wanted)?.value ?? '');
      }
    },
  );
  await fc.assert(property, { seed: 18, numRuns: 150 });
});
