import { expect } from '@open-wc/testing';
import { allByRole, byRole, deepFocus, deepSettle, nameOf } from '../../support/deep.js';
import { skipIn } from '../../support/engine.js';
import { click, emulate, press, resetInput, screenshot } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';
import { assign, distance, mountChooser, pixel, pressOn, values, within } from './choosers.js';

afterEach(resetInput);

const BRAND = '<option value="#b22222">Brick</option><option value="navy">Sea</option>';

const mountBrand = (attributes = '', options = BRAND) =>
  mountChooser(
    `panels="" ${attributes}`,
    `<x-color-swatches id="brand" slot="panel" display-name="Brand">${options}</x-color-swatches>`,
  );
const mountStandard = (attributes = '') => mountChooser(`panels="swatches" ${attributes}`);

const recent = (root) =>
  allByRole(root, 'group')
    .filter((group) => nameOf(group) === 'Recent')
    .flatMap((group) => allByRole(group, 'option'));
function palette(root) {
  const recentPicks = recent(root);
  return allByRole(root, 'option').filter((option) => !recentPicks.includes(option));
}
const chosen = (root) => palette(root).filter(({ ariaSelected }) => ariaSelected === 'true');

describe('x-color-swatches', () => {
  it('offers the standard palette, each swatch with a name of its own', async () => {
    const { chooser } = await mountStandard();
    const names = palette(chooser).map(nameOf);
    expect(names.length).to.be.above(30);
    expect(new Set(names.filter(Boolean)).size).to.equal(names.length);
  });

  it('offers its options, and follows them', async () => {
    const { brand } = await mountBrand();
    expect(palette(brand).map(nameOf)).to.deep.equal(['Brick', 'Sea']);
    brand.append(new Option('<u>Leaf</u>', 'green'));
    brand.children[0].remove();
    brand.children[0].textContent = 'Ocean';
    brand.children[0].value = 'teal';
    await deepSettle(brand);
    expect(palette(brand).map(nameOf)).to.deep.equal(['Ocean', '<u>Leaf</u>']);
    await click(palette(brand)[0]);
    expect(brand.chooser.value).to.equal('#008080');
  });

  it('names an option that has no text, and reads one that has no value', async () => {
    const { brand, changes } = await mountBrand('', '<option value="#b22222"><option>teal');
    expect(palette(brand).map(nameOf)).to.deep.equal(['#b22222', 'teal']);
    await click(palette(brand)[1]);
    expect(values(changes)).to.deep.equal(['#008080']);
  });

  it('leaves out an option that is no colour, with one warning', async () => {
    const warnings = await warningsFrom(async () => {
      const { chooser } = await mountBrand('', `<option value="zz">Sleep</option>${BRAND}`);
      await assign(chooser, { value: 'red' });
      expect(palette(chooser).map(nameOf)).to.deep.equal(['Brick', 'Sea']);
    });
    expect(warnings).to.have.lengthOf(1);
    expect(warnings[0]).to.include('x-color-swatches').and.include('zz');
  });

  const picks = {
    'a click': (option) => click(option),
    Enter: (option) => pressOn(option, 'Enter'),
    Space: (option) => pressOn(option, 'Space'),
  };
  for (const [how, pick] of Object.entries(picks)) {
    it(`picks with ${how}, and keeps the focus`, async () => {
      const { brand, changes } = await mountBrand();
      await pick(byRole(brand, 'option', 'Sea'));
      expect(changes).to.have.lengthOf(1);
      expect(changes[0]).to.include({ value: '#000080', user: true, adjusting: false });
      expect([...chosen(brand), deepFocus()].map(nameOf)).to.deep.equal(['Sea', 'Sea']);
    });
  }

  it('picks nothing while the chooser is disabled', async () => {
    const { chooser, brand } = await mountBrand('disabled');
    for (const pick of Object.values(picks)) await pick(byRole(brand, 'option', 'Sea'));
    expect([chooser.value, recent(brand).length]).to.deep.equal(['#ffffff', 0]);
  });

  it("marks the chooser's colour, by more than colour", async () => {
    const { chooser, brand } = await mountBrand();
    const picture = async () => (await screenshot(palette(brand)[0])).data.join();
    const plain = await picture();
    expect(chosen(brand)).to.have.lengthOf(0);
    await assign(chooser, { value: 'firebrick' });
    expect(chosen(brand).map(nameOf)).to.deep.equal(['Brick']);
    expect((await picture()) === plain).to.equal(false);
  });

  for (const [dir, onward, back, sign] of [
    ['ltr', 'ArrowRight', 'ArrowLeft', 1],
    ['rtl', 'ArrowLeft', 'ArrowRight', -1],
  ]) {
    it(`moves the focus in two dimensions without picking, in ${dir}`, async () => {
      const { chooser, changes } = await mountStandard(`dir="${dir}"`);
      palette(chooser)[0].focus();
      const moves = [];
      for (const key of [onward, 'ArrowDown', back, 'ArrowUp']) {
        const from = within(deepFocus(), 0.5);
        await press(key);
        const to = within(deepFocus(), 0.5);
        moves.push([to.x - from.x, to.y - from.y].map((way) => Math.sign(Math.round(way)) || 0));
      }
      expect(moves).to.deep.equal([
        [sign, 0],
        [0, 1],
        [-sign, 0],
        [0, -1],
      ]);
      expect(changes).to.deep.equal([]);
    });
  }

  it('is one tab stop, on the chosen swatch', async () => {
    const { chooser, brand } = await mountBrand('value="navy"');
    const stops = () => allByRole(brand, 'option').filter(({ tabIndex }) => tabIndex === 0);
    expect(stops().map(nameOf)).to.deep.equal(['Sea']);
    await pressOn(palette(brand)[0], 'Enter');
    expect(stops()).to.have.lengthOf(1);
    await press('Tab');
    expect([brand, chooser].map((each) => each.matches(':focus-within'))).to.deep.equal([
      false,
      true,
    ]);
  });

  it('keeps recent picks, newest first and once each, and they pick too', async () => {
    const { chooser, changes } = await mountStandard('value="#123456"');
    const [one, two] = palette(chooser).slice(20);
    for (const option of [one, two, one]) await click(option);
    await assign(chooser, { value: '#654321' });
    expect(recent(chooser)).to.have.lengthOf(2);
    await click(recent(chooser)[1]);
    expect(changes[3].value).to.equal(changes[1].value);
  });

  it('keeps one row of recent picks, which the arrows reach', async () => {
    const { chooser } = await mountStandard();
    const options = palette(chooser);
    for (const option of options.slice(0, 40)) option.click();
    await deepSettle(chooser);
    expect(new Set(recent(chooser).map((option) => within(option, 0).y)).size).to.equal(1);
    await pressOn(options.at(-1), 'ArrowDown');
    expect(recent(chooser).includes(deepFocus())).to.equal(true);
  });

  for (const forcedColors of [false, true]) {
    it(`shows true colours${forcedColors ? ' in forced colours' : ''}`, async function () {
      if (forcedColors) {
        skipIn(this, ['firefox', 'webkit'], 'only Chromium emulates forced colours');
        await emulate({ forcedColors });
      }
      const { brand } = await mountBrand();
      const picture = await screenshot(palette(brand)[0]);
      expect(distance(pixel(picture, 0.5), [178, 34, 34])).to.be.below(2);
    });
  }
});
