import { css, html, nothing, type ReactiveElement } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { takeKey } from '../../behaviors/key-actions.js';
import { hasCommandKey, isComposing } from '../../behaviors/keys.js';
import { TypedText } from '../../behaviors/typed-text.js';
import { nameOf } from '../../core/labels.js';
import type { Language } from '../../i18n/language.js';
import { fieldBox, fieldFocus, fieldInvalid, messageStyles } from '../../look/field-box.js';
import { controlSize, quietBorder } from '../../look/tokens.js';
import { addSteps } from '../../models/numbers.js';
import { parseNumber } from '../../models/parse-number.js';
import { descriptionOf } from '../forms/caption.js';
import { formLayoutOutlet } from '../forms/message-presenter.js';
import { words } from './words.js';

/** In characters. A longer number scrolls. */
const MAX_WIDTH = 12;
const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

interface Slider extends ReactiveElement {
  readonly min: number;
  readonly max: number;
  readonly value: number;
  hint: string;
}

interface Options {
  /** Takes a number that a person typed, or stepped to by key. */
  choose(value: number, byKey: boolean): void;
  /** Runs when `error` may have changed. */
  onChange(): void;
}

/** The field in which an editable slider's number is typed. */
export class NumberField {
  readonly #slider: Slider;
  readonly #language: Language;
  readonly #choose: Options['choose'];
  readonly #text: TypedText;

  constructor(slider: Slider, language: Language, { choose, onChange }: Options) {
    this.#slider = slider;
    this.#language = language;
    this.#choose = choose;
    this.#text = new TypedText(slider, (text) => this.#take(text), {
      errorOutlet: formLayoutOutlet(slider),
      keepsEnter: false,
      onChange,
    });
  }

  /** Why the typed text was refused, if it was. */
  get error(): string | undefined {
    return this.#text.error;
  }

  /** Drops what was typed. */
  revert(): void {
    this.#text.revert();
  }

  showValue(): void {
    this.#text.show(this.#language.number(this.#slider.value));
  }

  render(step: number, disabled: boolean): unknown {
    const { min, max, value } = this.#slider;
    const samples = [min, max, addSteps(min, 1, step), addSteps(max, -1, step)];
    const width = Math.min(Math.max(...samples.map((sample) => `${sample}`.length)), MAX_WIDTH);
    // A phone's keypad for decimals has no minus sign.
    return html`<input
        ${ref(this.#text.attach)}
        part="input"
        role="spinbutton"
        inputmode=${min < 0 ? nothing : 'decimal'}
        aria-label=${nameOf(this.#slider) || nothing}
        aria-description=${descriptionOf(this.#slider, this.error) ?? nothing}
        aria-valuemin=${min}
        aria-valuemax=${Math.max(min, max)}
        aria-valuenow=${value}
        aria-invalid=${this.error ? 'true' : nothing}
        ?disabled=${disabled}
        .style=${`--_characters:${width}`}
        @input=${(event: Event) => event.stopPropagation()}
        @keydown=${(event: KeyboardEvent) => this.#handleKey(event, step)}
      />${this.#text.renderError()}`;
  }

  #take(text: string): string | void {
    const value = parseNumber(text, this.#language.number(0.5)[1]);
    if (value === undefined) return this.#language.word(words, 'notNumber');
    this.#choose(value, false);
  }

  /** Steps from what is typed, if that makes sense, and else from the value. */
  #handleKey(event: KeyboardEvent, step: number): void {
    const steps = STEPS[event.key];
    if (!steps || hasCommandKey(event) || isComposing(event)) return;
    takeKey(event, () => {
      this.#text.commit();
      this.#text.revert();
      this.#choose(addSteps(this.#slider.value, steps, step), true);
    });
  }
}

export const numberFieldStyles = css`
  ${messageStyles}
  .readout {
    position: relative;
    display: flex;
    flex: none;
    gap: 8px;
    > [part='message'] {
      inset-block-start: calc(100% + 4px);
      inset-inline-end: 0;
    }
  }
  [part='input'] {
    ${fieldBox}
    flex: auto;
    width: calc(max(var(--_characters), 3) * 1ch + 18px);
    height: ${controlSize};
    margin: 0;
    padding: 0 7px;
    font: inherit;
    text-align: end;
    unicode-bidi: plaintext;
    -webkit-user-select: text;
    user-select: text;
    &:focus {
      ${fieldFocus}
    }
    &[aria-invalid] {
      ${fieldInvalid}
    }
    &:disabled {
      border-color: ${quietBorder};
      background: none;
      color: inherit;
    }
  }
`;
