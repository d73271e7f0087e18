import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { UndoManager } from 'swing-elements';
import { mount } from '../../support/dom.js';
import { press, resetInput, type } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';

afterEach(resetInput);

const LETTERS = ['a', 'b', 'c'];
const OPTIONS = LETTERS.map((letter) => `<option>${letter}</option>`).join('');
const each = (write) => LETTERS.map(write).join('');

const letter = fc.constantFrom(...LETTERS);
const letters = fc.subarray(LETTERS);
const percent = fc.integer({ min: 0, max: 100 });
const line = fc.string({ unit: 'grapheme', maxLength: 8 }).filter((text) => !/[\r\n]/.test(text));
const hex = fc.nat(0xffffff).map((number) => `#${number.toString(16).padStart(6, '0')}`);
const TYPING = ['x', 'yz', 'Backspace'];
const ARROWS = ['ArrowUp', 'ArrowDown'];

/** Markup in which `@` stands for the name, the values that it can hold, and keys that change it. */
const CONTROLS = [
  ['<x-checkbox @>A</x-checkbox>', fc.boolean(), ['Space']],
  ['<x-toggle-button @>A</x-toggle-button>', fc.boolean(), ['Space']],
  ['<input type="checkbox" @>', fc.boolean(), ['Space']],
  [each((it) => `<x-checkbox @ value="${it}">A</x-checkbox>`), letters, ['Space']],
  [each((it) => `<x-radio-button @>${it}</x-radio-button>`), letter, ['Space', ...ARROWS]],
  [each((it) => `<input type="radio" @ value="${it}">`), letter, ['Space', ...ARROWS]],
  [
    `<x-radio-group @>${each((it) => `<x-radio-button>${it}</x-radio-button>`)}</x-radio-group>`,
    fc.constantFrom('', ...LETTERS),
    ['Space', ...ARROWS],
  ],
  ['<x-slider @></x-slider>', percent, [...ARROWS, 'End']],
  ['<input type="range" @>', percent, ARROWS],
  [
    '<x-range-slider @></x-range-slider>',
    fc.tuple(percent, percent).map((pair) => pair.toSorted((a, b) => a - b)),
    ARROWS,
  ],
  ['<x-spinner @ allow-empty></x-spinner>', fc.option(percent), [...ARROWS, '7']],
  ['<input type="number" @>', fc.option(percent), [...ARROWS, '7']],
  ['<x-text-field @></x-text-field>', line, TYPING],
  ['<x-text-area @></x-text-area>', line.map((it) => `${it}\n`), TYPING],
  ['<input @><x-text-field @></x-text-field>', fc.tuple(line, line), TYPING],
  [`<x-combo-box @>${OPTIONS}</x-combo-box>`, letter, ['ArrowDown', 'Enter', 'c']],
  [`<x-combo-box @ editable>${OPTIONS}</x-combo-box>`, letter, TYPING],
  [`<x-list @ rows="3">${OPTIONS}</x-list>`, letter, ARROWS],
  [`<x-list @ rows="3" multiple>${OPTIONS}</x-list>`, letters, [...ARROWS, 'Shift+End']],
  [`<x-tree @ rows="3" items='["a","b","c"]' selection-mode="multiple"></x-tree>`, letters, ARROWS],
  [`<select @ multiple>${OPTIONS}</select>`, letters, ARROWS],
  ['<x-color-button @></x-color-button>', hex, ['ArrowUp']],
];

const forms = fc
  .array(fc.constantFrom(...CONTROLS), { minLength: 2, maxLength: 6 })
  .chain((controls) =>
    fc.record({
      markup: fc.constant(controls.map(([it], at) => it.replaceAll('@', `name="n${at}"`)).join('')),
      keys: fc.constant(controls.map(([, , keys]) => keys)),
      values: fc.record(Object.fromEntries(controls.map(([, values], at) => [`n${at}`, values])), {
        noNullPrototype: true,
      }),
    }),
  );

async function withForm(markup, use) {
  const { root, box } = await mount(`<x-layout id="box">${markup}</x-layout>`);
  try {
    await use(box);
  } finally {
    root.replaceChildren();
  }
}

const check = (property, numRuns) =>
  fc.assert(property, { seed: 1997, numRuns, includeErrorInReport: true, endOnFailure: true });

describe('random forms', () => {
  it('round-trip through values and JSON', async () => {
    const property = fc.asyncProperty(forms, async ({ markup, values }) => {
      let json;
      await withForm(markup, (box) => {
        box.values = values;
        json = JSON.stringify(box.values);
      });
      await withForm(markup, (box) => {
        box.values = JSON.parse(json);
        expect(box.values).to.deep.equal(values);
      });
    });
    expect(await warningsFrom(() => check(property, 60))).to.deep.equal([]);
  });

  it('undo to the first values and redo to the last, after real input', async function () {
    this.timeout(120_000);
    const inputs = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 8, maxLength: 10 });
    let changedForms = 0;
    const property = fc.asyncProperty(forms, inputs, ({ markup, keys, values }, steps) =>
      withForm(markup, async (box) => {
        const history = new UndoManager();
        history.track(box);
        box.values = values;
        const controls = box.querySelectorAll('[name]');
        for (const [which, how] of steps) {
          const control = controls[which % controls.length];
          const own = keys[control.name.slice(1)];
          const key = own[how % own.length];
          control.focus();
          await (/^[A-Z]/.test(key) ? press(key) : type(key));
        }
        document.activeElement.blur();
        const last = box.values;
        changedForms += history.canUndo;
        while (history.canUndo) history.undo();
        expect(box.values).to.deep.equal(values);
        while (history.canRedo) history.redo();
        expect(box.values).to.deep.equal(last);
      }),
    );
    await check(property, 20);
    expect(changedForms).to.be.above(15);
  });
});
