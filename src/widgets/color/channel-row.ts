import { css, html, nothing, type ReactiveControllerHost } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { takeKey } from '../../behaviors/key-actions.js';
import { TypedText } from '../../behaviors/typed-text.js';
import type { ChangeEvent } from '../../core/events.js';
import type { Language } from '../../i18n/language.js';
import { fieldBox, fieldFocus, fieldInvalid, messageStyles } from '../../look/field-box.js';
import { parentAlignment } from '../../look/own-direction.js';
import { controlSize } from '../../look/tokens.js';
import type { Color } from '../../models/color.js';
import { addSteps, clamp, roundTo } from '../../models/numbers.js';
import { parseNumber } from '../../models/parse-number.js';
import type { ChoiceOptions } from './color-control.js';
import type { Channel } from './spaces.js';
import { chequers, hairline } from './swatch-styles.js';
import { words } from './words.js';

/** A channel's value with the decimals that its field shows. */
export const shownValue = (value: number, { step }: Channel): number =>
  roundTo(value, Math.ceil(-Math.log10(step)));

/** A channel's name, slider and number field, for a place in a grid of class `channels`. */
export class ChannelRow {
  readonly #channel: Channel;
  readonly #language: Language;
  readonly #change: (value: number, options?: ChoiceOptions) => void;
  readonly #text: TypedText;

  constructor(
    host: ReactiveControllerHost,
    channel: Channel,
    language: Language,
    change: (value: number, options?: ChoiceOptions) => void,
  ) {
    this.#channel = channel;
    this.#language = language;
    this.#change = change;
    this.#text = new TypedText(host, (text) => {
      const value = this.#parse(text.replace(/[%％٪°]/, ''));
      return value === undefined ? language.word(words, 'notNumber') : this.#set(value);
    });
  }

  /** `stops` are the colours along the track, and `thumb` is the present one. */
  render(value: number, stops: Color[], thumb: Color): unknown {
    const { word, max, step, unit } = this.#channel;
    const name = this.#language.word(words, word);
    const shown = shownValue(value, this.#channel);
    const text = this.#text;
    const numeral = this.#language.number(shown);
    text.show(numeral);
    // The slider rounds to its step, but must speak the number that the field shows.
    const isOnStep = addSteps(0, Math.round(shown / step), step) === shown;
    const gradient = `linear-gradient(to var(--_to), ${stops})`;
    const track = word === 'opacity' ? `${gradient}, ${chequers}` : gradient;
    return html`<span aria-hidden="true">${name}</span>
      <x-slider
        exportparts="track,thumb"
        aria-label=${name}
        .max=${max}
        .step=${step}
        .value=${live(value)}
        .format=${isOnStep ? null : () => numeral}
        .channelColors=${{ track, thumb: `${thumb}` }}
        @change=${({ detail }: ChangeEvent<number>) => this.#change(detail.value, detail)}
      ></x-slider>
      <span part="number" data-unit=${unit}>
        <input
          ${ref(text.attach)}
          part="input"
          role="spinbutton"
          inputmode="decimal"
          aria-label=${name}
          aria-valuemin="0"
          aria-valuemax=${max}
          aria-valuenow=${shown}
          aria-invalid=${text.error ? 'true' : nothing}
          aria-description=${text.error ?? nothing}
          @keydown=${(event: KeyboardEvent) => this.#handleKey(event, shown)}
        />
        ${text.renderError()}
      </span>`;
  }

  #parse(text: string): number | undefined {
    return parseNumber(text, this.#language.number(0.5)[1]);
  }

  #set(value: number): void {
    this.#change(clamp(value, 0, this.#channel.max));
  }

  #handleKey(event: KeyboardEvent, shown: number): void {
    const steps = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[event.key];
    if (!steps) return;
    const from = this.#parse((event.target as HTMLInputElement).value) ?? shown;
    takeKey(event, () => {
      this.#text.revert();
      this.#set(addSteps(from, event.shiftKey ? steps * 10 : steps, this.#channel.step));
    });
  }
}

export const channelStyles = css`
  ${messageStyles}
  .channels {
    display: grid;
    grid-template-columns: minmax(5.2em, auto) minmax(0, 1fr) auto;
    align-items: center;
    gap: 3px 8px;
  }
  x-slider {
    --_to: right;
    &:dir(rtl) {
      --_to: left;
    }
  }
  x-slider::part(track) {
    forced-color-adjust: none;
    background-size:
      auto,
      10px 10px;
    height: 12px;
    margin-block: calc(${controlSize} / 2 - 6px);
    border-radius: 4px;
    box-shadow: ${hairline};
  }
  x-slider::part(fill) {
    display: none;
  }
  x-slider::part(thumb),
  .thumb {
    border: 2px solid #fff;
    box-shadow:
      0 0 0 1px #0009,
      0 1px 4px #0006;
  }
  :has(> input) {
    text-align: start;
  }
  input {
    ${fieldBox}
    ${parentAlignment}
    width: 100%;
    height: calc(${controlSize} - 2px);
    margin: 0;
    padding: 0 6px;
    direction: ltr;
    font: inherit;
    &:focus {
      ${fieldFocus}
    }
    &[aria-invalid] {
      ${fieldInvalid}
    }
  }
  [part='number'] {
    position: relative;
    width: 4.5em;
    &::after {
      content: attr(data-unit) / '';
      position: absolute;
      top: calc(50% - 0.5lh);
      inset-inline-end: 6px;
      opacity: 0.7;
      pointer-events: none;
    }
    [part='message'] {
      inset-block-start: 1px;
      inset-inline-end: calc(100% + 6px);
    }
  }
`;
