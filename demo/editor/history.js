// Undo and redo. The browser's own history forgets everything when a program replaces text.
(() => {
  /** The oldest steps are forgotten beyond either limit. */
  const MAX_STEPS = 200;
  const MAX_CHARACTERS = 20_000_000;
  /** Typing is one step until it pauses for this many milliseconds. */
  const PAUSE = 1000;

  /** A state is `{ text, caret }`. */
  window.Editor.History = class {
    #past = [];
    #future = [];
    #typedAt = -Infinity;

    constructor(text) {
      this.now = { text, caret: 0 };
    }

    get canUndo() {
      return this.#past.length > 0;
    }

    get canRedo() {
      return this.#future.length > 0;
    }

    record(state, typed) {
      if (state.text === this.now.text) return;
      const growth = state.text.length - this.now.text.length;
      const continues =
        typed && Math.abs(growth) === 1 && performance.now() - this.#typedAt < PAUSE;
      if (!continues)
        this.#remember({ text: this.now.text, caret: Math.max(state.caret - growth, 0) });
      this.#typedAt = typed ? performance.now() : -Infinity;
      this.#future = [];
      this.now = state;
    }

    undo() {
      return this.#travel(this.#past, this.#future);
    }

    redo() {
      return this.#travel(this.#future, this.#past);
    }

    #remember(state) {
      const past = this.#past;
      past.push(state);
      let size = past.reduce((sum, { text }) => sum + text.length, 0);
      while (past.length > MAX_STEPS || size > MAX_CHARACTERS) size -= past.shift().text.length;
    }

    #travel(from, to) {
      if (from.length) {
        to.push(this.now);
        this.now = from.pop();
      }
      this.#typedAt = -Infinity;
      return this.now;
    }
  };
})();
