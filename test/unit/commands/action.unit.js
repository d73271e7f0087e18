import { describe, it } from 'node:test';
import { Action } from '../../../src/widgets/commands/action.ts';
import { warningsFrom } from '../../support/spies.js';
import { expect } from '../expect.js';

const ADDRESS = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';

describe('an Action’s icon', () => {
  it('fires one change, and refuses what is no icon', async () => {
    const action = new Action();
    let changes = 0;
    action.addEventListener('change', () => changes++);
    action.icon = ADDRESS;
    action.icon = ADDRESS;
    expect(await warningsFrom(() => (action.icon = 7))).to.have.lengthOf(1);
    expect([action.icon, changes]).to.deep.equal([ADDRESS, 1]);
  });
});
