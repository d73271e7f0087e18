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
import type { Request } from '../../models/choice-selection.js';
import { writeText } from '../text/write-text.js';
import { ChoiceControl } from './choice-control.js';
import { styles } from './combo-box-styles.js';
import { Popup } from './drop-down.js';
import { requestedChoice } from './selection.js';

/** In an editable box, the keys that move in the list, and those that move in the text. */
const LIST_KEYS = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];
const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** An option that is hidden and marked as selected stands for no choice. */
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
  /** Its label outlasts it, since a search on a server may replace the choices at any time. */
  #lastChoice?: Choice;
  /** Made when it is first needed. */
  #popup?: Popup;
  /** A press outside an open popover closes it before the click arrives. */
  #openAtPress = false;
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

  protected override render(): unknown {
    return html`<div part="base">
      ${this.renderFieldLabel()}
      <div
        part="field"
        @keydown=${this.#handleKey}
        @input=${this.#handleInput}
        @compositionend=${this.#endComposition}
        @focusout=${this.#leave}
        @pointerdown=${this.#handlePress}
        @mousedown=${this.#keepFocus}
        @click=${this.#handleClick}
      >
        ${this.editable ? this.#renderInput() : this.#renderChosen()}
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

  #renderChosen(): unknown {
    const hint = this.#shownPlaceholder;
    return html`<div
      part="input"
      role="combobox"
      data-placeholder=${hint || nothing}
      data-widest=${this.columns ? nothing : `${widestLabels(this.allChoices)}\n${hint}`}
      .textContent=${this.#text}
    ></div>`;
  }

  get #text(): string {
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

  /** Where the selected choice stands in the list when that is not filtered, or -1. */
  get #chosenRow(): number {
    const choice = this.firstSelected;
    return choice ? this.offeredChoices.indexOf(choice) : -1;
  }

  /** The popup, with the choices that hold `filter`. */
  #offer(filter?: string): Popup {
    if (!this.#popup) {
      this.#popup = new Popup({
        anchor: () => this.findPart('field')!,
        hasText: () => this.editable,
        isSelected: (choice) => choice === this.firstSelected,
        pick: (choice, click) => this.#pick(choice, click),
        changed: () => {
          this.toggleState('open', this.#popup!.open);
          this.requestUpdate();
        },
      });
      // Not left to a render, which would put the value back over a key that was just typed.
      this.findPart('field')?.after(this.#popup.view.element);
    }
    this.#popup.offer(this.offeredChoices, this.noFilter ? '' : filter);
    return this.#popup;
  }

  #show(active: number): void {
    this.#popup!.show(active, this.innerControl!.ariaLabel);
  }

  /** Selects a choice as a person asked, which also ends any typing. */
  #choose(choice?: Choice): void {
    this.#popup?.close();
    const isThere = !choice || choice === this.firstSelected;
    // Picking what stood in for a missing value ends the wait for that.
    if (choice && isThere) this.selectChoices([choice]);
    if (isThere) return this.#typing.end();
    this.#typing.abandon();
    this.changeSelection(true, () => this.selectChoices([choice]));
  }

  #pick(choice: Choice | undefined, input: InputWithKeys): boolean {
    this.#choose(choice);
    const command = this.actionCommand ?? this.value;
    return fireAction(this, { user: true, command, modifiers: modifiersOf(input) });
  }

  /** The choice that the text names. */
  get #typedChoice(): Choice | undefined {
    if (this.firstSelected || !this.editable) return;
    return choiceNamed(this.offeredChoices, this.value);
  }

  #leave(): void {
    this.#composing = false;
    this.#choose(this.#typing.active ? this.#typedChoice : undefined);
  }

  get #hasFocus(): boolean {
    return this.shadowRoot!.activeElement === this.innerControl;
  }

  #filter(): void {
    this.#offer((this.innerControl as HTMLInputElement).value);
    this.#show(-1);
  }

  /** Most browsers send no `input` after this. */
  #endComposition(): void {
    if (this.#composing && this.#hasFocus) this.#filter();
    this.#composing = false;
  }

  #handleInput(event: InputEvent): void {
    event.stopPropagation();
    const { value } = this.innerControl as HTMLInputElement;
    const hasFocus = this.#hasFocus;
    this.#composing = event.isComposing;
    if (hasFocus && !this.#composing) this.#filter();
    const select = (): void => this.selectChoices([], value);
    this.#typing.report(() => this.changeSelection(true, select, true), value);
    // The browser fills a field in without focusing it, so no blur will follow.
    if (!hasFocus) this.#leave();
  }

  #handleClick(event: MouseEvent): void {
    if (this.isDisabled) return;
    const wasOpen = event.detail ? this.#openAtPress : this.#popup?.open;
    // A label around the combo box would click it again.
    event.preventDefault();
    this.innerControl!.focus();
    if (wasOpen) return this.#popup!.close();
    if (this.editable && event.target === this.innerControl) return;
    this.#offer('');
    this.#show(this.#chosenRow);
  }

  #handlePress(): void {
    this.#openAtPress = !!this.#popup?.open;
  }

  #keepFocus(event: MouseEvent): void {
    if (event.target !== this.innerControl) event.preventDefault();
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event) || event.ctrlKey || event.metaKey) return;
    if (this.#popup?.open) this.#keyWhileOpen(event);
    else this.#keyWhileClosed(event);
  }

  #keyWhileClosed(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const { editable } = this;
    if (editable && key === 'Enter') {
      afterKey(event, () => this.#pick(this.#typedChoice, event) || event.preventDefault());
      return submitOnEnter(event);
    }
    if (key === 'Tab' || key === 'Escape' || (editable && !LIST_KEYS.includes(key))) return;

    const { view } = this.#offer('');
    const chosen = (view.active = this.#chosenRow);
    const isArrow = key === 'ArrowUp' || key === 'ArrowDown';
    const to = altKey ? undefined : this.#destination(event);
    if (to !== undefined) {
      // The arrow that opens the list leaves the chosen one active.
      takeKey(event, () => this.#show(isArrow && chosen >= 0 ? chosen : to));
    } else if (isArrow || key === 'Enter' || key === ' ') {
      takeKey(event, () => this.#show(editable || chosen >= 0 ? chosen : view.enabledFrom(0, 1)));
    }
  }

  #keyWhileOpen(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const { editable } = this;
    const active = this.#offer().activeChoice;
    if (key === 'Escape') return takeKey(event, () => this.#popup!.close());
    if (key === 'Tab') {
      if (!editable && active && active !== this.firstSelected)
        afterKey(event, () => this.#pick(active, event));
      return;
    }
    if (editable && key !== 'Enter' && !LIST_KEYS.includes(key)) {
      // Moving the caret takes the focus back to the text.
      if (active && CARET_KEYS.includes(key)) afterKey(event, () => this.#show(-1));
      return;
    }

    const to = altKey ? undefined : this.#destination(event);
    if (to !== undefined) takeKey(event, () => this.#show(to));
    else if (['Enter', ' ', 'ArrowUp'].includes(key))
      takeKey(event, () => this.#pick(active ?? this.#typedChoice, event));
    else if (key === 'ArrowDown') takeKey(event);
  }

  /** The index in the list that a key leads to, if it is one that moves. */
  #destination(event: KeyboardEvent): number | undefined {
    const { view } = this.#popup!;
    const fromTextToEnd = this.editable && event.key === 'ArrowUp' && view.active < 0;
    return fromTextToEnd ? view.enabledFrom(Infinity, -1) : view.destination(event, !this.editable);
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
    // The label of a hidden option with no value is no text to edit.
    const isPrompt = ({ hidden, value }: Choice): boolean => this.editable && !!hidden && !value;
    return found.slice(0, 1).filter((choice) => !isPlaceholder(choice) && !isPrompt(choice));
  }

  protected override get defaultRequest(): Request {
    return requestedChoice(this);
  }

  /** A combo box has no `values`. */
  protected override get moreChangeDetail(): object {
    return {};
  }

  protected override get formValue(): string | null {
    const shown = this.firstSelected ?? (this.editable ? undefined : this.#placeholderOption);
    return shown?.disabled ? null : this.value;
  }

  /** As natively, `autocomplete="off"` keeps the value from coming back. */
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
    if ((this.#popup?.open || typing) && !this.#offer().open && typing) this.#show(-1);
    super.choicesChanged();
  }

  protected override settingChanged(name: string): void {
    if (name === 'editable' || name === 'placeholder') this.reconsiderSelection();
    if (name === 'noFilter' && this.#typing.active && this.#hasFocus) this.#filter();
    super.settingChanged(name);
    if (name !== 'editable') return;
    this.#typing.abandon();
    this.#popup?.close();
    // Another element is about to take the place of the focused one.
    if (this.matches(':focus-within')) this.focus();
  }

  protected override disabledChanged(): void {
    this.#leave();
    super.disabledChanged();
  }

  override attributeChangedCallback(name: string, old: string | null, now: string | null): void {
    super.attributeChangedCallback(name, old, now);
    if (name === 'inputmode') this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leave();
  }

  protected override resetToDefault(): void {
    this.#typing.abandon();
    super.resetToDefault();
  }

  protected override update(changed: PropertyValues): void {
    this.#lastChoice = this.firstSelected ?? (this.#typing.active ? undefined : this.#lastChoice);
    super.update(changed);
    const inner = this.innerControl;
    const popup = this.#popup;
    if (!inner) return;
    inner.style.width = this.columns ? `${this.columns}ch` : '';
    if (this.editable) {
      // Prepared now, so that the first key need not wait for it.
      foldedLabels(this.offeredChoices);
      // A binding would move the caret.
      writeText(inner as HTMLInputElement, this.#text);
    }
    // The active row has an id only once it is drawn.
    if (popup?.open) popup.view.draw();
    setAttribute(inner, 'aria-expanded', !!popup?.open);
    setAttribute(inner, 'aria-controls', popup ? 'list' : null);
    setAttribute(inner, 'aria-activedescendant', popup?.open ? popup.view.activeId : null);
  }
}
