import { expect } from '@open-wc/testing';
import { Color } from 'swing-elements';
import { deepPart, deepSettle, deepShown } from '../../support/deep.js';
import { isShown } from '../../support/dom.js';
import { record } from '../../support/events.js';
import { click, resetInput, screenshot } from '../../support/input.js';
import {
  assign,
  distance,
  enter,
  mountChooser,
  pixel,
  pressOn,
  textField,
  values,
} from './choosers.js';

afterEach(resetInput);

const OWN = '<div id="own" slot="preview"><x-checkbox id="box">Bold</x-checkbox></div>';
const mountBare = (attributes = '', children = '') =>
  mountChooser(`panels="" value="navy" ${attributes}`, children);

const inherited = (element) =>
  ['--x-previous-color', '--x-color'].map((name) =>
    String(Color.parse(getComputedStyle(element).getPropertyValue(name))),
  );

/** How many pixels of each colour a part shows, commonest first. */
async function colorsIn(chooser, name) {
  const { data } = await screenshot(deepPart(chooser, name));
  const counts = new Map();
  for (let start = 0; start < data.length; start += 4) {
    const color = data.slice(start, start + 3).join();
    counts.set(color, (counts.get(color) ?? 0) + 1);
  }
  return [...counts].sort(([, one], [, other]) => other - one);
}

const shownText = (chooser) =>
  deepShown(chooser, '*')
    .flatMap(({ childNodes }) => [...childNodes].filter((node) => node instanceof Text))
    .map(({ data }) => data)
    .join('');

describe('the default preview', () => {
  it('shows the old and the new colour', async () => {
    const { chooser } = await mountBare();
    await enter(textField(chooser), 'red');
    const [[previous]] = await colorsIn(chooser, 'previous');
    const [[current]] = await colorsIn(chooser, 'current');
    expect([previous, current]).to.deep.equal(['0,0,128', '255,0,0']);
  });

  it('shows a translucent colour over a chequerboard', async () => {
    const { chooser } = await mountBare('alpha');
    await assign(chooser, { value: '#ff000040' });
    const [[, first], [, second]] = await colorsIn(chooser, 'current');
    expect(second / first).to.be.above(0.5);
  });

  const presses = { 'a click': (old) => click(old), Enter: (old) => pressOn(old, 'Enter') };
  for (const [how, activate] of Object.entries(presses)) {
    it(`goes back to the old colour on ${how}`, async () => {
      const { root, chooser, changes } = await mountBare();
      await enter(textField(chooser), 'red');
      const log = record(root, ['input', 'change', 'action', 'submit']);
      await activate(deepPart(chooser, 'previous'));
      expect(log.take()).to.deep.equal(['chooser input', 'chooser change']);
      expect(changes[1]).to.include({ value: '#000080', user: true });
    });
  }

  it('shows the contrast ratio only with contrast-with', async () => {
    const { chooser } = await mountBare();
    expect(shownText(chooser)).not.to.match(/16(\.0\d?)?\s*:\s*1/);
    await assign(chooser, { contrastWith: 'white' });
    expect(shownText(chooser)).to.match(/16(\.0\d?)?\s*:\s*1/);
    await assign(chooser, { value: 'black' });
    expect(shownText(chooser)).to.match(/21(\.00?)?\s*:\s*1/);
  });

  it('never rounds a failing ratio up to a pass', async () => {
    const { chooser } = await mountBare('contrast-with="white"');
    await assign(chooser, { value: '#777777' });
    expect(shownText(chooser)).to.match(/4\.4\d?\s*:\s*1/);
  });

  it('goes with no-preview', async () => {
    const { chooser } = await mountBare('no-preview');
    expect(Boolean(deepPart(chooser, 'current'))).to.equal(false);
    await assign(chooser, { noPreview: false });
    const picture = await screenshot(deepPart(chooser, 'current'));
    expect(distance(pixel(picture, 0.5, 0.1), [0, 0, 128])).to.be.below(2);
  });
});

describe("the page's preview", () => {
  it('replaces the default until it is taken away', async () => {
    const { chooser, own } = await mountBare('', OWN);
    expect([isShown(own), Boolean(deepPart(chooser, 'current'))]).to.deep.equal([true, false]);
    own.remove();
    await deepSettle(chooser);
    expect(Boolean(deepPart(chooser, 'current'))).to.equal(true);
  });

  it('goes with no-preview too', async () => {
    const { own } = await mountBare('no-preview', OWN);
    expect(isShown(own)).to.equal(false);
  });

  it('inherits the colour, and the one that the page last set', async () => {
    const { chooser, own } = await mountBare('', OWN);
    expect(inherited(own)).to.deep.equal(['#000080', '#000080']);
    await enter(textField(chooser), 'red');
    expect(inherited(own)).to.deep.equal(['#000080', '#ff0000']);
    await assign(chooser, { value: 'teal' });
    expect(inherited(own)).to.deep.equal(['#008080', '#008080']);
    chooser.setColor('lime');
    await deepSettle(chooser);
    expect(inherited(own)).to.deep.equal(['#00ff00', '#00ff00']);
  });

  it('keeps the old colour when a handler writes the value back', async () => {
    const { chooser, own } = await mountBare('', OWN);
    chooser.addEventListener('change', ({ detail }) => (chooser.value = detail.value));
    await enter(textField(chooser), 'red');
    expect(inherited(own)).to.deep.equal(['#000080', '#ff0000']);
  });

  it('has its events stopped at the chooser', async () => {
    const { chooser, box } = await mountBare('', OWN);
    const log = record(chooser);
    await click(box);
    expect([box.checked, log.take()]).to.deep.equal([true, []]);
  });
});

// The browsers' drivers start no native drag, so these events are made by hand.
describe('drag-enabled', () => {
  function fire(target, type, text) {
    const dataTransfer = new DataTransfer();
    if (text) dataTransfer.setData('text/plain', text);
    const event = new DragEvent(type, { bubbles: true, composed: true, cancelable: true });
    Object.defineProperty(event, 'dataTransfer', { value: dataTransfer });
    target.dispatchEvent(event);
    return event;
  }

  it('lets the preview be dragged out as text', async () => {
    const { chooser } = await mountBare('format="rgb"');
    expect(deepShown(chooser, '[draggable="true"]')).to.have.lengthOf(0);
    await assign(chooser, { dragEnabled: true });
    const { dataTransfer } = fire(deepShown(chooser, '[draggable="true"]')[0], 'dragstart');
    expect(dataTransfer.getData('text/plain')).to.equal(chooser.value);
  });

  it('takes dropped colour text, and no other text', async () => {
    const { chooser, changes } = await mountBare('drag-enabled');
    const target = deepPart(chooser, 'current');
    expect(fire(target, 'dragover', 'tomato').defaultPrevented).to.equal(true);
    fire(target, 'drop', 'zz');
    fire(target, 'drop', ' tomato\n');
    expect([values(changes), changes[0].user]).to.deep.equal([['#ff6347'], true]);
  });

  for (const attributes of ['', 'drag-enabled disabled']) {
    it(`takes no drop with "${attributes}"`, async () => {
      const { chooser } = await mountBare(attributes);
      fire(deepPart(chooser, 'current'), 'drop', 'tomato');
      expect(chooser.value).to.equal('#000080');
    });
  }
});
