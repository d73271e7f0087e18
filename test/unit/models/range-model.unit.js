import { describe, it } from 'node:test';
import { expect } from '../expect.js';
import { RangeModel } from '../../../src/models/range-model.ts';
import { record } from '../../support/events.js';
import { warningsFrom } from '../../support/spies.js';

const stateOf = ({ min, max, step, value, adjusting }) => ({ min, max, step, value, adjusting });

describe('RangeModel', () => {
  it('starts midway between 0 and 100', () => {
    expect(stateOf(new RangeModel())).to.deep.equal({
      min: 0,
      max: 100,
      step: 1,
      value: 50,
      adjusting: false,
    });
  });

  it('takes its settings from the constructor', () => {
    const settings = { value: 500, min: 200, max: 1000, step: 5 };
    expect(stateOf(new RangeModel(settings))).to.deep.equal({ ...settings, adjusting: false });
  });

  const roundings = [
    [{ value: -5 }, 0],
    [{ value: 500 }, 100],
    [{ value: 2.5 }, 3],
    [{ min: -10, value: -2.5 }, -2],
    [{ min: -10, value: -0.2 }, 0],
    [{ min: 1, step: 2, value: 4 }, 5],
    [{ max: 80, step: 50, value: 80 }, 50],
    [{ step: 0.1, value: 0.1 + 0.2 }, 0.3],
    [{ step: 0.1, value: 0.35 }, 0.4],
    [{ step: 1e-7, value: 3.2e-7 }, 3e-7],
    [{ step: 'any', value: 1.2345 }, 1.2345],
  ];
  for (const [settings, value] of roundings) {
    it(`reads ${value} for ${JSON.stringify(settings)}`, () => {
      // Deep equality tells 0 from -0.
      expect(new RangeModel(settings).value).to.deep.equal(value);
    });
  }

  it('remembers a requested value through changes of range', () => {
    const model = new RangeModel({ value: 80 });
    model.max = 10;
    expect(model.value).to.equal(10);
    model.max = 100;
    expect(model.value).to.equal(80);
  });

  for (const [name, value] of Object.entries({
    min: 10,
    max: 90,
    step: 5,
    value: 7,
    adjusting: true,
  })) {
    it(`fires one change for a new ${name}, and none for the same again`, () => {
      const model = new RangeModel();
      const seen = [];
      model.addEventListener('change', () => seen.push(model[name]));
      model[name] = value;
      model[name] = value;
      expect(seen).to.deep.equal([value]);
    });
  }

  it('takes numeric strings', () => {
    const model = Object.assign(new RangeModel(), { max: '20', value: '7' });
    expect([model.max, model.value]).to.deep.equal([20, 7]);
  });

  for (const [name, value] of [
    ['value', 'abc'],
    ['min', NaN],
    ['max', Infinity],
    ['step', 0],
  ]) {
    it(`ignores ${value} as ${name}, with one warning`, async () => {
      const model = new RangeModel({ min: 2, max: 20, step: 2, value: 8 });
      const before = stateOf(model);
      const log = record(model);
      const warnings = await warningsFrom(() => (model[name] = value));
      expect([stateOf(model), log.types()]).to.deep.equal([before, []]);
      expect(warnings).to.have.lengthOf(1);
    });
  }
});
