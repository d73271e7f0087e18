import { html, nothing } from 'lit';
import { offerAttribute } from '../../core/attributes.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import type { ChangeEvent } from '../../core/events.js';
import type { FormValue } from '../../core/form-control.js';
import { nameOf, NAMING_ATTRIBUTES } from '../../core/labels.js';
import { haveSameMembers, type Settings } from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import { refuse } from '../../models/describe.js';
import { fit, toNumber } from '../../models/numbers.js';
import { descriptionOf } from '../forms/caption.js';
import { assignConverted, simpleAdapter } from '../forms/value-adapters.js';
import { valueAdapter, type ValueAdapter } from '../forms/value-protocol.js';
import { AbstractSlider } from './abstract-slider.js';
import { words } from './words.js';

type Pair = [start: number, end: number];

/** Two numbers in rising order, from an array or from text such as "20 80". */
function toPair(input: unknown): Pair | undefined {
  const items = typeof input === 'string' ? input.trim().split(/\s*,\s*|\s+/, 3) : input;
  if (!Array.isArray(items) || items.length !== 2) return;
  const [a, b] = items.map(toNumber);
  return a === undefined || b === undefined ? undefined : [Math.min(a, b), Math.max(a, b)];
}

/** Unlike the `value` attribute, a container's `values` holds a pair only as an array. */
const assignPair = (slider: XRangeSlider, value: unknown): boolean =>
  assignConverted(slider, Array.isArray(value) ? toPair(value) : undefined);

/**
 * Chooses an interval with two thumbs that cannot cross.
 *
 * @tag x-range-slider
 * @csspart start - The lower thumb.
 * @csspart end - The upper thumb.
 * @fires {ChangeEvent<[number, number]>} change - The value changed, or a drag ended.
 */
export class XRangeSlider extends AbstractSlider {
  /** @internal */
  static override readonly builtInTag = 'x-range-slider';
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    value: { fallback: null, read: toPair, isSame: haveSameMembers },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES];
  }

  declare readonly [eventTypes]: Events<{ change: ChangeEvent<Pair> }>;

  readonly #language = new Language(this);
  /** As requested: it is fitted to the range when read. */
  #requested: number[] | null = null;

  constructor() {
    super();
    // A press has already chosen its thumb; the browser would focus the first or the topmost.
    this.addEventListener('mousedown', (event) => event.preventDefault());
  }

  /** `[start, end]`, written `value="20 80"`. The whole range by default. */
  get value(): Pair {
    return this.thumbValues as Pair;
  }
  set value(input: readonly number[] | string | null) {
    const pair = this.readSetting<Pair | null>('value', input);
    if (pair === undefined || this.isEcho(pair)) return;
    this.#requested = pair;
    this.formValueChanged();
  }

  /** Sets `value`, and fires `input` and `change` if it changed. */
  setValue(value: readonly number[] | string): void {
    const pair = toPair(value);
    if (!pair) refuse('setValue', '[start, end]', value);
    this.thumbGesture.commit(pair, false);
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    return simpleAdapter(this, assignPair);
  }

  protected override renderThumbs(): unknown {
    const name = nameOf(this);
    return this.thumbValues.map(
      (value, isEnd) =>
        html`<div
          part="thumb ${isEnd ? 'end' : 'start'}"
          role="slider"
          tabindex=${this.isDisabled ? nothing : 0}
          aria-label=${this.#language.word(words, isEnd ? 'rangeEnd' : 'rangeStart', { name })}
          aria-description=${descriptionOf(this) ?? nothing}
          aria-disabled=${this.isDisabled || nothing}
          ${this.thumbStyle(value)}
        ></div>`,
    );
  }

  protected override get thumbValues(): number[] {
    return (this.#requested ?? [this.min, this.max]).map((value) => fit(value, this));
  }
  protected override set thumbValues(values: number[]) {
    this.#requested = values;
    this.formValueChanged();
  }

  protected override get thumbHandles(): HTMLElement[] {
    return [...(this.renderRoot?.querySelectorAll<HTMLElement>('[part~=thumb]') ?? [])];
  }

  protected override get formValue(): FormValue {
    const entries = new FormData();
    if (this.name) for (const value of this.thumbValues) entries.append(this.name, `${value}`);
    return entries;
  }

  /** The thumbs must exist to take focus on the line after connecting. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    super.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    offerAttribute(this, 'role', 'group');
  }
}
