import { expect } from '@open-wc/testing';
import 'swing-elements';
import { roleAndName } from '../../support/axe.js';
import { deepAll, deepFocus, deepSettle } from '../../support/deep.js';
import { mount, part } from '../../support/dom.js';
import { press } from '../../support/input.js';
import { box, KINDS } from './rows.js';

const descriptions = (control) =>
  [control, ...deepAll(control)]
    .map((node) => node.getAttribute('aria-description'))
    .filter(Boolean);

const underlined = () =>
  [...(CSS.highlights.get('x-mnemonic') ?? [])].map(({ startContainer, startOffset, endOffset }) =>
    startContainer.data.slice(startOffset, endOffset),
  );

for (const { tag, markup, bodyOf } of KINDS) {
  describe(`the caption of ${tag}`, () => {
    for (const type of ['flow', 'form']) {
      it(`shows a hint below it and describes it, in a ${type} layout`, async () => {
        const { root, control } = await mount(
          `<x-layout type="${type}">${markup('id="control" label="Size"')}</x-layout>`,
        );
        await deepSettle(root);
        const { height } = box(control);
        control.hint = '<b>In points</b>';
        await deepSettle(root);
        const [hint, body] = [part(control, 'hint'), bodyOf(control)];
        expect(hint.textContent).to.equal('<b>In points</b>');
        expect(box(hint).top).to.be.at.least(box(body).bottom);
        expect(box(hint).left).to.be.closeTo(box(body).left, 0.6);
        expect(descriptions(control)).to.include('<b>In points</b>');

        control.hint = '';
        await deepSettle(root);
        expect(part(control, 'hint')?.textContent).to.equal(undefined);
        expect(descriptions(control)).to.eql([]);
        expect(box(control).height).to.equal(height);
      });
    }

    if (tag === 'x-progress-bar') return;
    it('underlines its mnemonic, which focuses it and changes nothing', async () => {
      const { root, control } = await mount(markup('id="control" label="Size" mnemonic="z"'));
      await deepSettle(root);
      const { value } = control;
      expect(underlined()).to.eql(['z']);
      await press('Alt+z');
      expect(control.contains(document.activeElement)).to.equal(true);
      expect(control.value).to.eql(value);

      deepFocus().blur();
      Object.assign(control, { label: 'Zoom', disabled: true });
      await deepSettle(root);
      expect(underlined()).to.eql(['Z']);
      await press('Alt+z');
      // A table cannot be disabled.
      expect(control.contains(document.activeElement)).to.equal(tag === 'x-table');
      control.remove();
      expect(underlined()).to.eql([]);
    });
  });
}

describe('a hint', () => {
  it("is under a checkbox's words, and no part of its name", async () => {
    const { check } = await mount('<x-checkbox id="check" hint="Long lines">Wrap</x-checkbox>');
    expect(box(part(check, 'hint')).left).to.equal(box(part(check, 'label')).left);
    expect(roleAndName(check).name).to.equal('Wrap');
    expect(descriptions(check)).to.eql(['Long lines']);
  });

  it('is left to a subclass that declares its own', async () => {
    class Hinted extends customElements.get('x-text-field') {
      static properties = { hint: {} };
    }
    customElements.define('own-hint', Hinted);
    const { field } = await mount('<own-hint id="field" label="Town" hint="Mine"></own-hint>');
    expect([field.hint, part(field, 'hint')?.textContent]).to.eql(['Mine', undefined]);
  });

  it('is heard along with a tooltip or a description from the page', async () => {
    const { root, check, field } = await mount(`
      <x-checkbox id="check" hint="Long lines." tooltip="Saved.">Wrap</x-checkbox>
      <x-text-field id="field" label="Town" hint="Yours." aria-describedby="more"></x-text-field>
      <p id="more">Optional.</p>`);
    await deepSettle(root);
    expect(descriptions(check)).to.eql(['Long lines. Saved.']);
    expect(descriptions(field)).to.eql(['Yours. Optional.']);
    check.hint = '';
    await deepSettle(root);
    expect(descriptions(check)).to.eql(['Saved.']);
  });
});
