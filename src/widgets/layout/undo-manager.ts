import { builtIn } from '../../core/dom.js';
import { describe, refuse, warnIgnored } from '../../models/describe.js';
import type { Action } from '../commands/action.js';
import { UndoAction } from './undo-actions.js';
import { Tracker, type History, type UndoStep } from './undo-tracker.js';

export type { UndoStep };

export interface UndoManagerInit {
  limit?: number;
}

const DEFAULT_LIMIT = 100;

const isLimit = (limit: unknown): limit is number =>
  limit === Infinity || (Number.isInteger(limit) && (limit as number) >= 0);

/**
 * A history of steps that can be undone and redone.
 *
 * @fires {Event} change - A step was added, undone or redone, or the history was cleared.
 */
export class UndoManager extends EventTarget {
  #limit = DEFAULT_LIMIT;
  readonly #past: UndoStep[] = [];
  readonly #future: UndoStep[] = [];
  /** A step that a person may still be making. Taking it back with Escape keeps what can be redone. */
  #draft?: UndoStep;
  #travelling = false;
  #actions?: { undo: UndoAction; redo: UndoAction };

  readonly #history: History = {
    seen: new WeakSet(),
    isTravelling: () => this.#travelling,
    isDraft: (step) => step === this.#draft,
    propose: (step) => {
      if (step !== this.#draft) this.#keepDraft();
      this.#draft = this.#limit ? step : undefined;
      this.#announce();
    },
    withdraw: (step) => {
      if (step !== this.#draft) return;
      this.#draft = undefined;
      this.#announce();
    },
    add: (step) => this.add(step),
  };

  constructor(init?: UndoManagerInit | null) {
    super();
    const limit = init?.limit ?? DEFAULT_LIMIT;
    if (!isLimit(limit)) {
      throw new RangeError(`An UndoManager's limit is a number of steps, not ${describe(limit)}.`);
    }
    this.#limit = limit;
  }

  /** How many steps can be undone, by default 100. Older ones are forgotten. */
  get limit(): number {
    return this.#limit;
  }
  set limit(input: number | null) {
    const limit = input ?? DEFAULT_LIMIT;
    if (!isLimit(limit)) {
      warnIgnored('UndoManager', 'limit', input);
    } else if (limit !== this.#limit) {
      this.#limit = limit;
      this.#keepDraft();
      this.#announce();
    }
  }

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return !!this.#nextToUndo;
  }

  /** Whether there is a step to redo. */
  get canRedo(): boolean {
    return !!this.#nextToRedo;
  }

  /** For menu items and buttons that undo. It names the step, and is disabled when there is none. */
  get undoAction(): Action {
    return this.#makeActions().undo.action;
  }

  /** For menu items and buttons that redo. */
  get redoAction(): Action {
    return this.#makeActions().redo.action;
  }

  /** Records something that has been done, and forgets what could be redone. */
  add(step: UndoStep): void {
    if (typeof step?.undo !== 'function' || typeof step.redo !== 'function') {
      refuse('add', 'an object with the functions undo and redo', step);
    }
    // A listener that records every change hears those of an undo too.
    if (this.#travelling) return;
    this.#keepDraft();
    this.#draft = step;
    this.#keepDraft();
    this.#announce();
  }

  /** Undoes the last step, if there is one. A step that throws is dropped, and the error passed on. */
  undo(): void {
    this.#travel('undo', this.#past, this.#future);
  }

  /** Does again the step that was last undone, if there is one. */
  redo(): void {
    this.#travel('redo', this.#future, this.#past);
  }

  /** Forgets every step. */
  clear(): void {
    if (!this.canUndo && !this.canRedo) return;
    this.#draft = undefined;
    this.#past.length = this.#future.length = 0;
    this.#announce();
  }

  /** Records what a person changes in the named controls and tables inside. The result stops it. */
  track(element: Element): () => void {
    if (!element || builtIn(element, 'nodeType') !== 1) refuse('track', 'an element', element);
    const tracker = new Tracker(element as HTMLElement, this.#history);
    return () => tracker.stop();
  }

  get #nextToUndo(): UndoStep | undefined {
    return this.#draft ?? this.#past.at(-1);
  }

  get #nextToRedo(): UndoStep | undefined {
    return this.#draft ? undefined : this.#future.at(-1);
  }

  #keepDraft(): void {
    if (this.#draft) {
      this.#past.push(this.#draft);
      this.#future.length = 0;
      this.#draft = undefined;
    }
    this.#past.splice(0, this.#past.length - this.#limit);
  }

  #travel(way: 'undo' | 'redo', from: UndoStep[], to: UndoStep[]): void {
    if (this.#travelling) return;
    this.#keepDraft();
    const step = from.pop();
    if (!step) return;
    this.#travelling = true;
    // Before it runs, so that a step which clears the history leaves it clear.
    to.push(step);
    try {
      step[way]();
    } catch (error) {
      to.pop();
      throw error;
    } finally {
      this.#travelling = false;
      this.#announce();
    }
  }

  #makeActions(): { undo: UndoAction; redo: UndoAction } {
    if (this.#actions) return this.#actions;
    const undo = new UndoAction('undo', () => this.undo());
    const redo = new UndoAction('redo', () => this.redo());
    this.#actions = { undo, redo };
    this.#updateActions();
    return this.#actions;
  }

  #updateActions(): void {
    this.#actions?.undo.offer(this.#nextToUndo);
    this.#actions?.redo.offer(this.#nextToRedo);
  }

  #announce(): void {
    this.#updateActions();
    this.dispatchEvent(new Event('change'));
  }
}
