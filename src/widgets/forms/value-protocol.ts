// How a control joins a container's `values` and undo. A control without an adapter stays out of
// both. The symbols are registered, since a page may mix the tags and classes of two copies of the
// library.

/** The key of a getter that returns the control's `Adapter`. */
export const valueAdapter = Symbol.for('swing-elements.valueAdapter');

/** The key of a getter for the model or action that a control may share with other controls. */
export const valueSource = Symbol.for('swing-elements.valueSource');

/** For a control that holds a value by itself. */
export interface ValueAdapter {
  readonly checkable?: undefined;
  /** The buttons whose choice is this control's value. If it has a name, theirs do not count. */
  members?(): readonly Checkable[];
  /** The value, fit for JSON. */
  read(): unknown;
  /** For a value that is costly to read: a function that gives the present value at any later time. */
  readLater?(): () => unknown;
  /** Silently takes as much of any data as makes sense. Returns whether all of it did. */
  assign(value: unknown): boolean;
  /** Takes back a value that `read()` gave, and fires the events of a change. */
  restore(value: unknown): void;
}

/** For a `Checkable`, which makes one value together with the others of its name. */
export interface CheckableAdapter {
  /** Whether any number of them can be checked, or only one. */
  readonly checkable: 'checkbox' | 'radio';
  /**
   * Fires the events for the restored state, `checked`. When radios swap, only the checked one has
   * a `change`.
   */
  notify(firesChange: boolean, checked: boolean): void;
}

export type Adapter = ValueAdapter | CheckableAdapter;

/** Any element that may have a place in `values`. */
export interface ValueControl extends HTMLElement {
  name?: string;
  readonly [valueAdapter]?: Adapter;
  readonly [valueSource]?: object | null;
}

export interface Checkable extends ValueControl {
  checked: boolean;
  readonly value: string;
}
