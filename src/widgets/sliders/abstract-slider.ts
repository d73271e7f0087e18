import { html, noChange, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { submitOnEnter } from '../../behaviors/default-button.js';
import type { Drag } from '../../behaviors/drag.js';
import { Gesture } from '../../behaviors/gesture.js';
import { inlineStyle } from '../../behaviors/inline-style.js';
import { takeKey } from '../../behaviors/key-actions.js';
import { hasCommandKey } from '../../behaviors/keys.js';
import { ModelBinding } from '../../behaviors/model-binding.js';
import { setAttribute } from '../../core/attributes.js';
import { observeContent } from '../../core/content-observer.js';
import { collapse, isRightToLeft } from '../../core/dom.js';
import { FormControl } from '../../core/form-control.js';
import { focusOnLabelClick } from '../../core/labels.js';
import { callback, flag, keyword, number, type Settings } from '../../core/settings.js';
import { Numerals } from '../../i18n/numerals.js';
import {
  addSteps,
  clamp,
  fit,
  roundTo,
  toNumber,
  toStep,
  type Step,
} from '../../models/numbers.js';
import { RangeModel } from '../../models/range-model.js';
import { captioned } from '../forms/caption.js';
import { Scale } from './scale.js';
import { nearestStop } from './stops.js';
import { sliderStyles } from './styles.js';
import { thumbDrag } from './thumb-drag.js';

const spacing = number(0, (value) => value >= 0);
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };
const PAGES: Record<string, number> = { PageDown: -1, PageUp: 1 };

/**
 * A range, its ticks, and the keys and drags that move thumbs along it.
 *
 * @cssstate vertical - Its `orientation` is `vertical`.
 * @csspart label - The name.
 * @csspart value - The value as text.
 * @csspart track - The line along which a thumb moves.
 * @csspart fill - The chosen stretch of the track.
 * @csspart thumb - A handle.
 * @csspart ticks - The row of ticks.
 * @csspart tick - One tick.
 * @csspart major - A long tick.
 * @csspart minor - A short tick.
 * @csspart tick-labels - The row of tick labels.
 * @csspart tick-label - One tick label.
 * @csspart hint - The line of help.
 * @csspart message - Why it is invalid, in a form layout.
 * @cssstate annotated - It shows a hint or a message.
 * @cssstate form-row - It is a child of a form layout.
 * @cssstate adjusting - A thumb is being dragged.
 * @fires {Event} input - Comes before each `change` that brings a new value.
 */
export abstract class AbstractSlider extends captioned(FormControl) {
  static override styles: CSSResultGroup = sliderStyles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    min: number(0),
    max: number(100),
    step: { fallback: 1, read: toStep },
    showValue: flag,
    format: callback,
    orientation: keyword('horizontal', 'vertical'),
    inverted: flag,
    majorTick: spacing,
    minorTick: spacing,
    tickLabels: flag,
    snap: flag,
    pageStep: spacing,
    channelColors: { fallback: null, read: Object, attribute: false },
  };

  /** Shows the value beside the track. */
  declare showValue: boolean;
  /** Words a value, for both eye and screen reader. */
  declare format: ((value: number) => string) | null;
  /** A vertical slider has its minimum at the bottom. */
  declare orientation: 'horizontal' | 'vertical';
  /** Swaps the ends. */
  declare inverted: boolean;
  /** The spacing of long ticks, from `min`. 0 for none. */
  declare majorTick: number;
  /** The spacing of short ticks, from `min`. 0 for none. */
  declare minorTick: number;
  /** Shows numbers at the major ticks. */
  declare tickLabels: boolean;
  /** Makes a person's input land only on ticks. */
  declare snap: boolean;
  /** How far Page Up and Page Down move. By default `majorTick`, else a tenth of the range. */
  declare pageStep: number;

  /**
   * How a colour chooser paints the track and the thumb. Custom properties would restyle every part.
   * @internal
   */
  declare channelColors: { track: string; thumb: string } | null;

  protected readonly rangeBinding = new ModelBinding(this, new RangeModel(), () =>
    this.formValueChanged(),
  );

  #scale?: Scale;
  #madeNumerals?: Numerals;
  #drag?: Drag;
  #madeGesture?: Gesture<number[]>;
  /** The labels that `<option>` children give, by value. */
  #options = new Map<number, string>();
  /** What the scale was last laid out for; empty when it must be again. */
  #scaleKey = '';
  #warnedRange?: string;

  static #listener(this: AbstractSlider, event: Event): void {
    if (this.isDisabled || event.defaultPrevented) return;
    if (event.type === 'keydown') this.#handleKey(event as KeyboardEvent);
    else this.#handlePress(event as PointerEvent);
  }

  static #contentListener(slider: AbstractSlider): void {
    slider.#scaleKey = '';
    slider.requestUpdate();
  }

  constructor() {
    super();
    this.addEventListener('keydown', AbstractSlider.#listener);
    this.addEventListener('pointerdown', AbstractSlider.#listener);
    this.addEventListener('click', focusOnLabelClick);
  }

  /** The lowest value, from which steps count. */
  get min(): number {
    const { min, max } = this.rangeBinding.bound;
    // A spinner's model may have open ends, and a track needs both.
    return isFinite(min) ? min : max > 0 ? 0 : max - 100;
  }
  set min(input: number | null) {
    this.writeModel('min', input);
  }

  /** The highest value. */
  get max(): number {
    const { max } = this.rangeBinding.bound;
    return isFinite(max) ? max : this.min + 100;
  }
  set max(input: number | null) {
    this.writeModel('max', input);
  }

  /** The distance between allowed values, or `'any'`. */
  get step(): Step {
    return this.rangeBinding.bound.step;
  }
  set step(input: Step | null) {
    this.writeModel('step', input);
  }

  /** True while a thumb is being dragged. */
  get adjusting(): boolean {
    return this.rangeBinding.bound.adjusting;
  }

  /** The value of each thumb, lowest first. */
  protected abstract get thumbValues(): number[];
  protected abstract set thumbValues(values: number[]);

  /** The elements that take focus and speak for each thumb. */
  protected abstract get thumbHandles(): HTMLElement[];

  /** The thumbs, to stand in the track. */
  protected abstract renderThumbs(): unknown;

  protected override render(): unknown {
    const scale = this.#scale;
    const { channelColors: colors } = this;
    // The fill reaches from one thumb to the other, or else to the minimum.
    const [a, b = this.#position(this.min)] = this.thumbValues.map((it) => this.#position(it));
    const fill = inlineStyle({
      'inset-inline-start': `${Math.min(a, b) * 100}%`,
      'inset-inline-end': `${100 - Math.max(a, b) * 100}%`,
    });
    return html`${this.label ? html`<span part="label" aria-hidden="true">${this.label}</span>` : nothing}
      <div class=${scale ? 'rail scaled' : 'rail'} .style=${scale?.railStyle ?? noChange}>
        <div part="track" ${colors ? inlineStyle({ 'background-image': colors.track }) : nothing}>
          <div part="fill" ${colors ? nothing : fill}></div>
          ${this.renderThumbs()}
        </div>
        ${scale?.render()}
      </div>
      ${this.renderReadout()}`;
  }

  /** What stands after the track. */
  protected renderReadout(): unknown {
    return this.showValue ? this.#renderValue() : nothing;
  }

  /** Screen readers hear the value from the slider itself. */
  #renderValue(): unknown {
    const { min, max, stepSize } = this;
    const ends = [addSteps(min, 1, stepSize), addSteps(max, -1, stepSize), min, max];
    const samples = [...ends.map((end) => this.#word(fit(end, this))), ...this.#options.values()];
    const longest = samples.reduce((a, b) => (b.length > a.length ? b : a));
    const words = this.thumbValues.map((value) => this.#word(value));
    return html`<span
      part="value"
      aria-hidden="true"
      data-widest=${words.map(() => longest).join(' – ')}
      .textContent=${words.join(' – ')}
    ></span>`;
  }

  /** The inline style that puts a thumb at a value. */
  protected thumbStyle(value: number): unknown {
    return inlineStyle({
      'inset-inline-start': `${this.#position(value) * 100}%`,
      'background-color': this.channelColors?.thumb,
    });
  }

  /** Where a value lies along the track, from 0 to 1. */
  #position(value: number): number {
    const { min, max } = this;
    const at = max > min ? clamp((value - min) / (max - min), 0, 1) : 0;
    return this.inverted ? 1 - at : at;
  }

  #word(value: number): string {
    return this.#options.get(value) || this.#numerals.number(value, this.format);
  }

  get #numerals(): Numerals {
    return (this.#madeNumerals ??= new Numerals(this));
  }

  protected get thumbGesture(): Gesture<number[]> {
    return (this.#madeGesture ??= new Gesture(this, {
      read: () => this.thumbValues,
      describe: () => ({ value: this.value }),
      write: (values) => (this.thumbValues = values),
      setAdjusting: (adjusting) => this.rangeBinding.write({ adjusting }),
    }));
  }

  protected writeModel(name: 'min' | 'max' | 'step' | 'value', input: unknown): void {
    const value = this.readSetting(name, input);
    if (value !== undefined) this.rangeBinding.write({ [name]: value });
  }

  protected isEcho(value: unknown): boolean {
    return !!this.#madeGesture?.isEcho(value);
  }

  /** One step, which for `any` is a hundredth of the range. */
  protected get stepSize(): number {
    return this.step === 'any' ? this.#tidy((this.max - this.min) / 100) : this.step;
  }

  /** Drops the digits that no pointer could have meant. */
  #tidy(value: number): number {
    return roundTo(value, 3 - Math.floor(Math.log10(this.max - this.min) || 0));
  }

  /** Moves a thumb as a person asked, as far as ticks and its neighbour allow. */
  protected moveThumb(index: number, target: number, byKey = false): void {
    const values = this.thumbValues;
    if (this.snap) {
      const spacings = [this.minorTick, this.majorTick].filter(Boolean);
      const stops = { spacings, values: [...this.#readOptions().keys()] };
      target = nearestStop(target, this, stops, byKey ? values[index] : undefined);
    }
    const [low = -Infinity, high = Infinity] = [values[index - 1], values[index + 1]];
    values[index] = clamp(fit(target, this), low, high);
    this.thumbGesture.commit(values, true);
  }

  #handleKey(event: KeyboardEvent): void {
    const { key } = event;
    const index = this.thumbHandles.indexOf(event.composedPath()[0] as HTMLElement);
    if (key === 'Enter') return submitOnEnter(event);
    if (index < 0 || hasCommandKey(event)) return;
    const { min, max, stepSize } = this;
    const value = this.thumbValues[index];
    let target = key === 'Home' ? min : key === 'End' ? max : undefined;
    if (PAGES[key]) {
      const page = this.pageStep || this.majorTick || +((max - min) / 10).toPrecision(15);
      target = addSteps(value, PAGES[key], Math.max(page, stepSize));
    } else if (ARROWS[key]) {
      // Along the track an arrow moves the way it points. Across it, Up and Right always raise.
      const along = /Up|Down/.test(key) === this.#vertical;
      const mirrored = along && this.inverted !== (!this.#vertical && isRightToLeft(this));
      target = addSteps(value, mirrored ? -ARROWS[key] : ARROWS[key], stepSize);
    }
    if (target !== undefined) takeKey(event, () => this.moveThumb(index, target, true));
  }

  #handlePress(down: PointerEvent): void {
    const rail = this.renderRoot.querySelector<HTMLElement>('.rail');
    const gesture = this.thumbGesture;
    if (!rail || !down.composedPath().includes(rail) || gesture.active) return;
    this.#drag?.halt();
    this.#drag = thumbDrag(down, rail, this, {
      values: () => this.thumbValues,
      start: () => gesture.begin(),
      focus: (index) =>
        this.thumbHandles[index].focus({
          preventScroll: true,
          focusVisible: false,
        } as FocusOptions),
      move: (index, target) => {
        const atEnd = target <= this.min || target >= this.max;
        this.moveThumb(index, atEnd || this.step !== 'any' ? target : this.#tidy(target));
        return gesture.hasReported;
      },
      end: (cancelled) => gesture.end(cancelled),
    });
    this.#drag.press(down);
  }

  get #vertical(): boolean {
    return this.orientation === 'vertical';
  }

  #readOptions(): Map<number, string> {
    const options = new Map<number, string>();
    for (let child = this.firstElementChild; child; child = child.nextElementSibling) {
      const { localName, value, label } = child as HTMLOptionElement;
      const at = localName === 'option' ? toNumber(value) : undefined;
      if (at !== undefined) options.set(at, collapse(label));
    }
    return options;
  }

  protected override formValueChanged(): void {
    this.toggleState('adjusting', this.adjusting);
    super.formValueChanged();
  }

  protected override get ownLabel(): string {
    return this.label;
  }

  protected override get formState(): string {
    return this.thumbValues.join(' ');
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.#drag?.halt();
  }

  protected override settingChanged(name: string): void {
    super.settingChanged(name);
    this.#scaleKey = '';
    if (name === 'orientation') this.toggleState('vertical', this.#vertical);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    observeContent(this, AbstractSlider.#contentListener);
    AbstractSlider.#contentListener(this);
  }

  override disconnectedCallback(): void {
    this.#drag?.halt();
    super.disconnectedCallback();
  }

  /** Only now is it known that no `min` or `max` is still to come. */
  #checkRange(): void {
    const range = this.max < this.min ? `${this.min} ${this.max}` : '';
    if (range && range !== this.#warnedRange) this.warnOfSetting('max', this.max);
    this.#warnedRange = range;
  }

  protected override update(changed: PropertyValues): void {
    this.#checkRange();
    this.#options = this.#readOptions();
    this.#layOutScale();
    super.update(changed);
    this.#speakValues();
  }

  #layOutScale(): void {
    const { min, max, majorTick: major, minorTick: minor, tickLabels } = this;
    const options = this.#options;
    if (!this.#scale && !major && !minor && !options.size) return;
    const key = `${min} ${max} ${tickLabels && this.#numerals.tag}`;
    if (key === this.#scaleKey) return;
    this.#scaleKey = key;
    const numbers = tickLabels ? (value: number) => this.#word(value) : undefined;
    const position = (value: number): number => this.#position(value);
    this.#scale ??= new Scale(this);
    this.#scale.spec = {
      min,
      max,
      major,
      minor,
      options,
      numbers,
      position,
      upright: this.#vertical,
    };
  }

  #speakValues(): void {
    const { min, max, thumbValues: values } = this;
    this.thumbHandles.forEach((handle, index) => {
      const value = values[index];
      const isWorded = this.format || this.#options.has(value);
      setAttribute(handle, 'aria-valuemin', values[index - 1] ?? min);
      setAttribute(handle, 'aria-valuemax', values[index + 1] ?? Math.max(min, max));
      setAttribute(handle, 'aria-valuenow', value);
      setAttribute(handle, 'aria-valuetext', isWorded ? this.#word(value) : null);
      setAttribute(handle, 'aria-orientation', this.#vertical ? 'vertical' : null);
    });
  }
}
