import { expect, nextFrame } from '@open-wc/testing';
import { deepFocus, deepSettle } from '../../support/deep.js';
import { settle } from '../../support/dom.js';
import { cancel } from '../../support/events.js';
import { click, press, resetInput, type } from '../../support/input.js';
import { BAR, expectState, mountPage, shown, titleOf, walk } from './page.js';

afterEach(resetInput);

describe('keys in a menu bar', () => {
  it('Tab stops once, on the menu that was last used', async () => {
    await mountPage();
    await walk('Tab file', 'ArrowRight edit', 'Tab after', 'Shift+Tab edit', 'Shift+Tab field');
  });

  it('arrows wrap, and Home, End and letters jump', async () => {
    await mountPage();
    await walk('Tab file', 'ArrowLeft view', 'ArrowRight file', 'End view', 'Home file', 'v view');
  });

  const openers = { Enter: 'fresh', Space: 'fresh', ArrowDown: 'fresh', ArrowUp: 'quit' };
  for (const [key, item] of Object.entries(openers)) {
    it(`${key} opens a menu, and fires nothing`, async () => {
      const { log } = await mountPage();
      await walk('Tab file', `${key} ${item} file`, 'Escape file', 'Escape file');
      expect(log.take()).to.deep.equal([]);
    });
  }

  it('F10 borrows the focus, and Escape or F10 gives it back', async () => {
    await mountPage();
    await walk('F10 file', 'Escape field', 'F10 file', 'ArrowDown fresh file', 'F10 field');
  });

  it('passes over a hidden menu, and stops on a disabled one, which stays closed', async () => {
    const { root, file, edit } = await mountPage();
    file.hidden = true;
    edit.disabled = true;
    await settle(root);
    await walk('Tab edit', 'Enter edit', 'ArrowDown edit', 'ArrowLeft view', 'ArrowRight edit');
  });
});

describe('keys in a menu', () => {
  it('arrows wrap, stop on disabled items, and pass over rules and hidden items', async () => {
    await mountPage();
    await walk('Alt+f fresh file', 'ArrowUp quit file', 'ArrowUp send file', 'ArrowUp save file');
    await walk('End quit file', 'ArrowDown fresh file', 'ArrowDown recent file', 'Home fresh file');
  });

  it('Right, Enter and Space enter a submenu; Left and Escape leave one level', async () => {
    await mountPage();
    await walk('Alt+f fresh file', 'ArrowDown recent file', 'ArrowRight letter file recent');
    await walk('End older file recent', 'Enter diary file recent older');
    await walk('ArrowLeft older file recent', 'Space diary file recent older');
    await walk('Escape older file recent', 'Escape recent file', 'Escape file', 'Escape field');
  });

  it('Left and Right otherwise move along the bar, which stays open', async () => {
    await mountPage();
    await walk('Alt+f fresh file', 'r letter file recent', 'ArrowRight edit edit');
    await walk('ArrowDown cut edit', 'ArrowLeft file file', 'ArrowLeft view view');
  });

  for (const [key, stop] of Object.entries({ Tab: 'after', 'Shift+Tab': 'field' })) {
    it(`${key} closes every level and leaves the bar`, async () => {
      await mountPage();
      await walk('Alt+f fresh file', 'r letter file recent', `${key} ${stop}`);
      await walk('F10 file', 'End view', 'ArrowUp large view', `${key} ${stop}`);
    });
  }

  for (const key of ['Enter', 'Space']) {
    it(`${key} presses an item, once the focus is back`, async () => {
      const { log, field, letter } = await mountPage();
      let focusThen;
      letter.addEventListener('action', () => (focusThen = deepFocus().id));
      await walk('Alt+f fresh file', 'r letter file recent', `${key} field`);
      expect(log.detail('action')).to.include({ user: true, command: 'Letter' });
      expect([log.take(), focusThen, field.value]).to.deep.equal([['letter action'], 'field', '']);
    });
  }

  it('a disabled item cannot be pressed', async () => {
    const { log, send } = await mountPage();
    await walk('Alt+f fresh file', 'd fresh file', 'End quit file', 'ArrowUp send file');
    await walk('Enter send file', 'Space send file');
    send.doClick();
    expect(log.take()).to.deep.equal([]);
  });

  it('a cancelled click leaves the menu open', async () => {
    const { log, fresh } = await mountPage();
    fresh.addEventListener('click', cancel);
    await walk('Alt+f fresh file', 'Enter fresh file');
    expect(log.take()).to.deep.equal([]);
  });

  it('typing finds an item, and the same letter again the next', async () => {
    const { log } = await mountPage();
    await walk('Alt+f fresh file', 's save file', 's send file', 's save file');
    await walk('ArrowRight edit edit', 'ArrowRight view view', 'l large view');
    expect(log.take()).to.deep.equal([]);
  });

  it('typing more letters narrows the search, and does not leave the menu', async () => {
    await mountPage();
    await walk('Alt+f fresh file', 's save file', 'e send file', 'v send file');
  });

  it('still answers when the focused item is removed', async () => {
    const { root, fresh } = await mountPage();
    await press('Alt+f');
    fresh.remove();
    await settle(root);
    await walk('ArrowDown recent file', 'Escape file', 'Escape field');
  });

  it('closes when a script moves the focus, or disables or removes it', async () => {
    const { after, file, edit } = await mountPage();
    await press('Alt+f');
    after.focus();
    expectState('after', '');
    await press('Alt+f');
    file.disabled = true;
    expectState('file', '');
    await walk('Alt+e cut edit');
    edit.remove();
    expect(edit.open).to.equal(false);
  });
});

describe('mnemonics in menus', () => {
  for (const key of ['n', 'Alt+n']) {
    it(`${key} presses an item only while its menu is open`, async () => {
      const { log } = await mountPage();
      await walk('F10 file', `${key} file`, 'Enter fresh file', `${key} field`);
      expect(log.take()).to.deep.equal(['fresh action']);
    });
  }

  it('Alt and a letter change menus, and the letter alone opens one from the bar', async () => {
    await mountPage();
    await walk('Alt+f fresh file', 'Alt+e cut edit', 'Escape edit', 'f fresh file', 'n field');
  });

  it('a shared letter only moves', async () => {
    const { log } = await mountPage();
    await walk('Alt+e cut edit', 'c copy edit', 'c cut edit');
    expect(log.take()).to.deep.equal([]);
  });
});

describe('the focus after a menu', () => {
  const ways = {
    F10: () => press('F10').then(() => press('Enter')),
    'a mnemonic': () => press('Alt+f'),
    'a click': ({ file }) => click(titleOf(file)).then(() => press('ArrowDown')),
  };
  for (const [way, open] of Object.entries(ways)) {
    it(`returns into another element's shadow root after ${way}`, async () => {
      const page = await mountPage(`${BAR}<div id="host"></div>`);
      page.host.attachShadow({ mode: 'open' }).innerHTML = '<input><input id="inner">';
      page.host.shadowRoot.lastChild.focus();
      await open(page);
      await walk('Enter inner');
    });
  }

  it('leaves the bar if nothing had it', async () => {
    const { field } = await mountPage();
    field.blur();
    await walk('Alt+f fresh file');
    await press('Enter');
    expectState('', '');
  });

  it('stays in the bar if Tab brought it there', async () => {
    await mountPage();
    await walk('Tab file', 'Enter fresh file', 'Enter file');
  });

  it('stays where a listener puts it', async () => {
    const { fresh, after } = await mountPage();
    fresh.addEventListener('action', () => after.focus());
    await walk('Alt+f fresh file', 'Enter after');
  });
});

describe('keys elsewhere', () => {
  it('are mirrored in a right-to-left block', async () => {
    await mountPage(`<div dir="rtl">${BAR}</div>`);
    await walk('F10 file', 'ArrowLeft edit', 'ArrowRight file', 'Enter fresh file');
    await walk('ArrowDown recent file', 'ArrowLeft letter file recent', 'ArrowRight recent file');
  });

  it('work a menu on its own as a menu button', async () => {
    await mountPage(`<x-menu id="more" label="More">
      <x-menu-item id="one">One</x-menu-item><x-menu-item id="two">Two</x-menu-item></x-menu>`);
    await walk('Tab more', 'ArrowUp two more', 'Escape more', 'Space one more', 'Enter more');
    await walk('Enter one more', 'Tab after');
  });

  it('in a modal dialog, close the menu before the dialog', async () => {
    const { dialog } = await mountPage(`<dialog id="dialog"><input id="inner">${BAR}</dialog>`);
    dialog.showModal();
    await deepSettle(dialog);
    await walk('F10 file', 'Enter fresh file', 'Escape file', 'Escape inner');
    expect(dialog.open).to.equal(true);
  });

  it('do not reach a bar behind a modal dialog', async () => {
    const { dialog, inner } = await mountPage(
      `${BAR}<dialog id="dialog"><input id="inner"></dialog>`,
    );
    dialog.showModal();
    // Made by hand, since a browser opens its own menu for a key that the page leaves alone.
    for (const init of [{ key: 'F10' }, { key: 'f', altKey: true }]) {
      const key = new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true });
      expect(inner.dispatchEvent(key)).to.equal(true);
    }
    expectState('inner', '');
  });
});

describe('keys that an open menu must not lose', () => {
  it('takes a space within a search for a letter', async () => {
    const { log } = await mountPage(`<x-menu id="file" label="File" mnemonic="f">
      <x-menu-item id="go">Go</x-menu-item><x-menu-item id="on">Go on</x-menu-item></x-menu>`);
    await walk('Alt+f go file');
    await type('go o');
    expectState('on', 'file');
    expect(log.take()).to.deep.equal([]);
  });

  it('leaves a space to a submenu that a search led to', async () => {
    const { log } = await mountPage();
    await walk('Alt+f fresh file', 's save file', 'ArrowUp recent file');
    await walk('ArrowRight letter file recent', 'Space field');
    expect(log.types()).to.deep.equal(['action']);
  });

  it('closes on Escape after the focused item was hidden', async () => {
    const { fresh } = await mountPage();
    await walk('Alt+f fresh file');
    fresh.hidden = true;
    await nextFrame();
    await press('Escape');
    expect(shown()).to.equal('');
  });
});

describe('a disabled title in a bar', () => {
  it('is passed with the menus still open', async () => {
    const { edit } = await mountPage();
    edit.disabled = true;
    await walk('Alt+f fresh file', 'ArrowRight edit', 'ArrowRight view view');
  });
});
