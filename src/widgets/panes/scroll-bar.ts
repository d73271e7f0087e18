import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { Drag } from '../../behaviors/drag.js';
import { clientBoxOf } from '../../behaviors/geometry.js';
import { Gesture } from '../../behaviors/gesture.js';
import { hold } from '../../behaviors/hold.js';
import { takeKey } from '../../behaviors/key-actions.js';
import { hasCommandKey } from '../../behaviors/keys.js';
import { mayHaveOrca, speakRange } from '../../behaviors/orca.js';
import { offerAttribute, setAttribute } from '../../core/attributes.js';
import { isRightToLeft } from '../../core/dom.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import type { ChangeEvent } from '../../core/events.js';
import { FormControl } from '../../core/form-control.js';
import { focusOnLabelClick } from '../../core/labels.js';
import { keyword, number, text, type Settings } from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import { addSteps, fit, requireNumber } from '../../models/numbers.js';
import { RangeModel } from '../../models/range-model.js';
import { assignNumber, simpleAdapter } from '../forms/value-adapters.js';
import { valueAdapter, type ValueAdapter } from '../forms/value-protocol.js';
import { styles } from './scroll-bar-styles.js';
import { words } from './words.js';

/**
 * Chooses which part of a range is in view.
 *
 * @tag x-scroll-bar
 * @csspart base - The box around the arrows and the track.
 * @csspart arrow - Either arrow.
 * @csspart decrease - The arrow towards the minimum.
 * @csspart increase - The arrow towards the maximum.
 * @csspart track - The stretch along which the thumb moves.
 * @csspart thumb - The handle.
 * @cssstate adjusting - The thumb is dragged, or a press repeats.
 * @fires {Event} input - Comes before each `change` that brings a new value.
 * @fires {ChangeEvent<number>} change - The value changed, or a drag ended.
 */
export class XScrollBar extends FormControl {
  /** @internal */
  static override readonly builtInTag = 'x-scroll-bar';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    min: number(0),
    max: number(100),
    value: number(null),
    extent: number(10, (value) => value >= 0),
    step: number(1, (value) => value > 0),
    pageStep: number(0, (value) => value >= 0),
    orientation: keyword('vertical', 'horizontal'),
    label: text(),
  };

  declare readonly [eventTypes]: Events<{ change: ChangeEvent<number> }>;

  /** The start of the range. */
  declare min: number;
  /** The end of the range. */
  declare max: number;
  /** How much of the range is in view, which the thumb's length shows. */
  declare extent: number;
  /** How far an arrow moves. A drag gives whole numbers unless this is finer. */
  declare step: number;
  /** How far a press on the track moves. By default `extent`. */
  declare pageStep: number;
  /** A vertical bar has its minimum at the top. */
  declare orientation: 'vertical' | 'horizontal';
  /** Names the bar for screen readers. */
  declare label: string;

  // The lowest of all numbers reads as `min`, whatever that is.
  readonly #model = new RangeModel({ max: 90, step: 'any', value: -Number.MAX_VALUE });
  readonly #gesture = new Gesture<number>(this, {
    read: () => this.value,
    write: (value) => this.#write(value),
    setAdjusting: (adjusting) => this.toggleState('adjusting', (this.#model.adjusting = adjusting)),
  });
  #drag?: Drag;

  constructor() {
    super();
    this.addEventListener('keydown', this.#handleKey);
    this.addEventListener('pointerdown', this.#handlePress);
    this.addEventListener('click', focusOnLabelClick);
    if (!mayHaveOrca) return;
    const language = new Language(this);
    speakRange(this, () => language.word(words, 'scrollBar'));
  }

  /** Where the view begins: from `min`, the default, up to `max` less `extent`. */
  get value(): number {
    return this.#model.value;
  }
  set value(input: number | null) {
    const value = this.readSetting<number | null>('value', input);
    if (value === undefined || this.#gesture.isEcho(value)) return;
    this.#write(value ?? -Number.MAX_VALUE);
  }

  /** True while the thumb is dragged, or a press repeats. */
  get adjusting(): boolean {
    return this.#model.adjusting;
  }

  /** Sets `value`, and fires `input` and `change` if it changed. */
  setValue(value: number): void {
    this.#gesture.commit(requireNumber(value, 'setValue'), false);
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    return simpleAdapter(this, assignNumber);
  }

  protected override render(): unknown {
    const { min, max, value, extent } = this;
    const last = this.#last;
    const length = last > min ? (extent / (max - min)) * 100 : 100;
    return html`<span part="base" class=${this.orientation}>
      <span part="arrow decrease"></span>
      <span part="track" .style=${`--_at:${(value - min) / (last - min) || 0}`}>
        <span part="thumb" .style=${`inline-size:${length}%`}></span>
      </span>
      <span part="arrow increase"></span>
    </span>`;
  }

  /** The highest value. */
  get #last(): number {
    return Math.max(this.min, this.#model.max);
  }

  get #vertical(): boolean {
    return this.orientation === 'vertical';
  }

  get #page(): number {
    return this.pageStep || Math.max(this.extent, this.step);
  }

  #write(value: number): void {
    this.#model.value = value;
    this.formValueChanged();
  }

  #moveTo(target: number): void {
    this.#gesture.commit(fit(target, this.#model), true);
  }

  #handleKey(event: KeyboardEvent): void {
    const { value, step, min, max } = this;
    const forward = !this.#vertical && isRightToLeft(this) ? -1 : 1;
    const target = {
      ArrowUp: addSteps(value, -1, step),
      ArrowDown: addSteps(value, 1, step),
      ArrowLeft: addSteps(value, -forward, step),
      ArrowRight: addSteps(value, forward, step),
      PageUp: addSteps(value, -1, this.#page),
      PageDown: addSteps(value, 1, this.#page),
      Home: min,
      End: max,
    }[event.key];
    if (target === undefined || hasCommandKey(event)) return;
    takeKey(event, () => this.#moveTo(target));
  }

  /** How far a pointer is from the start of an element, and that element's length. */
  #locate(element: Element, { clientX, clientY }: PointerEvent): [at: number, length: number] {
    const { left, right, top, width, height } = clientBoxOf(element);
    if (this.#vertical) return [clientY - top, height];
    return [isRightToLeft(this) ? right - clientX : clientX - left, width];
  }

  #handlePress(down: PointerEvent): void {
    const target = down.composedPath()[0] as HTMLElement;
    if (this.isDisabled || down.button || !down.isPrimary || !this.findPart('thumb')) return;
    this.#drag?.halt();
    if (target === this.findPart('thumb')!) return this.#dragThumb(down);
    /** Which side of the thumb a pointer is on, or 0 when it is over it. */
    const sideOf = (pointer: PointerEvent): number => {
      this.renderNow();
      const [at, length] = this.#locate(this.findPart('thumb')!, pointer);
      return at < 0 ? -1 : +(at > length);
    };
    const side = sideOf(down);
    const onArrow = target.part.contains('arrow');
    this.#drag = hold(this.findPart('base')!, down, this.#gesture, this.value, (pointer) => {
      if (onArrow)
        this.#moveTo(addSteps(this.value, target.part.contains('decrease') ? -1 : 1, this.step));
      // Paging stops when the thumb has reached the pointer.
      else if (sideOf(pointer) === side) this.#moveTo(addSteps(this.value, side, this.#page));
    });
  }

  #dragThumb(down: PointerEvent): void {
    const { value: start } = this;
    const [from, trackLength] = this.#locate(this.findPart('track')!, down);
    const room = trackLength - this.#locate(this.findPart('thumb')!, down)[1];
    this.#drag = new Drag(this.findPart('base')!, {
      begin: () => this.#gesture.begin(start),
      move: (pointer) => {
        const { min, max } = this.#model;
        const moved = this.#locate(this.findPart('track')!, pointer)[0] - from;
        const target = start + (moved / room) * (max - min);
        // As in Swing, a drag gives whole numbers, unless the steps are finer.
        const grain = { min, max, step: Math.min(this.step, 1) };
        if (room > 0) this.#moveTo(!moved || target >= max ? target : fit(target, grain));
      },
      finish: (cancelled) => this.#gesture.end(cancelled),
    });
    this.#drag.press(down);
  }

  protected override get ownLabel(): string {
    return this.label;
  }

  protected override get formValue(): string {
    return `${this.value}`;
  }

  protected override settingChanged(name: string): void {
    Object.assign(this.#model, { min: this.min, max: addSteps(this.max, -1, this.extent) });
    super.settingChanged(name);
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.#drag?.halt();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    offerAttribute(this, 'role', 'scrollbar');
    offerAttribute(this, 'tabindex', 0);
    this.syncForm();
  }

  override disconnectedCallback(): void {
    this.#drag?.halt();
    super.disconnectedCallback();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    setAttribute(this, 'aria-orientation', this.orientation);
    setAttribute(this, 'aria-valuemin', this.min);
    setAttribute(this, 'aria-valuemax', this.#last);
    setAttribute(this, 'aria-valuenow', this.value);
  }
}
