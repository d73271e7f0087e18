// The other tests are only as good as their input, so it is tried here on native elements.
import { expect, fixture, html } from '@open-wc/testing';
import { skipIn } from '../support/engine.js';
import * as input from '../support/input.js';

function record(element, types, describe = (event) => event.type) {
  const log = [];
  for (const type of types) element.addEventListener(type, (event) => log.push(describe(event)));
  return log;
}

describe('real input', () => {
  afterEach(input.resetInput);

  it('has a focused viewport of 800 by 600', () => {
    expect([innerWidth, innerHeight, document.hasFocus()]).to.eql([800, 600, true]);
  });

  it('types, tabs both ways, and presses Space and Enter', async () => {
    const box = await fixture(html`<div><input /><button>Go</button></div>`);
    const [field, button] = box.children;
    const clicks = record(button, ['click']);
    field.focus();
    await input.type('Hi there+1');
    expect(field.value).to.equal('Hi there+1');
    await input.press('Tab');
    await input.press('Space');
    await input.press('Enter');
    expect(clicks).to.have.length(2);
    await input.press('Shift+Tab');
    expect(document.activeElement === field).to.equal(true);
  });

  it('names keys and modifiers, and holds a key until it is released', async () => {
    const button = await fixture(html`<button>Go</button>`);
    const log = record(button, ['keydown'], (event) => `${event.altKey ? 'Alt+' : ''}${event.key}`);
    const clicks = record(button, ['click']);
    button.focus();
    const chords = ['Alt+s', 'Alt+e', 'Alt+d', 'Escape', 'ArrowDown', 'Home', 'Enter'];
    for (const chord of chords) await input.press(chord);
    expect(log.filter((key) => !key.endsWith('Alt'))).to.eql(chords);
    await input.keyDown('Space');
    expect(clicks).to.have.length(1);
    await input.keyUp('Space');
    expect(clicks).to.have.length(2);
  });

  it('clicks, and drags off without clicking', async () => {
    const button = await fixture(html`<button>Go</button>`);
    const log = record(button, ['pointerdown', 'pointerup', 'click']);
    await input.click(button);
    expect(log.splice(0)).to.eql(['pointerdown', 'pointerup', 'click']);
    await input.mouseDown();
    await input.moveTo({ x: 400, y: 300 });
    await input.mouseUp();
    expect(log).to.eql(['pointerdown']);
  });

  it('has the focus again after tabbing out of the page and resetting', async () => {
    const button = await fixture(html`<button>Go</button>`);
    button.focus();
    await input.press('Tab');
    await input.press('Tab');
    await input.resetInput();
    button.focus();
    expect(button.matches(':focus')).to.equal(true);
  });

  it('takes a screenshot of an element', async () => {
    const box = await fixture(
      html`<div style="width: 20px; height: 10px; background: #f00"></div>`,
    );
    const { width, height, data } = await input.screenshot(box);
    expect([width, height]).to.eql([20, 10]);
    expect([...data.slice(0, 4), ...data.slice(-4)]).to.eql([255, 0, 0, 255, 255, 0, 0, 255]);
  });

  describe('through DevTools', () => {
    before(function () {
      skipIn(this, ['firefox', 'webkit'], 'Only Chromium has the DevTools protocol.');
    });

    it('touches, and presses a pen', async () => {
      const button = await fixture(html`<button>Go</button>`);
      const log = record(button, ['pointerdown', 'pointerup'], (event) => event.pointerType);
      const pressures = record(button, ['pointerdown'], (event) => event.pressure);
      await input.touch('start', [button]);
      await input.touch('end');
      await input.pen('start', button, 0.25);
      await input.pen('end', button);
      expect(log).to.eql(['touch', 'touch', 'pen', 'pen']);
      expect(pressures[1]).to.equal(0.25);
    });

    it('emulates settings until it is reset', async () => {
      const query = matchMedia(
        '(prefers-color-scheme: dark) and (forced-colors) and (prefers-reduced-motion)',
      );
      const box = await fixture(html`<div style="width: 20px; height: 10px"></div>`);
      await input.emulate({
        colorScheme: 'dark',
        forcedColors: true,
        reducedMotion: true,
        pixelRatio: 2,
      });
      expect([query.matches, devicePixelRatio]).to.eql([true, 2]);
      expect((await input.screenshot(box)).width).to.equal(40);
      await input.resetInput();
      expect([query.matches, devicePixelRatio]).to.eql([false, 1]);
    });

    it('reads the accessibility tree', async () => {
      const box = await fixture(html`<input type="checkbox" aria-label="Bold" checked disabled />`);
      const expected = { role: 'checkbox', name: 'Bold', checked: true, disabled: true };
      expect(await input.accessibleNode(box)).to.include(expected);
    });

    it('collects garbage', async () => {
      const reference = new WeakRef(document.createElement('div'));
      await input.collectGarbage();
      expect(reference.deref()).to.equal(undefined);
    });
  });
});
