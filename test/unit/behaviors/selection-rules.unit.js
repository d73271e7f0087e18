import { describe, it } from 'node:test';
import { expect } from '../expect.js';
import { movesWithoutSelecting, selectionChange } from '../../../src/behaviors/selection-rules.ts';

const MODES = ['single', 'interval', 'multiple'];
const SHIFT = { shiftKey: true };
const CONTROL = { ctrlKey: true };
const BOTH = { ...SHIFT, ...CONTROL };

/** What a pick does in each of `MODES`: to the picked `row`, or to the `range` from the anchor. */
const outcomes = (pick, { hasAnchor = true, isSelected = false } = {}) =>
  MODES.map((mode) => {
    const { operation, extendsFromAnchor } = selectionChange(mode, pick, { hasAnchor, isSelected });
    return `${operation} ${extendsFromAnchor ? 'range' : 'row'}`;
  });

const REPLACES = ['replace row', 'replace row', 'replace row'];
const ADDS = ['replace row', 'replace row', 'add row'];
const EXTENDS = ['replace row', 'replace range', 'replace range'];
const ADDS_RANGE = ['replace row', 'replace range', 'add range'];
const DESELECTS = ['deselect row', 'deselect row', 'deselect row'];
const selected = { isSelected: true };

describe('selectionChange', () => {
  it('selects only the row of a plain click, even one that is selected', () => {
    expect(outcomes({})).to.deep.equal(REPLACES);
    expect(outcomes({}, selected)).to.deep.equal(REPLACES);
  });

  it('extends from the anchor with Shift, where several rows can be selected', () => {
    expect(outcomes(SHIFT)).to.deep.equal(EXTENDS);
    expect(outcomes(SHIFT, selected)).to.deep.equal(EXTENDS);
  });

  it('ignores Shift while there is no anchor', () => {
    expect(outcomes(SHIFT, { hasAnchor: false })).to.deep.equal(REPLACES);
    expect(outcomes(BOTH, { hasAnchor: false })).to.deep.equal(ADDS);
    expect(outcomes(BOTH, { hasAnchor: false, isSelected: true })).to.deep.equal(DESELECTS);
  });

  for (const key of ['ctrlKey', 'metaKey']) {
    it(`adds a row with ${key} in multiple mode, and deselects one in every mode`, () => {
      expect(outcomes({ [key]: true })).to.deep.equal(ADDS);
      expect(outcomes({ [key]: true }, selected)).to.deep.equal(DESELECTS);
    });
  }

  it('adds a range with Shift and Control, and never deselects one', () => {
    expect(outcomes(BOTH)).to.deep.equal(ADDS_RANGE);
    expect(outcomes(BOTH, selected)).to.deep.equal(['deselect row', 'replace range', 'add range']);
  });

  for (const by of ['tap', 'space']) {
    it(`toggles by ${by} in multiple mode, and in the others only with Control`, () => {
      expect(outcomes({ by })).to.deep.equal(ADDS);
      expect(outcomes({ by }, selected)).to.deep.equal([
        'replace row',
        'replace row',
        'deselect row',
      ]);
      expect(outcomes({ by, ...CONTROL }, selected)).to.deep.equal(DESELECTS);
    });
  }

  it('replaces the selection on Shift+Space, but adds to it on a tap with Shift', () => {
    expect(outcomes({ by: 'space', ...SHIFT })).to.deep.equal(EXTENDS);
    expect(outcomes({ by: 'tap', ...SHIFT })).to.deep.equal(ADDS_RANGE);
  });
});

describe('movesWithoutSelecting', () => {
  const inEachMode = (keys) => MODES.map((mode) => movesWithoutSelecting(mode, keys));

  it('holds with Control or Meta, where several rows can be selected', () => {
    expect(inEachMode(CONTROL)).to.deep.equal([false, true, true]);
    expect(inEachMode({ metaKey: true })).to.deep.equal([false, true, true]);
  });

  it('does not hold without them, or with Shift', () => {
    for (const keys of [{}, SHIFT, BOTH])
      expect(inEachMode(keys)).to.deep.equal([false, false, false]);
  });
});
