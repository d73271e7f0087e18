import { expect } from '@open-wc/testing';
import { UndoManager } from 'swing-elements';
import 'swing-elements/locales/de';
import { deepAll, deepSettle } from '../../support/deep.js';
import { mount, nextTask, part } from '../../support/dom.js';
import { record } from '../../support/events.js';
import * as input from '../../support/input.js';
import { counter } from './counter.js';

const { click, press, type } = input;

afterEach(input.resetInput);

describe('UndoManager', () => {
  it('has actions that name the step, in the page’s language', async () => {
    const { history, log, add } = counter(new UndoManager());
    const { undo, redo } = await mount(`<x-menu-bar><x-menu label="Edit">
      <x-menu-item id="undo"></x-menu-item></x-menu></x-menu-bar><x-button id="redo"></x-button>`);
    undo.action = history.undoAction;
    redo.action = history.redoAction;
    expect([undo.text, undo.disabled, redo.disabled]).to.deep.equal(['Undo', true, true]);
    add('Move');
    expect([undo.text, undo.disabled]).to.deep.equal(['Undo Move', false]);
    await press('Control+z');
    expect(redo.text).to.equal('Redo Move');
    await click(redo);
    expect(log).to.deep.equal(['-Move', '+Move']);
    document.documentElement.lang = 'de';
    await nextTask();
    const german = redo.text;
    document.documentElement.lang = 'en';
    expect(german).to.equal('Wiederholen');
  });
});

describe('UndoManager.track', () => {
  async function tracked(markup) {
    const found = await mount(`<x-layout id="box" type="box">${markup}</x-layout><input id="out">`);
    const history = new UndoManager();
    const stop = history.track(found.box);
    /** The value of `n` after each undo. */
    const unwind = () => {
      const seen = [];
      for (; history.canUndo; seen.push(found.box.values.n)) history.undo();
      return seen;
    };
    return { ...found, history, stop, unwind };
  }

  for (const tag of ['x-text-field', 'x-text-area', 'input', 'textarea']) {
    const markup = `<${tag} id="field" name="n" aria-label="Name"></${tag}>`;

    it(`makes one step of a run of typing in ${tag}`, async () => {
      const { field, out, history, unwind } = await tracked(markup);
      await click(field);
      await type('one');
      expect(history.undoAction.label).to.equal('Undo Name');
      await click(out);
      await click(field);
      await press('End');
      await type(' two');
      expect(unwind()).to.deep.equal(['one', '']);
      await click(out);
      expect([history.canUndo, history.canRedo]).to.deep.equal([false, true]);
    });

    it(`makes one step of a paste in ${tag}`, async () => {
      const { field, out, unwind } = await tracked(markup);
      await click(out);
      await type('P');
      await press('Control+a');
      await press('Control+c');
      await click(field);
      await type('ab');
      await press('Control+v');
      await type('cd');
      expect(unwind()).to.deep.equal(['abP', 'ab', '']);
    });
  }

  for (const markup of [
    '<x-slider id="slider" name="n" aria-label="Zoom"></x-slider>',
    '<input id="slider" name="n" type="range">',
  ]) {
    it(`makes one step of a drag of ${markup}`, async () => {
      const { slider, unwind } = await tracked(markup);
      const { x, y, width, height } = slider.getBoundingClientRect();
      await input.moveTo({ x: x + width * 0.2, y: y + height / 2 });
      await input.mouseDown();
      for (const share of [0.3, 0.8])
        await input.moveTo({ x: x + width * share, y: y + height / 2 });
      await input.mouseUp();
      expect(unwind()).to.deep.equal([50]);
    });
  }

  it('makes one step of a held key, and one of each separate press', async () => {
    const { slider, unwind } = await tracked('<x-slider id="slider" name="n"></x-slider>');
    slider.focus();
    await press('ArrowRight');
    await input.keyDown('ArrowRight');
    // Not every driver repeats a key.
    const repeat = { key: 'ArrowRight', repeat: true, bubbles: true, composed: true };
    for (const count of [53, 54]) {
      slider.dispatchEvent(new KeyboardEvent('keydown', { ...repeat, cancelable: true }));
      expect(slider.value).to.equal(count);
    }
    await input.keyUp('ArrowRight');
    expect(unwind()).to.deep.equal([51, 50]);
  });

  it('makes no step of a drag that Escape takes back, and keeps what can be redone', async () => {
    const { slider, history } = await tracked('<x-slider id="slider" name="n"></x-slider>');
    slider.focus();
    await press('End');
    history.undo();
    await input.moveTo(part(slider, 'thumb'));
    await input.mouseDown();
    await input.moveTo({ x: 20, y: slider.getBoundingClientRect().y + 10 });
    await press('Escape');
    await input.mouseUp();
    expect([slider.value, history.canUndo, history.canRedo]).to.deep.equal([50, false, true]);
  });

  it('records neither what the page does, nor anything once stopped', async () => {
    const { slider, history, stop } = await tracked('<x-slider id="slider" name="n"></x-slider>');
    slider.focus();
    slider.setValue(10);
    slider.value = 20;
    expect(history.canUndo).to.equal(false);
    await press('ArrowRight');
    stop();
    await press('ArrowRight');
    await press('ArrowLeft');
    history.undo();
    expect([slider.value, history.canUndo]).to.deep.equal([20, false]);
  });

  it('records named radios in a group that has no name, which fires the change', async () => {
    const { box, group, two, unwind } = await tracked(`<x-radio-group id="group" label="Count">
      <x-radio-button name="n" checked>One</x-radio-button>
      <x-radio-button name="n" id="two">Two</x-radio-button>
    </x-radio-group>`);
    await click(two);
    const targets = [];
    box.addEventListener('change', (event) => targets.push(event.target));
    expect(unwind()).to.deep.equal(['One']);
    expect(targets).to.deep.equal([group]);
  });

  for (const name of ['', 'other']) {
    it(`records once a change through a shared model, from a slider named “${name}”`, async () => {
      const { slider, spinner, unwind } = await tracked(`
        <x-spinner id="spinner" name="n" label="Number"></x-spinner>
        <x-slider id="slider" name="${name}" label="Slider"></x-slider>`);
      spinner.model = slider.model;
      slider.focus();
      await press('ArrowUp');
      await press('ArrowUp');
      expect(unwind()).to.deep.equal([51, 50]);
    });
  }

  it('redoes a value as the page corrected it', async () => {
    const { slider, history } = await tracked('<x-slider id="slider" name="n"></x-slider>');
    slider.addEventListener('change', ({ detail }) => detail.user && (slider.value = 80));
    slider.focus();
    await press('End');
    history.undo();
    history.redo();
    expect(slider.value).to.equal(80);
  });

  it('notifies as each control does, once, also when tracked twice', async () => {
    const { box, root, history, tick, b, native, list } = await tracked(`
      <x-checkbox id="tick" name="tick">Tick</x-checkbox>
      <x-radio-button id="a" name="pick" checked>a</x-radio-button>
      <x-radio-button id="b" name="pick">b</x-radio-button>
      <input id="native" type="checkbox" name="native">
      <x-list id="list" name="list" label="List" multiple><option>one</option></x-list>`);
    history.track(root);
    for (const control of [tick, b, native, part(list, 'option')]) await click(control);
    const heard = record(box);
    const undone = [1, 2, 3, 4].map(() => (history.undo(), heard.take()));
    expect(undone).to.deep.equal([
      ['list deselected', 'list input', 'list change'],
      ['native input', 'native change'],
      ['b deselected', 'a selected', 'a input', 'a change'],
      ['tick deselected', 'tick input', 'tick change'],
    ]);
    expect(history.canUndo).to.equal(false);
  });

  it('records a colour button, and nothing of the controls inside it', async () => {
    const { color, unwind } = await tracked(
      '<x-color-button id="color" name="n" label="Ink" value="#123456"></x-color-button>',
    );
    await click(part(color, 'button'));
    await deepSettle(color);
    await click(deepAll(color, '[role=option],[role=gridcell]')[3]);
    await press('Escape');
    expect(color.value).not.to.equal('#123456');
    expect(unwind()).to.deep.equal(['#123456']);
  });
});
