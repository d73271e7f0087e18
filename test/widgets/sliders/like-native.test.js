import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import 'swing-elements';
import { mount, settle } from '../../support/dom.js';
import { press, resetInput } from '../../support/input.js';

afterEach(resetInput);

const KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End'];

// A native input without `min` counts its steps from its `value` attribute, so `min` is always set.
const attributes = fc
  .record({
    scale: fc.constantFrom(1, 10, 100, 1000),
    min: fc.integer({ min: -200, max: 200 }),
    span: fc.integer({ min: 0, max: 300 }),
    step: fc.integer({ min: 1, max: 60 }),
    offset: fc.option(fc.integer({ min: -30, max: 330 })),
  })
  .map(({ scale, min, span, step, offset }) => {
    const value = offset === null ? '' : `value="${(min + offset) / scale}"`;
    return `min="${min / scale}" max="${(min + span) / scale}" step="${step / scale}" ${value}`;
  });

async function showBoth(root, text) {
  root.innerHTML = `<x-slider ${text}></x-slider><input type="range" ${text}>`;
  await settle(root);
  return [...root.children];
}

// Some engines' inputs show binary noise, such as 0.30000000000000004.
const valueOf = (input) => Number(input.valueAsNumber.toFixed(9)) + 0;

describe('x-slider beside a native range input', () => {
  it('clamps and rounds alike', async () => {
    const { root } = await mount('');
    const property = fc.asyncProperty(attributes, async (text) => {
      const [slider, input] = await showBoth(root, text);
      expect(slider.value).to.equal(valueOf(input));
    });
    await fc.assert(property, { seed: 1997, numRuns: 200, includeErrorInReport: true });
  });

  it('has the same value after every key', async function () {
    this.timeout(60_000);
    const { root } = await mount('');
    const keys = fc.array(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(attributes, keys, async (text, pressed) => {
      const [slider, input] = await showBoth(root, text);
      for (const key of pressed) {
        for (const control of [slider, input]) {
          control.focus();
          await press(key);
        }
        expect(slider.value, key).to.equal(valueOf(input));
      }
    });
    await fc.assert(property, {
      seed: 1997,
      numRuns: 30,
      endOnFailure: true,
      includeErrorInReport: true,
    });
  });
});
