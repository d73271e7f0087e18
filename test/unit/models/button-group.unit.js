import { describe, it } from 'node:test';
import { ButtonGroup } from '../../../src/models/button-group.ts';
import { expect } from '../expect.js';

const ids = (buttons) => [...buttons].map(({ id }) => id);

describe('ButtonGroup', () => {
  it('starts empty', () => {
    const group = new ButtonGroup();
    expect([ids(group.buttons), group.selection, group.value]).to.deep.equal([[], null, '']);
  });
});
