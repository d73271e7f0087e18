import { expect } from '@open-wc/testing';
import { Color, XColorChooser } from 'swing-elements';
import { roleAndName, violations } from '../../support/axe.js';
import { byRole, deepAll, deepPart, deepSettle } from '../../support/deep.js';
import { focusedId, isShown } from '../../support/dom.js';
import { EVENT_TYPES, record } from '../../support/events.js';
import { click, mouseUp, press, resetInput } from '../../support/input.js';
import {
  enter,
  hold,
  inArea,
  mountDeep,
  numberField,
  pressOn,
  slider,
  tabNames,
  textField,
  typeOver,
  values,
} from './choosers.js';

afterEach(resetInput);

const OWN = '<x-color-chooser id="chooser" panels="hsv" value="navy"></x-color-chooser>';
const native = (dialog) => deepAll(dialog, 'dialog')[0];
const push = (dialog, name) => click(byRole(dialog, 'button', name));

const mountDialog = (children = OWN) =>
  mountDeep(`<input id="opener" aria-label="Opener">
    <x-color-dialog id="dialog" heading="Ink">${children}</x-color-dialog>`);

/** Opens a dialog. `result` is the promise that `method` gave. */
async function open(method, children) {
  const page = await mountDialog(children);
  page.opener.focus();
  const result = page.dialog[method]();
  await deepSettle(page.root);
  return { ...page, result };
}

for (const method of ['show', 'showModal']) {
  describe(`x-color-dialog: ${method}()`, () => {
    it('opens under its heading, with the focus inside', async () => {
      const { root, dialog } = await open(method);
      expect([dialog.open, dialog.matches(':state(open)')]).to.deep.equal([true, true]);
      expect(native(dialog).matches(':modal')).to.equal(method === 'showModal');
      expect(roleAndName(native(dialog))).to.deep.equal({ role: 'dialog', name: 'Ink' });
      expect(native(dialog).matches(':focus-within')).to.equal(true);
      expect(await violations(root)).to.deep.equal([]);
    });

    it('resolves to the Color on OK, and gives the focus back', async () => {
      const { dialog, chooser, result } = await open(method);
      await enter(textField(chooser), 'red');
      await push(dialog, 'OK');
      expect(await result).to.be.instanceOf(Color);
      expect([String(await result), chooser.value]).to.deep.equal(['#ff0000', '#ff0000']);
      expect([dialog.open, isShown(chooser), focusedId()]).to.deep.equal([false, false, 'opener']);
    });

    const cancellations = {
      Cancel: (dialog) => push(dialog, 'Cancel'),
      Escape: () => press('Escape'),
    };
    for (const [how, cancel] of Object.entries(cancellations)) {
      it(`resolves to null on ${how}, with the old colour already back`, async () => {
        const { dialog, chooser, result, changes } = await open(method);
        const seen = result.then((color) => [color, chooser.value]);
        await pressOn(slider(chooser, 'Value'), 'Home');
        await cancel(dialog);
        expect(await seen).to.deep.equal([null, '#000080']);
        expect([values(changes), dialog.open]).to.deep.equal([['#000000', '#000080'], false]);
      });
    }

    it('stays open when Escape ends a drag or an edit', async () => {
      const { dialog, chooser } = await open(method);
      await hold(inArea(chooser, 0.5, 0.5));
      await press('Escape');
      await mouseUp();
      await typeOver(textField(chooser), 'zz', 'Escape');
      expect([dialog.open, textField(chooser).value]).to.deep.equal([true, '#000080']);
    });

    it('resolves to null when it is removed, and opens again later', async () => {
      const { root, dialog, result } = await open(method);
      dialog.remove();
      expect(await result).to.equal(null);
      root.append(dialog);
      const again = dialog[method]();
      await deepSettle(root);
      await push(dialog, 'OK');
      expect(String(await again)).to.equal('#000080');
    });

    it('answers both callers when it is shown twice', async () => {
      const { dialog, result } = await open(method);
      const second = dialog[method]();
      await push(dialog, 'OK');
      expect((await Promise.all([result, second])).map(String)).to.deep.equal([
        '#000080',
        '#000080',
      ]);
    });
  });
}

describe('x-color-dialog', () => {
  it('shows nothing and renders no panel until it is opened', async () => {
    const { dialog } = await mountDialog('');
    expect([dialog.open, dialog.offsetHeight]).to.deep.equal([false, 0]);
    expect(deepAll(dialog, '[role="option"]')).to.have.lengthOf(0);
  });

  it('goes back on Reset to the colour of this showing, and stays open', async () => {
    const { dialog, chooser, changes } = await open('showModal');
    await enter(textField(chooser), 'red');
    await push(dialog, 'OK');
    dialog.showModal();
    await deepSettle(dialog);
    await enter(textField(chooser), 'lime');
    await click(deepPart(chooser, 'previous'));
    expect(chooser.value, 'the old colour in the preview').to.equal('#ff0000');
    await enter(textField(chooser), 'lime');
    await push(dialog, 'Reset');
    expect([changes.at(-1).value, dialog.open]).to.deep.equal(['#ff0000', true]);
  });

  it('takes text that is still being typed on OK', async () => {
    const { dialog, chooser, result } = await open('showModal');
    await typeOver(textField(chooser), 'red');
    await push(dialog, 'OK');
    expect(String(await result)).to.equal('#ff0000');
  });

  it("lets out the events of the page's chooser, and none of its own", async () => {
    const { root, dialog, chooser, result } = await open('showModal');
    const log = record(root, [...EVENT_TYPES, 'close', 'cancel']);
    expect(dialog.chooser.id).to.equal('chooser');
    await pressOn(slider(chooser, 'Value'), 'Home');
    expect(log.take()).to.deep.equal(['chooser input', 'chooser change']);
    await push(dialog, 'Cancel');
    await result;
    expect(log.take()).to.deep.equal(['chooser input', 'chooser change']);
  });

  it('has a chooser of its own, whose events stay inside', async () => {
    const { dialog, result } = await open('showModal', '');
    const log = record(dialog);
    await enter(textField(dialog), 'red');
    expect(dialog.chooser.value).to.equal('#ff0000');
    await push(dialog, 'Reset');
    await push(dialog, 'OK');
    expect([String(await result), log.take()]).to.deep.equal(['#ffffff', []]);
  });

  it('submits no form around it', async () => {
    const { form, dialog } = await mountDeep(`<form id="form">
      <x-color-dialog id="dialog">${OWN}</x-color-dialog><button>Send</button></form>`);
    const log = record(form, ['submit', 'reset']);
    dialog.showModal();
    await deepSettle(form);
    await enter(textField(dialog), 'red');
    await pressOn(slider(dialog, 'Hue'), 'Enter');
    expect(log.take()).to.deep.equal([]);
  });
});

describe('XColorChooser.showDialog()', () => {
  const find = () => document.querySelector('x-color-dialog');
  afterEach(() => find()?.remove());

  it('shows a modal dialog with the options, resolves and removes it', async () => {
    const options = { heading: 'Paper', color: '#ff000080', alpha: true, panels: 'rgb hsl' };
    const result = XColorChooser.showDialog(options);
    await deepSettle(document.body);
    expect(native(find()).matches(':modal')).to.equal(true);
    expect(roleAndName(native(find())).name).to.equal('Paper');
    expect(tabNames(find())).to.deep.equal(['RGB', 'HSL']);
    const log = record(find());
    await pressOn(slider(find(), 'Blue'), 'End');
    await push(find(), 'OK');
    expect([String(await result), Boolean(find()), log.take()]).to.deep.equal([
      '#ff00ff80',
      false,
      [],
    ]);
  });

  it('needs no options, and gives null on Escape', async () => {
    const result = XColorChooser.showDialog();
    await deepSettle(document.body);
    expect(roleAndName(native(find())).name).not.to.equal('');
    await press('Escape');
    expect([await result, Boolean(find())]).to.deep.equal([null, false]);
  });

  it('refuses what is no colour, and leaves nothing behind', async () => {
    const show = async () => XColorChooser.showDialog({ color: 'zz' });
    const error = show().catch((thrown) => thrown);
    await deepSettle(document.body);
    expect(Boolean(find())).to.equal(false);
    expect(await error).to.be.instanceOf(TypeError);
  });
});

describe('x-color-dialog: what it must not lose', () => {
  it('stays open while a number field holds no number', async () => {
    const { dialog, chooser } = await open('showModal');
    await typeOver(numberField(chooser, 'Hue'), 'zz');
    await push(dialog, 'OK');
    expect(dialog.open).to.equal(true);
  });

  it('leaves the opacity in a model that an opaque chooser shares', async () => {
    const { dialog, chooser } = await mountDialog();
    chooser.model.color = '#ff000080';
    chooser.value = '#ff0000';
    dialog.show();
    await deepSettle(dialog);
    await push(dialog, 'Cancel');
    expect(`${chooser.model.color}`).to.equal('#ff000080');
  });
});
