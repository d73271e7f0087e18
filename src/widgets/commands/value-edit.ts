import { readNamed } from '../forms/named-controls.js';
import { restoreNamed } from '../forms/restore-named.js';
import { isSameValue } from '../forms/same-value.js';
import { recordShownBy, type ShownRecord } from '../forms/shown-records.js';
import type { ValueControl } from '../forms/value-protocol.js';
import type { GuardedStep, UndoStep } from './undo-step.js';
import type { NamedState, ValueSnapshot } from './value-snapshot.js';

/** Thrown by a step that would overwrite what the page has assigned since. */
export class StaleStep extends Error {}

/** One step, made of consecutive changes to the controls of one name. */
export class ValueEdit implements UndoStep {
  readonly name: string;
  readonly label: string;
  readonly controls: ValueControl[];
  readonly before: unknown;
  after: unknown;
  /** Whether the typing or dragging is over. A held key still continues the edit. */
  isEnded = false;
  /**
   * What the page wrote to tracked tables in response. Once the controls show another record,
   * these steps still reach the edited one.
   */
  readonly writtenCells: GuardedStep[] = [];

  readonly #snapshot: ValueSnapshot;
  readonly #record: ShownRecord | undefined;
  /** What the controls held after the last undo, in which the page may have corrected `before`. */
  #undone: unknown;

  constructor(snapshot: ValueSnapshot, start: NamedState, label: string) {
    this.#snapshot = snapshot;
    this.#record = start.record;
    this.controls = start.controls;
    this.name = start.controls[0].name!;
    this.label = label;
    this.before = this.after = this.#undone = start.value();
  }

  get isEmpty(): boolean {
    return isSameValue(this.before, this.after);
  }

  /** Whether the edited controls show the record in which the edit was made. */
  get isOnItsRecord(): boolean {
    return recordShownBy(this.controls[0]) === this.#record;
  }

  undo(): void {
    const controls = this.#findControlsOnRecord();
    if (controls) {
      this.#replace(controls, this.after, this.before);
      // The page has written back what the control showed, which may have rounded or converted the cell.
      this.writtenCells[0]?.forceUndo();
      this.#undone = readNamed(controls);
    } else {
      for (const step of this.writtenCells.toReversed()) step.undo();
    }
    this.#snapshot.refreshAll();
  }

  redo(): void {
    const controls = this.#findControlsOnRecord();
    if (controls) this.after = this.#replace(controls, this.#undone, this.after);
    else for (const step of this.writtenCells) step.redo();
    this.#snapshot.refreshAll();
  }

  /** `undefined` if only `writtenCells` can reach the edited record. Throws if nothing can. */
  #findControlsOnRecord(): ValueControl[] | undefined {
    const controls = this.#snapshot.findControls(this.name);
    const shown = recordShownBy(controls[0]);
    if (controls.length && (!shown || shown === this.#record)) return controls;
    if (this.writtenCells.length) return undefined;
    if (shown?.isRestored) return controls;
    throw new StaleStep(
      controls.length ? `"${this.name}" now shows another record` : `"${this.name}" has gone`,
    );
  }

  /** Returns the value that the controls then hold. */
  #replace(controls: ValueControl[], expected: unknown, value: unknown): unknown {
    if (!isSameValue(readNamed(controls), expected)) {
      throw new StaleStep(`the value of "${this.name}" has been replaced`);
    }
    restoreNamed(controls, value);
    return readNamed(controls);
  }
}
