import { tellOrca } from '../../../behaviors/orca.js';
import { trackEdits } from '../../../behaviors/typed-text.js';
import { setAttribute } from '../../../core/attributes.js';
import type { TableController } from '../table-controller.js';
import type { TableView } from '../view/table-view.js';
import type { CellEditor } from './cell-editor.js';
import type { CellWriter } from './cell-writer.js';

type View = Pick<TableView, 'sheet' | 'activeCell' | 'focused'>;

/** Milliseconds for a screen reader to notice that the focus has entered a grid, and not a text box. */
const ENTRY_DELAY = 300;

/**
 * Lets an input method begin an edit. An input method works only while the focus is on something
 * editable, and a composition cannot move to another element. So the active text cell is itself
 * `contenteditable`, and hands the composed text over to the editor.
 */
export class Composition {
  /** On a touch screen, an editable cell would raise the keyboard at every tap. */
  isByTouch = false;

  readonly #controller: TableController;
  readonly #view: View;
  readonly #editor: CellEditor;
  readonly #writer: CellWriter;
  #editableCell?: HTMLElement;
  /** What the editable cell shows. */
  #cellText = '';
  /** The cell's own content, while composed text replaces it. */
  #savedContent?: Node[];
  /** The record and the column in which the composition began. */
  #composedIn = '';
  #isComposing = false;
  #isEnabled = false;
  #enableTimer?: ReturnType<typeof setTimeout>;

  constructor(controller: TableController, view: View, editor: CellEditor, writer: CellWriter) {
    this.#controller = controller;
    this.#view = view;
    this.#editor = editor;
    this.#writer = writer;
    const listen = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      handle: (event: HTMLElementEventMap[Type]) => void,
    ): void =>
      view.sheet.addEventListener(type, (event) => {
        if (event.target === this.#editableCell) handle(event);
      });
    listen('compositionstart', () => this.#handleStart());
    listen('compositionend', () => this.#handleEnd());
    listen('beforeinput', (event) => this.#handleBeforeInput(event));
    listen('focusin', () => this.#speakCell());
  }

  /** For the focus entering the grid. */
  enableSoon(): void {
    this.#enableTimer ??= setTimeout(() => this.setEnabled(true), ENTRY_DELAY);
  }

  /** A key or a press in the grid enables it at once, and the focus leaving disables it. */
  setEnabled(isEnabled: boolean): void {
    clearTimeout(this.#enableTimer);
    this.#enableTimer = undefined;
    this.#isEnabled = isEnabled;
    this.syncEditableCell();
  }

  /** Makes the active cell editable if it takes text, and every other cell not. */
  syncEditableCell(): void {
    this.#interruptIfCellIsGone();
    const cell = this.#wantsEditableCell ? this.#view.activeCell : undefined;
    if (cell) {
      const { row, column } = this.#controller.state.cursor;
      this.#cellText = column!.textIn(row!.item);
      // An editable element gets no accessible name from its content.
      setAttribute(cell, 'aria-label', this.#cellText || null);
    }
    if (cell === this.#editableCell) return;
    this.#takeComposedText();
    for (const name of ['contenteditable', 'aria-label']) this.#editableCell?.removeAttribute(name);
    this.#editableCell = cell;
    if (!cell) return;
    Object.assign(cell, { contentEditable: 'true', spellcheck: false });
    // A menu's Undo must work here as on any other cell.
    trackEdits(cell, () => !this.#savedContent);
    if (this.#view.focused !== cell) return;
    // An element that had the focus before it became editable has no caret, and would take no text.
    cell.ownerDocument.getSelection()?.collapse(cell, 0);
    this.#speakCell();
  }

  /** Opens the editor with any text that has been composed. */
  handOverToEditor(): void {
    this.#interruptIfCellIsGone();
    const text = this.#takeComposedText();
    if (text) this.#editor.open({ typed: text });
  }

  /** For the focus leaving during a composition. Opening an editor would take the focus back. */
  writeComposedText(): void {
    this.#interruptIfCellIsGone();
    const text = this.#takeComposedText();
    if (text) this.#writer.writeText(text, 'cell');
  }

  get #activeCellId(): string {
    const { recordSerial, column } = this.#controller.state.cursor;
    return `${recordSerial} ${column?.id}`;
  }

  #interruptIfCellIsGone(): void {
    if (!this.#savedContent) return;
    if (this.#editor.canEdit && this.#activeCellId === this.#composedIn) return;
    this.#editor.interrupt(this.#takeComposedText());
  }

  get #wantsEditableCell(): boolean {
    const editor = this.#editor;
    if (!this.#isEnabled || this.isByTouch) return false;
    const { column, isDisplaced } = this.#controller.state.cursor;
    if (editor.element || editor.isInterrupted || isDisplaced || !editor.canEdit) return false;
    const { type, choices, definition } = column!;
    return !!type.isFreeText && !choices && !definition.render;
  }

  /** Orca says nothing when the focus comes to a cell that is itself editable. */
  #speakCell(): void {
    const { column } = this.#controller.state.cursor;
    tellOrca(this.#editableCell!, [column?.label, this.#cellText].join(' '));
  }

  #handleStart(): void {
    this.#isComposing = true;
    if (this.#savedContent) return;
    const cell = this.#editableCell!;
    this.#controller.holdActiveRow();
    this.#composedIn = this.#activeCellId;
    this.#savedContent = [...cell.childNodes];
    cell.replaceChildren();
    cell.toggleAttribute('data-composing', true);
  }

  /** In Korean, the next syllable's composition begins as soon as one ends. */
  #handleEnd(): void {
    this.#isComposing = false;
    setTimeout(() => this.#isComposing || this.handOverToEditor());
  }

  /** Text may also come with no key and no composition, from dictation or an emoji picker. */
  #handleBeforeInput(event: InputEvent): void {
    if (this.#savedContent) return;
    event.preventDefault();
    if (event.inputType === 'insertText' && event.data) this.#editor.open({ typed: event.data });
  }

  /** Gives the cell its own content back, and returns the text that was composed in it. */
  #takeComposedText(): string | undefined {
    const [cell, content] = [this.#editableCell!, this.#savedContent];
    this.#savedContent = undefined;
    this.#isComposing = false;
    if (!content) return;
    const text = cell.textContent!;
    cell.replaceChildren(...content);
    cell.toggleAttribute('data-composing', false);
    return text;
  }
}
