import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { ModelBinding } from '../../behaviors/model-binding.js';
import { mayHaveOrca, speakRange } from '../../behaviors/orca.js';
import { offerAttribute, setAttribute } from '../../core/attributes.js';
import { XElement } from '../../core/element.js';
import { callback, flag, instance, number, text, type Settings } from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import { clamp } from '../../models/numbers.js';
import { RangeModel } from '../../models/range-model.js';
import { hinted } from '../forms/caption.js';
import { styles } from './progress-bar-styles.js';
import { words } from './words.js';

/**
 * Shows how far a job has come, or only that it goes on.
 *
 * @tag x-progress-bar
 * @csspart label - The name.
 * @csspart track - The whole length of the bar.
 * @csspart fill - The stretch that is done, or the stripes of an indeterminate bar.
 * @csspart value - The value as text.
 * @csspart hint - The line of help.
 * @cssstate annotated - It shows a hint or a message.
 * @cssstate form-row - It is a child of a form layout.
 * @cssstate indeterminate - It has no value.
 */
export class XProgressBar extends hinted(XElement) {
  /** @internal */
  static override readonly builtInTag = 'x-progress-bar';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    min: number(0),
    max: number(100),
    value: number(null),
    label: text(),
    showValue: flag,
    format: callback,
    model: instance(RangeModel),
  };

  /** Shows and speaks a name. */
  declare label: string;
  /** Shows the value beside the track. */
  declare showValue: boolean;
  /** Words the value, for both eye and screen reader. By default it is a percentage. */
  declare format: ((value: number) => string) | null;

  readonly #ownModel = new RangeModel({ step: 'any' });
  readonly #range = new ModelBinding(this, this.#ownModel, () => this.requestUpdate());
  readonly #language = new Language(this);
  #hasValue = false;
  #warnedRange = '';

  constructor() {
    super();
    if (mayHaveOrca) speakRange(this, () => this.#language.word(words, 'progressBar'));
  }

  /** The value at which nothing is done. */
  get min(): number {
    const { min, max } = this.#range.bound;
    // A spinner's model may have open ends, and a track needs both.
    return isFinite(min) ? min : max > 0 ? 0 : max - 100;
  }
  set min(input: number | null) {
    const min = this.readSetting('min', input);
    if (min !== undefined) this.#range.write({ min });
  }

  /** The value at which all is done. */
  get max(): number {
    const { max } = this.#range.bound;
    return isFinite(max) ? max : this.min + 100;
  }
  set max(input: number | null) {
    const max = this.readSetting('max', input);
    if (max !== undefined) this.#range.write({ max });
  }

  /** How much is done, from `min` to `max`. With `null`, the default, the bar is indeterminate. */
  get value(): number | null {
    return this.#hasValue ? this.#range.bound.value : null;
  }
  set value(input: number | null) {
    const value = this.readSetting<number | null>('value', input);
    if (value === undefined) return;
    this.#hasValue = value !== null;
    if (this.#hasValue) this.#range.write({ value });
    this.requestUpdate();
  }

  /**
   * A range and value to follow, if any. Assigning `min`, `max` or a number to `value` writes to
   * it. Assigning `null` to `value` does not.
   */
  get model(): RangeModel | null {
    const { bound } = this.#range;
    return bound === this.#ownModel ? null : bound;
  }
  set model(input: RangeModel | null) {
    const model = this.readSetting<RangeModel | null>('model', input);
    if (model === undefined || model === this.model) return;
    const { min, max, value } = this;
    if (model) this.#hasValue = true;
    this.#range.bound = model ?? Object.assign(this.#ownModel, { min, max, value });
  }

  protected override render(): unknown {
    const fill = this.#hasValue ? `width:${this.#fraction * 100}%` : '';
    return html`${this.label ? html`<span part="label" aria-hidden="true">${this.label}</span>` : nothing}
      <div part="track"><div part="fill" .style=${fill}></div></div>
      ${this.showValue ? this.#renderValue() : nothing}`;
  }

  /** It keeps the room of the last value, so that the track does not shrink as the job goes on. */
  #renderValue(): unknown {
    return html`<span
      part="value"
      aria-hidden="true"
      data-widest=${this.#word(this.max, 1)}
      .textContent=${this.#valueText ?? ''}
    ></span>`;
  }

  get #fraction(): number {
    const { min, max, value } = this;
    return max > min && value !== null ? clamp((value - min) / (max - min), 0, 1) : 0;
  }

  get #valueText(): string | null {
    const { value } = this;
    return value === null ? null : this.#word(value, this.#fraction);
  }

  #word(value: number, fraction: number): string {
    if (this.format) return this.#language.number(value, this.format);
    // Rounded down, so that only a finished job says 100%.
    return this.#language.percentage(Math.floor(+(fraction * 100).toPrecision(12)));
  }

  /** Only at a render is it known that no `min` or `max` is still to come. */
  #checkRange(): void {
    const range = this.max < this.min ? `${this.min} ${this.max}` : '';
    if (range && range !== this.#warnedRange) this.warnOfSetting('max', this.max);
    this.#warnedRange = range;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    offerAttribute(this, 'role', 'progressbar');
  }

  protected override update(changed: PropertyValues): void {
    this.#checkRange();
    super.update(changed);
    const { min, max, value } = this;
    this.toggleState('indeterminate', value === null);
    offerAttribute(this, 'aria-label', this.label || null);
    setAttribute(this, 'aria-valuemin', min);
    setAttribute(this, 'aria-valuemax', Math.max(min, max));
    setAttribute(this, 'aria-valuenow', value === null ? null : clamp(value, min, max));
    setAttribute(this, 'aria-valuetext', this.#valueText);
  }
}
