import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { pointIn } from '../../behaviors/geometry.js';
import { inlineStyle } from '../../behaviors/inline-style.js';
import { tellOrca } from '../../behaviors/orca.js';
import { offerAttribute } from '../../core/attributes.js';
import { observeContent } from '../../core/content-observer.js';
import { XElement } from '../../core/element.js';
import { keepClick, ownsClicks } from '../../core/interactive.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import { nameOf } from '../../core/labels.js';
import { callback, flag, haveSameMembers, text, type Settings } from '../../core/settings.js';
import { tooltips } from '../../core/tooltip-hook.js';
import { refuse } from '../../models/describe.js';
import { toNumber } from '../../models/numbers.js';
import type { Graphics } from './graphics.js';
import {
  Pointing,
  type PaintActionDetail,
  type PaintChangeDetail,
  type Point,
} from './pointing.js';
import { styles } from './styles.js';
import { Surface } from './surface.js';

const NAMES = ['aria-label', 'aria-labelledby', 'title'];

function toPoint(input: unknown): Point | undefined {
  const [x, y] = [(input as Point).x, (input as Point).y].map(toNumber);
  return x === undefined || y === undefined ? undefined : { x, y };
}

/**
 * A panel that the page paints.
 *
 * @tag x-paint-panel
 * @slot - Children, which sit on top of the picture.
 * @csspart base - The box around the canvas and the children.
 * @csspart canvas - The canvas.
 * @csspart point - The mark at `point` during keyboard focus.
 * @fires {CustomEvent<PaintChangeDetail>} change - A drag or an arrow key moved `point`.
 * @fires {CustomEvent<PaintActionDetail>} action - A click, Enter or Space at `point`.
 */
export class XPaintPanel extends XElement {
  /** @internal */
  static override readonly builtInTag = 'x-paint-panel';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    painter: callback,
    interactive: flag,
    tooltip: text(),
    point: { fallback: null, read: toPoint, isSame: haveSameMembers },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMES];
  }

  declare readonly [eventTypes]: Events<{
    action: CustomEvent<PaintActionDetail>;
    change: CustomEvent<PaintChangeDetail>;
  }>;

  /** Paints the panel, whenever that is needed. */
  declare painter: ((g: Graphics) => void) | null;
  /** Makes it focusable, and reports drags and arrow keys as `change`, and clicks as `action`. */
  declare interactive: boolean;
  /** A hint that shows on hover and on keyboard focus. */
  declare tooltip: string;

  readonly #surface = new Surface((g) => this.paintComponent(g));
  readonly #pointing = new Pointing(this, this.#surface);
  #point: Point | null = null;

  constructor() {
    super();
    this.canvas.addEventListener('pointerdown', (event) => {
      if (this.interactive) this.#pointing.press(event);
    });
    this.addEventListener('click', (event) => this.interactive && keepClick.call(this, event));
    this.addEventListener('keydown', (event) => {
      const own = event.composedPath()[0] === this && !event.defaultPrevented;
      if (own && this.interactive) this.#pointing.handleKey(event);
    });
    // Orca 43 takes an application for another document, and enters it without a word.
    this.addEventListener('focus', () => {
      if (this.role === 'application') tellOrca(this, nameOf(this) || this.title);
    });
  }

  /** The canvas element. */
  get canvas(): HTMLCanvasElement {
    return this.#surface.canvas;
  }

  /** Where the last `change` was; at first the centre. Arrow keys move it. Shift moves it by 10. */
  get point(): Point {
    if (this.#point) return { ...this.#point };
    const { width, height } = this.#surface.size;
    return { x: width / 2, y: height / 2 };
  }
  set point(input: Point | null) {
    const point = this.readSetting<Point | null>('point', input);
    if (point === undefined) return;
    this.#point = point;
    this.requestUpdate();
  }

  /** What a subclass overrides to paint. By default it calls `painter`. */
  paintComponent(g: Graphics): void {
    this.painter?.(g);
  }

  /** Asks for one paint at the next frame: of everything, or of the rectangles asked for. */
  repaint(x?: number, y?: number, width?: number, height?: number): void {
    const [left, top, across, down] = [x, y, width, height].map(toNumber);
    // Painting too much does no harm. So `repaint` also serves as a listener or a timer's callback.
    if (left === undefined || top === undefined || across === undefined || down === undefined) {
      this.#surface.repaint();
    } else if (across > 0 && down > 0) {
      this.#surface.repaint({ x: left, y: top, width: across, height: down });
    }
  }

  /** Paints everything now, if the panel is displayed. */
  paintImmediately(): void {
    this.renderNow();
    this.#surface.flush(true);
  }

  /** Where a mouse or pointer event is, in the panel's coordinates. */
  locate(event: { clientX: number; clientY: number }): Point {
    if (!Number.isFinite(event?.clientX - event?.clientY)) {
      refuse('locate', 'a mouse event', event);
    }
    this.renderNow();
    return pointIn(this.#surface.box, event);
  }

  /** @internal */
  get [ownsClicks](): boolean {
    return this.interactive;
  }

  /** Resolves to the picture: a PNG, unless `type` names another format. */
  toBlob(type?: string, quality?: number): Promise<Blob> {
    this.renderNow();
    this.#surface.finish();
    let { canvas } = this;
    // JPEG has no transparency, and would show black for it.
    if (`${type}`.toLowerCase() === 'image/jpeg') {
      const { width, height } = canvas;
      const flat = Object.assign(document.createElement('canvas'), { width, height });
      const context = flat.getContext('2d')!;
      for (context.fillStyle of [this.#surface.backdrop, this.#surface.background]) {
        context.fillRect(0, 0, width, height);
      }
      context.drawImage(canvas, 0, 0);
      canvas = flat;
    }
    return new Promise((resolve, reject) => {
      const failure = new RangeError('toBlob() could not encode the picture.');
      canvas.toBlob((blob) => (blob ? resolve(blob) : reject(failure)), type, quality);
    });
  }

  protected override render(): unknown {
    const point = this.#point;
    return html`<div part="base" class=${this.interactive ? 'interactive' : ''}>
      ${this.canvas}
      <slot><!----></slot>
      <div
        part="point"
        ${inlineStyle({ left: point && `${point.x}px`, top: point && `${point.y}px` })}
      ></div>
    </div>`;
  }

  protected override settingChanged(name: string): void {
    if (name === 'tooltip') tooltips.sync(this);
    if (name === 'painter') this.repaint();
    if (name !== 'interactive') return;
    this.#pointing.stop();
    if (this.hasConnected) this.#syncRole();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (NAMES.includes(name)) this.requestUpdate();
    else super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    observeContent(this, (panel) => panel.requestUpdate());
    this.#syncRole();
    this.requestUpdate();
    // At once, so that the panel can be measured and painted on the next line.
    this.renderOnConnection();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#pointing.stop();
    this.#surface.disconnect();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#syncRole();
    if (this.canvas.isConnected) this.#surface.connect();
  }

  #syncRole(): void {
    const { interactive } = this;
    const named = NAMES.some((name) => this.getAttribute(name));
    const filled = this.firstElementChild || this.textContent!.trim();
    const role = interactive ? 'application' : filled ? 'group' : 'img';
    offerAttribute(this, 'role', named ? role : null);
    offerAttribute(this, 'tabindex', interactive ? '0' : null);
  }
}
