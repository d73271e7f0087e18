import { expect } from '@open-wc/testing';
import { violations } from '../../support/axe.js';
import { deepAll, deepPart, deepSettle } from '../../support/deep.js';
import { entries, part } from '../../support/dom.js';
import { record } from '../../support/events.js';
import { click, mouseUp, press, resetInput, screenshot } from '../../support/input.js';
import {
  assign,
  distance,
  enter,
  finals,
  hold,
  inArea,
  mountDeep,
  pixel,
  pressOn,
  slider,
  tabNames,
  textField,
  typeOver,
} from './choosers.js';

afterEach(resetInput);

const markup = (attributes = '') =>
  `<x-color-button id="button" name="ink" ${attributes} value="navy" panels="hsv" aria-label="Ink"
  ></x-color-button>`;
const mountButton = (attributes) => mountDeep(`<form id="form">${markup(attributes)}</form>`);

async function toggle(button) {
  await click(part(button, 'button'));
  await deepSettle(button);
}

async function mountOpen(attributes) {
  const page = await mountButton(attributes);
  await toggle(page.button);
  return page;
}

async function expectOpen(button, open) {
  await deepSettle(button);
  expect({
    popover: deepAll(button, ':popover-open').length === 1,
    chooser: deepAll(button, 'x-color-chooser').length === 1,
    state: button.matches(':state(open)'),
    expanded: part(button, 'button').ariaExpanded,
  }).to.deep.equal({ popover: open, chooser: open, state: open, expanded: String(open) });
}

const FAR_AWAY = { x: 700, y: 20 };

describe('x-color-button', () => {
  it('shows its colour', async () => {
    const { button } = await mountButton();
    await assign(button, { value: 'firebrick' });
    const picture = await screenshot(part(button, 'button'));
    expect(distance(pixel(picture, 0.5), [178, 34, 34])).to.be.below(2);
  });

  it('costs a few nodes while closed, before and after use', async () => {
    const { button } = await mountButton();
    const closed = deepAll(button).length;
    expect(closed).to.be.at.most(10);
    await toggle(button);
    await expectOpen(button, true);
    await toggle(button);
    await expectOpen(button, false);
    expect(deepAll(button).length).to.equal(closed);
  });

  for (const key of ['Enter', 'Space']) {
    it(`opens on ${key} with the focus inside, and Escape gives it back`, async () => {
      const { form, button } = await mountButton();
      const log = record(form, ['input', 'change', 'action', 'submit']);
      await pressOn(button, key);
      await expectOpen(button, true);
      expect(part(button, 'popup').matches(':focus-within')).to.equal(true);
      await press('Escape');
      await expectOpen(button, false);
      expect([part(button, 'button').matches(':focus'), log.take()]).to.deep.equal([true, []]);
    });
  }

  it('has no axe violation while open', async () => {
    const { root } = await mountOpen('alpha');
    expect(await violations(root)).to.deep.equal([]);
  });

  it('hands its settings to the chooser, also while open', async () => {
    const { button } = await mountOpen('alpha format="rgb" panels="rgb hsl"');
    expect([tabNames(button), slider(button, 'Opacity').value]).to.deep.equal([
      ['RGB', 'HSL'],
      100,
    ]);
    expect(textField(button).value).to.equal(button.value);
    await assign(button, { value: 'red', format: 'hex' });
    expect(textField(button).value).to.equal('#ff0000');
  });

  it('is heard once for each change, and sends one value', async () => {
    const { form, button, changes } = await mountOpen();
    const log = record(form);
    await hold(inArea(button, 0.5, 0.5));
    await mouseUp();
    expect(log.take()).to.deep.equal(['button input', 'button change', 'button change']);
    expect(changes.map(({ adjusting }) => adjusting)).to.deep.equal([true, false]);
    expect(String(changes[1].color)).to.equal(button.value);
    expect(entries(form)).to.deep.equal([`ink=${button.value}`]);
  });

  it('stays open when Escape ends a drag or an edit', async () => {
    const { button, changes } = await mountOpen();
    await hold(inArea(button, 0.5, 0.5));
    await press('Escape');
    await mouseUp();
    expect(changes.at(-1)).to.include({ value: '#000080', cancelled: true });
    await typeOver(textField(button), 'zz', 'Escape');
    await expectOpen(button, true);
  });

  it('closes on a click elsewhere, taking the text being typed', async () => {
    const { button, changes } = await mountOpen();
    await typeOver(textField(button), 'red');
    await click(FAR_AWAY);
    await expectOpen(button, false);
    expect([button.value, finals(changes)]).to.deep.equal(['#ff0000', ['#ff0000']]);
  });

  it('offers as the old colour the one that it opened with', async () => {
    const { button } = await mountOpen();
    await enter(textField(button), 'red');
    await toggle(button);
    await toggle(button);
    await enter(textField(button), 'lime');
    await click(deepPart(button, 'previous'));
    expect(button.value).to.equal('#ff0000');
  });

  it('closes when it is disabled', async () => {
    const { button } = await mountOpen();
    button.disabled = true;
    await expectOpen(button, false);
  });

  it('closes when it is moved, and opens again', async () => {
    const { root, button } = await mountOpen();
    root.append(button);
    await expectOpen(button, false);
    await toggle(button);
    await expectOpen(button, true);
  });

  it('opens from its label, and stays open for clicks inside a wrapping one', async () => {
    const { text, button } = await mountDeep(
      `<label><span id="text">Ink</span>${markup()}</label>`,
    );
    await click(text);
    await expectOpen(button, true);
    await click(inArea(button, 0.5, 0.5));
    await expectOpen(button, true);
    await click(deepPart(button, 'current'));
    await expectOpen(button, true);
  });

  for (const place of [
    'top: 0; left: 0',
    'top: 0; right: 0',
    'bottom: 0; left: 0',
    'bottom: 0; right: 0',
    'top: 50%; left: 50%',
  ]) {
    it(`keeps its popover on screen at ${place}`, async () => {
      const { button } = await mountOpen(
        `alpha panels="hsv rgb" style="position: fixed; ${place}"`,
      );
      const { left, top, right, bottom } = part(button, 'popup').getBoundingClientRect();
      expect(right - left).to.be.above(200);
      expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
    });
  }

  it('keeps its popover on screen in a block that runs against the page', async () => {
    const { button } = await mountOpen('dir="rtl" style="position: fixed; top: 8px; right: 50px"');
    const { left, right } = part(button, 'popup').getBoundingClientRect();
    expect(left).to.be.at.least(0);
    expect(right).to.be.closeTo(button.getBoundingClientRect().right, 1);
  });

  it('works above a modal dialog, which Escape leaves open', async () => {
    const { dialog, button, changes } = await mountDeep(
      `<dialog id="dialog" style="overflow: hidden">${markup()}</dialog>`,
    );
    dialog.showModal();
    await toggle(button);
    await click(inArea(button, 0.5, 0.5));
    expect(finals(changes)).to.have.lengthOf(1);
    await press('Escape');
    await expectOpen(button, false);
    expect(dialog.open).to.equal(true);
  });
});
