import type { ChangeDetail } from '../../core/events.js';

/** Something that was done, and how to take it back and do it again. */
export interface UndoStep {
  /** Follows "Undo" and "Redo" in the actions' labels. */
  label?: string;
  undo(): void;
  redo(): void;
}

/** A step that leaves alone whatever has changed since it was made. */
export interface GuardedStep extends UndoStep {
  /** Brings the old values back, whatever has replaced them. */
  forceUndo(): void;
}

/** The key of the method of a `StepSource`. */
export const undoStepFor = Symbol();

/** An element that makes its own undo steps, for changes that are not those of one value. */
export interface StepSource extends HTMLElement {
  /** The step for a `change` that a person caused, or `undefined` if it is not to be undone. */
  [undoStepFor](change: Omit<ChangeDetail, 'value'>): GuardedStep | undefined;
}

export const isStepSource = (element: Element): element is StepSource => undoStepFor in element;
