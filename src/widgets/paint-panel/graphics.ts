import { Color } from '../../models/color.js';
import { describe } from '../../models/describe.js';
import { measureFont, toCssFont, type Context, type FontMetrics } from './fonts.js';
import { combine, PixelAxis, type Rectangle } from './pixel-grid.js';

/** What a paint panel knows better than its context does. */
export interface Frame {
  width: number;
  height: number;
  clip: Rectangle;
  background(): string;
  repaint(): void;
}

/** The method that gives a `Graphics` its frame. */
export const setFrame = Symbol();

const RADIANS = Math.PI / 180;

const isShape = (xs: ArrayLike<number>, ys: ArrayLike<number>): boolean =>
  xs.length === ys.length && Array.from(xs).every((x, index) => isFinite(x - ys[index]));

/**
 * Draws on a 2D context with the calls of `java.awt.Graphics`. The pen hangs right of and below
 * its coordinates, and straight edges fall on the device's pixels.
 */
export class Graphics {
  readonly #context: Context;
  readonly #across = new PixelAxis();
  readonly #down = new PixelAxis();
  #frame: Frame;
  #clip: Rectangle;
  #color: string | Color;
  #background?: string | Color;
  #lineWidth = 1;
  // The context parses a colour for each of its two styles, so each waits until it is needed.
  #fillIsStale = false;
  #strokeIsStale = true;
  /** Once the page has the context, it may change or use it at any moment. */
  #shared = false;

  constructor(context: Context) {
    if (typeof context?.fillRect !== 'function') {
      throw new TypeError(`Graphics takes a 2D context, not ${describe(context)}.`);
    }
    this.#context = Object.assign(context, { lineCap: 'square', miterLimit: 2, textAlign: 'left' });
    this.#color = context.fillStyle as string;
    this.#readState();
    const width = context.canvas.width / (this.#across.scale || 1);
    const height = context.canvas.height / (this.#down.scale || 1);
    this.#clip = { x: -this.#origin.x + 0, y: -this.#origin.y + 0, width, height };
    this.#frame = { width, height, clip: this.#clip, background: () => '#ffffff', repaint() {} };
  }

  /** @internal */
  [setFrame](frame: Frame): void {
    this.#frame = frame;
    this.#clip = frame.clip;
  }

  /** The 2D context, for everything else that a canvas does. */
  get context(): Context {
    this.#shared = true;
    this.#forFill();
    return this.#forStroke();
  }

  /** The colour of everything that is drawn: CSS text or a `Color`. */
  get color(): string | Color {
    return this.#color;
  }
  set color(color: string | Color) {
    this.#color = color;
    this.#fillIsStale = this.#strokeIsStale = true;
    if (this.#shared) void this.context;
  }

  /** The nearest painted CSS background. Once assigned, `clearRect` fills with it. */
  get background(): string | Color {
    return this.#background ?? this.#frame.background();
  }
  set background(color: string | Color) {
    this.#background = color;
  }

  /** A CSS `font` shorthand. Java's Serif, SansSerif, Monospaced and Dialog work too. */
  get font(): string {
    return this.#context.font;
  }
  set font(font: string) {
    this.#context.font = toCssFont(`${font}`);
  }

  get fontMetrics(): FontMetrics {
    return measureFont(this.#context);
  }

  get lineWidth(): number {
    return this.#context.lineWidth;
  }
  set lineWidth(width: number) {
    this.#context.lineWidth = width;
    this.#lineWidth = this.#context.lineWidth;
  }

  /** The width of what is painted, in CSS pixels. */
  get width(): number {
    return this.#frame.width;
  }

  /** The height of what is painted, in CSS pixels. */
  get height(): number {
    return this.#frame.height;
  }

  /** The area outside which nothing shows. A painter may skip whatever misses it. */
  get clipBounds(): Rectangle {
    return { ...this.#clip };
  }

  /** Moves the origin. */
  translate(x: number, y: number): void {
    if (!isFinite(x - y)) return;
    this.#context.translate(x, y);
    this.#across.offset += x * this.#across.scale;
    this.#down.offset += y * this.#down.scale;
    this.#clip = { ...this.#clip, x: this.#clip.x - x, y: this.#clip.y - y };
  }

  /** Narrows the clip to its overlap with a rectangle. */
  clipRect(x: number, y: number, width: number, height: number): void {
    if (!(width > 0 && height > 0 && isFinite(x - y))) x = y = width = height = 0;
    const given = { x: +x, y: +y, width: +width, height: +height };
    this.#clip = combine(this.#clip, given, Math.max, Math.min);
    this.#context.beginPath();
    this.#snapped('rect', x, y, width, height);
    this.#context.clip();
  }

  /** `y` is the baseline. */
  drawString(text: string, x: number, y: number): void {
    this.#forFill().fillText(text, x, y);
  }

  drawLine(x1: number, y1: number, x2: number, y2: number): void {
    if (this.#shared) this.#readState();
    const across = this.#across;
    const down = this.#down;
    const pen = this.#lineWidth;
    const context = this.#forStroke();
    context.beginPath();
    if (x1 !== x2 && y1 !== y2) {
      context.moveTo(+x1 + 0.5, +y1 + 0.5);
      context.lineTo(+x2 + 0.5, +y2 + 0.5);
      return context.stroke();
    }
    // The box that the pen sweeps. Neighbouring lines must leave no gap between them.
    const left = Math.min(x1, x2) + 0.5 - pen / 2;
    const top = Math.min(y1, y2) + 0.5 - pen / 2;
    const width = Math.max(across.span(left, Math.abs(x2 - x1) + pen), across.whole(pen));
    const height = Math.max(down.span(top, Math.abs(y2 - y1) + pen), down.whole(pen));
    const half = Math.min(width, height) / 2;
    const x = across.snap(left);
    const y = down.snap(top);
    if (width === height) {
      // Browsers differ on a line of no length.
      context.roundRect(x, y, width, height, context.lineCap === 'round' ? half : 0);
      return this.#forFill().fill();
    }
    context.moveTo(x + half, y + half);
    context.lineTo(x + width - half, y + height - half);
    this.#strokeWith(half * 2);
  }

  /** Covers `width + 1` by `height + 1` pixels. */
  drawRect(x: number, y: number, width: number, height: number): void {
    this.drawRoundRect(x, y, width, height, 0, 0);
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    this.#forFill();
    this.#snapped('fillRect', x, y, width, height);
  }

  /** Wipes a rectangle, so that the background shows. */
  clearRect(x: number, y: number, width: number, height: number): void {
    this.#snapped('clearRect', x, y, width, height);
    const background = this.#background;
    if (background) this.#inColor(background, () => this.fillRect(x, y, width, height));
  }

  drawOval(x: number, y: number, width: number, height: number): void {
    if (this.#arc(+x + 0.5, +y + 0.5, width, height, 0, -360)) this.#forStroke().stroke();
  }

  fillOval(x: number, y: number, width: number, height: number): void {
    if (this.#arc(+x, +y, width, height, 0, -360)) this.#forFill().fill();
  }

  /** Angles are degrees, anticlockwise from three o'clock. */
  drawArc(x: number, y: number, width: number, height: number, start: number, arc: number): void {
    if (this.#arc(+x + 0.5, +y + 0.5, width, height, +start, +arc)) this.#forStroke().stroke();
  }

  /** Fills a slice of pie. */
  fillArc(x: number, y: number, width: number, height: number, start: number, arc: number): void {
    if (!this.#arc(+x, +y, width, height, +start, +arc)) return;
    this.#context.lineTo(+x + width / 2, +y + height / 2);
    this.#forFill().fill();
  }

  drawRoundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    arcWidth: number,
    arcHeight: number,
  ): void {
    if (!(width >= 0 && height >= 0)) return;
    if (this.#shared) this.#readState();
    const across = this.#across;
    const down = this.#down;
    const pen = this.#lineWidth;
    const thickness = across.whole(pen);
    const left = +x + 0.5 - pen / 2;
    const top = +y + 0.5 - pen / 2;
    const innerWidth = across.span(left, +width + pen) - thickness;
    const innerHeight = down.span(top, +height + pen) - thickness;
    if (innerWidth <= 0 || innerHeight <= 0) {
      return this.fillRect(left, top, +width + pen, +height + pen);
    }
    x = across.snap(left) + thickness / 2;
    y = down.snap(top) + thickness / 2;
    if (arcWidth === 0 && thickness === pen) {
      return this.#forStroke().strokeRect(x, y, innerWidth, innerHeight);
    }
    this.#roundRect(x, y, innerWidth, innerHeight, arcWidth, arcHeight);
    this.#strokeWith(thickness);
  }

  fillRoundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    arcWidth: number,
    arcHeight: number,
  ): void {
    if (!(width > 0 && height > 0)) return;
    if (this.#shared) this.#readState();
    const across = this.#across;
    const down = this.#down;
    width = across.span(+x, +width);
    height = down.span(+y, +height);
    this.#roundRect(across.snap(x), down.snap(y), width, height, arcWidth, arcHeight);
    this.#forFill().fill();
  }

  /** An outline that is lit from the top left when `raised`. */
  draw3DRect(x: number, y: number, width: number, height: number, raised: boolean): void {
    if (!(width >= 0 && height >= 0)) return;
    const shades = [this.#parsedColor.brighter(), this.#parsedColor.darker()];
    const [upper, lower] = raised ? shades : shades.reverse();
    this.#inColor(upper, () => {
      this.fillRect(x, y, 1, +height + 1);
      this.fillRect(+x + 1, y, width - 1, 1);
    });
    this.#inColor(lower, () => {
      this.fillRect(+x + 1, +y + +height, width, 1);
      this.fillRect(+x + +width, y, 1, height);
    });
  }

  fill3DRect(x: number, y: number, width: number, height: number, raised: boolean): void {
    const face = raised ? this.#color : this.#parsedColor.darker();
    this.#inColor(face, () => this.fillRect(+x + 1, +y + 1, width - 2, height - 2));
    this.draw3DRect(x, y, width - 1, height - 1, raised);
  }

  drawPolyline(xs: ArrayLike<number>, ys: ArrayLike<number>): void {
    this.#outline(xs, ys, false);
  }

  drawPolygon(xs: ArrayLike<number>, ys: ArrayLike<number>): void {
    this.#outline(xs, ys, true);
  }

  /** As in Java, where a polygon covers itself twice it is left empty. */
  fillPolygon(xs: ArrayLike<number>, ys: ArrayLike<number>): void {
    if (!isShape(xs, ys)) return;
    const context = this.#forFill();
    context.beginPath();
    for (let index = 0; index < xs.length; index++) context.lineTo(xs[index], ys[index]);
    context.fill('evenodd');
  }

  /**
   * Takes `x, y`, or `x, y, width, height`, or two corners of the destination and two of the
   * source. A panel paints again when an image that was still loading arrives.
   */
  drawImage(image: CanvasImageSource, x: number, y: number, ...rest: number[]): void {
    const context = this.#context;
    const [width, height, left, top, right, bottom] = rest;
    if ('complete' in image && !image.complete) {
      image.addEventListener('load', this.#frame.repaint, { once: true });
    } else if (bottom !== undefined) {
      if (!isFinite((width - x) / (right - left) + (height - y) / (bottom - top))) return;
      context.save();
      // Corners that are swapped mirror the image.
      context.transform((width - x) / (right - left), 0, 0, (height - y) / (bottom - top), x, y);
      const [across, down] = [right - left, bottom - top];
      context.drawImage(image, left, top, across, down, 0, 0, across, down);
      context.restore();
    } else if (height === undefined) {
      context.drawImage(image, x, y);
    } else if (width > 0 && height > 0) {
      context.drawImage(image, x, y, width, height);
    }
  }

  get #origin(): { x: number; y: number } {
    const [x, y] = [this.#across, this.#down].map(({ offset, scale }) => offset / (scale || 1));
    return { x, y };
  }

  get #parsedColor(): Color {
    return Color.parse(`${this.#forFill().fillStyle}`) ?? Color.fromInt(0);
  }

  #readState(): void {
    const { a, b, c, d, e, f } = this.#context.getTransform();
    const upright = !b && !c && a > 0 && a === d;
    this.#across.scale = this.#down.scale = upright ? a : 0;
    this.#across.offset = e;
    this.#down.offset = f;
    this.#lineWidth = this.#context.lineWidth;
  }

  /** The colour as a style. One that came from the context may be a gradient. */
  get #style(): string {
    const color = this.#color;
    return color instanceof Color ? color.toString() : color;
  }

  #forFill(): Context {
    if (this.#fillIsStale) this.#context.fillStyle = this.#style;
    this.#fillIsStale = false;
    return this.#context;
  }

  #forStroke(): Context {
    if (this.#strokeIsStale) this.#context.strokeStyle = this.#style;
    this.#strokeIsStale = false;
    return this.#context;
  }

  #inColor(color: string | Color, draw: () => void): void {
    const old = this.#color;
    this.color = color;
    draw();
    this.color = old;
  }

  #strokeWith(width: number): void {
    const context = this.#forStroke();
    if (width === this.#lineWidth) return context.stroke();
    context.lineWidth = width;
    context.stroke();
    context.lineWidth = this.#lineWidth;
  }

  #snapped(
    call: 'rect' | 'fillRect' | 'clearRect',
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    if (!(width > 0 && height > 0)) return;
    if (this.#shared) this.#readState();
    const across = this.#across;
    const down = this.#down;
    width = across.span(+x, +width);
    height = down.span(+y, +height);
    // A call by a computed name would miss the browser's fast path.
    if (call === 'fillRect') this.#context.fillRect(across.snap(x), down.snap(y), width, height);
    else this.#context[call](across.snap(x), down.snap(y), width, height);
  }

  /** Begins a path with part of an ellipse, and says whether there is anything to draw. */
  #arc(x: number, y: number, width: number, height: number, start: number, arc: number): boolean {
    if (!(width >= 0 && height >= 0 && arc)) return false;
    const [from, to] = [-start * RADIANS, -(start + arc) * RADIANS];
    this.#context.beginPath();
    this.#context.ellipse(
      x + width / 2,
      y + height / 2,
      width / 2,
      height / 2,
      0,
      from,
      to,
      arc > 0,
    );
    return true;
  }

  #roundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    arcWidth: number,
    arcHeight: number,
  ): void {
    const across = Math.min(Math.abs(arcWidth), width) / 2;
    const down = Math.min(Math.abs(arcHeight), height) / 2;
    this.#context.beginPath();
    this.#context.roundRect(x, y, width, height, across === down ? down : { x: across, y: down });
  }

  #outline(xs: ArrayLike<number>, ys: ArrayLike<number>, closed: boolean): void {
    if (!isShape(xs, ys)) return;
    if (this.#shared) this.#readState();
    const pen = this.#lineWidth;
    const thickness = this.#across.whole(pen);
    // A point between pixels belongs to a curve, which snapping would roughen.
    const place = (at: number, axis: PixelAxis): number =>
      at % 1 ? +at + 0.5 : axis.snap(+at + 0.5 - pen / 2) + thickness / 2;
    const context = this.#context;
    context.beginPath();
    for (let index = 0; index < xs.length; index++) {
      context.lineTo(place(xs[index], this.#across), place(ys[index], this.#down));
    }
    if (closed) context.closePath();
    this.#strokeWith(thickness);
  }
}
