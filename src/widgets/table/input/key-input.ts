import { takeKey } from '../../../behaviors/key-actions.js';
import { meansCharacter } from '../../../behaviors/key-match.js';
import { hasCommandKey, isComposing, isTaken } from '../../../behaviors/keys.js';
import { movesWithoutSelecting } from '../../../behaviors/selection-rules.js';
import { TypeAhead } from '../../../behaviors/type-ahead.js';
import { elementsOn, isRightToLeft } from '../../../core/dom.js';
import { fold } from '../../../models/fold.js';
import { HEADER_ROW, type CellAddress } from '../selection/cell-address.js';
import type { TableController } from '../table-controller.js';
import { controlsIn } from '../view/cell-view.js';
import type { TableNotices } from '../view/table-notices.js';
import type { TableView } from '../view/table-view.js';
import type { CellEditor } from './cell-editor.js';
import type { ClipboardInput } from './clipboard-input.js';
import type { HeaderInput } from './header-input.js';
import { destinationOf, nextEditableCell } from './navigation.js';

type View = Pick<
  TableView,
  'element' | 'activeCell' | 'focused' | 'focus' | 'reveal' | 'firstInView' | 'pageSize'
>;

/** The other inputs, to which some keys are passed on. */
interface Delegates {
  readonly editor: CellEditor;
  readonly header: HeaderInput;
  readonly clipboard: ClipboardInput;
}

/** How many rows type-ahead searches. */
const SEARCHED_ROWS = 50_000;

/** The controls in a cell that have no use for the arrow keys, and leave them to the grid. */
const BUTTON_LIKE =
  'a,button,[type=checkbox],[role=button],[role=checkbox],[role=switch],[role=link]';

/** WebKit on Linux has no `key` for Shift+Tab. */
const isTab = ({ key, code }: KeyboardEvent): boolean => key === 'Tab' || code === 'Tab';

const isCharacter = (event: KeyboardEvent): boolean =>
  [...event.key].length === 1 &&
  // Option on a Mac types a character, and AltGr on Windows comes as Control and Alt.
  (!(event.ctrlKey || event.metaKey) || event.getModifierState('AltGraph')) &&
  !(event.altKey && !event.ctrlKey && /^\w$/.test(event.key));

/** The keys of the grid. */
export class KeyInput {
  readonly #controller: TableController;
  readonly #view: View;
  readonly #notices: TableNotices;
  readonly #editor: CellEditor;
  readonly #header: HeaderInput;
  readonly #clipboard: ClipboardInput;
  readonly #typeAhead = new TypeAhead();

  constructor(
    controller: TableController,
    view: View,
    notices: TableNotices,
    { editor, header, clipboard }: Delegates,
  ) {
    this.#controller = controller;
    this.#view = view;
    this.#notices = notices;
    this.#editor = editor;
    this.#header = header;
    this.#clipboard = clipboard;
    view.element.addEventListener('keydown', (event) => this.#handleBeforeEditor(event), true);
    view.element.addEventListener('keydown', (event) => this.#handleKey(event));
  }

  /** Takes the keys that end an edit, before the editor's control can use them. */
  #handleBeforeEditor(event: KeyboardEvent): void {
    const editor = this.#editor;
    if (!editor.element || editor.hasPopup || isComposing(event)) return;
    const { key, shiftKey } = event;
    const leavesRow = (key === 'ArrowUp' || key === 'ArrowDown') && editor.beganByTyping;
    if (key === 'Escape') {
      takeKey(event, () => this.#endEdit('cancel'));
    } else if (key === 'Enter' || (leavesRow && !hasCommandKey(event))) {
      // As in a spreadsheet, Enter moves on down a table of cells.
      const distance = key === 'Enter' && this.#controller.state.cursor.mode !== 'cells' ? 0 : 1;
      const step = key === 'ArrowUp' || shiftKey ? -distance : distance;
      takeKey(event, () => this.#endEdit('commit') && this.#stepDown(step));
    }
  }

  #handleKey(event: KeyboardEvent): void {
    if (isTaken(event) || isComposing(event)) return;
    if (this.#editor.element) return this.#handleKeyInEditor(event);
    this.#controller.flush();
    const { state } = this.#controller;
    const view = this.#view;
    if (!state.cursor.column) return;
    const [target] = elementsOn(event);
    const isInContent = target !== view.activeCell && target !== view.element;
    if (isInContent && (this.#handleKeyInContent(event) || !target.matches(BUTTON_LIKE))) return;

    const step = this.#sidewaysStep(event);
    if (!state.cursor.row && this.#header.handleKey(event, step)) return;
    const to = event.altKey ? undefined : destinationOf(event, step, state, view);
    if (to) takeKey(event, () => this.#navigate(to, event));
    else if (!isInContent) this.#handleKeyOnCell(event);
  }

  /** Says whether the edit has ended. The page's listeners may have changed the rows by then. */
  #endEdit(how: 'commit' | 'cancel'): boolean {
    if (how === 'cancel') this.#editor.close();
    else if (!this.#editor.commit()) return false;
    this.#controller.flush();
    return true;
  }

  /** 1 for the arrow towards the end of the row, -1 for the opposite arrow, and else 0. */
  #sidewaysStep({ key }: KeyboardEvent): number {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0;
    return step && isRightToLeft(this.#view.element) ? -step : step;
  }

  /** Moves to a cell, and selects as the held keys say. */
  #navigate(to: CellAddress, keys: Partial<KeyboardEvent> = {}): void {
    const { cursor } = this.#controller.state;
    const { mode, address: from } = cursor;
    const { key, shiftKey } = keys;
    const extendsRange = mode === 'cells' && shiftKey && from.viewRow !== HEADER_ROW;
    // With Home and End, Control is what leads to another row, so it does not mean "only move".
    const selects =
      mode === 'cells' ||
      (to.viewRow !== from.viewRow &&
        (/Home|End/.test(key!) || !movesWithoutSelecting(mode, keys)));
    this.#controller.select((cursor) => {
      cursor.ensureAnchor();
      if (extendsRange) return cursor.extendTo(to);
      cursor.moveTo(to);
      if (selects) cursor.pickActive({ shiftKey });
    });
    this.#view.reveal(extendsRange ? cursor.lead : cursor.address);
    if (extendsRange) this.#announceRange();
  }

  #stepDown(step: number): void {
    const { rows, cursor } = this.#controller.state;
    const to = { ...cursor.address, viewRow: cursor.address.viewRow + step };
    if (step && rows.rowAt(to.viewRow)) this.#navigate(to);
  }

  /** The focus stays at a range's first corner, so a screen reader would say nothing by itself. */
  #announceRange(): void {
    const area = this.#controller.state.cursor.rectangle;
    if (!area) return;
    const size = { rows: area.bottom - area.top + 1, columns: area.end - area.start + 1 };
    this.#notices.announce('cellsSelected', size);
  }

  #handleKeyOnCell(event: KeyboardEvent): void {
    const { cursor, layout } = this.#controller.state;
    const editor = this.#editor;
    const { key } = event;
    if ((event.ctrlKey || event.metaKey) && !event.altKey && meansCharacter(event, 'a')) {
      takeKey(event, () => this.#selectAll());
    } else if (!cursor.row) {
      return;
    } else if (key === 'Enter' || key === 'F2') {
      takeKey(event, () => this.#enterCell(event));
    } else if (!editor.canEdit && this.#typeAhead.takes(event)) {
      this.#search(event);
    } else if (key === ' ' && !event.altKey) {
      takeKey(event, () => this.#pressSpace(event));
    } else if (/^(Delete|Backspace)$/.test(key) && cursor.mode === 'cells') {
      if (!layout.hasEditableColumn || hasCommandKey(event)) return;
      takeKey(event, () => this.#clipboard.clearRange());
    } else if (editor.canEdit && (isCharacter(event) || key === 'Backspace')) {
      takeKey(event, () => editor.open(key === 'Backspace' ? '' : key));
    }
  }

  #selectAll(): void {
    if (this.#controller.select((cursor) => cursor.selectAll())) this.#announceRange();
  }

  #enterCell(event: KeyboardEvent): void {
    const controller = this.#controller;
    if (this.#editor.canEdit) return this.#editor.open();
    if (event.key === 'Enter') {
      const hasSelection = controller.state.cursor.selection.itemIndexes.length > 0;
      if (!hasSelection) controller.select((cursor) => cursor.pickActive());
      if (!controller.fireAction(event)) return;
    }
    const { focused, activeCell } = this.#view;
    if (focused && activeCell) controlsIn(activeCell)[0]?.focus();
  }

  #pressSpace({ shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
    const controller = this.#controller;
    const { cursor, rows, layout } = controller.state;
    const { viewRow, viewColumn } = cursor.address;
    const control = ctrlKey || metaKey;
    if (this.#editor.canEdit && cursor.column!.showsBox && !shiftKey && !control) {
      this.#editor.toggle();
    } else if (cursor.mode === 'cells' && (shiftKey || control)) {
      // As in a spreadsheet, Shift takes the whole row and Control the whole column.
      const from = { viewRow: control ? 0 : viewRow, viewColumn: shiftKey ? 0 : viewColumn };
      const to = {
        viewRow: control ? rows.rowCount - 1 : viewRow,
        viewColumn: shiftKey ? layout.tracks.length - 1 : viewColumn,
      };
      controller.select((cursor) => cursor.selectCells(from, to));
      this.#announceRange();
    } else {
      controller.select((cursor) => cursor.pickActive({ by: 'space', shiftKey, ctrlKey, metaKey }));
    }
  }

  /** Goes to the next cell of the column that begins with the typed letters. */
  #search(event: KeyboardEvent): void {
    const { rows, cursor } = this.#controller.state;
    const { viewRow, viewColumn } = cursor.address;
    const column = cursor.column!;
    let searched = 0;
    const found = this.#typeAhead.find(event, viewRow, rows.rowCount, (at) =>
      searched++ < SEARCHED_ROWS ? fold(column.textIn(rows.rowAt(at)!.item)) : undefined,
    );
    takeKey(event, () => found !== viewRow && this.#navigate({ viewRow: found, viewColumn }));
  }

  /** Tab goes on to edit the next editable cell. Inside a colour chooser, Tab is the chooser's. */
  #handleKeyInEditor(event: KeyboardEvent): void {
    const isInChooser = elementsOn(event).some((element) => element.matches('[popover]'));
    if (!isTab(event) || hasCommandKey(event) || isInChooser) return;
    takeKey(event, () => {
      if (!this.#endEdit('commit')) return;
      const next = nextEditableCell(this.#controller.state, event.shiftKey ? -1 : 1);
      if (!next) return;
      this.#navigate(next);
      this.#editor.open();
    });
  }

  /** Among a page's own controls in a cell, Tab moves on and Escape returns to the cell. */
  #handleKeyInContent(event: KeyboardEvent): boolean {
    const view = this.#view;
    const controls = controlsIn(view.activeCell!);
    const at = controls.indexOf(view.focused as HTMLElement);
    const next = isTab(event) ? controls[at + (event.shiftKey ? -1 : 1)] : undefined;
    if (next) takeKey(event, () => next.focus());
    else if (event.key === 'Escape') takeKey(event, () => view.focus());
    return isTaken(event);
  }
}
