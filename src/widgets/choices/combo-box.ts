import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { choiceNamed, foldedLabels, widestLabels, type Choice } from '../../behaviors/choices.js';
import { submitOnEnter } from '../../behaviors/default-button.js';
import { Gesture, TYPING } from '../../behaviors/gesture.js';
import { afterKey, takeKey } from '../../behaviors/key-actions.js';
import { isComposing } from '../../behaviors/keys.js';
import { setAttribute } from '../../core/attributes.js';
import { fireAction, modifiersOf, type InputWithKeys } from '../../core/events.js';
import { valueMissing, type Problem } from '../../core/form-control.js';
import { extent, flag, text, type Settings } from '../../core/settings.js';
import type { SelectionRequest } from '../../models/choice-selection.js';
import { assignChoice, assignText, simpleAdapter } from '../forms/value-adapters.js';
import { valueAdapter, type ValueAdapter } from '../forms/value-protocol.js';
import { writeText } from '../text/write-text.js';
import { ChoiceControl } from './choice-control.js';
import { styles } from './combo-box-styles.js';
import { DropDown } from './drop-down.js';
import { readDefaultChoice } from './selection.js';

/** In an editable box, the keys that move in the list, and those that move in the text. */
const LIST_KEYS = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];
const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** An option that is hidden and has the `selected` attribute acts as a placeholder. */
const isPlaceholder = ({ hidden, source }: Choice): boolean =>
  !!hidden && (source as HTMLOptionElement).defaultSelected;

/**
 * Chooses from a list that drops down, or takes free text when it is editable.
 *
 * @tag x-combo-box
 * @csspart input - The chosen label, or the text that is typed.
 * @csspart arrow - The arrow that opens the list.
 * @cssstate open - The list is showing.
 * @fires {ChangeEvent<string>} change - The value changed, or typing ended.
 * @fires {ActionEvent} action - A choice was picked, or Enter was pressed in the text.
 */
export class XComboBox extends ChoiceControl {
  /** @internal */
  static override readonly builtInTag = 'x-combo-box';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    editable: flag,
    placeholder: text(),
    noFilter: flag,
    autocomplete: text(),
    columns: { ...extent(20), fallback: null },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'inputmode'];
  }

  /** Takes free text, and filters the list as it is typed. */
  declare editable: boolean;
  /** A hint that shows while nothing is chosen. Without one, the first choice is the default. */
  declare placeholder: string;
  /** Offers every choice whatever is typed, for a page that searches by itself. */
  declare noFilter: boolean;
  /** What the browser may fill in, as on a native input. */
  declare autocomplete: string;
  /** The natural width, in characters. By default 20 if it is editable, and else that of the labels. */
  declare columns: number | null;

  readonly #typing = new Gesture<string>(
    this,
    { read: () => this.value, write: (text) => this.selectChoices([], text) },
    TYPING,
  );
  /**
   * The last selected choice. Its label still shows after the choice is removed, since a search on
   * a server may replace the choices at any time.
   */
  #lastChoice?: Choice;
  /** Made when it is first needed. */
  #dropDown?: DropDown;
  /** A press outside an open popover closes it before the click arrives. */
  #wasOpenOnPress = false;
  /** Whether an input method has yet to finish the text. */
  #composing = false;

  /** The chosen value; in an editable box, else the text. A value may arrive before its choice. */
  override get value(): string {
    return this.firstSelected?.value ?? (this.editable ? (this.requestedValue ?? '') : '');
  }
  override set value(input: string | null) {
    const unchanged = this.editable && input === this.value && this.requestedValue !== undefined;
    if (!unchanged && !this.#typing.isEcho(input!)) super.value = input;
  }

  /**
   * For a table's cell: opens the list. An editable box first gets the text that was typed on the cell.
   * @internal
   */
  beginInlineEdit(typed?: string): void {
    if (typed === undefined) {
      this.#prepareDropDown('');
      // With no selection no row is active, so that Tab or Enter alone picks nothing.
      this.#open(this.#selectedRowIndex);
    } else {
      const input = this.innerControl as HTMLInputElement;
      input.value = typed;
      input.dispatchEvent(new InputEvent('input', { bubbles: true }));
    }
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    return simpleAdapter(this, this.editable ? assignText : assignChoice);
  }

  protected override render(): unknown {
    return html`<div part="base">
      ${this.renderFieldLabel()}
      <div
        part="field"
        @keydown=${this.#handleKey}
        @input=${this.#handleInput}
        @compositionend=${this.#endComposition}
        @focusout=${this.#finishEditing}
        @pointerdown=${this.#handlePress}
        @mousedown=${this.#keepFocus}
        @click=${this.#handleClick}
      >
        ${this.editable ? this.#renderInput() : this.#renderSelected()}
        <span part="arrow"></span>
      </div>
    </div>`;
  }

  #renderInput(): unknown {
    return html`<input
      part="input"
      role="combobox"
      autocomplete=${this.autocomplete || 'off'}
      inputmode=${this.getAttribute('inputmode') ?? nothing}
      aria-autocomplete="list"
      placeholder=${this.#shownPlaceholder || nothing}
    />`;
  }

  #renderSelected(): unknown {
    const hint = this.#shownPlaceholder;
    return html`<div
      part="input"
      role="combobox"
      data-placeholder=${hint || nothing}
      data-widest=${this.columns ? nothing : `${widestLabels(this.allChoices)}\n${hint}`}
      .textContent=${this.#shownText}
    ></div>`;
  }

  get #shownText(): string {
    const { firstSelected, value } = this;
    const choice = this.#lastChoice;
    return (firstSelected || value) && choice?.value === value ? choice.label : value;
  }

  get #shownPlaceholder(): string {
    return this.placeholder || (this.#placeholderOption?.label ?? '');
  }

  get #placeholderOption(): Choice | undefined {
    const hidesSome = this.offeredChoices.length < this.allChoices.length;
    return hidesSome ? this.markedChoices.find(isPlaceholder) : undefined;
  }

  /** The index of the selected choice in the unfiltered list, or -1. */
  get #selectedRowIndex(): number {
    const choice = this.firstSelected;
    return choice ? this.offeredChoices.indexOf(choice) : -1;
  }

  /** Creates the drop-down if need be, and gives it the choices that contain `filter`. */
  #prepareDropDown(filter?: string): DropDown {
    if (!this.#dropDown) {
      this.#dropDown = new DropDown({
        anchor: () => this.findPart('field')!,
        hasText: () => this.editable,
        isSelected: (choice) => choice === this.firstSelected,
        pick: (choice, click) => this.#commitAndFireAction(choice, click),
        changed: () => {
          this.toggleState('open', this.#dropDown!.open);
          this.requestUpdate();
        },
      });
      // Inserted by hand, since a render would overwrite a character that was just typed.
      this.findPart('field')?.after(this.#dropDown.view.element);
    }
    this.#dropDown.setChoices(this.offeredChoices, this.noFilter ? '' : filter);
    return this.#dropDown;
  }

  #open(activeIndex: number): void {
    this.#dropDown!.show(activeIndex, this.innerControl!.ariaLabel);
  }

  /** Selects a choice that a person picked, and ends any typing. */
  #commitChoice(choice?: Choice): void {
    this.#dropDown?.close();
    const isUnchanged = !choice || choice === this.firstSelected;
    // Picking the fallback choice cancels a pending request for a missing value.
    if (choice && isUnchanged) this.selectChoices([choice]);
    if (isUnchanged) return this.#typing.end();
    this.#typing.abandon();
    this.changeSelection(true, () => this.selectChoices([choice]));
  }

  #commitAndFireAction(choice: Choice | undefined, input: InputWithKeys): boolean {
    this.#commitChoice(choice);
    const command = this.actionCommand ?? this.value;
    return fireAction(this, { user: true, command, modifiers: modifiersOf(input) });
  }

  /** The choice whose label matches the typed text. */
  get #typedChoice(): Choice | undefined {
    if (this.firstSelected || !this.editable) return;
    return choiceNamed(this.offeredChoices, this.value);
  }

  #finishEditing(): void {
    this.#composing = false;
    this.#commitChoice(this.#typing.active ? this.#typedChoice : undefined);
  }

  get #hasFocus(): boolean {
    return this.shadowRoot!.activeElement === this.innerControl;
  }

  #filterByText(): void {
    this.#prepareDropDown((this.innerControl as HTMLInputElement).value);
    this.#open(-1);
  }

  /** Most browsers send no `input` after `compositionend`. */
  #endComposition(): void {
    if (this.#composing && this.#hasFocus) this.#filterByText();
    this.#composing = false;
  }

  #handleInput(event: InputEvent): void {
    event.stopPropagation();
    const { value } = this.innerControl as HTMLInputElement;
    const hasFocus = this.#hasFocus;
    this.#composing = event.isComposing;
    if (hasFocus && !this.#composing) this.#filterByText();
    const select = (): void => this.selectChoices([], value);
    this.#typing.report(() => this.changeSelection(true, select, true), value);
    // Autofill does not focus the field, so no blur will follow.
    if (!hasFocus) this.#finishEditing();
  }

  #handleClick(event: MouseEvent): void {
    if (this.isDisabled) return;
    const wasOpen = event.detail ? this.#wasOpenOnPress : this.#dropDown?.open;
    // A label around the combo box would click it again.
    event.preventDefault();
    this.innerControl!.focus();
    if (wasOpen) return this.#dropDown!.close();
    if (this.editable && event.target === this.innerControl) return;
    this.#prepareDropDown('');
    this.#open(this.#selectedRowIndex);
  }

  #handlePress(): void {
    this.#wasOpenOnPress = !!this.#dropDown?.open;
  }

  #keepFocus(event: MouseEvent): void {
    if (event.target !== this.innerControl) event.preventDefault();
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event) || event.ctrlKey || event.metaKey) return;
    if (this.#dropDown?.open) this.#keyWhileOpen(event);
    else this.#keyWhileClosed(event);
  }

  #keyWhileClosed(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const { editable } = this;
    if (editable && key === 'Enter') {
      afterKey(
        event,
        () => this.#commitAndFireAction(this.#typedChoice, event) || event.preventDefault(),
      );
      return submitOnEnter(event);
    }
    if (key === 'Tab' || key === 'Escape' || (editable && !LIST_KEYS.includes(key))) return;

    const { view } = this.#prepareDropDown('');
    const selectedIndex = (view.activeIndex = this.#selectedRowIndex);
    const isArrow = key === 'ArrowUp' || key === 'ArrowDown';
    const to = altKey ? undefined : this.#targetOfKey(event);
    if (to !== undefined) {
      // The arrow key that opens the list leaves the selected choice active.
      takeKey(event, () => this.#open(isArrow && selectedIndex >= 0 ? selectedIndex : to));
    } else if (isArrow || key === 'Enter' || key === ' ') {
      takeKey(event, () =>
        this.#open(editable || selectedIndex >= 0 ? selectedIndex : view.nearestEnabled(0, 1)),
      );
    }
  }

  #keyWhileOpen(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const { editable } = this;
    const active = this.#prepareDropDown().activeChoice;
    if (key === 'Escape') return takeKey(event, () => this.#dropDown!.close());
    if (key === 'Tab') {
      if (!editable && active && active !== this.firstSelected)
        afterKey(event, () => this.#commitAndFireAction(active, event));
      return;
    }
    if (editable && key !== 'Enter' && !LIST_KEYS.includes(key)) {
      // Moving the caret takes the focus back to the text.
      if (active && CARET_KEYS.includes(key)) afterKey(event, () => this.#open(-1));
      return;
    }

    const to = altKey ? undefined : this.#targetOfKey(event);
    if (to !== undefined) takeKey(event, () => this.#open(to));
    else if (['Enter', ' ', 'ArrowUp'].includes(key))
      takeKey(event, () => this.#commitAndFireAction(active ?? this.#typedChoice, event));
    else if (key === 'ArrowDown') takeKey(event);
  }

  /** The index in the list that a key moves to, or `undefined` for a key that does not move. */
  #targetOfKey(event: KeyboardEvent): number | undefined {
    const { view } = this.#dropDown!;
    const fromTextToEnd = this.editable && event.key === 'ArrowUp' && view.activeIndex < 0;
    return fromTextToEnd
      ? view.nearestEnabled(Infinity, -1)
      : view.targetOfKey(event, !this.editable);
  }

  protected override get innerControl(): HTMLElement | null {
    return this.findPart('input');
  }

  protected override get fallbackChoice(): Choice | undefined {
    if (this.editable || this.#shownPlaceholder) return;
    return this.allChoices.find(({ disabled }) => !disabled);
  }

  protected override get takesAnyValue(): boolean {
    return this.editable;
  }

  protected override allowedSelection(found: Choice[]): Choice[] {
    // A hidden option with no value is a prompt, whose label must not become editable text.
    const isPrompt = ({ hidden, value }: Choice): boolean => this.editable && !!hidden && !value;
    return found.slice(0, 1).filter((choice) => !isPlaceholder(choice) && !isPrompt(choice));
  }

  protected override get defaultRequest(): SelectionRequest {
    return readDefaultChoice(this);
  }

  /** A combo box has no `values`. */
  protected override get moreChangeDetail(): object {
    return {};
  }

  protected override get formValue(): string | null {
    const shown = this.firstSelected ?? (this.editable ? undefined : this.#placeholderOption);
    return shown?.disabled ? null : this.value;
  }

  /** As on a native input, `autocomplete="off"` keeps the browser from restoring the value. */
  protected override get formState(): string | null {
    return this.autocomplete === 'off' ? null : this.value;
  }

  protected override restoreFormState(state: string): void {
    this.value = state;
  }

  /** As in a `<select>`, an empty value counts as a choice unless it is the first, and in no group. */
  protected override get lacksChoice(): boolean {
    const choice = this.firstSelected;
    return !this.value && (this.editable || !choice || (!choice.index && !choice.optgroup));
  }

  protected override get validityProblem(): Problem | undefined {
    const problem = super.validityProblem;
    return problem && this.editable ? this.anchorProblem(valueMissing('text')) : problem;
  }

  protected override choicesChanged(): void {
    const typing = this.#typing.active && !this.#composing;
    // Choices that a page fetches for the typed text open the list when they arrive.
    if ((this.#dropDown?.open || typing) && !this.#prepareDropDown().open && typing) this.#open(-1);
    super.choicesChanged();
  }

  protected override settingChanged(name: string): void {
    if (name === 'editable' || name === 'placeholder') this.reconsiderSelection();
    if (name === 'noFilter' && this.#typing.active && this.#hasFocus) this.#filterByText();
    super.settingChanged(name);
    if (name !== 'editable') return;
    this.#typing.abandon();
    this.#dropDown?.close();
    // Another element is about to take the place of the focused one.
    if (this.matches(':focus-within')) this.focus();
  }

  protected override disabledChanged(): void {
    this.#finishEditing();
    super.disabledChanged();
  }

  override attributeChangedCallback(name: string, old: string | null, now: string | null): void {
    super.attributeChangedCallback(name, old, now);
    if (name === 'inputmode') this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#finishEditing();
  }

  protected override resetToDefault(): void {
    this.#typing.abandon();
    super.resetToDefault();
  }

  protected override update(changed: PropertyValues): void {
    this.#lastChoice = this.firstSelected ?? (this.#typing.active ? undefined : this.#lastChoice);
    super.update(changed);
    const inner = this.innerControl;
    const dropDown = this.#dropDown;
    if (!inner) return;
    inner.style.width = this.columns ? `${this.columns}ch` : '';
    if (this.editable) {
      // Fills the cache now, so that the first key does not wait for it.
      foldedLabels(this.offeredChoices);
      // A Lit binding would move the caret.
      writeText(inner as HTMLInputElement, this.#shownText);
    }
    // The active row has an id only once it is drawn.
    if (dropDown?.open) dropDown.view.draw();
    setAttribute(inner, 'aria-expanded', !!dropDown?.open);
    setAttribute(inner, 'aria-controls', dropDown ? 'list' : null);
    setAttribute(inner, 'aria-activedescendant', dropDown?.open ? dropDown.view.activeId : null);
  }
}
