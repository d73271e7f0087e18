import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { widestLabels, type Choice, type Item } from '../../behaviors/choices.js';
import type { eventTypes } from '../../core/event-types.js';
import { fireAction, modifiersOf } from '../../core/events.js';
import { flag, type Settings } from '../../core/settings.js';
import { assignChoice, assignChoices, hasChoices, simpleAdapter } from '../forms/value-adapters.js';
import { valueAdapter, type ValueAdapter } from '../forms/value-protocol.js';
import { ChoiceControl, type ChoiceEvents } from './choice-control.js';
import { listBoxSettings, requireScrollIndex } from './list-box.js';
import { styles } from './list-styles.js';
import { ListView } from './list-view.js';
import { RowPicker } from './row-picker.js';

/**
 * A list of choices, of which one or several are selected.
 *
 * @tag x-list
 * @fires {ChangeEvent<string>} change - The selection changed. `detail.values` has all of it.
 * @fires {ActionEvent} action - Enter was pressed, or a choice was double-clicked.
 */
export class XList extends ChoiceControl {
  /** @internal */
  static override readonly builtInTag = 'x-list';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = { ...super.settings, ...listBoxSettings, multiple: flag };

  declare readonly [eventTypes]: ChoiceEvents<{ values: string[] }>;

  /** Whether one choice, one run of choices, or any choices can be selected. */
  declare selectionMode: 'single' | 'interval' | 'multiple';
  /** The natural height, in rows. */
  declare rows: number;
  /** Gives a row's content: text, a node or a Lit template. */
  declare renderItem: ((item: Item | HTMLOptionElement, index: number) => unknown) | null;

  readonly #view = new ListView({
    isSelected: (choice) => this.selectedChoices.has(choice),
    isHighlighted: (choice) => this.selectedChoices.has(choice),
    contentOf: ({ source, index }) => this.renderItem?.(source, index),
  });
  readonly #picker = new RowPicker<Choice>(this.#view, {
    mode: () => this.selectionMode,
    isDisabled: () => this.isDisabled,
    flushRender: () => this.renderNow(),
    requestUpdate: () => this.requestUpdate(),
    selection: () => this.selectedChoices,
    allowed: (choices) => this.allowedSelection(choices.sort((a, b) => a.index - b.index)),
    commit: (chosen) => this.changeSelection(true, () => this.selectChoices(chosen)),
    act: (choice, event) => this.#fireAction(choice, event),
  });
  /** Whether `multiple` set the mode. Only then does removing that attribute reset the mode. */
  #modeIsFromMultiple = false;

  /** Whether `selectionMode` is `multiple`, under the name that a `<select>` has for it. */
  get multiple(): boolean {
    return this.selectionMode === 'multiple';
  }
  set multiple(input: boolean | null) {
    const multiple = !!this.readSetting<boolean>('multiple', input);
    if (multiple) this.selectionMode = 'multiple';
    else if (this.multiple && (input != null || this.#modeIsFromMultiple))
      this.selectionMode = 'single';
    this.#modeIsFromMultiple = multiple;
  }

  /** The values of all selected choices, in their order. */
  get values(): string[] {
    return this.selectedChoiceValues;
  }
  set values(input: readonly string[] | null) {
    this.assignSelectedValues(input);
  }

  /** Scrolls just enough to show a choice. */
  scrollToIndex(index: number): void {
    const choiceIndex = requireScrollIndex(index, this.allChoices);
    this.renderNow();
    this.#syncView();
    this.#view.reveal(this.#view.choices.indexOf(this.allChoices[choiceIndex]));
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    if (this.selectionMode === 'single') return simpleAdapter(this, assignChoice);
    return {
      read: () => this.values,
      readLater: () => {
        const { selectedChoices } = this;
        let values: string[] | undefined;
        return () => (values ??= [...selectedChoices].map(({ value }) => value));
      },
      assign: (values) => this.#assignStoredValues(values),
      restore: (values) =>
        this.changeSelection(false, () => this.requestSelection(values as string[])),
    };
  }

  protected override render(): unknown {
    return html`<div part="base">
      ${this.renderFieldLabel()}
      <div part="field">${this.innerControl}</div>
    </div>`;
  }

  /** With no choices yet, the values wait for them. */
  #assignStoredValues(values: unknown): boolean {
    if (!hasChoices(this)) return assignChoices(this, values, () => true);
    const known = new Set(this.allChoices.map(({ value }) => value));
    const isKnown = assignChoices(this, values, (value) => known.has(value));
    // An interval may hold fewer than were given.
    return isKnown && (!Array.isArray(values) || this.selectedChoices.size >= values.length);
  }

  #fireAction(choice: Choice, event: KeyboardEvent | MouseEvent): void {
    const value = this.selectedChoices.has(choice) ? choice.value : this.value;
    const command = this.actionCommand ?? value;
    fireAction(this, { user: true, command, modifiers: modifiersOf(event) });
  }

  protected override get holdsManyChoices(): boolean {
    return this.selectionMode !== 'single';
  }

  /** An interval ends at the first choice that could be selected and is not. */
  protected override allowedSelection(found: Choice[]): Choice[] {
    const { allChoices: choices, selectionMode: mode } = this;
    if (mode !== 'interval') return mode === 'single' ? found.slice(0, 1) : found;
    let count = 0;
    for (let index = found[0]?.index; count < found.length; index++) {
      if (choices[index] === found[count]) count++;
      else if (!choices[index].disabled && !choices[index].hidden) break;
    }
    return found.slice(0, count);
  }

  protected override get innerControl(): HTMLElement {
    return this.#view.element;
  }

  protected override choicesChanged(): void {
    this.#view.watch(this.isConnected);
    super.choicesChanged();
  }

  protected override settingChanged(name: string): void {
    if (name === 'selectionMode') this.reconsiderSelection();
    if (name === 'renderItem') {
      this.#view.refill();
      this.#view.watch(this.isConnected);
    }
    super.settingChanged(name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#view.watch(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view.watch(false);
  }

  #syncView(): void {
    const { offeredChoices: choices } = this;
    if (choices !== this.#view.choices) this.#view.sheet.dataset.widest = widestLabels(choices);
    this.#picker.sync(choices);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#syncView();
    this.#picker.draw(this.rows);
  }
}
