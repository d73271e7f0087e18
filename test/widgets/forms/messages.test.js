import { expect } from '@open-wc/testing';
import 'swing-elements';
import { deepAll, deepSettle } from '../../support/deep.js';
import { focusedId, mount, nextTask, part } from '../../support/dom.js';
import { click, mouseDown, mouseUp, moveTo, press, type } from '../../support/input.js';
import { box, KINDS } from './rows.js';

const FIELDS = `
  <x-text-field id="mail" name="mail" label="Mail" type="email" required></x-text-field>
  <x-button id="send" type="submit">Send</x-button>
  <x-text-field id="town" name="town" label="Town" required></x-text-field>
  <button id="native">Send</button>
  <x-button id="reset" type="reset">Reset</x-button>`;

/** `bubbles` lists the controls for which the browser was left free to show one. */
async function mountForm(content = FIELDS) {
  const found = await mount(
    `<form id="form"><x-layout id="layout" type="form">${content}</x-layout></form>`,
  );
  const events = [];
  found.form.addEventListener('invalid', (event) => events.push(event), true);
  found.form.addEventListener('submit', (event) => event.preventDefault());
  await deepSettle(found.root);
  const bubbles = () => events.filter((it) => !it.defaultPrevented).map((it) => it.target.id);
  return { ...found, bubbles };
}

async function messageOf(control) {
  await nextTask();
  await deepSettle(control);
  return part(control, 'message')?.textContent ?? '';
}

const alerts = (root) => deepAll(root, '[role=alert]');

describe('messages in a form layout', () => {
  for (const { tag, markup, bodyOf } of KINDS.filter(
    ({ tag }) => customElements.get(tag).formAssociated,
  )) {
    it(`show below ${tag} from a check until it is valid`, async () => {
      const { control, bubbles } = await mountForm(markup('id="control" label="Name"'));
      control.setCustomValidity('Taken');
      expect(await messageOf(control)).to.equal('');
      expect(control.reportValidity()).to.equal(false);
      expect(control.contains(document.activeElement)).to.equal(true);
      expect(await messageOf(control)).to.equal('Taken');
      expect(box(part(control, 'message')).top).to.be.at.least(box(bodyOf(control)).bottom);
      expect(bubbles()).to.eql([]);
      control.setCustomValidity('<b>Too long</b>');
      expect(await messageOf(control)).to.equal('<b>Too long</b>');
      control.setCustomValidity('');
      expect(await messageOf(control)).to.equal('');
    });
  }

  it('wait until a first try is over, are announced once, and go when it is right', async () => {
    const { root, mail } = await mountForm();
    mail.focus();
    await type('ada');
    expect(await messageOf(mail)).to.equal('');
    await press('Tab');
    expect(await messageOf(mail))
      .to.equal(mail.validationMessage)
      .and.not.equal('');
    expect(alerts(root).map((alert) => alert.textContent)).to.eql([
      `Mail: ${mail.validationMessage}`,
    ]);
    expect(part(mail, 'input').getAttribute('aria-description')).to.equal(mail.validationMessage);
    expect(part(mail, 'input').getAttribute('aria-invalid')).to.equal('true');

    mail.focus();
    await press('End');
    await type('@');
    expect(await messageOf(mail)).to.equal(mail.validationMessage);
    expect(alerts(root)).to.eql([]);
    await type('b');
    expect(await messageOf(mail)).to.equal('');
    await press('Backspace');
    expect(await messageOf(mail), 'a new try').to.equal('');
  });

  it('do not show for a control that was only passed, or that a script changed', async () => {
    const { mail } = await mountForm();
    mail.focus();
    mail.setValue('ada');
    await press('Tab');
    expect(await messageOf(mail)).to.equal('');
  });

  it('wait for the end of a first try on a page that checks at every key', async () => {
    const { form, mail } = await mountForm();
    form.addEventListener('input', () => form.checkValidity());
    mail.focus();
    await type('ada');
    expect(await messageOf(mail)).to.equal('');
    await press('Enter');
    expect(await messageOf(mail)).not.to.equal('');
  });

  it('show when a verdict comes after the person has left, unless the value is not theirs', async () => {
    const { town, send } = await mountForm();
    town.focus();
    await type('Ghent');
    send.focus();
    expect(await messageOf(town)).to.equal('');
    town.setCustomValidity('Taken');
    expect(await messageOf(town)).to.equal('Taken');
    town.setCustomValidity('');
    town.value = '';
    town.focus();
    send.focus();
    expect(await messageOf(town)).to.equal('');
  });

  it('are gone when a dialog opens again', async () => {
    const { dialog, mail, town } = await mount(
      `<x-dialog id="dialog" heading="Address"><x-layout type="form">${FIELDS}</x-layout></x-dialog>`,
    );
    dialog.showModal();
    dialog.reportValidity();
    town.focus();
    await type('Ghent');
    await press('Escape');
    dialog.values = { mail: '', town: '' };
    dialog.showModal();
    town.focus();
    mail.focus();
    expect([await messageOf(mail), await messageOf(town)]).to.deep.equal(['', '']);
    expect(mail.hasAttribute('aria-invalid')).to.equal(false);
  });

  it('move no button from under a press', async () => {
    const { mail, send } = await mountForm();
    send.type = 'button';
    let actions = 0;
    send.addEventListener('action', () => actions++);
    mail.focus();
    await type('ada');
    const { top } = box(send);
    await moveTo(send);
    await mouseDown();
    expect(await messageOf(mail)).to.equal('');
    expect(box(send).top).to.equal(top);
    await mouseUp();
    expect(actions).to.equal(1);
    expect(await messageOf(mail)).not.to.equal('');
  });

  for (const [title, report] of Object.entries({
    'an x-button': ({ send }) => click(send),
    'a native button': ({ native }) => click(native),
    Enter: ({ town }) => (town.focus(), press('Enter')),
    "the layout's reportValidity()": ({ layout }) => layout.reportValidity(),
  })) {
    it(`all show after ${title}, with the focus on the first and no bubble`, async () => {
      const found = await mountForm();
      await report(found);
      expect(focusedId()).to.equal('mail');
      expect(found.bubbles()).to.eql([]);
      for (const control of [found.mail, found.town]) {
        expect(await messageOf(control)).to.equal(control.validationMessage);
      }
      expect(alerts(found.root), 'the focus has it spoken').to.eql([]);
    });
  }

  for (const [method, focused] of [
    ['requestSubmit', 'mail'],
    ['reportValidity', 'mail'],
    ['checkValidity', 'reset'],
  ]) {
    it(`show after a form's ${method}(), which leaves the focus on ${focused}`, async () => {
      const { form, mail, town, reset } = await mountForm();
      reset.focus();
      form[method]();
      await new Promise(requestAnimationFrame);
      expect(await messageOf(mail)).not.to.equal('');
      expect(await messageOf(town)).not.to.equal('');
      expect(focusedId()).to.equal(focused);
    });
  }

  it('leave a native control its bubble only if it is the first', async () => {
    const { send, mail, early, bubbles } = await mountForm(
      `<input id="early" required />${FIELDS}<input id="late" required />`,
    );
    send.click();
    expect(focusedId()).to.equal('early');
    expect(await messageOf(mail)).not.to.equal('');
    early.value = 'Done';
    const before = bubbles().length;
    send.click();
    expect(focusedId()).to.equal('mail');
    expect(bubbles().slice(before)).to.eql([]);
  });

  it('go on a reset, and do not follow from the press that asks for it', async () => {
    const { mail, town, reset } = await mountForm();
    town.checkValidity();
    mail.focus();
    await type('ada');
    await click(reset);
    expect([await messageOf(mail), await messageOf(town)]).to.eql(['', '']);
  });

  it('show under a checkbox that was unticked and left', async () => {
    const { check } = await mountForm(
      `<x-checkbox id="check" required checked>Agree</x-checkbox>${FIELDS}`,
    );
    check.focus();
    await press('Space');
    await press('Tab');
    expect(await messageOf(check))
      .to.equal(check.validationMessage)
      .and.not.equal('');
  });

  for (const markup of [
    '<x-spinner id="number"></x-spinner>',
    '<x-slider id="number" editable></x-slider>',
  ]) {
    it(`take the place of the floating one of ${markup}`, async () => {
      const { root, number } = await mountForm(markup + FIELDS);
      part(number, 'input').focus();
      await type('x');
      await press('Enter');
      expect(await messageOf(number)).to.equal('Not a number');
      expect(deepAll(number, '[part=message]')).to.have.length(1);
      expect(alerts(root)).to.have.length(1);
      await press('Escape');
      expect(await messageOf(number)).to.equal('');
    });
  }

  it('leave the bubble to the browser in any other layout', async () => {
    const { layout, mail, bubbles } = await mountForm();
    layout.type = 'box';
    mail.reportValidity();
    expect(bubbles()).to.eql(['mail']);
    expect(await messageOf(mail)).to.equal('');
  });
});
