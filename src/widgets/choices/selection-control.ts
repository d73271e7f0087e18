import { fireChange, fireInput, fireItem } from '../../core/events.js';
import { valueMissing, type FormValue, type Problem } from '../../core/form-control.js';
import { text, type Settings } from '../../core/settings.js';
import type { SelectionRequest } from '../../models/choice-selection.js';
import { requireText } from '../../models/describe.js';
import { AbstractField } from '../text/abstract-field.js';
import { indexSetting, readDefaultSelection, readValues } from './selection.js';

/** What can be selected: an option, an entry of `items` or a tree's node. */
interface SelectableChoice {
  readonly value: string;
  readonly disabled: boolean;
  /** The element or data item that the page gave. */
  readonly source: unknown;
}

/** The choices that have left a selection, followed by those that have joined it. */
function changedChoices<Choice>(old: ReadonlySet<Choice>, now: ReadonlySet<Choice>): Choice[] {
  const left = [...old].filter((choice) => !now.has(choice));
  return left.concat([...now].filter((choice) => !old.has(choice)));
}

/**
 * A field whose value is a selection: a list, a tree or a combo box. This class gives the selection
 * its events and its part in a form. A subclass stores it, behind `selectedChoices` and
 * `requestSelection()`.
 */
export abstract class SelectionControl<Choice extends SelectableChoice> extends AbstractField {
  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    value: text(null),
    selectedIndex: indexSetting,
    actionCommand: text(null),
  };

  /** The `command` of its `action` events. By default the value. */
  declare actionCommand: string | null;

  abstract override value: string;
  abstract selectedIndex: number;

  /** Sets `value`, and fires `item`, `input` and `change` if it changed. */
  setValue(value: string): void {
    const wanted = requireText(value, 'setValue');
    this.changeSelection(false, () => this.requestSingleValue(wanted));
  }

  /** The selected choices, in their order. */
  protected abstract get selectedChoices(): ReadonlySet<Choice>;

  /** Selects without firing events. A request stays pending until its choices arrive. */
  protected abstract requestSelection(request: SelectionRequest): void;

  protected get firstSelected(): Choice | undefined {
    return this.selectedChoices.values().next().value;
  }

  protected get selectedChoiceValues(): string[] {
    return [...this.selectedChoices].map(({ value }) => value);
  }

  /** What the tag's own attributes select. */
  protected get defaultRequest(): SelectionRequest {
    return readDefaultSelection(this);
  }

  /** What `setValue()` does before it fires events. */
  protected requestSingleValue(value: string): void {
    this.requestSelection([value]);
  }

  /** The setter of `selectedIndex`. */
  protected assignSelectedIndex(input: number | null): void {
    const index = this.readSetting<number | null>('selectedIndex', input);
    // Assigning the current index must not deselect the other choices.
    const isCurrent = this.selectedChoices.size > 1 && index !== -1 && index === this.selectedIndex;
    if (index !== undefined && !isCurrent) this.requestSelection(index);
  }

  /** The setter of `values`, in a control that has that property. */
  protected assignSelectedValues(input: readonly string[] | null): void {
    const values = this.readSetting<string[] | null>('values', input);
    if (values !== undefined) this.requestSelection(values);
  }

  /** A change to more choices than this fires no `item` events. */
  protected get maxItemEvents(): number {
    return Infinity;
  }

  /** What the `detail` of a `change` event has besides the value. */
  protected get moreChangeDetail(): object {
    return { values: this.selectedChoiceValues };
  }

  /** Runs `change`. If the selection or the value then differs, fires the events and returns true. */
  protected changeSelection(user: boolean, change: () => void, adjusting = false): boolean {
    const { selectedChoices: old, value: oldValue } = this;
    change();
    const { selectedChoices: selection, value } = this;
    const changed = changedChoices(old, selection);
    if (!changed.length && value === oldValue) return false;
    for (const choice of changed.length <= this.maxItemEvents ? changed : []) {
      const selected = selection.has(choice);
      fireItem(this, { user, item: choice.source, value: choice.value, selected });
    }
    fireInput(this);
    fireChange(this, { user, value: this.value, adjusting, ...this.moreChangeDetail });
    return true;
  }

  /** Disabled choices are not submitted. */
  protected override get formValue(): FormValue {
    const { name, selectedChoices: selection } = this;
    if (selection.size < 2) {
      const [choice] = selection;
      return choice && !choice.disabled ? choice.value : null;
    }
    const entries = new FormData();
    for (const choice of name ? selection : []) {
      if (!choice.disabled) entries.append(name, choice.value);
    }
    return entries;
  }

  protected override get formState(): FormValue {
    return JSON.stringify(this.selectedChoiceValues);
  }

  protected override restoreFormState(state: string): void {
    this.requestSelection(readValues(state)!);
  }

  protected override resetToDefault(): void {
    this.requestSelection(this.defaultRequest);
  }

  /** Whether the control counts as empty, for `required`. */
  protected get lacksChoice(): boolean {
    return !this.firstSelected;
  }

  protected override get validityProblem(): Problem | undefined {
    return this.required && this.lacksChoice
      ? this.anchorProblem(valueMissing('radio'))
      : undefined;
  }
}
