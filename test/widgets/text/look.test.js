import { expect } from '@open-wc/testing';
import { mount, part, settle } from '../../support/dom.js';
import { inputOf } from './support.js';

const ROW = `<x-label>Name</x-label> <x-text-field label="Town"></x-text-field>
  <x-spinner label="Age"></x-spinner> <x-combo-box><option>Red</option></x-combo-box>
  <x-text-area rows="1" columns="5"></x-text-area> <x-checkbox>Bold</x-checkbox>
  <x-button>OK</x-button>`;

describe('a row of mixed controls', () => {
  const rows = {
    'in a line of text': `<div id="row" style="white-space: nowrap">${ROW}</div>`,
    'in a layout': `<x-layout id="row" style="width: 1200px">${ROW}</x-layout>`,
    'at a larger size': `<div id="row"
      style="white-space: nowrap; --x-control-size: 40px; --x-font: 16px/22px serif">${ROW}</div>`,
  };
  for (const [where, markup] of Object.entries(rows)) {
    it(`lines up ${where}`, async () => {
      const { row } = await mount(markup);
      const edges = (element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return [top, bottom].map(Math.round);
      };
      for (const control of row.children) {
        const box = part(control, 'field') ?? control;
        expect(edges(box), control.localName).to.eql(edges(row.lastElementChild));
      }
    });
  }
});

describe('the width of a spinner', () => {
  it('holds every value of its range without changing', async () => {
    const { spinner } = await mount(
      '<x-spinner id="spinner" min="-1000" max="1000" step="0.25"></x-spinner>',
    );
    const width = spinner.offsetWidth;
    spinner.value = -888.75;
    await settle(spinner);
    expect(spinner.offsetWidth).to.equal(width);
    expect(inputOf(spinner).scrollWidth).to.be.at.most(inputOf(spinner).clientWidth);
  });
});

describe('a field in a layout', () => {
  for (const markup of ['<x-text-field', '<x-text-area', '<x-combo-box editable']) {
    it(`keeps its natural width: ${markup}>`, async () => {
      const end = `</${markup.slice(1).split(' ')[0]}>`;
      const { alone, inside } = await mount(
        `${markup} id="alone">${end}<x-layout>${markup} id="inside">${end}</x-layout>`,
      );
      expect(inside.offsetWidth).to.equal(alone.offsetWidth);
    });
  }
});
