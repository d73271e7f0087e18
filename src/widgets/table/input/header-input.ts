import { Drag } from '../../../behaviors/drag.js';
import { scaleOf } from '../../../behaviors/geometry.js';
import { takeKey } from '../../../behaviors/key-actions.js';
import { isRightToLeft } from '../../../core/dom.js';
import { clamp } from '../../../models/numbers.js';
import type { ColumnLayout } from '../columns/column-layout.js';
import { HEADER_ROW } from '../selection/cell-address.js';
import type { TableController } from '../table-controller.js';
import type { TableColumnState } from '../table-types.js';
import { isOnGrip } from '../view/header-view.js';
import type { TableNotices } from '../view/table-notices.js';
import type { TableView } from '../view/table-view.js';

type View = Pick<TableView, 'header' | 'width' | 'addressNear' | 'reveal'>;
type LayoutChange = (layout: ColumnLayout) => void;

/** Pixels that a key adds to a column's width. */
const WIDTH_STEP = 10;
/** Pixels that a pointer must move before a press on a header becomes a drag. */
const DRAG_THRESHOLD = 5;

interface Press {
  readonly x: number;
  /** Present for a press on a grip: the column's width at that moment. */
  readonly startWidth?: number;
  /** What Escape restores. */
  readonly startArrangement: TableColumnState[];
  hasMoved: boolean;
  hasChanged: boolean;
}

/** Sorts, resizes and moves the active column, by pointer and by key. */
export class HeaderInput {
  readonly #controller: TableController;
  readonly #view: View;
  readonly #notices: TableNotices;
  readonly #drag: Drag;
  /** It outlasts the drag, since a click follows. */
  #press?: Press;

  constructor(controller: TableController, view: View, notices: TableNotices) {
    this.#controller = controller;
    this.#view = view;
    this.#notices = notices;
    this.#drag = new Drag(view.header.element, {
      begin: (down) => this.#beginDrag(down),
      move: (event) => this.#continueDrag(event),
      finish: (cancelled) => this.#finishDrag(cancelled),
    });
  }

  /** For a press on the active header. A finger beside the grip scrolls the table. */
  press(down: PointerEvent): void {
    this.#press = undefined;
    if (down.pointerType !== 'touch' || isOnGrip(down)) this.#drag.press(down);
  }

  click(click: MouseEvent): void {
    const press = click.detail ? this.#press : undefined;
    if (press?.hasMoved) return;
    if (!press?.startWidth) this.#cycleSort(click.shiftKey);
    else if (click.detail === 2) this.#arrange(this.#resizeTo(undefined));
  }

  halt(): void {
    this.#drag.halt();
  }

  /** Says whether the key is one of the header's. `step` is 1 or -1 for a sideways arrow, and else 0. */
  handleKey(event: KeyboardEvent, step: number): boolean {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    const viewColumn = this.#viewColumn;
    if (ctrlKey || metaKey) return false;
    if ((key === 'Enter' || key === ' ') && !altKey) {
      takeKey(event, () => this.#cycleSort(shiftKey));
    } else if (step && altKey) {
      const width = this.#columnState[viewColumn].width + step * WIDTH_STEP;
      takeKey(event, () => this.#arrange(this.#resizeTo(width)));
    } else if (step && shiftKey) {
      const to = clamp(viewColumn + step, 0, this.#columnState.length - 1);
      takeKey(event, () => this.#arrange((layout) => layout.move(this.#viewColumn, to)));
    } else {
      return false;
    }
    return true;
  }

  get #viewColumn(): number {
    return this.#controller.state.cursor.address.viewColumn;
  }

  get #columnState(): Required<TableColumnState>[] {
    return this.#controller.state.layout.stateIn(this.#view.width);
  }

  /** Goes from ascending through descending to unsorted. */
  #cycleSort(keepsOtherKeys: boolean): void {
    const { cursor, sort: oldSort } = this.#controller.state;
    const { key, id, label: name } = cursor.column!;
    const sort = oldSort.filter((by) => keepsOtherKeys || `${by.key}` === id);
    const at = sort.findIndex((by) => `${by.key}` === id);
    if (at < 0) {
      sort.push({ key, descending: false });
      this.#notices.announce('sortedUp', { name });
    } else if (!sort[at].descending) {
      sort[at] = { key, descending: true };
      this.#notices.announce('sortedDown', { name });
    } else {
      sort.splice(at, 1);
      this.#notices.announce('unsorted', { name });
    }
    this.#controller.sortBy(sort);
  }

  #resizeTo(width: number | undefined): LayoutChange {
    return (layout) => layout.resize(this.#viewColumn, width, this.#view.width);
  }

  /** A column moves only if it then lies under the pointer, or it would flicker past a wider one. */
  #moveTowards(pointer: PointerEvent): LayoutChange {
    return (layout) => {
      const before = layout.arrangement;
      const { viewColumn } = this.#view.addressNear(pointer);
      layout.move(this.#viewColumn, viewColumn);
      if (this.#view.addressNear(pointer).viewColumn !== viewColumn) layout.arrangement = before;
    };
  }

  /** Changes the columns, and fires `change` if that made a difference. Says whether it did. */
  #arrange(change: LayoutChange, adjusting = false): boolean {
    const before = JSON.stringify(this.#columnState);
    this.#controller.arrangeColumns(change);
    const state = this.#columnState;
    if (JSON.stringify(state) === before) return false;
    if (!adjusting) {
      const viewColumn = this.#viewColumn;
      const name = this.#controller.state.cursor.column!.label;
      const { width } = state[viewColumn];
      this.#view.reveal({ viewRow: HEADER_ROW, viewColumn });
      this.#notices.announce('columnPlace', { name, place: viewColumn + 1, width });
    }
    this.#controller.notify('columns', { adjusting });
    return true;
  }

  #beginDrag(down: PointerEvent): void {
    this.#press = {
      x: down.clientX,
      startWidth: isOnGrip(down) ? this.#columnState[this.#viewColumn].width : undefined,
      startArrangement: this.#controller.state.layout.arrangement,
      hasMoved: false,
      hasChanged: false,
    };
  }

  #continueDrag(event: PointerEvent): void {
    const { header } = this.#view;
    const press = this.#press!;
    const { startWidth } = press;
    const distance = (event.clientX - press.x) * (isRightToLeft(header.element) ? -1 : 1);
    press.hasMoved ||= Math.abs(distance) > (startWidth ? 0 : DRAG_THRESHOLD);
    if (!press.hasMoved) return;
    header.showDrag(startWidth ? 'resize' : 'move');
    const change = startWidth
      ? this.#resizeTo(Math.max(1, startWidth + distance / scaleOf(header.element).x))
      : this.#moveTowards(event);
    if (this.#arrange(change, true)) press.hasChanged = true;
  }

  #finishDrag(cancelled: boolean): void {
    const press = this.#press!;
    this.#view.header.showDrag();
    press.hasMoved ||= cancelled;
    if (!press.hasChanged) return;
    if (cancelled) {
      this.#controller.arrangeColumns((layout) => (layout.arrangement = press.startArrangement));
    }
    this.#controller.notify('columns', cancelled ? { cancelled } : {});
  }
}
