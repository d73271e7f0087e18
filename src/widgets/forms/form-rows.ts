import { XElement } from '../../core/element.js';

/** A map, and not a member of the row, since a row may be native or not yet upgraded. */
const owners = new WeakMap<Element, FormRows>();

/** Whether an element is a child of a form layout, and so shares that layout's columns. */
export const isFormRow = (element: Element): boolean => owners.has(element);

/** The rows of one form layout. */
export class FormRows {
  #rows = new Set<Element>();

  /** Makes exactly these elements the rows, and re-renders each one that joins or leaves. */
  set(children: Element[]): void {
    const oldRows = this.#rows;
    this.#rows = new Set(children);
    for (const row of oldRows) {
      // Another form layout may already have taken the row.
      if (this.#rows.has(row) || owners.get(row) !== this) continue;
      owners.delete(row);
      if (row instanceof XElement) row.requestUpdate();
    }
    for (const row of children) {
      if (owners.get(row) === this) continue;
      owners.set(row, this);
      if (row instanceof XElement) row.requestUpdate();
    }
  }
}
