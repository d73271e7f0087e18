import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { Choices, itemsSetting, type Item } from '../../behaviors/choices.js';
import { isEnter, singleLine, submitOnEnter } from '../../behaviors/default-button.js';
import type { Drag } from '../../behaviors/drag.js';
import { Gesture } from '../../behaviors/gesture.js';
import { hold } from '../../behaviors/hold.js';
import { takeKey } from '../../behaviors/key-actions.js';
import { hasCommandKey, isComposing } from '../../behaviors/keys.js';
import { ModelBinding } from '../../behaviors/model-binding.js';
import { TypedText } from '../../behaviors/typed-text.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import type { ChangeEvent } from '../../core/events.js';
import { valueMissing, type Problem } from '../../core/form-control.js';
import {
  callback,
  flag,
  instance,
  number,
  reflected,
  text,
  type Settings,
} from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import { requireText } from '../../models/describe.js';
import { requireNumber, toNumber, toStep, type Step } from '../../models/numbers.js';
import { OpenRangeModel, RangeModel } from '../../models/range-model.js';
import { formLayoutOutlet } from '../forms/message-presenter.js';
import {
  assignChoice,
  assignConverted,
  assignNumber,
  hasChoices,
  simpleAdapter,
} from '../forms/value-adapters.js';
import { valueAdapter, valueSource, type ValueAdapter } from '../forms/value-protocol.js';
import { AbstractField } from './abstract-field.js';
import { choices, emptied, isMarked, numbers, type Sequence, type Value } from './sequences.js';
import { styles } from './spinner-styles.js';
import { words } from './words.js';

const KEYS: Record<string, number> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

const finite = (value: number): number | null => (isFinite(value) ? value : null);

function assignSpinnerValue(spinner: XSpinner, value: unknown): boolean {
  if (spinner.allowEmpty && (value === null || value === '')) return assignConverted(spinner, null);
  return hasChoices(spinner) ? assignChoice(spinner, value) : assignNumber(spinner, value);
}

/**
 * A number, or one of a few choices, that is typed or stepped with arrows.
 *
 * @tag x-spinner
 * @csspart input - The native element that holds the text.
 * @csspart arrow - Either arrow.
 * @csspart increase - The arrow that steps up.
 * @csspart decrease - The arrow that steps down.
 * @csspart message - Why typed text was refused.
 * @cssstate adjusting - A held arrow is repeating, or a slider on the same model is being dragged.
 * @fires {ChangeEvent<number | string | null>} change - The value changed, or a held arrow was released.
 */
export class XSpinner extends AbstractField {
  /** @internal */
  static override readonly builtInTag = 'x-spinner';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    min: number(null),
    max: number(null),
    step: { fallback: 1, read: toStep },
    value: text(null),
    model: instance(RangeModel),
    items: itemsSetting,
    format: callback,
    // The browser validates no control that has the attribute.
    readOnly: reflected({ ...flag, attribute: 'readonly' }),
    allowEmpty: flag,
  };

  declare readonly [eventTypes]: Events<{ change: ChangeEvent<number | string | null> }>;

  /** Words a number, for both eye and screen reader. */
  declare format: ((value: number) => string) | null;
  /** Whether the value can be selected but neither typed nor stepped. */
  declare readOnly: boolean;
  /** Lets it have no value, which is then `null`. */
  declare allowEmpty: boolean;

  /** @internal */
  readonly [singleLine] = true;

  readonly #language = new Language(this);
  readonly #binding = new ModelBinding<RangeModel>(this, new OpenRangeModel(), () => {
    this.toggleState('adjusting', this.model.adjusting);
    this.#noteModel();
    this.formValueChanged();
  });
  readonly #choices = new Choices(this, () => this.formValueChanged());
  readonly #text = new TypedText(this, (typed) => this.#take(typed), {
    errorOutlet: formLayoutOutlet(this),
    keepsEnter: false,
    onChange: () => this.#readTyped(),
  });
  /** The value as it was given, for choices that may be yet to come. `null` if it was cleared. */
  #wanted?: string | null;
  /** Whether it was given a number. The model has one in any case. */
  #hasNumber = false;
  #lastModel = { range: '', value: 0 };
  /** Present while text is typed: what it would make the value. A form gets that already. */
  #draft?: { value: Value | undefined };
  #stopAwaitingSubmit?: () => void;
  /** Text that is no number. It gets its warning if no choices have come by the next render. */
  #doubtful?: string;
  #held?: Drag;
  readonly #gesture = new Gesture<Value>(this, {
    read: () => this.value,
    write: (value) => this.#write(value),
    setAdjusting: (adjusting) => this.#binding.write({ adjusting }),
  });

  /** The lowest value, from which steps count, or `null` for none. */
  get min(): number | null {
    return finite(this.model.min);
  }
  set min(input: number | null) {
    this.#writeModel('min', input);
  }

  /** The highest value, or `null` for none. */
  get max(): number | null {
    return finite(this.model.max);
  }
  set max(input: number | null) {
    this.#writeModel('max', input);
  }

  /** The distance between allowed values. With `'any'`, the arrows move by 1. */
  get step(): Step {
    return this.model.step;
  }
  set step(input: Step | null) {
    this.#writeModel('step', input);
  }

  /** The number, by default the allowed one nearest to 0; or the present choice's value; or `null`, if it is empty. */
  get value(): number | string | null {
    return this.#sequence.value;
  }
  set value(input: number | string | null) {
    const value = this.readSetting<string | null>('value', input);
    if (value === undefined || this.#gesture.isEcho(value)) return;
    this.#write(value);
    if (this.typingError) this.#text.revert();
  }

  /** Holds the range and number. Spinners and sliders that share one stay in step. */
  get model(): RangeModel {
    return this.#binding.bound;
  }
  set model(input: RangeModel | null) {
    const model = this.readSetting<RangeModel | null>('model', input);
    const { min, max, step } = this;
    if (model === undefined) return;
    const { value } = this.model;
    if (model && model !== this.model) this.#hasNumber = true;
    this.#binding.bound = model ?? Object.assign(new OpenRangeModel(), { min, max, step, value });
  }

  /**
   * Choices to step through in place of numbers; in the attribute, as JSON.
   * @attribute items
   */
  get items(): Item[] | null {
    return this.#choices.items;
  }
  set items(input: Item[] | null) {
    const items = this.readSetting<Item[] | null>('items', input);
    if (items !== undefined) this.#choices.items = items;
  }

  /** Sets `value`, and fires `input` and `change` if it changed. */
  setValue(value: number | string | null): void {
    if (this.allowEmpty && (value === null || value === ''))
      return this.#gesture.commit(value, false);
    if (!this.#hasChoices) return this.#gesture.commit(requireNumber(value, 'setValue'), false);
    const wanted = requireText(value, 'setValue');
    if (!this.#choices.all.some((choice) => choice.value === wanted)) {
      throw new RangeError(`setValue() takes the value of a choice, not ${wanted}.`);
    }
    this.#gesture.commit(wanted, false);
  }

  /**
   * For a table's cell: the text as it stands, which may be no number yet.
   * @internal
   */
  get inlineEditText(): string {
    return this.#text.text;
  }

  /**
   * For a table's cell: replaces the text by what was typed on the cell, or else selects it.
   * With `appends`, the caret goes after the text instead.
   * @internal
   */
  beginInlineEdit(typed: string | undefined, appends: boolean): void {
    this.renderNow();
    if (typed === undefined) this.#text.selectFrom(appends ? Infinity : 0);
    else this.#text.type(typed);
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    return simpleAdapter(this, assignSpinnerValue);
  }

  /** @internal */
  get [valueSource](): object | null {
    return this.model;
  }

  protected override render(): unknown {
    const { value, positions, text, samples } = this.#sequence;
    const [min, now, max] = positions;
    const worded = this.#hasChoices;
    const longest = Math.max(...[text, ...samples].map(({ length }) => length), 2);
    // A phone's keypad for decimals has no minus sign.
    const keypad = worded || min < 0 ? nothing : 'decimal';
    return html`<div part="base">
      ${this.renderFieldLabel()}
      <div part="field">
        <input
          ${ref(this.#text.attach)}
          part="input"
          role="spinbutton"
          inputmode=${keypad}
          aria-valuemin=${finite(min) ?? nothing}
          aria-valuemax=${finite(max) ?? nothing}
          aria-valuenow=${value === null ? nothing : now}
          aria-valuetext=${value !== null && (worded || this.format) ? text : nothing}
          ?readonly=${this.readOnly}
          .style=${`--_characters:${Math.min(longest, 30) * (worded ? 1.1 : 1)}`}
          @input=${(event: Event) => event.stopPropagation()}
          @keydown=${this.#handleKey}
        />
        ${this.#text.renderError()}
        <span class="arrows">
          ${this.#renderArrow('increase', 1)}${this.#renderArrow('decrease', -1)}
        </span>
      </div>
    </div>`;
  }

  #renderArrow(name: 'increase' | 'decrease', steps: number): unknown {
    const stuck = this.isDisabled || this.readOnly || this.#sequence.after(steps) === this.value;
    // A screen reader clicks without pressing, and such a click has no `detail`.
    return html`<button
      part="arrow ${name}"
      tabindex="-1"
      aria-label=${this.#language.word(words, name)}
      aria-disabled=${stuck || nothing}
      ?disabled=${this.isDisabled}
      @mousedown=${(event: Event) => event.preventDefault()}
      @pointerdown=${(down: PointerEvent) => this.#hold(down, steps)}
      @click=${({ detail }: MouseEvent) => detail || this.#step(steps)}
    ></button>`;
  }

  get #hasChoices(): boolean {
    return this.#choices.all.length > 0;
  }

  get #isEmpty(): boolean {
    if (!this.allowEmpty) return false;
    if (!this.#hasChoices) return !this.#hasNumber;
    const { all } = this.#choices;
    const wanted = this.#wanted;
    if (all.some(({ value }) => value === wanted)) return false;
    return wanted === null || wanted === '' || !all.some(isMarked);
  }

  get #sequence(): Sequence {
    const sequence = this.#hasChoices
      ? choices(this.#choices.all, this.#wanted)
      : numbers(this.model, this.#language, this.format);
    return this.#isEmpty ? emptied(sequence) : sequence;
  }

  /** A number that is given to the model fills an empty spinner. One that a new limit moves does not. */
  #noteModel(): void {
    const { min, max, step, value } = this.model;
    const range = `${[min, max, step]}`;
    if (range === this.#lastModel.range && value !== this.#lastModel.value) this.#hasNumber = true;
    this.#lastModel = { range, value };
  }

  #writeModel(name: 'min' | 'max' | 'step', input: unknown): void {
    const value = this.readSetting(name, input);
    if (value !== undefined) this.#binding.write({ [name]: value });
  }

  #write(value: Value): void {
    const numeric = value === null ? null : toNumber(value);
    this.#wanted = value === null ? null : `${value}`;
    this.#doubtful = numeric === undefined ? `${value}` : undefined;
    if (typeof numeric === 'number') this.#hasNumber = true;
    // Emptying leaves a slider on the same model where it is.
    if (numeric !== undefined && !(numeric === null && this.allowEmpty))
      this.#binding.write({ value: numeric });
    if (value === null || value === '') this.#hasNumber = false;
    this.formValueChanged();
  }

  #read(typed: string): Value | undefined {
    return this.allowEmpty && !typed.trim() ? null : this.#sequence.read(typed);
  }

  get #refusal(): string {
    return this.#language.word(words, this.#hasChoices ? 'notChoice' : 'notNumber');
  }

  #take(typed: string): string | void {
    const value = this.#read(typed);
    return value === undefined ? this.#refusal : this.#gesture.commit(value, true);
  }

  #readTyped(): void {
    const { typed } = this.#text;
    this.#draft = typed === undefined ? undefined : { value: this.#read(typed) };
    this.syncForm();
    this.#awaitSubmit(!!this.#draft);
  }

  /** A page may submit while the focus is still here, and its listener then reads `value`. */
  #awaitSubmit(wanted: boolean): void {
    this.#stopAwaitingSubmit?.();
    this.#stopAwaitingSubmit = undefined;
    if (!wanted || !this.isConnected) return;
    const root = this.getRootNode();
    const commit = ({ target }: Event): unknown => target === this.form && this.#text.commit();
    root.addEventListener('submit', commit, true);
    this.#stopAwaitingSubmit = () => root.removeEventListener('submit', commit, true);
  }

  /** Steps from what is typed, if that makes sense, and else from the value. */
  #step(steps: number): void {
    if (this.readOnly) return;
    this.#text.commit();
    this.#text.revert();
    this.#gesture.commit(this.#sequence.after(steps), true);
  }

  #handleKey(event: KeyboardEvent): void {
    const steps = KEYS[event.key];
    if (isEnter(event)) return submitOnEnter(event);
    if (!steps || this.readOnly || hasCommandKey(event) || isComposing(event)) return;
    // With Shift, or with no end to go to, Home and End are the caret's.
    const end = this.#sequence.positions[steps < 0 ? 0 : 2];
    if (!isFinite(steps) && (event.shiftKey || !isFinite(end))) return;
    takeKey(event, () => this.#step(steps));
  }

  #hold(down: PointerEvent, steps: number): void {
    const arrow = down.currentTarget as HTMLElement;
    if (this.isDisabled || down.button) return;
    // On a touch screen the focus would raise the keyboard.
    if (down.pointerType !== 'touch') this.innerControl?.focus();
    this.#held?.halt();
    if (!this.readOnly)
      this.#held = hold(arrow, down, this.#gesture, this.value, () => this.#step(steps));
  }

  protected override get innerControl(): HTMLElement | null {
    return this.findPart('input');
  }

  protected override get typingError(): string | undefined {
    return this.#text.error;
  }

  /** The value, with any typing that makes sense. */
  get #latest(): Value {
    const typed = this.#draft?.value;
    return typed === undefined ? this.value : typed;
  }

  protected override get formValue(): string {
    return `${this.#latest ?? ''}`;
  }

  protected override get validityProblem(): Problem | undefined {
    if (this.#draft && this.#draft.value === undefined) {
      return this.anchorProblem({ flags: { badInput: true }, message: this.#refusal });
    }
    const isMutable = !this.isDisabled && !this.readOnly;
    const missing = this.required && isMutable && this.#latest === null;
    return missing ? this.anchorProblem(valueMissing('text')) : undefined;
  }

  protected override formValueChanged(): void {
    if (this.#draft) {
      // A new value replaces text that was left, and the form must know before it is rendered.
      this.#text.show(this.#sequence.text);
      // New limits or choices give the typing another meaning.
      this.#readTyped();
    }
    super.formValueChanged();
  }

  protected override settingChanged(name: string): void {
    if (name === 'readOnly') this.#held?.halt();
    if (this.#draft) this.#readTyped();
    super.settingChanged(name);
  }

  protected override disabledChanged(): void {
    this.#held?.halt();
    super.disabledChanged();
  }

  override disconnectedCallback(): void {
    this.#held?.halt();
    this.#awaitSubmit(false);
    super.disconnectedCallback();
  }

  protected override resetToDefault(): void {
    this.#text.revert();
    this.#write(null);
    super.resetToDefault();
    // An option that is marked `selected` counts again.
    this.#wanted ??= undefined;
    this.syncForm();
    this.#doubtful = undefined;
  }

  #checkValue(): void {
    const doubtful = this.#doubtful;
    const page = this.ownerDocument;
    if (doubtful === undefined) return;
    // The parser connects a tag before it reaches its options.
    if (page.readyState === 'loading') {
      return page.addEventListener('DOMContentLoaded', () => this.#checkValue(), { once: true });
    }
    this.#doubtful = undefined;
    if (!this.#hasChoices && (doubtful || !this.allowEmpty)) this.warnOfSetting('value', doubtful);
  }

  protected override update(changed: PropertyValues): void {
    this.#text.show(this.#sequence.text);
    super.update(changed);
    // Choices may come on the line after the tag was connected.
    if (this.#doubtful !== undefined) queueMicrotask(() => this.#checkValue());
  }
}
