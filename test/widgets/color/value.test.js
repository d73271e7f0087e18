import { expect } from '@open-wc/testing';
import { Color, ColorSelectionModel } from 'swing-elements';
import { allByRole, deepFocus, deepPart, deepSettle } from '../../support/deep.js';
import { entries } from '../../support/dom.js';
import { record } from '../../support/events.js';
import { press, resetInput } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';
import {
  alerts,
  assign,
  enter,
  isInvalid,
  mountChooser,
  mountDeep,
  numberField,
  pressOn,
  slider,
  textField,
  typeOver,
  values,
} from './choosers.js';

afterEach(resetInput);

for (const tag of ['x-color-chooser', 'x-color-button']) {
  const markup = (attributes) => `<${tag} name="ink" panels="rgb" ${attributes}></${tag}>`;
  const mountOne = (attributes = '') =>
    mountDeep(`<form id="form">${markup(`id="subject" ${attributes}`)}</form>`);

  describe(`${tag}: value`, () => {
    it('reads any CSS colour as lower-case hex', async () => {
      const { subject } = await mountOne();
      for (const text of ['FireBrick', '#B22222', 'b22222', ' rgb(178 34 34) ']) {
        subject.value = 'white';
        subject.value = text;
        expect(subject.value, text).to.equal('#b22222');
      }
    });

    it('has a color that takes a Color or text, silently', async () => {
      const { subject, changes } = await mountOne();
      subject.color = Color.rgb(1, 2, 3);
      expect(subject.value).to.equal('#010203');
      subject.color = 'navy';
      expect(subject.color).to.be.instanceOf(Color);
      expect([subject.color.toInt(), changes]).to.deep.equal([0x80, []]);
    });

    for (const format of ['rgb', 'hsl', 'oklch']) {
      it(`gives value, form data and events as ${format}`, async () => {
        const { form, subject, changes } = await mountOne('value="navy"');
        subject.format = format;
        expect(entries(form)).to.deep.equal([`ink=${Color.parse('navy').toString(format)}`]);
        subject.setColor('#12ab9f');
        expect(subject.value).to.match(new RegExp(`^${format}\\(`));
        expect(String(Color.parse(subject.value))).to.equal('#12ab9f');
        expect(values(changes)).to.deep.equal([subject.value]);
      });
    }

    it('is opaque without alpha', async () => {
      const { subject, changes } = await mountOne('value="#ff000080"');
      expect([subject.value, subject.color.alpha]).to.deep.equal(['#ff0000', 1]);
      subject.setColor('#ff000040');
      subject.setColor('#00ff0040');
      expect(values(changes)).to.deep.equal(['#00ff00']);
    });

    for (const attributes of ['alpha value="#ff000080"', 'value="#ff000080" alpha']) {
      it(`is translucent with ${attributes}, until alpha goes`, async () => {
        const { form, subject } = await mountOne(attributes);
        expect(entries(form)).to.deep.equal(['ink=#ff000080']);
        subject.alpha = false;
        expect(entries(form)).to.deep.equal(['ink=#ff0000']);
      });
    }

    it('takes a Color, text, three channels or an integer in setColor', async () => {
      const { subject, changes } = await mountOne();
      subject.setColor(Color.rgb(1, 2, 3));
      subject.setColor('teal');
      subject.setColor(4, 5, 6);
      subject.setColor(0x123456);
      subject.setColor(0);
      const expected = ['#010203', '#008080', '#040506', '#123456', '#000000'];
      expect(values(changes)).to.deep.equal(expected);
      expect(changes.map(({ color }) => color.toString())).to.deep.equal(expected);
    });

    it('throws from setColor, naming the cause, and changes nothing', async () => {
      const { subject, changes } = await mountOne('value="navy"');
      expect(() => subject.setColor('zz')).to.throw(TypeError, 'zz');
      for (const bad of [[], [null], [{}], ['']]) {
        expect(() => subject.setColor(...bad), JSON.stringify(bad)).to.throw(TypeError);
      }
      for (const bad of [[256, 0, 0], [0, -1, 0], [1, 2], [NaN]]) {
        expect(() => subject.setColor(...bad), String(bad)).to.throw();
      }
      expect([subject.value, changes]).to.deep.equal(['#000080', []]);
    });

    it('refuses absurdly long text, with a short message', async () => {
      const { subject } = await mountOne('value="navy"');
      const text = `rgb(${'0'.repeat(1e6)} 0 0)`;
      expect(() => subject.setColor(text)).to.throw(TypeError, /^.{1,300}$/);
      const warnings = await warningsFrom(() => (subject.value = text));
      expect(warnings.map(({ length }) => length < 300)).to.deep.equal([true]);
      expect(subject.value).to.equal('#000080');
    });

    it('stays in step through a shared model, and only the one called fires', async () => {
      const { root, one, two } = await mountDeep(
        markup('id="one" value="red"') + markup('id="two"'),
      );
      const log = record(root);
      const model = new ColorSelectionModel('navy');
      one.model = two.model = model;
      expect([one.value, two.value]).to.deep.equal(['#000080', '#000080']);
      model.color = Color.parse('teal');
      expect([one.value, two.value]).to.deep.equal(['#008080', '#008080']);
      one.value = 'lime';
      expect([String(model.color), two.value]).to.deep.equal(['#00ff00', '#00ff00']);
      two.setColor('blue');
      expect([one.value, log.take()]).to.deep.equal(['#0000ff', ['two input', 'two change']]);
    });
  });
}

describe('x-color-chooser: the text field', () => {
  const mountBare = (attributes = '') => mountChooser(`panels="" value="navy" ${attributes}`);

  const spellings = {
    '#12AB9F': '#12ab9f',
    '12ab9f': '#12ab9f',
    '1af': '#11aaff',
    '  #12ab9f ': '#12ab9f',
    'HSL(120 100% 50%)': '#00ff00',
    tomato: '#ff6347',
  };
  for (const [text, value] of Object.entries(spellings)) {
    it(`takes "${text}" on Enter`, async () => {
      const { chooser, changes } = await mountBare();
      await enter(textField(chooser), text);
      expect(changes).to.have.lengthOf(1);
      expect(changes[0]).to.include({ value, user: true, adjusting: false });
      expect(textField(chooser).value).to.equal(value);
    });
  }

  it('leaves text alone during typing, and commits on blur', async () => {
    const { chooser, changes, after } = await mountBare();
    await typeOver(textField(chooser), '1AF');
    expect([textField(chooser).value, chooser.value]).to.deep.equal(['1AF', '#000080']);
    after.focus();
    expect(values(changes)).to.deep.equal(['#11aaff']);
  });

  it('keeps typed text when the page writes the same value back', async () => {
    const { chooser } = await mountBare();
    await typeOver(textField(chooser), '1a');
    await assign(chooser, { value: '#000080' });
    expect(textField(chooser).value).to.equal('1a');
  });

  it('tidies another spelling of the same colour, silently', async () => {
    const { chooser, changes } = await mountBare();
    await enter(textField(chooser), 'NAVY');
    expect([textField(chooser).value, changes]).to.deep.equal(['#000080', []]);
  });

  for (const key of ['Enter', 'Tab']) {
    it(`marks text that is no colour on ${key}, says why, and changes nothing`, async () => {
      const { root, chooser } = await mountBare();
      const log = record(root);
      const field = textField(chooser);
      await typeOver(field, 'zz', key);
      expect([field.value, isInvalid(field)]).to.deep.equal(['zz', true]);
      expect(alerts(chooser)).to.have.lengthOf(1);
      expect([chooser.value, log.take()]).to.deep.equal(['#000080', []]);
    });
  }

  it('takes a colour as it is copied from code, or typed on other keyboards', async () => {
    const { chooser } = await mountBare();
    const spellings = [
      ...['255,136,0', '255 136 0', '(255, 136, 0)', '#FF8800;', '"#ff8800"', '0xFF8800'],
      ...['hsl(32°, 100%, 50%)', '＃ｆｆ８８００', '\u200e#ff8800'],
    ].map((text) => [text, '#ff8800']);
    const others = Object.entries({ 'light blue': '#add8e6', '255 136': '#000000' });
    for (const [text, expected] of [...spellings, ...others]) {
      chooser.value = 'black';
      await enter(textField(chooser), text);
      expect(chooser.value, text).to.equal(expected);
    }
  });

  it('refuses absurdly long text', async () => {
    const { chooser } = await mountBare();
    await enter(textField(chooser), 'f'.repeat(5000));
    expect([isInvalid(textField(chooser)), chooser.value]).to.deep.equal([true, '#000080']);
    expect(alerts(chooser)[0].length).to.be.below(200);
  });

  const recoveries = {
    Escape: [() => press('Escape'), '#000080'],
    'good text': [({ chooser }) => enter(textField(chooser), 'red'), '#ff0000'],
    'a new value from elsewhere': [
      ({ chooser, after }) => {
        after.focus();
        return assign(chooser, { value: 'red' });
      },
      '#ff0000',
    ],
  };
  for (const [cause, [recover, text]] of Object.entries(recoveries)) {
    it(`drops the mark after ${cause}`, async () => {
      const page = await mountBare();
      const field = textField(page.chooser);
      await enter(field, 'zz');
      await recover(page);
      expect([field.value, isInvalid(field)]).to.deep.equal([text, false]);
      expect(alerts(page.chooser)).to.deep.equal([]);
    });
  }

  it('follows the value and the format', async () => {
    const { chooser } = await mountBare();
    await assign(chooser, { value: 'red' });
    expect(textField(chooser).value).to.equal('#ff0000');
    await assign(chooser, { format: 'rgb' });
    expect(textField(chooser).value).to.equal(chooser.value).and.include('rgb(');
  });

  it('takes focus from focus() when there are no panels', async () => {
    const { chooser } = await mountBare('no-preview');
    chooser.focus();
    expect(chooser.matches(':focus-within')).to.equal(true);
    expect(deepFocus().matches('input, button')).to.equal(true);
  });
});

describe('x-color-chooser: opacity', () => {
  it('is offered only with alpha', async () => {
    const { chooser } = await mountChooser('panels=""');
    expect(allByRole(chooser, 'slider')).to.have.lengthOf(0);
    await assign(chooser, { alpha: true, value: '#ff000080' });
    expect(slider(chooser, 'Opacity').value).to.equal(50);
  });

  it('runs from 0 to 100, and keeps the colour through 0', async () => {
    const { chooser, changes } = await mountChooser('panels="" alpha value="red"');
    await enter(numberField(chooser, 'Opacity'), '50');
    await pressOn(slider(chooser, 'Opacity'), 'Home', 'End');
    expect(values(changes)).to.deep.equal(['#ff000080', '#ff000000', '#ff0000']);
  });

  it('is kept when a channel changes', async () => {
    const { chooser } = await mountChooser('panels="rgb" alpha value="#ff000081"');
    await pressOn(slider(chooser, 'Blue'), 'End');
    expect(chooser.value).to.equal('#ff00ff81');
  });
});

describe('x-color-chooser: the eyedropper', () => {
  const { EyeDropper } = window;
  afterEach(() => (window.EyeDropper = EyeDropper));

  // The real one waits for a click outside the page.
  async function pickWith(open) {
    window.EyeDropper = class {
      open = open;
    };
    const page = await mountChooser('panels="" value="navy"');
    await pressOn(deepPart(page.chooser, 'eyedropper'), 'Enter');
    await deepSettle(page.chooser);
    return page;
  }

  it('is left out where the browser has none', async () => {
    delete window.EyeDropper;
    const { chooser } = await mountChooser('panels=""');
    expect(deepPart(chooser, 'eyedropper')?.localName).to.equal(undefined);
  });

  it('picks a colour for the person', async () => {
    const { changes } = await pickWith(async () => ({ sRGBHex: '#12ab9f' }));
    expect(changes).to.have.lengthOf(1);
    expect(changes[0]).to.include({ value: '#12ab9f', user: true });
  });

  it('changes nothing when it is dismissed', async () => {
    const { chooser, changes } = await pickWith(() =>
      Promise.reject(new DOMException('Dismissed', 'AbortError')),
    );
    expect([chooser.value, changes]).to.deep.equal(['#000080', []]);
  });
});
