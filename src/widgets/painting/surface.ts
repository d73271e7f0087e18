import { zoomOf } from '../../behaviors/geometry.js';
import { ancestry, part } from '../../core/dom.js';
import { Color } from '../../models/color.js';
import { Graphics, setFrame } from './graphics.js';
import { combine, toWholePixels, type Rectangle } from './pixel-grid.js';

/** The largest canvas that every browser can make, in pixels: along one side, and in all. */
const MAX_SIDE = 16_384;
const MAX_AREA = 4096 ** 2;

/** A miter limit that marks the bottom of the context's stack of saved states. */
const BOTTOM = 4321;
const MAX_SAVES = 1000;

const EVERYTHING: Rectangle = { x: 0, y: 0, width: Infinity, height: Infinity };

/** A canvas that fills a box, stays sharp, and is painted when it needs to be. */
export class Surface {
  readonly canvas = Object.assign(part('canvas', 'canvas') as HTMLCanvasElement, {
    ariaHidden: 'true',
  });

  readonly #paint: (g: Graphics) => void;
  readonly #repaintAll = (): void => this.repaint();
  readonly #fontsLoaded = ({ fontfaces }: FontFaceSetLoadEvent): void => {
    // Firefox also tells of a page that has loaded none.
    if (fontfaces?.length !== 0) this.repaint();
  };
  #observer?: ResizeObserver;
  #listening?: AbortController;
  #frame = 0;
  #dirty?: Rectangle;
  #painting = false;
  /** The size, ratio, colour and font of the last paint; empty when the next must be whole. */
  #painted = '';

  constructor(paint: (g: Graphics) => void) {
    this.#paint = paint;
    // The style sheet gives inherited values a transition, to make their changes known.
    this.canvas.addEventListener('transitionend', () => this.flush());
    this.canvas.addEventListener('contextrestored', this.#repaintAll);
  }

  /** The element whose size it takes: the one that the canvas is put in. */
  get box(): HTMLElement {
    return this.canvas.parentElement ?? this.canvas;
  }

  /** The box's size in CSS pixels, whatever transforms it. */
  get size(): { width: number; height: number } {
    const { width, height } = getComputedStyle(this.box);
    const shown = this.box.getClientRects().length;
    return { width: shown && parseFloat(width), height: shown && parseFloat(height) };
  }

  /** The nearest painted CSS background. */
  get background(): string {
    const colors = ancestry(this.box).map((element) => getComputedStyle(element).backgroundColor);
    return colors.find((it) => Color.parse(it)?.alpha) ?? this.backdrop;
  }

  /** What lies behind the page. The style sheet puts it where script can read it. */
  get backdrop(): string {
    return getComputedStyle(this.box).outlineColor;
  }

  connect(): void {
    const { ownerDocument } = this.box;
    const view = ownerDocument.defaultView;
    // jsdom has no observer, and nothing to paint on.
    if (!view?.ResizeObserver || this.#observer) return;
    const { signal } = (this.#listening = new AbortController());
    const watchRatio = (): void => {
      const query = view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`);
      query.addEventListener('change', () => (watchRatio(), this.flush()), { signal, once: true });
    };
    watchRatio();
    ownerDocument.fonts.addEventListener('loadingdone', this.#fontsLoaded, { signal });
    // It calls back between layout and paint, so a resize never shows a blank canvas.
    this.#observer = new view.ResizeObserver(() => this.flush());
    this.#observe();
  }

  disconnect(): void {
    this.#listening?.abort();
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#painted = '';
    this.#cancelFrame();
  }

  repaint(area = EVERYTHING): void {
    this.#dirty = this.#dirty ? combine(this.#dirty, area, Math.min, Math.max) : area;
    if (!this.#observer) return;
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (!this.#paintWhatIsOwed()) this.#observe();
    });
  }

  /** Paints now, if the panel has changed since the last paint; with `all`, in any case. */
  flush(all = false): void {
    if (all) this.repaint();
    if (!this.#painting) this.#paintWhatIsOwed(!all);
  }

  /** Paints now whatever waits for the next frame. */
  finish(): void {
    if (!this.#painting) this.#paintWhatIsOwed();
  }

  /** Observing anew brings a call as soon as the box is displayed. */
  #observe(): void {
    const exact = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
    this.#observer?.disconnect();
    this.#observer?.observe(this.box, { box: exact ? 'device-pixel-content-box' : 'content-box' });
  }

  #cancelFrame(): void {
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  /** Says whether the box is displayed. */
  #paintWhatIsOwed(onlyIfChanged = false): boolean {
    const { box } = this;
    const { width, height } = this.#observer && box.checkVisibility() ? this.size : EVERYTHING;
    if (!(width * height > 0 && width < Infinity)) {
      this.#painted = '';
      return false;
    }
    const wanted = box.ownerDocument.defaultView!.devicePixelRatio * zoomOf(box);
    const most = Math.min(MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_AREA / width / height));
    const ratio = Math.min(wanted, most);
    const style = getComputedStyle(box);
    const font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    const state = `${[width, height, ratio, style.color, style.outlineColor, font]}`;
    const changed = state !== this.#painted;
    const area = changed ? EVERYTHING : this.#dirty;
    if (!area || (onlyIfChanged && !changed)) return true;

    this.#painted = state;
    this.#dirty = undefined;
    this.#cancelFrame();
    if (changed) this.#resize(width, height, ratio, ratio < wanted ? Math.floor : Math.round);
    const clip = combine(
      toWholePixels(area, ratio),
      { x: 0, y: 0, width, height },
      Math.max,
      Math.min,
    );
    if (!clip.width || !clip.height) return true;
    const context = this.#prepare(clip, ratio, clip.width === width && clip.height === height);
    const g = new Graphics(Object.assign(context, { font, fillStyle: style.color }));
    const background = (): string => this.background;
    g[setFrame]({ width, height, clip, background, repaint: this.#repaintAll });
    this.#runPainter(g, context);
    return true;
  }

  #resize(width: number, height: number, ratio: number, round: typeof Math.round): void {
    for (const [side, length] of Object.entries({ width, height })) {
      const pixels = round(length * ratio) || 1;
      this.canvas[side as 'width'] = pixels;
      // One canvas pixel to one device pixel, even where the box ends between two.
      this.canvas.style[side as 'width'] = `${pixels / ratio}px`;
    }
  }

  /** Clears and clips to `clip`. */
  #prepare(clip: Rectangle, ratio: number, whole: boolean): CanvasRenderingContext2D {
    const context = this.canvas.getContext('2d')!;
    if (whole) context.reset();
    context.miterLimit = BOTTOM;
    context.save();
    if (!whole) {
      const [x, y] = [clip.x, clip.y].map((at) => Math.round(at * ratio));
      const [width, height] = [clip.width, clip.height].map((it) => Math.round(it * ratio));
      const region = new Path2D();
      region.rect(x, y, width, height);
      context.clip(region);
      context.clearRect(x, y, width, height);
      context.beginPath();
    }
    context.scale(ratio, ratio);
    return context;
  }

  #runPainter(g: Graphics, context: CanvasRenderingContext2D): void {
    this.#painting = true;
    try {
      this.#paint(g);
    } catch (error) {
      reportError(error);
    }
    this.#painting = false;
    // Undoes what the painter saved and left. If it restored too much, only a reset will do.
    let depth = 0;
    for (; context.miterLimit !== BOTTOM && depth < MAX_SAVES; depth++) context.restore();
    if (!depth || depth === MAX_SAVES) this.#dirty = EVERYTHING;
  }
}
