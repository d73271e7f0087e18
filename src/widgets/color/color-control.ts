import { Gesture } from '../../behaviors/gesture.js';
import { ModelBinding } from '../../behaviors/model-binding.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import type { ChangeDetail } from '../../core/events.js';
import { FormControl } from '../../core/form-control.js';
import { focusOnLabelClick } from '../../core/labels.js';
import { flag, instance, keyword, type Setting, type Settings } from '../../core/settings.js';
import { ColorSelectionModel } from '../../models/color-selection-model.js';
import { Color, toColor, withAlpha, type ColorFormat } from '../../models/color.js';
import { assignText } from '../forms/value-adapters.js';
import { valueAdapter, valueSource, type ValueAdapter } from '../forms/value-protocol.js';
import { choose, requireColor } from './choosing.js';

export interface ColorChangeDetail extends ChangeDetail<string> {
  color: Color;
}

export interface ChoiceOptions {
  /** True while a drag goes on. A last choice without it ends the gesture. */
  adjusting?: boolean;
  /** Ends the gesture on the colour with which it began. */
  cancelled?: boolean;
}

/** The method that starts afresh from the present colour, as a dialog does when it opens. */
export const restart = Symbol();
/** The colour that the page last set. */
export const previous = Symbol();

export const colorSetting: Setting<Color | null> = {
  fallback: null,
  read: toColor,
  isSame: (a, b) => `${a}` === `${b}`,
};

const ALL_PANELS = 'swatches hsv hsl rgb cmyk oklch';

function toPanels(input: unknown): string | undefined {
  const names = new Set(`${input}`.toLowerCase().match(/[^\s,]+/g));
  const known = [...names].every((name) => ALL_PANELS.split(' ').includes(name));
  return known ? [...names].join(' ') : undefined;
}

/** True while a model hears a person's choice. Any other change of colour is the page's. */
let choosing = false;

/** The models that a page has been given or has assigned, and so may share. */
const sharedModels = new WeakSet<ColorSelectionModel>();

/**
 * What the chooser and the colour button share: a colour, its model, its text and its events.
 *
 * @cssstate adjusting - A drag goes on.
 * @fires {Event} input - Comes before each `change` that brings a new value.
 * @fires {CustomEvent<ColorChangeDetail>} change - The colour changed, or a drag ended.
 */
export abstract class ColorControl extends FormControl {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    value: colorSetting,
    color: colorSetting,
    model: instance(ColorSelectionModel),
    format: keyword('hex', 'rgb', 'hsl', 'oklch'),
    alpha: flag,
    panels: { fallback: ALL_PANELS, read: toPanels },
  };

  declare readonly [eventTypes]: Events<{ change: CustomEvent<ColorChangeDetail> }>;

  /** How `value` is written. */
  declare format: ColorFormat;
  /** Offers opacity. Without it the colour is always opaque. */
  declare alpha: boolean;
  /** The built-in panels, in order, with spaces between. */
  declare panels: string;

  readonly #binding = new ModelBinding(this, new ColorSelectionModel(), () => this.#modelChanged());
  #seen = this.#binding.bound.color;
  readonly #gesture = new Gesture<Color>(this, {
    read: () => this.color,
    write: (color, user) => this.#write(color, user),
    setAdjusting: (adjusting) => this.#binding.write({ adjusting }),
    describe: () => ({ value: this.value, color: this.color }),
  });

  /** @internal */
  [previous] = this.#seen;

  constructor() {
    super();
    this.addEventListener('click', focusOnLabelClick);
  }

  /** The colour as text in `format`; white by default. */
  get value(): string {
    return this.color.toString(this.format);
  }
  set value(input: Color | string | null) {
    this.#assign('value', input);
  }

  /**
   * The colour.
   * @propertyOnly
   */
  get color(): Color {
    return this.offeredColor(this.#binding.bound.color);
  }
  set color(input: Color | string | null) {
    this.#assign('color', input);
  }

  /** Holds the colour. Controls that share one stay in step. */
  get model(): ColorSelectionModel {
    sharedModels.add(this.#binding.bound);
    return this.#binding.bound;
  }
  set model(input: ColorSelectionModel | null) {
    const model = this.readSetting<ColorSelectionModel | null>('model', input);
    if (model) sharedModels.add(model);
    if (model !== undefined) this.#binding.bound = model ?? new ColorSelectionModel(this.color);
  }

  /** Sets the colour, and fires `input` and `change` if it changed. */
  setColor(color: Color | string | number): void;
  setColor(red: number, green: number, blue: number): void;
  setColor(...given: [Color | string | number] | [number, number, number]): void {
    const [first] = given;
    const color =
      given.length > 1
        ? Color.rgb(...(given as [number, number, number]))
        : typeof first === 'number'
          ? Color.fromInt(first)
          : requireColor(first, 'setColor');
    this.#gesture.commit(color, false);
  }

  /** @internal */
  [choose](chosen: Color, { adjusting = false, cancelled = false }: ChoiceOptions = {}): void {
    const gesture = this.#gesture;
    const color = this.offeredColor(chosen);
    if (this.isDisabled) return;
    if (adjusting && !gesture.active) gesture.begin();
    if (gesture.active && !adjusting) gesture.end(cancelled, color);
    else if (!cancelled) gesture.commit(color, true);
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    return {
      read: () => this.value,
      // The setter itself warns of text that is no colour.
      assign: (value) => assignText(this, value),
      restore: (value) => this.setColor(value as string),
    };
  }

  /** @internal */
  get [valueSource](): object | null {
    return this.model;
  }

  /** A colour as this control would hold it. */
  protected offeredColor(color: Color): Color {
    return this.alpha || color.alpha === 1 ? color : withAlpha(color, 1);
  }

  /** Ends a gesture whose panel can no longer end it. */
  protected endGesture(): void {
    this.#gesture.end();
  }

  /** Runs as soon as `color` may have changed. */
  protected abstract colorChanged(): void;

  #assign(name: string, input: unknown): void {
    const color = this.readSetting<Color | null>(name, input);
    if (color !== undefined && !this.#gesture.isEcho(color)) this.#write(color);
  }

  /**
   * The colour that an opaque control shows must not take the opacity out of a shared model: it may
   * be an echo, however late.
   */
  #write(color: Color | null, user = false): void {
    const keepsOpacity = user || sharedModels.has(this.#binding.bound);
    if ((keepsOpacity ? this.color : this.#binding.bound.color).equals(color)) return;
    const outer = choosing;
    choosing ||= user;
    this.#binding.write({ color });
    choosing = outer;
  }

  #modelChanged(): void {
    const { color, adjusting } = this.#binding.bound;
    if (!choosing && !color.equals(this.#seen)) this[previous] = color;
    this.#seen = color;
    this.toggleState('adjusting', adjusting);
    this.formValueChanged();
    this.colorChanged();
  }

  protected override settingChanged(name: string): void {
    super.settingChanged(name);
    this.colorChanged();
  }

  protected override get formValue(): string {
    return this.value;
  }

  /** A reset is no echo, so a hidden opacity goes too. */
  protected override resetToDefault(): void {
    this.#binding.write({ color: toColor(this.getAttribute('value')) ?? null });
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.endGesture();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.endGesture();
  }
}
