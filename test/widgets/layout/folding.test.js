import { expect } from '@open-wc/testing';
import 'swing-elements';
import { deepFocus, deepSettle } from '../../support/deep.js';
import { entries, focusedId, isShown, mount, part } from '../../support/dom.js';
import { click, press } from '../../support/input.js';
import { box } from '../forms/rows.js';

async function mountGroup(attributes, outerType = 'box') {
  const found = await mount(`<form id="form"><x-layout type="${outerType}">
    <x-layout id="group" type="form" label="More" ${attributes}>
      <x-text-field id="field" name="town" label="Town" required></x-text-field>
    </x-layout>
    <x-button id="send" type="submit">Send</x-button>
  </x-layout></form>`);
  const toggles = [];
  found.group.addEventListener('toggle', ({ detail, bubbles }) =>
    toggles.push({ ...detail, bubbles }),
  );
  await deepSettle(found.root);
  return { ...found, toggles, title: part(found.group, 'label') };
}

describe('a collapsible layout', () => {
  it('folds and unfolds by mouse and keys, and says so', async () => {
    const { group, field, title, toggles } = await mountGroup('collapsible');
    const { height } = box(group);
    await click(title);
    expect([group.collapsed, isShown(field), title.ariaExpanded]).to.eql([true, false, 'false']);
    expect(box(group).height).to.be.below(height - 24);
    title.focus();
    await press('Tab');
    expect(focusedId()).to.equal('send');
    title.focus();
    await press('Enter');
    expect([isShown(field), box(group).height]).to.eql([true, height]);
    await press('Space');
    expect(toggles).to.eql([false, true, false].map((expanded) => ({ expanded, bubbles: false })));
  });

  it('folds silently by assignment, keeps the focus in sight and the values in the form', async () => {
    const { form, group, field, title, toggles } = await mountGroup('collapsible');
    field.value = 'Ghent';
    field.focus();
    group.collapsed = true;
    await deepSettle(group);
    expect(deepFocus()).to.equal(title);
    expect(toggles).to.eql([]);
    expect(entries(form)).to.eql(['town=Ghent']);
  });

  it('hides nothing that a person could not bring back', async () => {
    const { group, field } = await mountGroup('collapsed');
    expect(isShown(field)).to.equal(true);
    Object.assign(group, { collapsible: true, label: '' });
    await deepSettle(group);
    expect(isShown(field)).to.equal(true);
  });

  for (const outerType of ['box', 'form']) {
    it(`unfolds for a submission and not for a check, in a ${outerType} layout`, async () => {
      const { form, group, field, send, toggles } = await mountGroup(
        'collapsible collapsed',
        outerType,
      );
      for (const checked of [form, group, field]) checked.checkValidity();
      await deepSettle(form);
      expect(group.collapsed).to.equal(true);
      await click(send);
      expect([group.collapsed, focusedId()]).to.eql([false, 'field']);
      expect(toggles).to.have.length(1);

      send.focus();
      group.collapsed = true;
      await deepSettle(form);
      form.requestSubmit();
      expect([group.collapsed, focusedId()]).to.eql([false, 'field']);
    });
  }
});
