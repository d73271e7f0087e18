import { Choices, itemsSetting, type Choice, type Item } from '../../behaviors/choices.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import type { ChangeDetail, ItemEvent } from '../../core/events.js';
import type { Settings } from '../../core/settings.js';
import { ChoiceSelection, type SelectionRequest } from '../../models/choice-selection.js';
import { refuse } from '../../models/describe.js';
import { OptionStates } from './option-states.js';
import { SelectionControl } from './selection-control.js';

export type ChoiceEvents<MoreDetail = unknown> = Events<{
  change: CustomEvent<ChangeDetail<string> & MoreDetail>;
  item: ItemEvent<Item | HTMLOptionElement>;
}>;

/**
 * What the list and the combo box share: choices from `items` or `<option>` children, and a
 * selection among them that behaves as in a `<select>`.
 *
 * @csspart base - The box around the label and the field.
 * @csspart label - The name.
 * @csspart field - The box with the border.
 * @csspart list - The scrolling list.
 * @csspart option - One choice's row.
 * @csspart selected - A selected row.
 * @csspart active - The row that the keyboard is at.
 * @csspart group-label - The heading of an `<optgroup>`.
 * @fires {ItemEvent<Item | HTMLOptionElement>} item - A choice was selected or deselected.
 * @fires {Event} input - Comes before each `change` that brings a new value.
 */
export abstract class ChoiceControl extends SelectionControl<Choice> {
  /** @internal */
  static override settings: Settings = { ...super.settings, items: itemsSetting };

  declare readonly [eventTypes]: ChoiceEvents;

  readonly #choices = new Choices(this, () => this.choicesChanged());
  readonly #selection: ChoiceSelection<Choice> = new ChoiceSelection<Choice>({
    holdsMany: () => this.holdsManyChoices,
    allowed: (found) => this.allowedSelection(found),
    marked: () => this.#options.marked,
    fallback: () => this.fallbackChoice,
    takesAnyValue: () => this.takesAnyValue,
  });
  readonly #options: OptionStates = new OptionStates({
    // A page may restyle and read each option in a loop. Rereading all of them at each step would
    // take quadratic time.
    syncSelection: () => this.#choices.onlyPresentationChanged || this.#syncSelection(),
    toggle: (index, selected) =>
      this.#updateSelection(() => this.#selection.toggle(this.allChoices[index], selected)),
    morphed: () => this.defaultRequest === null || this.resetToDefault(),
  });
  /** Text that a person typed. It is never matched against the choices' values. */
  #typedText?: string;
  /** The choices that the selection was last synced with. */
  #syncedChoices?: Choice[];

  /**
   * The choices as data; in the attribute, as JSON. While it is set, `<option>` children are ignored.
   * @attribute items
   */
  get items(): Item[] | null {
    return this.#choices.items;
  }
  set items(input: Item[] | null) {
    const items = this.readSetting<Item[] | null>('items', input);
    if (items !== undefined) this.#choices.items = items;
  }

  /** The first selected choice's value, or `''`. A value that no choice has waits for one. */
  get value(): string {
    return this.firstSelected?.value ?? '';
  }
  set value(input: string | null) {
    const value = this.readSetting<string | null>('value', input);
    // Assigning the current value must not deselect the other choices.
    const isCurrent = this.selectedChoices.size > 1 && value === this.value;
    if (value === undefined || isCurrent) return;
    // Nor may the selection move to an earlier choice with the same value.
    const chosen = this.#selection.isDefault ? undefined : this.firstSelected;
    if (value === chosen?.value && value === this.requestedValue) this.#options.markDirty();
    else this.requestSelection(value === null ? null : [value]);
  }

  /** The index of the first selected choice, or -1. */
  get selectedIndex(): number {
    return this.firstSelected?.index ?? -1;
  }
  set selectedIndex(input: number | null) {
    this.assignSelectedIndex(input);
  }

  /** The `<option>` elements inside, as a live collection. */
  get options(): HTMLCollectionOf<HTMLOptionElement> {
    if (!this.#syncedChoices) this.#syncSelection();
    this.#options.adoptAdded(this.#choices.takeChanges());
    return this.getElementsByTagName('option');
  }

  /** The `<option>` elements that are selected now. */
  get selectedOptions(): HTMLOptionElement[] {
    this.#syncSelection();
    return this.#options.selectedOptions;
  }

  /** Inserts an `<option>` or an `<optgroup>` before an element or an index, or else at the end. */
  add(
    element: HTMLOptionElement | HTMLOptGroupElement,
    before?: HTMLElement | number | null,
  ): void {
    if (!['option', 'optgroup'].includes(element?.localName)) {
      refuse('add', 'an <option> or an <optgroup>', element);
    }
    const next = typeof before === 'object' ? before : this.options[Math.trunc(before ?? -1)];
    if (next && (next === this || !this.contains(next))) {
      throw new DOMException(
        `add() can only insert inside its <${this.localName}>.`,
        'NotFoundError',
      );
    }
    const isFirst = !this.querySelector('option');
    const isSelected = element.matches(':checked,:has(:checked)');
    (next?.parentNode ?? this).insertBefore(element, next ?? null);
    this.#options.adoptAdded(this.#choices.takeChanges());
    // Reading all options after each one would make filling a long list slow.
    if (isFirst || isSelected) this.#syncSelection();
  }

  protected override requestSingleValue(value: string): void {
    // Requesting the selected value again could move to an earlier choice with the same value.
    const isSelected = this.selectedChoices.size === 1 && value === this.firstSelected!.value;
    if (!isSelected || value !== this.requestedValue) super.requestSingleValue(value);
  }

  protected get allChoices(): Choice[] {
    return this.#choices.includingHidden;
  }

  /** The choices that are not hidden. */
  protected get offeredChoices(): Choice[] {
    return this.#choices.all;
  }

  protected override get selectedChoices(): ReadonlySet<Choice> {
    this.#syncSelection();
    return this.#selection.selected;
  }

  /** The choices whose option has the `selected` attribute. */
  protected get markedChoices(): Choice[] {
    this.#syncSelection();
    return this.#options.marked;
  }

  /** The typed text, or else the first requested value. */
  protected get requestedValue(): string | undefined {
    return this.#typedText ?? this.#selection.requestedValue;
  }

  /** What to select when there is no value, and no option has `selected`. */
  protected get fallbackChoice(): Choice | undefined {
    return undefined;
  }

  protected get holdsManyChoices(): boolean {
    return false;
  }

  /** Whether a value counts even when no choice has it. */
  protected get takesAnyValue(): boolean {
    return false;
  }

  /** The part of a selection that the control can hold. */
  protected allowedSelection(found: Choice[]): Choice[] {
    return found.slice(0, 1);
  }

  /** Updates the selection, if the choices have changed. */
  #syncSelection(): void {
    const { allChoices: choices } = this;
    if (choices === this.#syncedChoices) return;
    this.#syncedChoices = choices;
    const { survivors, claims } = this.#options.read(choices);
    this.#selection.setChoices(choices, survivors, claims);
    if (this.#selection.selected.size) this.#typedText = undefined;
    this.#options.writeSelection(this.#selection.selected);
    // Assigning `items` syncs the form already, through `choicesChanged()`.
    if (!this.items) this.syncForm();
  }

  #updateSelection(change: () => void, typedText?: string): void {
    this.#syncSelection();
    change();
    this.#typedText = typedText;
    this.#options.writeSelection(this.#selection.selected);
    this.formValueChanged();
  }

  protected override requestSelection(request: SelectionRequest): void {
    this.#updateSelection(() => this.#selection.request(request));
    if (request === null) this.#options.markClean();
    else this.#options.markDirty();
  }

  /** Applies the request again, after a change to what may be selected. */
  protected reconsiderSelection(): void {
    this.#updateSelection(() => this.#selection.reapply(), this.#typedText);
  }

  /** Selects exactly these choices, which are in their order. Others may have the same values. */
  protected selectChoices(chosen: Choice[], typedText?: string): void {
    this.#updateSelection(() => this.#selection.pick(chosen), typedText);
    this.#options.markDirty();
  }

  /** Runs when `items` or the options have changed. */
  protected choicesChanged(): void {
    this.formValueChanged();
  }
}
