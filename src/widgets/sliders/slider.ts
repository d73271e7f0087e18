import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { mayHaveOrca, speakRange } from '../../behaviors/orca.js';
import { offerAttribute, setAttribute } from '../../core/attributes.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import type { ChangeEvent } from '../../core/events.js';
import type { Problem } from '../../core/form-control.js';
import { nameOf, NAMING_ATTRIBUTES } from '../../core/labels.js';
import { flag, instance, number, type Settings } from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import { addSteps, fit, requireNumber } from '../../models/numbers.js';
import { RangeModel } from '../../models/range-model.js';
import { descriptionOf } from '../forms/caption.js';
import { assignNumber, simpleAdapter } from '../forms/value-adapters.js';
import { valueAdapter, valueSource, type ValueAdapter } from '../forms/value-protocol.js';
import { AbstractSlider } from './abstract-slider.js';
import { NumberField, numberFieldStyles } from './number-field.js';
import { sliderStyles } from './styles.js';
import { words } from './words.js';

/** What only an element with the role `slider` may have. */
const SLIDER_ATTRIBUTES = [
  'aria-valuemin',
  'aria-valuemax',
  'aria-valuenow',
  'aria-valuetext',
  'aria-orientation',
];

/**
 * Chooses a number by moving a thumb along a track.
 *
 * @tag x-slider
 * @csspart input - The number field of an `editable` slider.
 * @fires {ChangeEvent<number>} change - The value changed, or a drag ended.
 */
export class XSlider extends AbstractSlider {
  /** @internal */
  static override readonly builtInTag = 'x-slider';
  static override styles: CSSResultGroup = [sliderStyles, numberFieldStyles];

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    value: number(null),
    model: instance(RangeModel),
    editable: flag,
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES];
  }

  declare readonly [eventTypes]: Events<{ change: ChangeEvent<number> }>;

  /** Adds a field in which to type the number. */
  declare editable: boolean;

  /** Present while it is `editable`. */
  #field?: NumberField;
  #madeLanguage?: Language;

  constructor() {
    super();
    if (mayHaveOrca)
      speakRange(this, () => (this.editable ? null : this.#language.word(words, 'slider')));
  }

  /** The allowed value nearest to the one last given; midway by default. */
  get value(): number {
    return this.rangeBinding.bound.value;
  }
  set value(input: number | null) {
    if (this.isEcho(input)) return;
    this.writeModel('value', input);
    if (this.#field?.error) this.#field.revert();
  }

  /** Holds the range and value. Sliders that share one stay in step. */
  get model(): RangeModel {
    return this.rangeBinding.bound;
  }
  set model(input: RangeModel | null) {
    const model = this.readSetting<RangeModel | null>('model', input);
    if (model !== undefined) this.rangeBinding.bound = model ?? new RangeModel(this);
  }

  /** Sets `value`, and fires `input` and `change` if it changed. */
  setValue(value: number): void {
    this.thumbGesture.commit([requireNumber(value, 'setValue')], false);
  }

  /** Raises the value by a number of steps. Fires nothing. */
  stepUp(steps = 1): void {
    this.#stepBy(requireNumber(steps, 'stepUp'));
  }

  /** Lowers the value by a number of steps. Fires nothing. */
  stepDown(steps = 1): void {
    this.#stepBy(-requireNumber(steps, 'stepDown'));
  }

  override focus(options?: FocusOptions): void {
    if (!this.editable) return super.focus(options);
    this.renderNow();
    this.findPart('thumb')?.focus(options);
  }

  override blur(): void {
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
    super.blur();
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    return simpleAdapter(this, assignNumber);
  }

  /** @internal */
  get [valueSource](): object | null {
    return this.model;
  }

  /** Nothing inside a slider can have a role. So beside a field, the thumb is the slider. */
  protected override renderThumbs(): unknown {
    const style = this.thumbStyle(this.value);
    if (!this.editable) return html`<div part="thumb" ${style}></div>`;
    return html`<div
      part="thumb"
      role="slider"
      tabindex=${this.isDisabled ? nothing : 0}
      aria-label=${nameOf(this) || nothing}
      aria-description=${descriptionOf(this) ?? nothing}
      aria-disabled=${this.isDisabled || nothing}
      ${style}
    ></div>`;
  }

  protected override renderReadout(): unknown {
    if (!this.#field) return super.renderReadout();
    return html`<span class="readout">
      ${super.renderReadout()}${this.#field.render(this.stepSize, this.isDisabled)}
    </span>`;
  }

  get #language(): Language {
    return (this.#madeLanguage ??= new Language(this));
  }

  #makeField(): NumberField {
    this.addEventListener('click', this.#focusOnLabelClick);
    return new NumberField(this, this.#language, {
      choose: (value, byKey) => this.moveThumb(0, value, byKey),
      onChange: () => this.syncForm(),
    });
  }

  #focusOnLabelClick(click: MouseEvent): void {
    if (click.composedPath()[0] === this.findPart('label')) this.focus();
  }

  #syncRole(): void {
    const { editable } = this;
    offerAttribute(this, 'role', editable ? 'group' : 'slider');
    offerAttribute(this, 'tabindex', editable ? null : 0);
    if (editable) for (const name of SLIDER_ATTRIBUTES) setAttribute(this, name, null);
  }

  #stepBy(steps: number): void {
    const target = addSteps(this.value, Math.trunc(steps), this.stepSize);
    this.thumbValues = [fit(target, this)];
  }

  protected override get thumbValues(): number[] {
    return [this.value];
  }
  protected override set thumbValues([value]: number[]) {
    this.rangeBinding.write({ value });
  }

  protected override get thumbHandles(): HTMLElement[] {
    const handle = this.editable ? this.findPart('thumb') : this;
    return handle ? [handle] : [];
  }

  protected override get formValue(): string {
    return `${this.value}`;
  }

  /** An editable slider takes no focus itself, so any message needs an element to show at. */
  protected override get validityProblem(): Problem | undefined {
    if (!this.#field) return undefined;
    const { error: message } = this.#field;
    const anchor = this.findPart(message ? 'input' : 'thumb') ?? undefined;
    return { flags: { badInput: !!message }, message, anchor };
  }

  protected override resetToDefault(): void {
    this.#field?.revert();
    super.resetToDefault();
  }

  protected override settingChanged(name: string): void {
    if (name === 'editable') {
      this.#field = this.editable ? this.#makeField() : undefined;
      if (this.hasConnected) this.#syncRole();
    }
    super.settingChanged(name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#syncRole();
  }

  protected override update(changed: PropertyValues): void {
    this.#field?.showValue();
    super.update(changed);
    if (this.editable && changed.has('editable')) this.syncForm();
  }
}
