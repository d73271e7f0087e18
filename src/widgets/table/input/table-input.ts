import { isComposing } from '../../../behaviors/keys.js';
import { keepEventsInside } from '../../../core/events.js';
import type { CellAddress } from '../selection/cell-address.js';
import type { TableContext } from '../table-context.js';
import type { TableController } from '../table-controller.js';
import type { TableNotices } from '../view/table-notices.js';
import type { TableView } from '../view/table-view.js';
import { CellEditor } from './cell-editor.js';
import { CellWriter } from './cell-writer.js';
import { ClipboardInput } from './clipboard-input.js';
import { Composition } from './composition.js';
import { HeaderInput } from './header-input.js';
import { KeyInput } from './key-input.js';
import { PointerInput } from './pointer-input.js';
import { RangeDrag } from './range-drag.js';

/** Connects the kinds of input, and follows the focus into and out of the grid. */
export class TableInput {
  readonly #controller: TableController;
  readonly #view: TableView;
  readonly #notices: TableNotices;
  readonly #editor: CellEditor;
  readonly #header: HeaderInput;
  readonly #range: RangeDrag;
  readonly #composition: Composition;
  readonly #clipboard: ClipboardInput;
  /** Present while the focus is in the grid. */
  #whileFocused?: AbortController;

  constructor(
    controller: TableController,
    view: TableView,
    notices: TableNotices,
    context: TableContext,
  ) {
    this.#controller = controller;
    this.#view = view;
    this.#notices = notices;
    const writer = new CellWriter(controller, notices, context);
    const editor = (this.#editor = new CellEditor(controller, view, notices, writer));
    const header = (this.#header = new HeaderInput(controller, view, notices));
    const range = (this.#range = new RangeDrag(controller, view));
    const composition = (this.#composition = new Composition(controller, view, editor, writer));
    this.#clipboard = new ClipboardInput(controller, view, notices, context, writer);
    const activate = (address?: CellAddress): boolean => this.#activate(address);

    const { element } = view;
    keepEventsInside(element);
    element.addEventListener('focusin', (event) => this.#handleFocusIn(event));
    element.addEventListener('focusout', (event) => this.#handleFocusOut(event));
    // This comes before the listeners of `KeyInput`, since it may open the editor that they look for.
    element.addEventListener('keydown', (event) => this.#prepareForKey(event), true);
    new KeyInput(controller, view, notices, { editor, writer, header });
    new PointerInput(controller, view, { editor, writer, header, range, composition, activate });
  }

  /** The open editor's control, if there is one. */
  get editor(): HTMLElement | undefined {
    return this.#editor.element;
  }

  afterDraw(): void {
    this.#editor.afterDraw();
    this.#composition.syncEditableCell();
  }

  /** Commits any edit, or drops it if its text is refused. */
  endEdit(): void {
    if (!this.#editor.commit()) this.#editor.close();
  }

  /** Ends any drag and any edit, for a table that was removed. */
  halt(): void {
    this.#header.halt();
    this.#range.halt();
    this.endEdit();
    this.#leave();
    this.#notices.clearProblem();
  }

  #prepareForKey(event: KeyboardEvent): void {
    const { key } = event;
    this.#composition.isByTouch = false;
    if (key !== 'Tab') this.#composition.setEnabled(true);
    if (isComposing(event)) return;
    this.#composition.handOverToEditor();
    const keepsMessage = this.editor || this.#editor.isInterrupted;
    if (!keepsMessage && !/^(Shift|Control|Alt|Meta)$/.test(key)) this.#notices.clearProblem();
  }

  #activate(address?: CellAddress): boolean {
    this.#composition.handOverToEditor();
    if (!this.#editor.commit()) return false;
    this.#editor.resume();
    this.#notices.clearProblem();
    this.#controller.activate(address);
    return true;
  }

  #handleFocusIn(event: FocusEvent): void {
    const view = this.#view;
    if (!this.#whileFocused) this.#enter();
    if (view.isDrawing || this.#editor.contains(event)) return;
    // A press on a scroll bar focuses the viewport.
    if (event.target === view.element) return view.focus(this.editor);
    const address = view.addressOn(event);
    if (address && !event.composedPath().includes(view.activeCell!)) this.#activate(address);
    else if (this.editor && event.relatedTarget !== this.editor) view.focus(this.editor);
  }

  #handleFocusOut({ relatedTarget }: FocusEvent): void {
    const view = this.#view;
    // When the window loses the focus, the element that had it stays the active element.
    if (view.isDrawing || view.focused || view.element.contains(relatedTarget as Node)) return;
    if (!relatedTarget && this.#editor.hasPopup) return;
    // A message about the text that is written now must outlast the leaving.
    if (!this.editor) this.#notices.clearProblem();
    this.#composition.writeComposedText();
    if (this.#editor.commit()) this.#leave();
  }

  #enter(): void {
    // Whoever comes back to the table sees where the keyboard is before typing.
    this.#controller.acceptActiveRow();
    this.#whileFocused = new AbortController();
    this.#clipboard.listen(this.#whileFocused.signal);
    this.#composition.enableSoon();
  }

  #leave(): void {
    this.#composition.setEnabled(false);
    this.#whileFocused?.abort();
    this.#whileFocused = undefined;
    this.#controller.releaseRow();
    this.#editor.resume();
  }
}
