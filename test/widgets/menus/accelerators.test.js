import { expect } from '@open-wc/testing';
import { deepFocus } from '../../support/deep.js';
import { part, settle } from '../../support/dom.js';
import { skipIn } from '../../support/engine.js';
import { cancel } from '../../support/events.js';
import { press, resetInput } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';
import { expectState, mountPage, walk } from './page.js';

const usePlatform = (value) =>
  Object.defineProperty(navigator, 'platform', { value, configurable: true });

beforeEach(() => usePlatform('Linux x86_64'));
afterEach(() => delete navigator.platform);
afterEach(resetInput);

const barWith = (accelerator) => `
  <x-menu-bar id="bar"><x-menu id="menu" label="File" mnemonic="f"><x-menu id="sub" label="More">
    <x-menu-item id="item" accelerator="${accelerator}">Do</x-menu-item>
  </x-menu></x-menu></x-menu-bar>`;

/** Whether a key is taken. It is made by hand: for other keyboards, or lest the browser act on it. */
function takes(init) {
  const options = { ...init, bubbles: true, composed: true, cancelable: true };
  return !deepFocus().dispatchEvent(new KeyboardEvent('keydown', options));
}
const CONTROL_M = { key: 'm', code: 'KeyM', ctrlKey: true };

describe('the notation of an accelerator', () => {
  const cases = [
    ['Mod+S', 'Win32', 'Ctrl+S', 'Control+S'],
    ['Mod+S', 'MacIntel', '⌘S', 'Meta+S'],
    ['shift+mod+z', 'Win32', 'Ctrl+Shift+Z', 'Control+Shift+Z'],
    ['Mod+Shift+Alt+Backspace', 'MacIntel', '⌥⇧⌘⌫', 'Alt+Shift+Meta+Backspace'],
    ['Ctrl++', 'Win32', 'Ctrl++', 'Control+Plus'],
    ['ctrl SPACE', 'Win32', 'Ctrl+Space', 'Control+Space'],
    ['Alt+Left', 'Win32', 'Alt+←', 'Alt+ArrowLeft'],
    ['f5', 'Win32', 'F5', 'F5'],
  ];
  for (const [text, platform, label, spoken] of cases) {
    it(`${text} is ${label} on ${platform}`, async () => {
      usePlatform(platform);
      const { item } = await mountPage(barWith(text));
      expect(part(item, 'accelerator').textContent).to.equal(label);
      expect([item.ariaKeyShortcuts, item.text]).to.deep.equal([spoken, 'Do']);
    });
  }

  it('warns once of one that cannot be read, and keeps the old', async () => {
    const { item } = await mountPage(barWith('Mod+M'));
    for (const text of ['Mod+', 'Ctrl', 'Hyper+S', 'Ctrl+Banana', 'A+B', 'F25', 'constructor']) {
      const warnings = await warningsFrom(() => (item.accelerator = text));
      expect(warnings, text).to.have.lengthOf(1);
      expect(warnings[0]).to.include('x-menu-item').and.include('accelerator').and.include(text);
    }
    expect(takes(CONTROL_M)).to.equal(true);
  });

  it('goes with the accelerator', async () => {
    const { item } = await mountPage(barWith('Mod+M'));
    item.accelerator = null;
    await settle(item);
    expect([part(item, 'accelerator'), item.ariaKeyShortcuts]).to.deep.equal([null, null]);
    expect(takes(CONTROL_M)).to.equal(false);
  });
});

describe('an accelerator', () => {
  for (const [text, chord] of [
    ['Mod+M', 'Control+m'],
    ['Alt+Shift+K', 'Alt+Shift+K'],
    ['F2', 'F2'],
  ]) {
    it(`${text} presses its item in a closed menu, and leaves the focus`, async () => {
      const { log } = await mountPage(barWith(text));
      await press(chord);
      expect(log.detail('action').user).to.equal(true);
      expect(log.take()).to.deep.equal(['item action']);
      expectState('field', '');
    });
  }

  it('closes an open menu', async () => {
    const { log } = await mountPage(barWith('Mod+M'));
    await walk('Alt+f sub menu', 'Control+m field');
    expect(log.take()).to.deep.equal(['item action']);
  });

  it('with no command key works only while its menu is open', async () => {
    const { field, log } = await mountPage(barWith('Delete'));
    field.blur();
    await press('Delete');
    expect(log.take()).to.deep.equal([]);
    field.focus();
    await walk('Alt+f sub menu', 'Enter item menu sub', 'Delete field');
    expect(log.take()).to.deep.equal(['item action']);
  });

  const obstacles = {
    'its item is disabled': ({ item }) => (item.disabled = true),
    'its item is hidden': ({ item }) => (item.hidden = true),
    'its item is removed': ({ item }) => item.remove(),
    'its menu is disabled': ({ menu }) => (menu.disabled = true),
    'its bar is inert': ({ bar }) => (bar.inert = true),
    'a modal dialog is in front': ({ dialog }) => dialog.showModal(),
    'the page cancels the key': ({ field }) => field.addEventListener('keydown', cancel),
  };
  for (const [when, arrange] of Object.entries(obstacles)) {
    it(`does nothing when ${when}`, async () => {
      const page = await mountPage(`${barWith('Mod+M')}<dialog id="dialog"><input></dialog>`);
      arrange(page);
      takes(CONTROL_M);
      await settle(page.root);
      expect(page.log.take()).to.deep.equal([]);
    });
  }

  it("in a dialog's context menu works only while that is open", async () => {
    const { dialog, log } = await mountPage(`<dialog id="dialog"><input id="inner">
      <x-menu for="inner"><x-menu-item id="own" accelerator="Mod+M">Do</x-menu-item></x-menu>
      </dialog>${barWith('Mod+M')}`);
    await press('Control+m');
    dialog.showModal();
    await press('Control+m');
    expect(log.take()).to.deep.equal(['item action', 'own action']);
  });

  it('leaves AltGr, which Windows reports as Control+Alt, to type', async function () {
    skipIn(this, ['webkit'], 'a key made by hand cannot have AltGr there');
    await mountPage(barWith('Ctrl+Alt+M'));
    const init = { ...CONTROL_M, key: 'µ', altKey: true };
    expect([takes(init), takes({ ...init, modifierAltGraph: true })]).to.deep.equal([true, false]);
  });

  const keyboards = [
    ['Mod+M', 'Win32', { ...CONTROL_M, shiftKey: true }, false],
    ['Mod+M', 'Win32', { ...CONTROL_M, key: 'ь' }, true],
    ['Mod+M', 'Win32', { ...CONTROL_M, key: ',' }, false],
    ['Mod+M', 'MacIntel', CONTROL_M, false],
    ['Mod+M', 'MacIntel', { key: 'm', metaKey: true }, true],
    ['Mod++', 'Win32', { key: '+', ctrlKey: true, shiftKey: true }, true],
  ];
  for (const [text, platform, init, taken] of keyboards) {
    it(`${text} on ${platform} ${taken ? 'takes' : 'leaves'} ${JSON.stringify(init)}`, async () => {
      usePlatform(platform);
      const { log } = await mountPage(barWith(text));
      expect([takes(init), log.take().length]).to.deep.equal([taken, Number(taken)]);
    });
  }
});

describe('an accelerator and a text field', () => {
  const fields = ['<input', '<textarea readonly', '<x-text-field', '<p contenteditable'];
  for (const start of fields) {
    it(`${start}> keeps its editing keys`, async () => {
      const { text, item } = await mountPage(
        `${barWith('')}<div>${start} id="text"></${start.slice(1)}></div>`,
      );
      for (const key of ['a', 'c', 'v', 'x', 'z', 'Backspace', 'ArrowLeft']) {
        item.accelerator = `Mod+${key}`;
        text.focus();
        expect(takes({ key, ctrlKey: true }), `${key} inside`).to.equal(false);
        deepFocus().blur();
        expect(takes({ key, ctrlKey: true }), `${key} outside`).to.equal(true);
      }
    });
  }

  it('never takes typing, even for an item on show', async () => {
    const { field, log } = await mountPage(
      '<x-menu-bar><x-menu-item accelerator="K">Do</x-menu-item></x-menu-bar>',
    );
    await press('k');
    expect([field.value, log.take()]).to.deep.equal(['k', ['field input']]);
  });
});

describe('an accelerator pressed in a spinner', () => {
  it('finds the number that is being typed', async () => {
    const { spinner, item } = await mountPage(
      `<x-spinner id="spinner"></x-spinner>${barWith('F8')}`,
    );
    const seen = [];
    item.addEventListener('action', () => seen.push(spinner.value));
    spinner.focus();
    part(spinner, 'input').select();
    await press('7');
    await press('F8');
    expect(seen).to.deep.equal([7]);
  });
});

describe('an accelerator with Enter', () => {
  for (const tag of ['x-button', 'x-text-field', 'x-list']) {
    it(`is not taken by a focused ${tag}`, async () => {
      const { subject, log } = await mountPage(
        `<${tag} id="subject" items='["a"]'></${tag}>${barWith('Ctrl+Enter')}`,
      );
      subject.focus();
      await press('Control+Enter');
      expect(log.events.map(({ type, target }) => `${type} ${target.id}`)).to.eql(['action item']);
    });
  }
});
