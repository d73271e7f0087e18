import { Drag } from '../../../behaviors/drag.js';
import type { TableController } from '../table-controller.js';
import type { TableRange } from '../table-types.js';
import type { TableView } from '../view/table-view.js';

type View = Pick<TableView, 'sheet' | 'addressNear' | 'isOverBody' | 'reveal'>;

/** Milliseconds between scroll steps while the pointer rests beyond the table's edge. */
const SCROLL_INTERVAL = 60;

/** Selects the cells between a press and the pointer, and scrolls after the pointer. */
export class RangeDrag {
  readonly #controller: TableController;
  readonly #view: View;
  readonly #drag: Drag;
  /** What Escape restores. */
  #startRange: TableRange | null = null;
  #hasChanged = false;
  #scrollTimer?: ReturnType<typeof setTimeout>;

  constructor(controller: TableController, view: View) {
    this.#controller = controller;
    this.#view = view;
    this.#drag = new Drag(view.sheet, {
      begin: () => (this.#hasChanged = false),
      move: (event) => this.#extendTo(event),
      finish: (cancelled) => this.#finish(cancelled),
    });
  }

  /** For a press that has selected its cell. */
  press(down: PointerEvent): void {
    this.#startRange = this.#controller.state.cursor.range;
    this.#drag.press(down);
  }

  halt(): void {
    this.#drag.halt();
  }

  #extendTo(pointer: PointerEvent): void {
    const { lead } = this.#controller.state.cursor;
    const address = this.#view.addressNear(pointer);
    clearTimeout(this.#scrollTimer);
    if (address.viewRow === lead.viewRow && address.viewColumn === lead.viewColumn) return;
    if (!this.#view.isOverBody(pointer)) {
      this.#scrollTimer = setTimeout(() => this.#extendTo(pointer), SCROLL_INTERVAL);
      this.#view.reveal(address);
    }
    this.#hasChanged = true;
    this.#controller.select((cursor) => cursor.extendTo(address), { adjusting: true });
  }

  #finish(cancelled: boolean): void {
    const controller = this.#controller;
    clearTimeout(this.#scrollTimer);
    if (!this.#hasChanged) return;
    const isRestored =
      cancelled &&
      controller.select((cursor) => cursor.assignRange(this.#startRange), { cancelled });
    if (!isRestored) controller.notify('selection');
  }
}
