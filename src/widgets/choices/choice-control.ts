import { Choices, itemsSetting, type Choice, type Item } from '../../behaviors/choices.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import type { ChangeDetail, ItemEvent } from '../../core/events.js';
import type { Settings } from '../../core/settings.js';
import { ChoiceSelection, type Request } from '../../models/choice-selection.js';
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
    // A loop that restyles and reads each option must not have them all read each time.
    catchUp: () => this.#choices.onlyLooksChanged || this.#follow(),
    toggle: (index, selected) =>
      this.#alter(() => this.#selection.toggle(this.allChoices[index], selected)),
    morphed: () => this.defaultRequest === null || this.resetToDefault(),
  });
  /** Typed text, which is never taken for a choice's value. */
  #typed?: string;
  /** The choices that the selection has last followed. */
  #followed?: Choice[];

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
    // The value that is already there must not undo the rest of a selection.
    const isThere = this.selectedChoices.size > 1 && value === this.value;
    if (value === undefined || isThere) return;
    // Nor may it move to an earlier choice with the same value.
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
    if (!this.#followed) this.#follow();
    this.#options.adoptAdded(this.#choices.takeChanges());
    return this.getElementsByTagName('option');
  }

  /** The `<option>` elements that are selected now. */
  get selectedOptions(): HTMLOptionElement[] {
    this.#follow();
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
    if (isFirst || isSelected) this.#follow();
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
    this.#follow();
    return this.#selection.selected;
  }

  /** The choices whose option has the `selected` attribute. */
  protected get markedChoices(): Choice[] {
    this.#follow();
    return this.#options.marked;
  }

  /** The typed text, or the first value that was asked for. */
  protected get requestedValue(): string | undefined {
    return this.#typed ?? this.#selection.requestedValue;
  }

  /** What is selected when neither a value nor an option's `selected` says. */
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

  /** As much of a selection as the control can hold. */
  protected allowedSelection(found: Choice[]): Choice[] {
    return found.slice(0, 1);
  }

  /** Brings the selection to the present choices. */
  #follow(): void {
    const { allChoices: choices } = this;
    if (choices === this.#followed) return;
    this.#followed = choices;
    const { survivors, claims } = this.#options.read(choices);
    this.#selection.follow(choices, survivors, claims);
    if (this.#selection.selected.size) this.#typed = undefined;
    this.#options.show(this.#selection.selected);
    // New `items` tell the form by themselves.
    if (!this.items) this.syncForm();
  }

  #alter(change: () => void, typed?: string): void {
    this.#follow();
    change();
    this.#typed = typed;
    this.#options.show(this.#selection.selected);
    this.formValueChanged();
  }

  protected override requestSelection(request: Request): void {
    this.#alter(() => this.#selection.request(request));
    if (request === null) this.#options.markClean();
    else this.#options.markDirty();
  }

  /** Looks for the request again, since what may be selected has changed. */
  protected reconsiderSelection(): void {
    this.#alter(() => this.#selection.reconsider(), this.#typed);
  }

  /** Selects exactly these choices, which are in their order. Others may have the same values. */
  protected selectChoices(chosen: Choice[], typed?: string): void {
    this.#alter(() => this.#selection.pick(chosen), typed);
    this.#options.markDirty();
  }

  /** Runs when `items` or the options have changed. */
  protected choicesChanged(): void {
    this.formValueChanged();
  }
}
