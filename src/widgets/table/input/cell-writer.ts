import type { Parsed } from '../columns/column.js';
import { clearCells, fillCells, type Fill } from '../data/sheet-transfer.js';
import type { TableContext } from '../table-context.js';
import type { TableController } from '../table-controller.js';
import type { TableNotices } from '../view/table-notices.js';

/**
 * Writes what a person has entered, or shows why it cannot. Where a method returns a message, nothing
 * was written for that reason. `written` runs before the page hears of the change.
 */
export class CellWriter {
  readonly #controller: TableController;
  readonly #notices: TableNotices;
  readonly #context: TableContext;

  constructor(controller: TableController, notices: TableNotices, context: TableContext) {
    this.#controller = controller;
    this.#notices = notices;
    this.#context = context;
  }

  /** A fill may have both cells to write and a message, such as for cells that did not fit. */
  write(fill: Fill | undefined, written?: () => void): string | undefined {
    if (!fill) return;
    const { changes, problem } = this.#controller.state.cursor.isDisplaced
      ? { changes: [], problem: this.#context.word('rowGone') }
      : fill;
    this.#notices.showProblem(problem);
    if (problem && !changes.length) return problem;
    try {
      this.#controller.write(changes, true, written);
    } catch (error) {
      reportError(error);
      this.#notices.refuse('cannotWrite');
      return this.#context.word('cannotWrite');
    }
  }

  /** No text at all stands for input that the editor's own control has refused. */
  writeText(
    text: string | undefined,
    target: 'cell' | 'range',
    written?: () => void,
  ): string | undefined {
    const { state } = this.#controller;
    const [row, column] = [state.cursor.row!, state.cursor.column!];
    if (text === undefined) {
      return this.#writeActiveCell({ problem: this.#context.word(column.type.refusal) });
    }
    if (target === 'range') return this.write(fillCells(state, text, this.#context), written);
    return this.#writeActiveCell(column.parse(text, row.item), written);
  }

  /** Turns the active cell's check box on or off. */
  toggle(): void {
    const { row, column } = this.#controller.state.cursor;
    const value = column!.valueIn(row!.item) !== true;
    const problem = this.#writeActiveCell(column!.validate(value, row!.item));
    if (!problem) this.#notices.announce(value ? 'yes' : 'no');
  }

  /** Empties the editable cells of the selected range. */
  clearRange(): void {
    this.write(clearCells(this.#controller.state, this.#context));
  }

  #writeActiveCell(parsed: Parsed, written?: () => void): string | undefined {
    if (parsed.problem !== undefined) return this.write({ changes: [], problem: parsed.problem });
    const { cursor } = this.#controller.state;
    const [{ item, itemIndex: index }, column] = [cursor.row!, cursor.column!];
    const change = { item, index, key: column.key, value: parsed.value };
    return this.write({ changes: [{ ...change, oldValue: column.valueIn(item) }] }, written);
  }
}
