import type { GuardedStep } from '../../commands/undo-step.js';
import { isSameValue } from '../columns/values.js';
import { memberOf } from '../data/members.js';
import type { TableController } from '../table-controller.js';
import type { CellChange, ColumnKey, PageData } from '../table-types.js';
import type { TableNotices } from '../view/table-notices.js';
import type { TableInput } from './table-input.js';

type Change = CellChange<PageData>;

interface Host {
  readonly itemKey: string;
  readonly write: unknown;
}

const reverse = (cell: Change): Change => ({ ...cell, value: cell.oldValue, oldValue: cell.value });

/** Undoes and redoes a table's writes, wherever their records are by then. */
export class CellHistory {
  readonly #host: Host;
  readonly #controller: TableController;
  readonly #input: Pick<TableInput, 'endEdit'>;
  readonly #notices: TableNotices;

  constructor(
    host: Host,
    controller: TableController,
    input: Pick<TableInput, 'endEdit'>,
    notices: TableNotices,
  ) {
    this.#host = host;
    this.#controller = controller;
    this.#input = input;
    this.#notices = notices;
  }

  stepFor(changes: Change[]): GuardedStep {
    const reversed = changes.map(reverse);
    // The page's `write` or its listeners may store a corrected value, which undo must accept too.
    let stored: (Change | undefined)[] = [];
    queueMicrotask(() => (stored = this.#locate(reversed)));
    return {
      undo: () => this.#write(reversed, stored),
      redo: () => this.#write(changes),
      forceUndo: () => this.#write(reversed, this.#locate(reversed)),
    };
  }

  /** Leaves alone the cells that hold neither the expected `oldValue` nor that of their `alternative`. */
  #write(cells: Change[], alternatives: (Change | undefined)[] = []): void {
    this.#input.endEdit();
    const writable = this.#locate(cells).filter(
      (found, at): found is Change =>
        !!found &&
        [cells[at], alternatives[at]].some(
          (expected) => expected && this.#areAlike(found.key, found.oldValue, expected.oldValue),
        ),
    );
    if (writable.length < cells.length) this.#notices.refuse('cellsChangedSince');
    this.#controller.write(writable, false);
  }

  /** The same writes with each record's present item, index and value. A record that is gone has none. */
  #locate(cells: Change[]): (Change | undefined)[] {
    const { itemKey, write } = this.#host;
    // An immutable item still has the key from before an edit of that key, so its copy must be sought.
    const standIns = new Map<PageData, PageData>();
    for (const { item, key, oldValue } of write ? cells : []) {
      if (`${key}` === itemKey && memberOf(item, key) !== oldValue) {
        standIns.set(item, { [key]: oldValue });
      }
    }
    const { rows, layout } = this.#controller.state;
    const columns = new Map(layout.columns.map((column) => [column.id, column]));
    const itemIndexes = rows.locate(
      cells.map(({ item }) => standIns.get(item) ?? item),
      cells.map(({ index }) => index),
    );
    return cells.map(({ key, value }, at) => {
      const index = itemIndexes[at];
      if (index < 0) return;
      const [item, column] = [rows.itemAt(index), columns.get(`${key}`)];
      const oldValue = column ? column.valueIn(item) : memberOf(item, key);
      return { item, index, key, value, oldValue };
    });
  }

  /** A value that has been through a server may come back as another kind, such as text for a number. */
  #areAlike(key: ColumnKey, a: unknown, b: unknown): boolean {
    if (isSameValue(a, b)) return true;
    const { layout } = this.#controller.state;
    const column = layout.columnAt(layout.viewColumnOf(key));
    return !!column && column.plainText(a) === column.plainText(b);
  }
}
