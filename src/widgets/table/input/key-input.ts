import { takeKey } from '../../../behaviors/key-actions.js';
import { meansCharacter } from '../../../behaviors/key-match.js';
import { hasCommandKey, isComposing, isMac, isTaken } from '../../../behaviors/keys.js';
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
import type { CellWriter } from './cell-writer.js';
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
  readonly writer: CellWriter;
}

/** How many rows type-ahead searches. */
const SEARCHED_ROWS = 50_000;

/** The controls in a cell that have no use for the arrow keys, and leave them to the grid. */
const BUTTON_LIKE =
  'a,button,[type=checkbox],[role=button],[role=checkbox],[role=switch],[role=link]';

/** WebKit on Linux has no `key` for Shift+Tab. */
const isTab = ({ key, code }: KeyboardEvent): boolean => key === 'Tab' || code === 'Tab';

function isCharacter(event: KeyboardEvent): boolean {
  const { key, altKey, ctrlKey, metaKey } = event;
  if ([...key].length !== 1) return false;
  // AltGr on Windows comes as Control and Alt.
  if (event.getModifierState('AltGraph')) return true;
  // Option on a Mac types a character. Elsewhere, Alt with a letter of any script is a mnemonic.
  return !ctrlKey && !metaKey && (!altKey || (isMac() && !/^\w$/.test(key)));
}

/** Whether a key would have changed the text in an editor, or moved its caret. */
const isForText = (event: KeyboardEvent): boolean =>
  isCharacter(event) ||
  /^(Backspace|Delete|Insert|Home|End|ArrowLeft|ArrowRight)$/.test(event.key) ||
  ((event.ctrlKey || event.metaKey) && [...'avx'].some((it) => meansCharacter(event, it)));

/** The keys of the grid. */
export class KeyInput {
  readonly #controller: TableController;
  readonly #view: View;
  readonly #notices: TableNotices;
  readonly #editor: CellEditor;
  readonly #header: HeaderInput;
  readonly #writer: CellWriter;
  readonly #typeAhead = new TypeAhead();

  constructor(
    controller: TableController,
    view: View,
    notices: TableNotices,
    { editor, header, writer }: Delegates,
  ) {
    this.#controller = controller;
    this.#view = view;
    this.#notices = notices;
    this.#editor = editor;
    this.#header = header;
    this.#writer = writer;
    view.element.addEventListener('keydown', (event) => this.#handleBeforeEditor(event), true);
    view.element.addEventListener('keydown', (event) => this.#handleKey(event));
  }

  /** Takes the keys that end an edit, before the editor's control can use them. */
  #handleBeforeEditor(event: KeyboardEvent): void {
    const editor = this.#editor;
    if (!editor.element || editor.hasPopup || isComposing(event)) return;
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    const isSheet = this.#controller.state.cursor.mode === 'cells';
    const leaves = editor.arrowsLeave && !hasCommandKey(event);
    const commitAndMove = (rows: number, columns = 0): void =>
      takeKey(event, () => this.#commitAndStep(rows, columns));
    if (key === 'Escape') {
      takeKey(event, () => this.#endEdit('cancel'));
    } else if (key === 'F2') {
      takeKey(event, () => editor.keepArrows());
    } else if (key === 'Enter' && altKey) {
      takeKey(event, () => editor.insertLines('\n'));
    } else if (key === 'Enter' && isSheet && (ctrlKey || metaKey)) {
      takeKey(event, () => this.#endEdit('range'));
    } else if (key === 'Enter') {
      commitAndMove(isSheet ? (shiftKey ? -1 : 1) : 0);
    } else if (leaves && (key === 'ArrowUp' || key === 'ArrowDown')) {
      commitAndMove(key === 'ArrowUp' ? -1 : 1);
    } else if (leaves && isSheet && !shiftKey && this.#sidewaysStep(event)) {
      commitAndMove(0, this.#sidewaysStep(event));
    }
  }

  /** Drops the keys that were meant for an edit whose cell has gone. Says whether it took this one. */
  #handleKeyAfterInterruption(event: KeyboardEvent): boolean {
    const { key } = event;
    const endsEdit = key === 'Enter' || key === 'Escape';
    if (endsEdit || /^(ArrowUp|ArrowDown|PageUp|PageDown|F2)$/.test(key)) {
      this.#editor.resume();
      // Someone who types without looking must find the message after their Enter.
      if (key !== 'Enter') this.#notices.clearProblem();
    }
    if (!endsEdit && !isForText(event)) return false;
    takeKey(event, () => this.#controller.flush());
    return true;
  }

  #handleKey(event: KeyboardEvent): void {
    if (isTaken(event) || isComposing(event)) return;
    if (this.#editor.element) return this.#handleKeyInEditor(event);
    if (this.#editor.isInterrupted && this.#handleKeyAfterInterruption(event)) return;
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

  /** Cancels, or commits to a target. Says whether the keyboard may move on from the edited cell. */
  #endEdit(how: 'cancel' | 'cell' | 'range'): boolean {
    if (how === 'cancel') this.#editor.close();
    else if (!this.#editor.commit(how)) return false;
    // The page's listeners may have changed the rows.
    this.#controller.flush();
    return !this.#editor.isInterrupted;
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

  /** Commits the edit, and moves by some rows and columns if there is a cell there. */
  #commitAndStep(down: number, across: number): void {
    const { rows, layout, cursor } = this.#controller.state;
    const editedRow = cursor.address.viewRow;
    if (!this.#endEdit('cell') || !(down || across)) return;
    const { viewRow, viewColumn } = cursor.address;
    const to = { viewRow: viewRow + down, viewColumn: viewColumn + across };
    if (cursor.isDisplaced) {
      if (across) return;
      // The page has removed the edited row, so the row below has moved up into its place.
      to.viewRow = editedRow + Math.min(down, 0);
    }
    if (rows.rowAt(to.viewRow) && layout.columnAt(to.viewColumn)) this.#navigate(to);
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
      takeKey(event, () => this.#writer.clearRange());
    } else if (editor.canEdit && (isCharacter(event) || key === 'Backspace')) {
      takeKey(event, () => editor.open({ typed: key === 'Backspace' ? '' : key }));
    }
  }

  #selectAll(): void {
    if (this.#controller.select((cursor) => cursor.selectAll())) this.#announceRange();
  }

  #enterCell(event: KeyboardEvent): void {
    const controller = this.#controller;
    const appends = event.key === 'F2' && controller.state.cursor.mode === 'cells';
    if (this.#editor.canEdit) return this.#editor.open({ appends });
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
      this.#writer.toggle();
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
      // The page may answer an edit by removing its row. What is typed next is not for the neighbour.
      if (!this.#endEdit('cell') || this.#controller.state.cursor.isDisplaced) return;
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
