import { describe, it } from 'node:test';
import { expect } from '../expect.js';
import { ColorSelectionModel } from '../../../src/models/color-selection-model.ts';
import { Color } from '../../../src/models/color.ts';
import { warningsFrom } from '../../support/spies.js';

/** The state that a listener sees at each `change`. */
function changesOf(model) {
  const changes = [];
  model.addEventListener('change', () => changes.push(`${model.color} ${model.adjusting}`));
  return changes;
}

describe('ColorSelectionModel', () => {
  it('starts white and at rest', () => {
    const { color, adjusting } = new ColorSelectionModel();
    expect([`${color}`, adjusting]).to.deep.equal(['#ffffff', false]);
  });

  it('starts from a Color or text', () => {
    const color = Color.rgb(255, 0, 0, 0.5);
    expect(new ColorSelectionModel(color).color).to.equal(color);
    expect(new ColorSelectionModel('teal').color).to.deep.equal(Color.rgb(0, 128, 128));
  });

  it('fires change after each change, and goes back to white on null', () => {
    const model = new ColorSelectionModel();
    const changes = changesOf(model);
    model.color = 'red';
    model.adjusting = true;
    model.color = Color.rgb(255, 0, 0, 0.5);
    model.adjusting = false;
    model.color = null;
    expect(changes).to.deep.equal([
      '#ff0000 false',
      '#ff0000 true',
      '#ff000080 true',
      '#ff000080 false',
      '#ffffff false',
    ]);
  });

  it('changes nothing for an equal colour or state', () => {
    const model = new ColorSelectionModel('red');
    const { color } = model;
    const changes = changesOf(model);
    model.color = '#f00';
    model.color = Color.fromInt(0xff0000);
    model.adjusting = 0;
    expect(changes).to.deep.equal([]);
    expect(model.color).to.equal(color);
  });

  it('warns of what is no colour, and keeps its own', async () => {
    const model = new ColorSelectionModel('red');
    const changes = changesOf(model);
    const warnings = await warningsFrom(() => {
      model.color = 'zz';
      model.color = {};
      expect(`${new ColorSelectionModel('zz').color}`).to.equal('#ffffff');
    });
    expect(warnings).to.have.length(3);
    expect(warnings[0]).to.contain('ColorSelectionModel ignores color="zz"');
    expect(changes).to.deep.equal([]);
    expect(`${model.color}`).to.equal('#ff0000');
  });
});
