import { builtIn } from '../../core/dom.js';
import { describe, refuse, warnIgnored } from '../../models/describe.js';
import { whileRestoring } from '../forms/shown-records.js';
import type { Action } from './action.js';
import { commitPendingEdit } from './pending-edit.js';
import { UndoAction } from './undo-actions.js';
import type { UndoStep } from './undo-step.js';
import { Tracker, type History } from './undo-tracker.js';
import { StaleStep } from './value-edit.js';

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
  readonly #undoStack: UndoStep[] = [];
  readonly #redoStack: UndoStep[] = [];
  /** A step that a person may still be making. Escape can discard it, so the redo stack is kept. */
  #draft?: UndoStep;
  /** The steps that a tracker made. All others are the page's own. */
  readonly #trackedSteps = new WeakSet<UndoStep>();
  #isReplaying = false;
  #actions?: { undo: UndoAction; redo: UndoAction };

  readonly #history: History = {
    recordedEvents: new WeakSet(),
    isReplaying: () => this.#isReplaying,
    isDraft: (step) => step === this.#draft,
    addDraft: (step) => {
      this.#trackedSteps.add(step);
      if (step !== this.#draft) this.#commitDraft();
      this.#draft = this.#limit ? step : undefined;
      this.#notify();
    },
    discardDraft: (step) => {
      if (step !== this.#draft) return;
      this.#draft = undefined;
      this.#notify();
    },
    add: (step) => {
      this.#trackedSteps.add(step);
      this.add(step);
    },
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
      this.#commitDraft();
      this.#notify();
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

  /**
   * For menu items and buttons that undo. It names the step, and is disabled when there is none.
   */
  get undoAction(): Action {
    return this.#ensureActions().undo.action;
  }

  /** For menu items and buttons that redo. */
  get redoAction(): Action {
    return this.#ensureActions().redo.action;
  }

  /** Records something that has been done, and forgets what could be redone. */
  add(step: UndoStep): void {
    if (typeof step?.undo !== 'function' || typeof step.redo !== 'function') {
      refuse('add', 'an object with the functions undo and redo', step);
    }
    // A listener that records every change also hears the changes that an undo makes.
    if (this.#isReplaying) return;
    this.#commitDraft();
    this.#draft = step;
    this.#commitDraft();
    this.#notify();
  }

  /**
   * Undoes the last step, if there is one, after committing any text that is being typed. A step
   * that throws is dropped, and the error passed on.
   */
  undo(): void {
    this.#replay('undo', this.#undoStack, this.#redoStack);
  }

  /** Does again the step that was last undone, if there is one. */
  redo(): void {
    this.#replay('redo', this.#redoStack, this.#undoStack);
  }

  /** Forgets every step. */
  clear(): void {
    if (!this.canUndo && !this.canRedo) return;
    this.#draft = undefined;
    this.#undoStack.length = this.#redoStack.length = 0;
    this.#notify();
  }

  /** Records what a person changes in the named controls and tables inside. The result stops it. */
  track(element: Element): () => void {
    if (!element || builtIn(element, 'nodeType') !== 1) refuse('track', 'an element', element);
    const tracker = new Tracker(element as HTMLElement, this.#history);
    return () => tracker.stop();
  }

  get #nextToUndo(): UndoStep | undefined {
    return this.#draft ?? this.#undoStack.at(-1);
  }

  get #nextToRedo(): UndoStep | undefined {
    return this.#draft ? undefined : this.#redoStack.at(-1);
  }

  /** Makes the draft an ordinary step, and drops the steps beyond the limit. */
  #commitDraft(): void {
    if (this.#draft) {
      this.#undoStack.push(this.#draft);
      this.#redoStack.length = 0;
      this.#draft = undefined;
    }
    this.#undoStack.splice(0, this.#undoStack.length - this.#limit);
  }

  #replay(direction: 'undo' | 'redo', from: UndoStep[], to: UndoStep[]): void {
    if (this.#isReplaying) return;
    commitPendingEdit(this.#history.focusedRoot?.deref());
    this.#commitDraft();
    const step = from.pop();
    if (!step) return;
    this.#isReplaying = true;
    // Pushed first, so that a step which clears the history leaves the history empty.
    to.push(step);
    try {
      if (this.#trackedSteps.has(step)) step[direction]();
      else whileRestoring(() => step[direction]());
    } catch (error) {
      to.pop();
      if (!(error instanceof StaleStep)) throw error;
      console.warn(`UndoManager drops a step that it cannot ${direction}: ${error.message}.`);
    } finally {
      this.#isReplaying = false;
      this.#notify();
    }
  }

  #ensureActions(): { undo: UndoAction; redo: UndoAction } {
    if (this.#actions) return this.#actions;
    const undo = new UndoAction('undo', () => this.undo());
    const redo = new UndoAction('redo', () => this.redo());
    this.#actions = { undo, redo };
    this.#updateActions();
    return this.#actions;
  }

  #updateActions(): void {
    this.#actions?.undo.setStep(this.#nextToUndo);
    this.#actions?.redo.setStep(this.#nextToRedo);
  }

  #notify(): void {
    this.#updateActions();
    this.dispatchEvent(new Event('change'));
  }
}
