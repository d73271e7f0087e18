import { describe, it } from 'node:test';
import { UndoManager } from '../../../src/widgets/commands/undo-manager.ts';
import { record } from '../../support/events.js';
import { counter } from '../../widgets/commands/counter.js';
import { expect } from '../expect.js';

describe('UndoManager', () => {
  it('undoes and redoes in order, and forgets the future at a new step', () => {
    const { history, log, add } = counter(new UndoManager());
    const heard = record(history, ['change']);
    history.undo();
    ['a', 'b'].forEach(add);
    history.undo();
    history.undo();
    history.redo();
    expect([history.canUndo, history.canRedo]).to.deep.equal([true, true]);
    add('c');
    history.redo();
    expect(log).to.deep.equal(['-b', '-a', '+a']);
    history.clear();
    expect([history.canUndo, history.canRedo]).to.deep.equal([false, false]);
    expect(heard.events).to.have.lengthOf(7);
  });

  it('keeps no more steps than its limit', () => {
    const { history, log, add } = counter(new UndoManager({ limit: 3 }));
    [...'abcde'].forEach(add);
    history.limit = 2;
    while (history.canUndo) history.undo();
    expect(log).to.deep.equal(['-e', '-d']);
    expect(new UndoManager().limit).to.equal(100);
  });

  it('refuses what makes no sense', () => {
    expect(() => new UndoManager({ limit: -1 })).to.throw(RangeError, 'limit');
    expect(() => new UndoManager().add({ undo() {} })).to.throw(TypeError, 'add()');
    expect(() => new UndoManager().track(null)).to.throw(TypeError, 'track()');
  });

  it('drops a step that throws, and goes on', () => {
    const { history, log, add } = counter(new UndoManager());
    add('a');
    history.add({ undo: () => JSON.parse('{'), redo() {} });
    expect(() => history.undo()).to.throw(SyntaxError);
    history.undo();
    history.redo();
    add('b');
    history.undo();
    expect(log).to.deep.equal(['-a', '+a', '-b']);
  });

  it('records nothing that an undo causes', () => {
    const { history, add } = counter(new UndoManager());
    history.add({ undo: () => add('echo'), redo() {} });
    history.undo();
    expect([history.canUndo, history.canRedo]).to.deep.equal([false, true]);
  });
});
