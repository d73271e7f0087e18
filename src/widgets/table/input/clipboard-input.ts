import { afterDispatch } from '../../../behaviors/after-dispatch.js';
import { copyCells } from '../data/sheet-export.js';
import { cutCells, pasteCells } from '../data/sheet-transfer.js';
import type { TableContext } from '../table-context.js';
import type { TableController } from '../table-controller.js';
import type { TableNotices } from '../view/table-notices.js';
import type { TableView } from '../view/table-view.js';
import type { CellWriter } from './cell-writer.js';

type View = Pick<TableView, 'element' | 'focused' | 'activeCell'>;

/** Copies, cuts and pastes cells. */
export class ClipboardInput {
  readonly #controller: TableController;
  readonly #view: View;
  readonly #notices: TableNotices;
  readonly #context: TableContext;
  readonly #writer: CellWriter;

  constructor(
    controller: TableController,
    view: View,
    notices: TableNotices,
    context: TableContext,
    writer: CellWriter,
  ) {
    this.#controller = controller;
    this.#view = view;
    this.#notices = notices;
    this.#context = context;
    this.#writer = writer;
  }

  /** With no text selected, some browsers send these events to the body and not to the focus. */
  listen(signal: AbortSignal): void {
    const view = this.#view;
    const listener = (event: ClipboardEvent): void => {
      if (!view.focused || view.focused !== view.activeCell) return;
      afterDispatch(event, () => event.defaultPrevented || this.#handle(event));
    };
    for (const type of ['copy', 'cut', 'paste'] as const) {
      view.element.ownerDocument.addEventListener(type, listener, { signal, capture: true });
    }
  }

  #handle(event: ClipboardEvent): void {
    const { type, clipboardData } = event;
    this.#controller.flush();
    const { layout, cursor } = this.#controller.state;
    const isEditable = layout.hasEditableColumn;
    if (!clipboardData || (type === 'paste' && !(isEditable && cursor.row))) return;
    event.preventDefault();
    if (type === 'paste') return this.#paste(clipboardData);
    if (!this.#copy(clipboardData)) return;
    if (type === 'cut' && isEditable && cursor.mode === 'cells') {
      this.#writer.write(cutCells(this.#controller.state, this.#context));
    }
  }

  /** Says whether anything was copied. */
  #copy(clipboard: DataTransfer): boolean {
    const copy = copyCells(this.#controller.state, this.#context);
    if (!copy) return false;
    if (copy.problem !== undefined) {
      this.#notices.showProblem(copy.problem);
      return false;
    }
    // Empty text would leave the clipboard as it is.
    clipboard.setData('text/plain', copy.text || '\n');
    clipboard.setData('text/html', copy.html);
    return true;
  }

  #paste(clipboard: DataTransfer): void {
    if (!clipboard.types.includes('text/plain')) return;
    const content = { text: clipboard.getData('text/plain'), html: clipboard.getData('text/html') };
    this.#writer.write(pasteCells(this.#controller.state, content, this.#context));
  }
}
