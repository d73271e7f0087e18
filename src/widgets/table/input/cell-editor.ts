import { setAttribute } from '../../../core/attributes.js';
import { describe } from '../../../models/describe.js';
import type { Editor } from '../columns/editors.js';
import type { TableController } from '../table-controller.js';
import type { TableNotices } from '../view/table-notices.js';
import type { TableView } from '../view/table-view.js';
import type { CellWriter } from './cell-writer.js';

type View = Pick<TableView, 'element' | 'activeCell' | 'focused' | 'focus' | 'reveal'>;

interface Edit {
  readonly editor: Editor;
  readonly recordSerial: number;
  readonly columnId: string;
  /** The cell's text when the edit began. */
  readonly original: string;
  /** As in a spreadsheet, arrows leave an edit that began by typing, until F2 or a click in the text. */
  arrowsLeave: boolean;
  readonly listeners: AbortController;
}

/** Edits the active cell, with a control that lies over it. */
export class CellEditor {
  readonly #controller: TableController;
  readonly #view: View;
  readonly #notices: TableNotices;
  readonly #writer: CellWriter;
  #edit?: Edit;
  #isInterrupted = false;
  /** The page's functions run during a commit, and may move the focus or render. */
  #isCommitting = false;

  constructor(controller: TableController, view: View, notices: TableNotices, writer: CellWriter) {
    this.#controller = controller;
    this.#view = view;
    this.#notices = notices;
    this.#writer = writer;
  }

  /** The control, while a cell is edited. */
  get element(): HTMLElement | undefined {
    return this.#edit?.editor.element;
  }

  get arrowsLeave(): boolean {
    return !!this.#edit?.arrowsLeave;
  }

  /**
   * Whether an edit has lost its cell while the person may still be typing. The keys that follow were
   * meant for that cell, and must not reach the one that has become active.
   */
  get isInterrupted(): boolean {
    return this.#isInterrupted;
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

  /** Starts an edit. `typed` replaces the value. With `appends`, the caret stands after the old text. */
  open({ typed, appends = false }: { typed?: string; appends?: boolean } = {}): void {
    if (this.#edit || this.#isInterrupted) return;
    this.#controller.flush();
    if (!this.canEdit) return;
    if (typed !== undefined && this.#controller.state.cursor.isDisplaced) {
      this.#isInterrupted = true;
      return this.#notices.refuse('rowGone');
    }
    const view = this.#view;
    const { cursor } = this.#controller.state;
    const [{ item }, column] = [cursor.row!, cursor.column!];
    view.reveal(cursor.address);
    const editor = column.createEditor(item, typed, () => this.commit());
    const { element } = editor;
    const listeners = new AbortController();
    this.#edit = {
      editor,
      recordSerial: cursor.recordSerial,
      columnId: column.id,
      original: column.plainText(column.valueIn(item)),
      arrowsLeave: typed !== undefined,
      listeners,
    };

    Object.assign(element, { className: 'editor', ariaLabel: column.label || column.id });
    view.activeCell!.append(element);
    this.#controller.beginEdit();
    view.focus(element);
    editor.begin?.(appends);
    this.#listen(element, listeners.signal);
  }

  /** Lets the arrow keys move the caret from now on. */
  keepArrows(): void {
    if (this.#edit) this.#edit.arrowsLeave = false;
  }

  /** Inserts text that has line breaks, and says whether the cell can hold such text. */
  insertLines(text: string): boolean {
    const { column } = this.#controller.state.cursor;
    const insert = column?.type.isFreeText ? this.#edit?.editor.insertLines : undefined;
    insert?.(text);
    return !!insert;
  }

  /**
   * Ends any edit, and writes its value to the active cell or to the whole selected range. If the value
   * is refused or cannot be written, the editor stays and this returns false.
   */
  commit(target: 'cell' | 'range' = 'cell'): boolean {
    const edit = this.#edit;
    if (!edit || this.#isCommitting) return true;
    this.#controller.verifyActiveRow();
    if (!this.#isOnActiveCell(edit)) {
      this.interrupt(edit.editor.read());
      return true;
    }
    const text = edit.editor.read();
    // Untouched text is not written back, since the page may have given the cell a newer value.
    if (text === edit.original && target === 'cell') {
      this.close();
      return true;
    }
    this.#isCommitting = true;
    try {
      const problem = this.#writer.writeText(text, target, () => {
        this.#isCommitting = false;
        this.close();
      });
      if (problem && this.#edit) this.#markInvalid(problem);
      return !problem;
    } finally {
      this.#isCommitting = false;
    }
  }

  /** Ends an edit whose cell has gone, and tells the person which text was not written. */
  interrupt(text = ''): void {
    this.close();
    this.#isInterrupted = !!this.#view.focused;
    this.#notices.refuse('editLost', { text: describe(text) });
  }

  /** Lets keys edit again after an interruption. */
  resume(): void {
    this.#isInterrupted = false;
    this.#controller.acceptActiveRow();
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

  /** Keeps the control in its cell, or ends the edit if its record or its column has gone. */
  afterDraw(): void {
    const edit = this.#edit;
    if (!edit || this.#isCommitting) return;
    if (!this.#isOnActiveCell(edit)) return this.interrupt(edit.editor.read());
    const view = this.#view;
    const { element } = edit.editor;
    if (element.parentNode !== view.activeCell) view.activeCell?.append(element);
    if (view.focused && view.focused !== element) view.focus(element);
  }

  #isOnActiveCell({ recordSerial, columnId }: Edit): boolean {
    const { cursor } = this.#controller.state;
    return this.canEdit && cursor.recordSerial === recordSerial && cursor.column!.id === columnId;
  }

  /** The browser would join pasted lines with spaces, and so make one number of two. */
  #handlePaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain').replace(/\r?\n$/, '') ?? '';
    const { type, choices } = this.#controller.state.cursor.column!;
    if (!(type.isFreeText ? /[\r\n]/ : /[\t\r\n]/).test(text)) return;
    event.preventDefault();
    if (!this.insertLines(text)) this.#notices.refuse(choices ? 'notChoice' : type.refusal);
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
    element.addEventListener('pointerdown', () => this.keepArrows(), { signal });
    element.addEventListener('paste', (event) => this.#handlePaste(event), { signal });
    element.addEventListener('input', clearProblem, { signal, capture: true });
    element.ownerDocument.addEventListener('pointerdown', commitIfOutside, {
      signal,
      capture: true,
    });
  }
}
