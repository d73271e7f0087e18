import { expect } from '@open-wc/testing';
import 'swing-elements';
import { deepSettle } from '../../support/deep.js';
import { mount, part, settle } from '../../support/dom.js';
import { box, firstLine, KINDS } from './rows.js';

const everyKind = KINDS.map((kind, index) => kind.markup(`label="${'n'.repeat(index + 1)}"`));

async function mountForm(content, attributes = 'style="width: 500px"') {
  const found = await mount(`<x-layout id="form" type="form" ${attributes}>${content}</x-layout>`);
  await deepSettle(found.root);
  return found;
}

function expectSame(numbers, what) {
  expect(Math.max(...numbers) - Math.min(...numbers), `${what}: ${numbers}`).to.be.below(0.6);
}

describe('a form layout', () => {
  it('lets a text field’s input fill its box, at the height that it has elsewhere', async () => {
    const field = '<x-text-field label="Name" value="Text"></x-text-field>';
    const { root } = await mount(
      `${field}<x-layout type="form" style="width: 500px">${field}</x-layout>`,
    );
    const [alone, inRow] = [...root.querySelectorAll('x-text-field')].map((control) => {
      const [outer, inner] = ['field', 'input'].map((name) => box(part(control, name)));
      return [outer.height, inner.height, outer.width - inner.width].map(Math.round);
    });
    expect(inRow).to.deep.equal(alone);
  });

  for (const [dir, start, end] of [
    ['ltr', 'left', 'right'],
    ['rtl', 'right', 'left'],
  ]) {
    it(`puts labels in one column and controls in another, in ${dir}`, async () => {
      const { form } = await mountForm(everyKind.join(''), `dir="${dir}" style="width: 500px"`);
      const controls = [...form.children];
      const labels = controls.map((control) => firstLine(part(control, 'label')));
      const bodies = controls.map((control, index) => box(KINDS[index].bodyOf(control)));
      const ends = controls.map((control, index) => {
        const value = part(control, 'value');
        return (value ? box(value) : bodies[index])[end];
      });
      expectSame(
        labels.map((label) => label[start]),
        'labels',
      );
      expectSame(
        bodies.map((body) => body[start]),
        'starts',
      );
      expectSame(ends, 'ends');
      expect(Math.abs(bodies[0][start] - labels.at(-1)[end])).to.be.closeTo(form.hgap, 0.6);
      const tracks = bodies.filter((_, index) => part(controls[index], 'track'));
      expectSame(
        tracks.map((track) => track[end]),
        'tracks',
      );
    });
  }

  it("keeps a label on its control's first line, however tall the control is", async () => {
    const tall = KINDS.map((kind) => kind.markup('label="Name" style="height: 120px"'));
    const { form } = await mountForm(tall.join(''));
    const offset = (control, element) => firstLine(element).bottom - box(control).top;
    const find = (tag) => form.querySelector(tag);
    const [list, group, slider] = ['x-list', 'x-radio-group', 'x-slider'].map(find);
    const offsets = [
      ...[...form.children].map((control) => offset(control, part(control, 'label'))),
      offset(list, part(list, 'option')),
      offset(find('x-table'), part(find('x-table'), 'header')),
      offset(group, group.firstElementChild),
      offset(slider, part(slider, 'value')),
    ];
    expectSame(offsets, 'baselines');
    expect(box(part(find('x-text-area'), 'field')).height).to.equal(120);
  });

  for (const tag of ['x-text-field', 'x-spinner', 'x-combo-box', 'x-color-button']) {
    it(`does not let a label of several lines stretch ${tag}`, async () => {
      const { markup, bodyOf } = KINDS.find((kind) => kind.tag === tag);
      const { root, brief, long } = await mount(`<x-layout type="form" style="width: 400px">
        ${markup('id="brief" label="Name"')}
        ${markup(`id="long" label="${'Many words '.repeat(8)}" hint="Help"`)}
      </x-layout>`);
      await deepSettle(root);
      expect(box(bodyOf(long)).height).to.be.closeTo(box(bodyOf(brief)).height, 0.5);
      expect(box(part(long, 'hint')).top - box(bodyOf(long)).bottom).to.be.within(0, 4);
      expect(box(long).bottom).to.be.at.least(box(part(long, 'label')).bottom - 0.5);
    });
  }

  it('lines up a flow and a vertical slider with their labels', async () => {
    const { root, label, go, slider } = await mount(`<x-layout type="form" style="width: 400px">
      <label id="label" for="go">Run</label>
      <x-layout alignment="leading"><x-button id="go">Go</x-button></x-layout>
      <x-slider id="slider" label="Gain" orientation="vertical"></x-slider>
    </x-layout>`);
    await deepSettle(root);
    expect(firstLine(label).bottom).to.be.closeTo(firstLine(go).bottom, 1);
    expect(box(go).left).to.be.closeTo(box(label).right, 1);
    expect(box(part(slider, 'label')).top).to.be.closeTo(box(slider).top, 1);
  });

  it('puts checkboxes and buttons in the second column, at their own width', async () => {
    const { field, check, button } = await mountForm(`
      <x-text-field id="field" label="Name"></x-text-field>
      <x-checkbox id="check">Bold</x-checkbox><x-button id="button">Go</x-button>`);
    expectSame(
      [part(field, 'field'), check, button].map((each) => box(each).left),
      'starts',
    );
    expect(box(button).top).to.be.above(box(check).bottom);
    expect(box(button).width).to.be.below(120);
  });

  it('gives a label with `for` and the child after it one row', async () => {
    const { field, native, ours, first, second } = await mountForm(`
      <x-text-field id="field" label="Name"></x-text-field>
      <label id="first" for="native">The longest</label><input id="native" />
      <x-label id="second">Notes</x-label><x-text-area id="ours"></x-text-area>`);
    second.htmlFor = 'ours';
    await settle();
    const bodies = [part(field, 'field'), native, part(ours, 'field')].map(box);
    const labels = [part(field, 'label'), first, second].map(firstLine);
    expectSame(
      bodies.map(({ left }) => left),
      'starts',
    );
    expectSame(
      bodies.map(({ right }) => right),
      'ends',
    );
    expectSame(
      labels.map(({ left }) => left),
      'labels',
    );
    for (const [index, label] of labels.entries()) {
      expect(label.bottom - bodies[index].top).to.be.closeTo(labels[0].bottom - bodies[0].top, 1);
    }
  });

  it('shares its columns with a nested form layout', async () => {
    const { outer, inner } = await mountForm(`
      <x-text-field id="outer" label="A"></x-text-field>
      <x-layout type="form" label="More" collapsible>
        <x-layout type="form"><x-spinner id="inner" label="Much longer"></x-spinner></x-layout>
      </x-layout>`);
    for (const [name, side] of [
      ['label', 'left'],
      ['field', 'left'],
      ['field', 'right'],
    ]) {
      expectSame(
        [outer, inner].map((control) => box(part(control, name))[side]),
        name,
      );
    }
  });

  for (const frame of ['', 'label="Options"']) {
    it(`puts labels above below 360 px of its own width ${frame}`, async () => {
      const { form } = await mountForm(everyKind.join(''), frame);
      const above = () =>
        [...form.children].map(
          (control, index) =>
            firstLine(part(control, 'label')).bottom <= box(KINDS[index].bodyOf(control)).top + 1 &&
            box(part(control, 'label')).left >= box(KINDS[index].bodyOf(control)).left - 1,
        );
      form.style.width = '360px';
      expect(above()).not.to.include(true);
      form.style.width = '359px';
      expect(above()).not.to.include(false);
      form.style.width = '200px';
      expect(form.scrollWidth).to.equal(200);
    });
  }

  it('has a natural width that sizes a dialog, and gives way where there is less', async () => {
    const form = (id) => `<x-layout id="${id}" type="form">${everyKind[0]}</x-layout>`;
    const { dialog, inDialog, squeezed } = await mount(`
      <x-dialog id="dialog" heading="A">${form('inDialog')}</x-dialog>
      <div style="display: grid; width: 250px"><div>${form('squeezed')}</div></div>`);
    dialog.show();
    await deepSettle(dialog);
    expect(box(inDialog).width).to.be.within(360, 480);
    expect(box(squeezed).width).to.equal(250);
  });

  it('leaves a control as it was once that is no longer a row', async () => {
    const { root, form, row, plain } = await mount(`
      <x-layout id="form" type="form"><x-color-button id="row" label="Ink"></x-color-button></x-layout>
      <x-color-button id="plain" label="Ink"></x-color-button>`);
    const isPlain = async () => {
      await deepSettle(root);
      return (
        part(row, 'button').contains(part(row, 'label')) &&
        Math.abs(box(row).width - box(plain).width) < 0.1
      );
    };
    expect(await isPlain()).to.equal(false);
    form.type = 'flow';
    expect(await isPlain()).to.equal(true);
    form.type = 'form';
    expect(await isPlain()).to.equal(false);
    root.append(row);
    expect(await isPlain()).to.equal(true);
  });
});
