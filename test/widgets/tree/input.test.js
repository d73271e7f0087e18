import { expect } from '@open-wc/testing';
import { instantly } from '../../support/clock.js';
import { entries, part } from '../../support/dom.js';
import { skipIn } from '../../support/engine.js';
import { cancel, record } from '../../support/events.js';
import { click, mouseDown, mouseUp, moveTo, press, resetInput, type } from '../../support/input.js';
import { waitUntil } from '../../support/wait.js';
import {
  active,
  after,
  arrow,
  clickWith,
  drawn,
  labels,
  node,
  places,
  row,
  shown,
  tree,
} from './support.js';

afterEach(resetInput);

describe('the keys of a tree', () => {
  for (const [dir, inward, outward] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`open, enter, leave and close branches in ${dir}`, async () => {
      const { subject, form, toggles } = await tree('value="Belgium"');
      form.dir = dir;
      const keys = [...Array(5).fill(inward), ...Array(5).fill(outward)];
      expect((await after(keys.join(' '), () => active(subject))).join(' ')).to.equal(
        'Belgium Flanders Flanders Ghent Ghent Flanders Flanders Belgium Belgium Belgium',
      );
      expect(toggles).to.eql(['+Belgium', '+Belgium/Flanders', '-Belgium/Flanders', '-Belgium']);
      expect(subject.value).to.equal('Belgium');
    });
  }

  it('pass over disabled nodes', async () => {
    const { subject } = await tree('value="Chad"');
    const seen = await after('ArrowRight ArrowRight ArrowUp End Home', () => subject.value);
    expect(seen).to.eql(['Chad', 'Chad/Moundou', 'Chad', 'Denmark', 'Belgium']);
  });

  it('open without selecting, and then move on', async () => {
    const { subject } = await tree();
    expect(await after('ArrowRight ArrowDown', () => subject.value)).to.eql([
      '',
      'Belgium/Flanders',
    ]);
  });

  it('open all siblings with *', async () => {
    const { subject, toggles } = await tree('value="Denmark"');
    await type('*');
    expect(toggles).to.eql(['+Belgium', '+Chad']);
    expect([subject.expanded, active(subject)]).to.eql([['Belgium', 'Chad'], 'Denmark']);
  });

  it('find a shown node by its first letters, whatever its accents', async () => {
    const { subject } = await tree(`expanded='["Belgium","Belgium/Wallonia"]'`);
    await type('lie');
    expect(subject.value).to.equal('Belgium/Wallonia/Liège');
  });

  it('select several, in the order of the tree', async () => {
    const { subject, form } = await tree('selection-mode="multiple" value="Denmark"');
    await after('Control+Home ArrowRight Control+ArrowRight Space Shift+ArrowDown');
    expect(subject.values).to.eql(['Belgium/Flanders', 'Belgium/Wallonia']);
    await after('Control+End Space Control+Home Space');
    expect(entries(form)).to.eql(
      ['Belgium', 'Belgium/Flanders', 'Belgium/Wallonia', 'Denmark'].map((it) => `field=${it}`),
    );
  });

  it('select all of what passes the filter', async () => {
    const { subject } = await tree('selection-mode="multiple" filter="mo"');
    await press('Control+a');
    expect(subject.values).to.eql(['Chad', 'Chad/Moundou']);
  });

  it('leave a hidden selection alone when there is nothing to select', async () => {
    const { subject } = await tree('selection-mode="multiple" value="Chad" filter="nowhere"');
    await press('Control+a');
    expect(subject.values).to.eql(['Chad']);
  });

  it('fire no item for over 1,000 nodes at once', async () => {
    const { subject, log } = await tree(
      'selection-mode="multiple"',
      Array.from({ length: 1001 }, (_, at) => `${at}`),
    );
    await press('Control+a');
    expect([log.types(), subject.values.length]).to.eql([['input', 'change'], 1001]);
  });

  it('act on Enter, and leave the node closed', async () => {
    const { subject, log } = await tree('value="Chad"');
    await press('Enter');
    expect(log.detail('action')).to.include({ command: 'Chad', item: subject.items[1] });
    expect(subject.expanded).to.eql([]);
  });
});

describe('the pointer on a tree', () => {
  const doubleClick = (target) =>
    instantly(async () => {
      await moveTo(target);
      for (const step of [mouseDown, mouseUp]) await step();
      target.dispatchEvent(new MouseEvent('dblclick', { bubbles: true, composed: true }));
    });

  it('opens by the arrow without selecting, and tells only the tree', async () => {
    const { subject, root, log, toggles } = await tree('value="Denmark"');
    const outside = record(root, ['toggle']);
    await click(arrow(subject, 'Chad'));
    expect(await shown(subject)).to.equal('Belgium Chad Closed Moundou Denmark');
    await click(arrow(subject, 'Chad'));
    expect([toggles, log.take(), outside.take()]).to.eql([['+Chad', '-Chad'], [], []]);
    expect([subject.value, active(subject)]).to.eql(['Denmark', 'Denmark']);
  });

  it('selects a leaf where a branch has its arrow', async () => {
    const { subject, log } = await tree();
    await click(arrow(subject, 'Denmark'));
    expect(log.types()).to.eql(['item', 'input', 'change']);
    expect(log.detail('item')).to.include({ item: 'Denmark', value: 'Denmark', selected: true });
  });

  it('selects a run with Shift, across levels', async () => {
    const { subject } = await tree(`selection-mode="interval" expanded='["Chad"]'`);
    await click(row(subject, 'Chad'));
    await clickWith(['Shift'], row(subject, 'Denmark'));
    expect(subject.values).to.eql(['Chad', 'Chad/Moundou', 'Denmark']);
    await clickWith(['Control'], row(subject, 'Moundou'));
    expect(subject.values).to.eql(['Chad']);
  });

  it('acts and opens on a double click, unless the action is cancelled', async () => {
    const { subject, log, toggles } = await tree();
    await doubleClick(row(subject, 'Chad'));
    expect([log.detail('action').command, toggles]).to.eql(['Chad', ['+Chad']]);
    subject.addEventListener('action', cancel);
    await doubleClick(row(subject, 'Belgium'));
    expect(toggles).to.eql(['+Chad']);
  });

  it('opens nothing while the tree is disabled', async () => {
    const { subject, toggles } = await tree('disabled');
    await click(arrow(subject, 'Chad'));
    expect([toggles, subject.expanded]).to.eql([[], []]);
  });

  it('selects a node for a context menu', async function () {
    skipIn(this, ['webkit'], 'its driver never releases the right button');
    const { subject, form } = await tree();
    form.insertAdjacentHTML(
      'afterend',
      '<x-menu for="subject" label="Place"><x-menu-item>Visit</x-menu-item></x-menu>',
    );
    await click(arrow(subject, 'Chad'), 'right');
    await waitUntil(() => form.nextElementSibling.matches(':state(open)'));
    expect([subject.value, subject.expanded]).to.eql(['Chad', []]);
  });

  it('tells the whole of a label that is cut short', async () => {
    const long = 'Llanfair'.repeat(10);
    const { subject } = await tree('', [long, 'Ay']);
    for (const label of [long, 'Ay']) await moveTo(row(subject, label));
    expect([...subject.shadowRoot.querySelectorAll('[title]')].map((it) => it.title)).to.eql([
      long,
    ]);
  });
});

describe('the keyboard’s place in a tree', () => {
  it('goes to the branch that was closed, and leaves the selection', async () => {
    const { subject, log } = await tree('value="Belgium/Flanders/Leuven"');
    await click(arrow(subject, 'Belgium'));
    expect([active(subject), subject.value, log.take()]).to.eql([
      'Belgium',
      'Belgium/Flanders/Leuven',
      [],
    ]);
    await press('ArrowDown');
    expect(subject.value).to.equal('Chad');
  });

  it('is what Enter acts on, when the selection is hidden', async () => {
    const { subject, log } = await tree('value="Chad/Moundou"');
    subject.collapseAll();
    await press('Enter');
    expect([log.detail('action').command, subject.value]).to.eql(['Chad', 'Chad']);
  });

  it('goes to a neighbour of a deleted node', async () => {
    const { subject } = await tree('value="Belgium/Flanders/Ghent"');
    const items = places();
    items[0].children[0].children.shift();
    subject.items = items;
    await drawn(subject);
    expect([active(subject), subject.value]).to.eql(['Leuven', '']);
    await press('ArrowDown');
    expect(subject.value).to.equal('Belgium/Flanders/Leuven');
  });

  it('stays, with the scrolling and the open nodes, through copies of the items', async () => {
    const make = () => Array.from({ length: 200 }, (_, at) => node(`N${at}`, ['a', 'b']));
    const { subject } = await tree('value="N150/b"', make());
    part(subject, 'viewport').scrollTop -= 500;
    await drawn(subject);
    const state = () => [
      subject.value,
      subject.expanded,
      labels(subject),
      part(subject, 'viewport').scrollTop,
    ];
    const before = state();
    subject.items = make();
    await drawn(subject);
    expect([state(), active(subject)]).to.eql([before, 'b']);
  });
});
