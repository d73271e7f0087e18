import { setAttribute } from '../../../core/attributes.js';
import type { Parsed } from '../columns/column.js';
import type { Editor } from '../columns/editors.js';
import type { TableController } from '../table-controller.js';
import type { TableNotices } from '../view/table-notices.js';
import type { TableView } from '../view/table-view.js';

type View = Pick<TableView, 'element' | 'activeCell' | 'focused' | 'focus' | 'reveal'>;

interface Edit {
  readonly editor: Editor;
  readonly recordKey: unknown;
  readonly columnId: string;
  /** The cell's text when the edit began. */
  readonly original: string;
  readonly beganByTyping: boolean;
  readonly listeners: AbortController;
}

/** Edits the active cell, with a control that lies over it. */
export class CellEditor {
  readonly #controller: TableController;
  readonly #view: View;
  readonly #notices: TableNotices;
  #edit?: Edit;

  constructor(controller: TableController, view: View, notices: TableNotices) {
    this.#controller = controller;
    this.#view = view;
    this.#notices = notices;
  }

  /** The control, while a cell is edited. */
  get element(): HTMLElement | undefined {
    return this.#edit?.editor.element;
  }

  get beganByTyping(): boolean {
    return !!this.#edit?.beganByTyping;
  }

  /** Whether the control shows a list or a chooser, which then gets the keys. */
  get hasPopup(): boolean {
    return !!this.element?.matches(':state(open)');
  }

  /** Whether the active cell can be edited. */
  get canEdit(): boolean {
    const { row, column } = this.#controller.state.cursor;
    return !!row && !!column?.editable;
  }

  /** Whether an event is in the control. */
  contains(event: Event): boolean {
    return event.composedPath().includes(this.element!);
  }

  /** Starts an edit. Text that was typed replaces the value. */
  open(typed?: string): void {
    if (this.#edit) return;
    this.#controller.flush();
    if (!this.canEdit) return;
    const view = this.#view;
    const { rows, cursor } = this.#controller.state;
    const [{ item }, column] = [cursor.row!, cursor.column!];
    view.reveal(cursor.address);
    const editor = column.createEditor(item, typed, () => this.commit());
    const { element } = editor;
    const listeners = new AbortController();
    this.#edit = {
      editor,
      recordKey: rows.keyOf(item),
      columnId: column.id,
      original: column.plainText(column.valueIn(item)),
      beganByTyping: typed !== undefined,
      listeners,
    };

    Object.assign(element, { className: 'editor', ariaLabel: column.label || column.id });
    view.activeCell!.append(element);
    this.#controller.beginEdit();
    view.focus(element);
    editor.begin?.();
    this.#listen(element, listeners.signal);
  }

  /** Ends any edit, and writes its value. If the value is refused, the editor stays and this returns false. */
  commit(): boolean {
    const edit = this.#edit;
    if (!edit) return true;
    const text = edit.editor.read();
    // Untouched text is not written back, since the page may have given the cell a newer value.
    if (!this.#isOnActiveCell(edit) || text === edit.original) {
      this.close();
      return true;
    }
    const parsed = this.#parse(text);
    if (parsed.problem === undefined) this.close();
    else this.#markInvalid(parsed.problem);
    return this.#write(parsed);
  }

  /** Ends any edit, and writes nothing. */
  close(): void {
    const edit = this.#edit;
    if (!edit) return;
    this.#edit = undefined;
    this.#controller.endEdit();
    edit.listeners.abort();
    if (this.#view.focused) this.#view.focus();
    edit.editor.element.remove();
    this.#notices.clearProblem();
  }

  /** Turns the active cell's check box on or off. */
  toggle(): void {
    const { row, column } = this.#controller.state.cursor;
    const value = column!.valueIn(row!.item) !== true;
    if (this.#write(column!.validate(value, row!.item)))
      this.#notices.announce(value ? 'yes' : 'no');
  }

  /** Writes text to the active cell, without opening a control. */
  writeText(text: string): void {
    this.#write(this.#parse(text));
  }

  /** Keeps the control in its cell, or ends the edit if its record or its column has gone. */
  afterDraw(): void {
    const edit = this.#edit;
    if (!edit) return;
    if (!this.#isOnActiveCell(edit)) return this.close();
    const view = this.#view;
    const { element } = edit.editor;
    if (element.parentNode !== view.activeCell) view.activeCell?.append(element);
    if (view.focused && view.focused !== element) view.focus(element);
  }

  #isOnActiveCell({ recordKey, columnId }: Edit): boolean {
    const { rows, cursor } = this.#controller.state;
    return (
      this.canEdit && rows.keyOf(cursor.row!.item) === recordKey && cursor.column!.id === columnId
    );
  }

  #parse(text: string): Parsed {
    const { row, column } = this.#controller.state.cursor;
    return column!.parse(text, row!.item);
  }

  /** Writes a value to the active cell, or shows why it was refused. Says whether it wrote. */
  #write(parsed: Parsed): boolean {
    if (parsed.problem !== undefined) {
      this.#notices.showProblem(parsed.problem);
      return false;
    }
    const { cursor } = this.#controller.state;
    const [{ item, itemIndex: index }, column] = [cursor.row!, cursor.column!];
    const oldValue = column.valueIn(item);
    this.#controller.write([{ item, index, key: column.key, value: parsed.value, oldValue }], true);
    return true;
  }

  #markInvalid(problem: string | undefined): void {
    setAttribute(this.element!, 'aria-invalid', problem ? true : null);
    setAttribute(this.element!, 'aria-description', problem);
  }

  #listen(element: HTMLElement, signal: AbortSignal): void {
    const clearProblem = (): void => {
      this.#markInvalid(undefined);
      this.#notices.clearProblem();
    };
    // A tool bar's button may act without taking the focus.
    const commitIfOutside = (press: Event): void => {
      const { host } = this.#view.element.getRootNode() as ShadowRoot;
      // The path leaves out a table that is inside a closed shadow root, hence the test for hover.
      if (!press.composedPath().includes(host) && !host.matches(':hover')) this.commit();
    };
    element.addEventListener('input', clearProblem, { signal, capture: true });
    element.ownerDocument.addEventListener('pointerdown', commitIfOutside, {
      signal,
      capture: true,
    });
  }
}
