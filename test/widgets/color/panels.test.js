import { expect } from '@open-wc/testing';
import { ColorChooserPanel } from 'swing-elements';
import {
  allByRole,
  byRole,
  deepAll,
  deepFocus,
  deepSettle,
  deepShown,
  nameOf,
} from '../../support/deep.js';
import { create, isShown } from '../../support/dom.js';
import { EVENT_TYPES, record } from '../../support/events.js';
import { click, press, resetInput } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';
import {
  assign,
  CrayonPanel,
  mountChooser,
  pressOn,
  selectedTabs,
  showTab,
  slider,
  tabNames,
  TABS,
  values,
} from './choosers.js';

afterEach(resetInput);

const crayons = (name) =>
  `<crayon-panel id="${name.toLowerCase()}" slot="panel" display-name="${name}"></crayon-panel>`;
const newPanel = (displayName) => Object.assign(new CrayonPanel(), { displayName });
const panelNames = (chooser) => chooser.chooserPanels.map(({ displayName }) => displayName);
const shownPanels = (chooser) =>
  chooser.chooserPanels.filter(isShown).map(({ displayName }) => displayName);

/** Checks the script's view, the tabs and what is on show against each other. */
async function expectPanels(chooser, names, selected) {
  await deepSettle(chooser);
  expect(panelNames(chooser)).to.deep.equal(names);
  expect(tabNames(chooser)).to.deep.equal(names.length > 1 ? names : []);
  expect(shownPanels(chooser)).to.deep.equal([selected]);
  expect(chooser.selectedIndex).to.equal(names.indexOf(selected));
  if (names.length > 1) expect(selectedTabs(chooser)).to.deep.equal([selected]);
}

describe('x-color-chooser: built-in panels', () => {
  it('has six, which are ColorChooserPanels', async () => {
    const { chooser } = await mountChooser();
    await expectPanels(chooser, TABS, 'Swatches');
    expect(chooser.chooserPanels.every((each) => each instanceof ColorChooserPanel)).to.equal(true);
  });

  it('shows those named, in order, in any case, and once each', async () => {
    const { chooser } = await mountChooser('panels=" RGB  hsv rgb"');
    await expectPanels(chooser, ['RGB', 'HSV'], 'RGB');
  });

  it('shows no tabs for one panel, and none for an empty list', async () => {
    const { chooser } = await mountChooser('panels="cmyk"');
    await expectPanels(chooser, ['CMYK'], 'CMYK');
    await assign(chooser, { panels: '' });
    expect([panelNames(chooser), tabNames(chooser)]).to.deep.equal([[], []]);
    expect(allByRole(chooser, 'slider')).to.have.lengthOf(0);
  });

  it('has all six again once the attribute goes', async () => {
    const { chooser } = await mountChooser('panels="rgb"');
    chooser.removeAttribute('panels');
    expect(panelNames(chooser)).to.deep.equal(TABS);
  });

  for (const name of ['pantone', 'constructor']) {
    it(`ignores the unknown name "${name}", with one warning`, async () => {
      const { chooser } = await mountChooser('panels="rgb hsl"');
      const warnings = await warningsFrom(() => assign(chooser, { panels: name }));
      expect(warnings).to.have.lengthOf(1);
      expect(warnings[0]).to.include('x-color-chooser').and.include('panels').and.include(name);
      await expectPanels(chooser, ['RGB', 'HSL'], 'RGB');
    });
  }

  it('keeps the selected panel when the list changes', async () => {
    const { chooser } = await mountChooser('panels="rgb hsl"');
    await showTab(chooser, 'HSL');
    chooser.panels = 'hsl cmyk rgb';
    await expectPanels(chooser, ['HSL', 'CMYK', 'RGB'], 'HSL');
  });

  it('renders a panel only when it is first shown', async () => {
    const nodes = ({ chooser }) => deepAll(chooser).length;
    const one = await mountChooser('panels="rgb"');
    const all = await mountChooser('panels="rgb swatches hsv hsl cmyk oklch"');
    // A hidden panel costs its tab and its empty element.
    expect(nodes(all) - nodes(one)).to.be.at.most(6 * 4);
    expect(deepAll(all.chooser, '[role="option"], canvas')).to.have.lengthOf(0);
    await showTab(all.chooser, 'Swatches');
    expect(allByRole(all.chooser, 'option')).not.to.have.lengthOf(0);
  });

  it('leaves a hidden panel alone, and brings it up to date when it returns', async () => {
    const { chooser } = await mountChooser('panels="rgb cmyk" value="black"');
    const red = slider(chooser, 'Red');
    await assign(chooser, { selectedIndex: 1 });
    await assign(chooser, { value: 'red' });
    expect(red.value).to.equal(0);
    await assign(chooser, { selectedIndex: 0 });
    expect(slider(chooser, 'Red').value).to.equal(255);
  });
});

describe('x-color-chooser: tabs', () => {
  it('are selected by a click or by selectedIndex, with no event', async () => {
    const { root, chooser } = await mountChooser();
    const log = record(root);
    await showTab(chooser, 'RGB');
    await expectPanels(chooser, TABS, 'RGB');
    chooser.selectedIndex = '4';
    await expectPanels(chooser, TABS, 'CMYK');
    expect(log.take()).to.deep.equal([]);
  });

  it('ignore a selectedIndex that is no index', async () => {
    const { chooser } = await mountChooser();
    chooser.selectedIndex = 3;
    for (const bad of ['last', 1.5, NaN]) {
      const warnings = await warningsFrom(() => (chooser.selectedIndex = bad));
      expect(warnings, String(bad)).to.have.lengthOf(1);
    }
    await expectPanels(chooser, TABS, 'RGB');
  });

  it('remember a selectedIndex set before the panels', async () => {
    const { root } = await mountChooser('panels=""');
    const chooser = create('<x-color-chooser panels="rgb"></x-color-chooser>');
    Object.assign(chooser, { selectedIndex: 2, panels: 'rgb hsl cmyk' });
    root.append(chooser);
    await expectPanels(chooser, ['RGB', 'HSL', 'CMYK'], 'CMYK');
  });

  for (const [dir, next, previous] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`follow arrows, Home and End, and wrap, in ${dir}`, async () => {
      const { chooser } = await mountChooser(`dir="${dir}" panels="rgb hsl cmyk"`);
      byRole(chooser, 'tab', 'RGB').focus();
      const steps = [
        [next, 'HSL'],
        ['End', 'CMYK'],
        [next, 'RGB'],
        [previous, 'CMYK'],
        ['Home', 'RGB'],
      ];
      for (const [key, name] of steps) {
        await press(key);
        expect([nameOf(deepFocus()), ...selectedTabs(chooser)], key).to.deep.equal([name, name]);
      }
    });
  }

  it('are one tab stop, and name their panel', async () => {
    const { chooser } = await mountChooser('panels="rgb cmyk"');
    await pressOn(byRole(chooser, 'tab', 'RGB'), 'Tab');
    expect(deepFocus().getAttribute('role')).not.to.equal('tab');
    expect(allByRole(chooser, 'tabpanel').map(nameOf)).to.deep.equal(['RGB']);
  });

  it('show a name as text, and follow it', async () => {
    const { chooser, wax } = await mountChooser('panels="rgb"', crayons('Wax'));
    wax.displayName = '<u>Oil</u>';
    await expectPanels(chooser, ['RGB', '<u>Oil</u>'], 'RGB');
  });
});

describe("x-color-chooser: the page's panels", () => {
  const mountCrayons = () => mountChooser('panels="" value="navy"', crayons('Wax'));

  it('come after the built-in ones, and know their chooser and colour', async () => {
    const { chooser, wax } = await mountChooser('panels="rgb" value="navy"', crayons('Wax'));
    await showTab(chooser, 'Wax');
    await expectPanels(chooser, ['RGB', 'Wax'], 'Wax');
    expect([wax.chooser?.id, String(wax.color)]).to.deep.equal(['chooser', '#000080']);
  });

  it('choose for the person, and their own events stay inside', async () => {
    const { root, chooser, wax, changes } = await mountCrayons();
    const log = record(root);
    const onChooser = record(chooser);
    await click(byRole(wax, 'button', 'Red crayon'));
    for (const type of EVENT_TYPES) {
      wax.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, detail: {} }));
    }
    expect(log.take()).to.deep.equal(['chooser input', 'chooser change']);
    expect(onChooser.take()).to.deep.equal(['chooser input', 'chooser change']);
    expect(changes[0]).to.include({ value: '#ff0000', user: true, adjusting: false });
    expect(deepShown(wax, 'output')[0].textContent).to.equal('#ff0000');
  });

  it('make a gesture with adjusting, which ends once', async () => {
    const { chooser, wax, changes } = await mountCrayons();
    wax.selectColor('red', { adjusting: true });
    expect(chooser.model.adjusting).to.equal(true);
    wax.selectColor('red');
    wax.selectColor('red');
    expect(changes.map(({ adjusting }) => adjusting)).to.deep.equal([true, false]);
    expect(chooser.model.adjusting).to.equal(false);
  });

  it('get a TypeError for what is no colour', async () => {
    const { wax } = await mountCrayons();
    expect(() => wax.selectColor('zz')).to.throw(TypeError, 'zz');
  });

  it('are rendered and updated only while shown', async () => {
    const { chooser, wax } = await mountChooser('panels="rgb"', crayons('Wax'));
    await assign(chooser, { value: 'navy' });
    expect([wax.seen, deepAll(wax, 'output').length]).to.deep.equal([[], 0]);
    for (const step of [
      { selectedIndex: 1 },
      { value: 'teal' },
      { value: '#008080' },
      { selectedIndex: 0 },
      { value: 'lime' },
      { value: 'blue' },
      { selectedIndex: 1 },
    ]) {
      await assign(chooser, step);
    }
    expect(wax.seen).to.deep.equal(['#000080', '#008080', '#0000ff']);
  });

  it('may be defined after the chooser is shown', async () => {
    const { chooser, late, changes } = await mountChooser(
      'panels="rgb" value="navy"',
      '<late-panel id="late" slot="panel" display-name="Late"></late-panel>',
    );
    await assign(chooser, { value: 'teal' });
    customElements.define('late-panel', class extends CrayonPanel {});
    await expectPanels(chooser, ['RGB', 'Late'], 'RGB');
    await showTab(chooser, 'Late');
    await click(byRole(late, 'button', 'Red crayon'));
    expect([late.seen, values(changes)]).to.deep.equal([['#008080', '#ff0000'], ['#ff0000']]);
  });

  it('can be added and reordered as children, keeping the selection', async () => {
    const { chooser, oil } = await mountChooser('panels="rgb"', crayons('Wax') + crayons('Oil'));
    await showTab(chooser, 'Oil');
    chooser.prepend(oil);
    await expectPanels(chooser, ['RGB', 'Oil', 'Wax'], 'Oil');
    chooser.insertAdjacentHTML('afterbegin', crayons('Ink'));
    await expectPanels(chooser, ['RGB', 'Ink', 'Oil', 'Wax'], 'Oil');
  });

  it('give way to another when the selected one is removed, and choose no more', async () => {
    const { chooser, wax } = await mountChooser('panels="rgb"', crayons('Wax'));
    await showTab(chooser, 'Wax');
    wax.remove();
    await expectPanels(chooser, ['RGB'], 'RGB');
    wax.selectColor('red');
    expect([Boolean(wax.chooser), chooser.value]).to.deep.equal([false, '#ffffff']);
  });

  it('can move to another chooser', async () => {
    const from = await mountCrayons();
    const to = await mountChooser('panels="" value="teal"');
    to.chooser.append(from.wax);
    await expectPanels(to.chooser, ['Wax'], 'Wax');
    expect(from.wax.seen.at(-1)).to.equal('#008080');
    from.wax.selectColor('red');
    expect([from.chooser.value, to.chooser.value]).to.deep.equal(['#000080', '#ff0000']);
  });
});

describe('x-color-chooser: panels from script', () => {
  it('adds and removes at once, built-in panels too', async () => {
    const { chooser } = await mountChooser('panels="rgb hsl"');
    const panel = newPanel('Wax');
    chooser.addChooserPanel(panel);
    expect(panelNames(chooser)).to.deep.equal(['RGB', 'HSL', 'Wax']);
    chooser.removeChooserPanel(chooser.chooserPanels[0]);
    await expectPanels(chooser, ['HSL', 'Wax'], 'HSL');
    chooser.removeChooserPanel(panel);
    await expectPanels(chooser, ['HSL'], 'HSL');
  });

  it('takes chooserPanels in any order, keeping the selection', async () => {
    const { chooser } = await mountChooser('panels="rgb hsl cmyk"');
    const [rgb, , cmyk] = chooser.chooserPanels;
    chooser.chooserPanels = [newPanel('Wax'), cmyk, rgb];
    await expectPanels(chooser, ['Wax', 'CMYK', 'RGB'], 'RGB');
    await pressOn(slider(chooser, 'Red'), 'Home');
    expect(chooser.value).to.equal('#00ffff');
  });

  it("replaces the page's panels too when chooserPanels is assigned", async () => {
    const { chooser, wax } = await mountChooser('panels="rgb"', crayons('Wax'));
    chooser.chooserPanels = [newPanel('Oil')];
    await expectPanels(chooser, ['Oil'], 'Oil');
    expect(isShown(wax)).to.equal(false);
  });

  it('refuses what is no panel, and loses none', async () => {
    const { chooser } = await mountChooser('panels="rgb hsl"');
    for (const bad of [null, 'rgb', document.createElement('div')]) {
      expect(() => chooser.addChooserPanel(bad)).to.throw(TypeError);
    }
    expect(() => chooser.removeChooserPanel(newPanel('Stranger'))).to.throw(/panel/i);
    for (const bad of [7, ['rgb']]) {
      expect(await warningsFrom(() => (chooser.chooserPanels = bad))).to.have.lengthOf(1);
    }
    await expectPanels(chooser, ['RGB', 'HSL'], 'RGB');
  });
});
