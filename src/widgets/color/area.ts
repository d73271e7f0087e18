import { css, html, nothing, type TemplateResult } from 'lit';
import { Drag } from '../../behaviors/drag.js';
import { clientBoxOf } from '../../behaviors/geometry.js';
import { inlineStyle } from '../../behaviors/inline-style.js';
import { takeKey } from '../../behaviors/key-actions.js';
import { hasCommandKey } from '../../behaviors/keys.js';
import type { Language } from '../../i18n/language.js';
import { focusRing, radius } from '../../look/tokens.js';
import type { Color } from '../../models/color.js';
import { addSteps, clamp } from '../../models/numbers.js';
import { shownValue } from './channel-row.js';
import type { ChoiceOptions } from './color-control.js';
import type { Rgb, Space } from './spaces.js';
import { hairline } from './swatch-styles.js';
import { words } from './words.js';

/** The plane is sampled on a grid of this many cells a side, and the browser blends between. */
const CELLS = 40;

const isInGamut = ({ r, g, b }: Rgb): boolean => Math.min(r, g, b) >= 0 && Math.max(r, g, b) <= 1;

/** Two of a space's channels as a plane, for the pointer and as two sliders for the keyboard. */
export class Area {
  readonly #canvas = document.createElement('canvas');
  readonly #space: Space;
  readonly #language: Language;
  readonly #change: (values: number[], options?: ChoiceOptions) => void;
  #values: number[] = [];
  #paintedPlane?: number;
  #gamutEdge = '';
  #drag?: Drag;
  /** Which of the two sliders is the tab stop. */
  #axis = 0;

  constructor(
    space: Space,
    language: Language,
    change: (values: number[], options?: ChoiceOptions) => void,
  ) {
    this.#space = space;
    this.#language = language;
    this.#change = change;
    this.#canvas.width = this.#canvas.height = CELLS + 1;
  }

  stop(): void {
    this.#drag?.halt();
  }

  /** The channels at a point, given as shares of the way across and up. */
  #valuesAt(across: number, up: number, values = [...this.#values]): number[] {
    const { area, channels } = this.#space;
    values[area![0]] = clamp(across, 0, 1) * channels[area![0]].max;
    values[area![1]] = clamp(up, 0, 1) * channels[area![1]].max;
    return values;
  }

  #paint(): void {
    const { write, wide } = this.#space;
    const image = new ImageData(CELLS + 1, CELLS + 1);
    const { data } = image;
    const edge = [];
    const sample = [...this.#values];
    for (let row = 0, at = 0; row <= CELLS; row++) {
      const up = 1 - row / CELLS;
      for (let column = 0; column <= CELLS; column++) {
        const { r, g, b } = write(this.#valuesAt(column / CELLS, up, sample));
        data[at++] = r * 255;
        data[at++] = g * 255;
        data[at++] = b * 255;
        data[at++] = 255;
      }
      let across = 0;
      for (let stride = 0.5; wide && up && stride > 0.002; stride /= 2) {
        if (isInGamut(write(this.#valuesAt(across + stride, up, sample)))) across += stride;
      }
      edge.push(across, 1 - up);
    }
    this.#gamutEdge = `${edge}`;
    this.#canvas.getContext('2d')!.putImageData(image, 0, 0);
  }

  #press(down: PointerEvent): void {
    const area = down.currentTarget as HTMLElement;
    const move = ({ clientX, clientY }: PointerEvent): void => {
      const { left, bottom, width, height } = clientBoxOf(area);
      const values = this.#valuesAt((clientX - left) / width, (bottom - clientY) / height);
      this.#change(values, { adjusting: true });
    };
    this.#drag ??= new Drag(area, {
      begin: (event) => {
        this.#focus(area, { preventScroll: true, focusVisible: false } as FocusOptions);
        move(event);
      },
      move,
      finish: (cancelled) => this.#change(this.#values, { cancelled }),
    });
    this.#drag.press(down);
  }

  #focus(area: Element, options?: FocusOptions): void {
    area.querySelectorAll<HTMLElement>('[role]')[this.#axis].focus(options);
  }

  #handleKey(event: KeyboardEvent): void {
    const { key } = event;
    const far = 1e4;
    const steps = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[key];
    const leap = { PageUp: 10, PageDown: -10, Home: -far, End: far }[key];
    if (!(steps ?? leap) || hasCommandKey(event)) return;
    const area = event.currentTarget as Element;
    takeKey(event, () => {
      // The slider that moves takes the focus, so that a screen reader speaks its value.
      if (steps) this.#axis = +/Up|Down/.test(key);
      this.#focus(area);
      const index = this.#space.area![this.#axis];
      const channel = this.#space.channels[index];
      const values = [...this.#values];
      const count = leap ?? steps! * (event.shiftKey ? 10 : 1);
      const value = addSteps(shownValue(values[index], channel), count, channel.step);
      values[index] = clamp(value, 0, channel.max);
      this.#change(values);
    });
  }

  render(values: number[], color: Color): TemplateResult {
    const { channels, area, wide } = this.#space;
    const [x, y, plane] = area!;
    const percent = (index: number): number => (values[index] / channels[index].max) * 100;
    this.#values = values;
    if (values[plane] !== this.#paintedPlane) this.#paint();
    this.#paintedPlane = values[plane];

    const slider = (index: number, axis: number): TemplateResult => {
      const name = this.#language.word(words, channels[index].word);
      return html`<div
        role="slider"
        tabindex=${axis === this.#axis ? 0 : -1}
        aria-label=${this.#language.word(words, 'inArea', { name })}
        aria-orientation=${axis ? 'vertical' : 'horizontal'}
        aria-valuemin="0"
        aria-valuemax=${channels[index].max}
        aria-valuenow=${shownValue(values[index], channels[index])}
        @focus=${() => (this.#axis = axis)}
      ></div>`;
    };
    const thumb = {
      left: `${percent(x)}%`,
      bottom: `${percent(y)}%`,
      'background-color': `${color}`,
    };
    return html`<div
      part="area"
      @pointerdown=${(event: PointerEvent) => this.#press(event)}
      @mousedown=${(event: Event) => event.preventDefault()}
      @keydown=${(event: KeyboardEvent) => this.#handleKey(event)}
    >
      <div class="plane" aria-hidden="true">
        ${this.#canvas}
        ${
          wide
            ? html`<svg viewBox="0 0 1 1" preserveAspectRatio="none">
                <polygon points="${this.#gamutEdge},0,2,2,2,2,-1,0,-1"></polygon>
              </svg>`
            : nothing
        }
      </div>
      <div class="reach">
        <div class="thumb" ${inlineStyle(thumb)}>${[x, y].map(slider)}</div>
      </div>
    </div>`;
  }
}

export const areaStyles = css`
  [part='area'] {
    position: relative;
    flex: auto;
    min-height: 140px;
    cursor: crosshair;
    forced-color-adjust: none;
    touch-action: none;
  }
  .reach,
  .plane,
  .plane::after,
  svg,
  .thumb > * {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: ${radius};
    outline: none;
  }
  /* A thumb that moves then lays out nothing around it. */
  .reach {
    contain: layout size;
  }
  .plane {
    overflow: hidden;
    &::after {
      content: '';
      box-shadow: ${hairline};
    }
  }
  /* Half a cell hangs over each side, which puts the outermost samples on the edges. */
  canvas {
    position: absolute;
    inset: ${-50 / CELLS}%;
    width: ${100 + 100 / CELLS}%;
    height: ${100 + 100 / CELLS}%;
  }
  /* Veils what sRGB cannot show. */
  polygon {
    fill: #8889;
    stroke: #fff;
    vector-effect: non-scaling-stroke;
  }
  .thumb {
    position: absolute;
    width: 14px;
    height: 14px;
    margin: -7px;
    border-radius: 50%;
    &:has(:focus-visible) {
      ${focusRing}
    }
  }
`;
