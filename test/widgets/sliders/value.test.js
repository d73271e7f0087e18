import { expect } from '@open-wc/testing';
import { RangeModel } from 'swing-elements';
import { entries, mount, part, settle } from '../../support/dom.js';
import { record } from '../../support/events.js';
import { mouseUp, press, resetInput } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';
import { centre, drag, hold, mountSlider, steps, textOf, valuesAfter } from './sliders.js';

afterEach(resetInput);

describe('x-slider: value', () => {
  const settings = { value: 500, min: 200, max: 1000 };
  const orders = [
    'value min max',
    'value max min',
    'min value max',
    'min max value',
    'max value min',
    'max min value',
  ];
  for (const order of orders) {
    it(`is the same when set in the order ${order}`, async () => {
      const names = order.split(' ');
      const written = await mountSlider(
        names.map((name) => `${name}="${settings[name]}"`).join(' '),
      );
      const assigned = await mountSlider();
      const warnings = await warningsFrom(() => {
        for (const name of names) assigned.slider[name] = settings[name];
      });
      expect([written.slider.value, assigned.slider.value, warnings]).to.deep.equal([500, 500, []]);
    });
  }

  it('remembers a requested value until the next input', async () => {
    const { slider, form } = await mountSlider('value="150"');
    expect(slider.value).to.equal(100);
    slider.max = 120;
    expect(entries(form)).to.deep.equal(['field=120']);
    await valuesAfter(slider, ['ArrowLeft']);
    slider.max = 200;
    expect(slider.value).to.equal(119);
  });

  it('has one decimal everywhere, and no -0, from end to end in steps of 0.1', async () => {
    const { slider, form, changes } = await mountSlider(
      'min="-1" max="5" step="0.1" value="-1" show-value',
    );
    slider.focus();
    for (let tenths = -9; tenths <= 50; tenths++) {
      const value = tenths / 10;
      await press('ArrowRight');
      expect([slider.value, changes.at(-1).value]).to.deep.equal([value, value]);
      expect(entries(form)).to.deep.equal([`field=${value}`]);
      expect(slider.getAttribute('aria-valuenow')).to.equal(String(value));
      expect(textOf(part(slider, 'value'))).to.be.oneOf([String(value), value.toFixed(1)]);
    }
  });

  it('stops at the last step below max', async () => {
    const { slider } = await mountSlider('max="80" step="50" value="0"');
    await drag(slider, 0, 1.05);
    expect(slider.value).to.equal(50);
    expect(await valuesAfter(slider, ['Home', 'End'])).to.deep.equal([0, 50]);
    slider.value = 80;
    expect(slider.value).to.equal(50);
  });

  it('is not rounded with step="any"', async () => {
    const { slider } = await mountSlider('step="any" value="12.3456"');
    expect(slider.value).to.equal(12.3456);
    expect((await valuesAfter(slider, ['ArrowRight']))[0]).to.be.within(12.35, 20);
  });

  it('steps silently and exactly from stepUp and stepDown', async () => {
    const { slider, changes } = await mountSlider('max="1" step="0.1" value="0"');
    slider.stepUp();
    slider.stepUp(2);
    expect(slider.value).to.equal(0.3);
    slider.stepDown();
    expect(slider.value).to.equal(0.2);
    slider.stepUp(99);
    expect([slider.value, changes]).to.deep.equal([1, []]);
  });

  it('throws from setValue for what is no number, and keeps its value', async () => {
    const { slider } = await mountSlider('value="7"');
    expect(() => slider.setValue('abc'))
      .to.throw()
      .that.has.property('name')
      .oneOf(['TypeError', 'RangeError']);
    expect(slider.value).to.equal(7);
  });

  for (const [attributes, value] of [
    ['step="0"', 51],
    ['value="abc"', 51],
  ]) {
    it(`warns once and works with ${attributes}`, async () => {
      let page;
      const warnings = await warningsFrom(async () => (page = await mountSlider(attributes)));
      expect(warnings).to.have.lengthOf(1);
      expect(await valuesAfter(page.slider, ['ArrowRight'])).to.deep.equal([value]);
    });
  }

  it('stays at min, with one warning, while max is below it', async () => {
    const warnings = await warningsFrom(async () => {
      const { slider, changes } = await mountSlider('min="30" max="10"');
      await drag(slider, 0.2, 0.8);
      expect(await valuesAfter(slider, ['End', 'ArrowLeft'])).to.deep.equal([30, 30]);
      expect(changes).to.deep.equal([]);
      slider.max = 40;
      expect(await valuesAfter(slider, ['End'])).to.deep.equal([40]);
    });
    expect(warnings).to.have.lengthOf(1);
    expect(warnings[0]).to.include('x-slider').and.include('max').and.include('10');
  });
});

describe('x-slider: keys', () => {
  const keys = ['ArrowRight', 'ArrowLeft', 'ArrowUp', 'ArrowDown', 'Home', 'End'];
  const layouts = {
    '': [51, 50, 51, 50, 0, 100],
    'dir="rtl"': [49, 50, 51, 50, 0, 100],
    inverted: [49, 50, 51, 50, 0, 100],
    'inverted dir="rtl"': [51, 50, 51, 50, 0, 100],
    'orientation="vertical"': [51, 50, 51, 50, 0, 100],
    'orientation="vertical" inverted': [51, 50, 49, 50, 0, 100],
  };
  for (const [attributes, values] of Object.entries(layouts)) {
    it(`steps with one final change for each key: ${attributes || 'plain'}`, async () => {
      const { slider, changes } = await mountSlider(attributes);
      await valuesAfter(slider, keys);
      expect(steps(changes)).to.deep.equal(values.map((value) => [value, false]));
    });
  }

  it('follows a dir that changes around it', async () => {
    const { slider, form } = await mountSlider();
    form.dir = 'rtl';
    expect(await valuesAfter(slider, ['ArrowLeft'])).to.deep.equal([51]);
    form.dir = 'ltr';
    expect(await valuesAfter(slider, ['ArrowLeft'])).to.deep.equal([50]);
  });

  const pages = {
    'max="200"': 20,
    'major-tick="25"': 25,
    'major-tick="25" page-step="7"': 7,
    'max="3"': 1,
  };
  for (const [attributes, page] of Object.entries(pages)) {
    it(`pages by ${page} with ${attributes}`, async () => {
      const { slider } = await mountSlider(`value="0" ${attributes}`);
      expect(await valuesAfter(slider, ['PageUp', 'PageUp', 'PageDown'])).to.deep.equal([
        page,
        2 * page,
        page,
      ]);
    });
  }

  it('fires nothing at an end, and does not scroll the page', async () => {
    const { slider, form, changes } = await mountSlider('value="100"');
    const log = record(form, ['keydown']);
    await valuesAfter(slider, ['ArrowUp', 'End', 'PageUp']);
    expect(changes).to.deep.equal([]);
    expect(log.events.map((event) => event.defaultPrevented)).to.deep.equal([true, true, true]);
  });
});

describe('x-slider: a shared model', () => {
  async function mountPair() {
    const page = await mount(`<form id="form" style="padding: 40px">
      <x-slider id="a" name="a" max="5" value="1"></x-slider><x-slider id="b" name="b"></x-slider>
    </form>`);
    const model = new RangeModel({ min: 0, max: 10, value: 8 });
    page.a.model = page.b.model = model;
    await settle(page.root);
    return { ...page, model, log: record(page.root) };
  }

  it('wins over earlier settings, and takes later ones', async () => {
    const { a, b, model } = await mountPair();
    expect([a.max, a.value]).to.deep.equal([10, 8]);
    a.setAttribute('max', '20');
    a.value = 15;
    expect([model.max, model.value, b.max, b.value]).to.deep.equal([20, 15, 20, 15]);
  });

  it('moves every slider, silently', async () => {
    const { a, b, model, form, log } = await mountPair();
    model.value = 3;
    expect(entries(form)).to.deep.equal(['a=3', 'b=3']);
    await settle(form);
    expect([a, b].map((each) => each.getAttribute('aria-valuenow'))).to.deep.equal(['3', '3']);
    expect(log.take()).to.deep.equal([]);
  });

  it('fires DOM events only from the slider that was used', async () => {
    const { a, b, log } = await mountPair();
    const before = centre(part(b, 'thumb')).x;
    await valuesAfter(a, ['Home']);
    expect(log.take()).to.deep.equal(['a input', 'a change']);
    expect(b.value).to.equal(0);
    expect(centre(part(b, 'thumb')).x).to.be.below(before);
  });

  it('is adjusting during a drag, and reports its end once', async () => {
    const { a, model } = await mountPair();
    const settled = [];
    model.addEventListener('change', () => model.adjusting || settled.push(model.value));
    await hold(a, 0.8, 0.5, 0.2);
    expect([model.value, model.adjusting]).to.deep.equal([2, true]);
    await mouseUp();
    expect(settled).to.deep.equal([2]);
  });

  it('stops adjusting when the dragged slider is removed', async () => {
    const { a, model, form } = await mountPair();
    await hold(a, 0.8, 0.5);
    a.remove();
    await settle(form);
    expect(model.adjusting).to.equal(false);
  });

  it('is caught up with by a slider that comes back', async () => {
    const { a, model, form } = await mountPair();
    a.remove();
    model.value = 2;
    form.append(a);
    await settle(form);
    expect(entries(form)).to.deep.equal(['b=2', 'a=2']);
    expect(a.getAttribute('aria-valuenow')).to.equal('2');
  });

  it('is left alone once replaced', async () => {
    const { a, model } = await mountPair();
    a.model = new RangeModel({ value: 40 });
    model.value = 1;
    expect(a.value).to.equal(40);
    a.value = 5;
    expect(model.value).to.equal(1);
  });
});
