import { HEADER_ROW, type CellAddress } from '../selection/cell-address.js';
import type { TableController } from '../table-controller.js';
import { isOnBox, isOnControl } from '../view/cell-view.js';
import type { TableView } from '../view/table-view.js';
import type { CellEditor } from './cell-editor.js';
import type { CellWriter } from './cell-writer.js';
import type { Composition } from './composition.js';
import type { HeaderInput } from './header-input.js';
import type { RangeDrag } from './range-drag.js';

type View = Pick<
  TableView,
  'element' | 'activeCell' | 'focused' | 'focus' | 'reveal' | 'addressOn'
>;

/** The other inputs, to which a press may be passed on. */
interface Delegates {
  readonly editor: CellEditor;
  readonly writer: CellWriter;
  readonly header: HeaderInput;
  readonly range: RangeDrag;
  readonly composition: Composition;
  /** Ends any edit, and moves the keyboard if given a cell. Returns false if the edit is refused. */
  activate(address?: CellAddress): boolean;
}

/** What a click needs to know of its press. A redraw between the two may have replaced the target. */
interface Press {
  readonly isTouch: boolean;
  readonly isOnBox: boolean;
  readonly wasActive: boolean;
  /** The record that was pressed. The page may remove it before the click. */
  readonly recordSerial: number;
  hasSelected: boolean;
}

/** The mouse, the pen and the finger on the grid. */
export class PointerInput {
  readonly #controller: TableController;
  readonly #view: View;
  readonly #delegates: Delegates;
  /** The last press, if it moved the keyboard to its cell. */
  #press?: Press;

  constructor(controller: TableController, view: View, delegates: Delegates) {
    this.#controller = controller;
    this.#view = view;
    this.#delegates = delegates;
    const { element } = view;
    element.addEventListener('pointerdown', (event) => this.#handlePointerDown(event));
    element.addEventListener('mousedown', (event) => this.#handleMouseDown(event));
    element.addEventListener('click', (event) => this.#handleClick(event));
    element.addEventListener('dblclick', (event) => this.#handleDoubleClick(event));
    element.addEventListener('contextmenu', (event) => this.#handleContextMenu(event));
  }

  /** A finger may be about to scroll, so a touch in the body waits for the `mousedown` of a tap. */
  #handlePointerDown(down: PointerEvent): void {
    const { editor, header, range, composition } = this.#delegates;
    const address = this.#view.addressOn(down);
    const isTouch = (composition.isByTouch = down.pointerType === 'touch');
    this.#press = undefined;
    if (!address || down.button || editor.contains(down)) return;
    const isInHeader = address.viewRow === HEADER_ROW;
    if (isTouch && !isInHeader) return;
    const { cursor } = this.#controller.state;
    const extendsRange = down.shiftKey && cursor.mode === 'cells' && !isInHeader && !!cursor.row;
    if (!this.#beginPress(down, extendsRange ? undefined : address)) return;
    if (isInHeader) return header.press(down);
    if (cursor.mode !== 'cells' || isOnControl(down)) return;
    this.#press!.hasSelected = true;
    this.#controller.select((it) => (extendsRange ? it.extendTo(address) : it.pickActive()));
    range.press(down);
  }

  /** Says whether the press counts, which it does not while an editor refuses its text. */
  #beginPress(event: MouseEvent, address: CellAddress | undefined): boolean {
    const { focused, activeCell } = this.#view;
    const press = {
      isTouch: this.#delegates.composition.isByTouch,
      isOnBox: isOnBox(event),
      wasActive: !!focused && event.composedPath().includes(activeCell!),
      hasSelected: false,
    };
    if (!this.#delegates.activate(address)) return false;
    this.#press = { ...press, recordSerial: this.#controller.state.cursor.recordSerial };
    return true;
  }

  get #isStillOnRecord(): boolean {
    return this.#press?.recordSerial === this.#controller.state.cursor.recordSerial;
  }

  /** Left alone, the browser would focus the viewport, or put a caret in the cell. */
  #handleMouseDown(event: MouseEvent): void {
    const { editor, composition } = this.#delegates;
    const view = this.#view;
    if (editor.contains(event) || event.target === view.element) return;
    const address = view.addressOn(event);
    if (address && composition.isByTouch && !this.#press) this.#beginPress(event, address);
    if (isOnControl(event)) return;
    event.preventDefault();
    view.focus(editor.element);
    composition.setEnabled(true);
  }

  #handleClick(click: MouseEvent): void {
    const { editor, writer, header } = this.#delegates;
    if (editor.contains(click)) return;
    // A screen reader or a script clicks without pressing.
    if (!click.detail) {
      const address = this.#view.addressOn(click);
      if (!address || !this.#beginPress(click, address)) return;
    }
    const press = this.#press;
    if (!press) return;
    const { cursor } = this.#controller.state;
    if (!cursor.row) return header.click(click);
    if (isOnControl(click) || !this.#isStillOnRecord) return;
    const { shiftKey, ctrlKey, metaKey } = click;
    if (!press.hasSelected) {
      const by = press.isTouch ? 'tap' : undefined;
      this.#controller.select((it) => it.pickActive({ by, shiftKey, ctrlKey, metaKey }));
      this.#view.reveal({ viewRow: cursor.address.viewRow });
    }
    if (!editor.canEdit || shiftKey || !this.#isStillOnRecord) return;
    if (press.isOnBox) writer.toggle();
    else if (press.isTouch && press.wasActive) editor.open();
  }

  #handleDoubleClick(event: MouseEvent): void {
    const { editor } = this.#delegates;
    if (editor.contains(event) || isOnControl(event)) return;
    const address = event.isTrusted ? undefined : this.#view.addressOn(event);
    if (address && !this.#beginPress(event, address)) return;
    if (!this.#isStillOnRecord) return;
    if (!editor.canEdit) this.#controller.fireAction(event);
    else if (!this.#press!.isOnBox) editor.open();
  }

  /** A context menu acts on the selection, so the cell under the pointer must be in it. */
  #handleContextMenu(event: MouseEvent): void {
    const { editor, activate } = this.#delegates;
    const address = this.#view.addressOn(event);
    if (!address || editor.contains(event)) return;
    const isSelected = this.#controller.state.cursor.isSelected(address);
    if (activate(address) && !isSelected) this.#controller.select((cursor) => cursor.pickActive());
  }
}
