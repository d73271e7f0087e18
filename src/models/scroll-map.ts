import { clamp } from './numbers.js';

/** Browsers limit an element's height, and place things less exactly well before that. */
const GREATEST_HEIGHT = 8_000_000;
/** The limit is in device pixels. The greatest height is safe up to this many for one CSS pixel. */
const SAFE_PIXEL_RATIO = 2;
/** This share at each end is never scaled, so that a wheel arrives at the end with the content. */
const EDGE_SHARE = 1 / 80;

/**
 * Relates a scroller's position to a place in content that may be higher than an element can be.
 * Such content slides behind a shorter sheet: not at all for a small scroll, which therefore stays
 * pixel for pixel, and in proportion for a jump.
 */
export class ScrollMap {
  #content = 0;
  #view = 0;
  /** Kept as read: a scroller stays put when its content shrinks and grows again between layouts. */
  #reported = 0;
  #shift = 0;
  #greatestHeight = GREATEST_HEIGHT;
  /** How far a scroller may stop from where it was sent, since it moves by whole device pixels. */
  #tolerance = 1;

  /** The height of the element that stands for the content. */
  get sheetHeight(): number {
    return Math.min(this.#content, this.#greatestHeight);
  }

  /** How much of the content lies above the sheet. */
  get shift(): number {
    return this.#shift;
  }

  /** How much of the content lies above the view. */
  get offset(): number {
    return this.#scrollTop + this.#shift;
  }

  /** Whether the content is higher than the sheet. */
  get isScaled(): boolean {
    return this.#excess > 0;
  }

  /** Whether small scrolls have taken the scroll bar away from where the offset belongs. */
  get hasDrifted(): boolean {
    return Math.abs(this.scrollTopFor(this.offset) - this.#scrollTop) > 2 * this.#tolerance;
  }

  get isAtEnd(): boolean {
    // A scroller of fractional height may stop just short.
    return this.#scrollTop > 0 && this.#scrollTop >= this.#range - this.#tolerance;
  }

  get #scrollTop(): number {
    return clamp(this.#reported, 0, this.#range);
  }

  get #excess(): number {
    return this.#content - this.sheetHeight;
  }

  get #range(): number {
    return Math.max(0, this.sheetHeight - this.#view);
  }

  /** Takes the CSS zoom and the device pixel ratio, which both lower the limit on a height. */
  setZoom(zoom: number, pixelRatio: number): void {
    const magnification = zoom * Math.max(1, pixelRatio / SAFE_PIXEL_RATIO);
    this.#greatestHeight = Math.floor(GREATEST_HEIGHT / Math.max(1, magnification));
    this.#tolerance = Math.max(1, 1 / (zoom * Math.min(1, pixelRatio)));
  }

  /** Takes new heights of the content and the view, and keeps the offset as far as they allow. */
  resize(content: number, view: number): void {
    this.#content = content;
    this.#view = view;
    this.#shift = Math.min(this.#shift, this.#excess);
  }

  /** Follows a scroll that a person or the page made. */
  follow(scrollTop: number): void {
    const before = this.#scrollTop;
    this.#reported = scrollTop;
    const distance = Math.abs(this.#scrollTop - before);
    // A page is still a small scroll. The least move of the thumb, even on a dense screen, is not.
    const isJump = distance > Math.max(this.#view, this.#range / this.#view / 4);
    if (isJump || (distance && (this.#scrollTop < 1 || this.isAtEnd))) {
      this.#shift = this.#shiftAt(this.#scrollTop, this.#range);
    }
  }

  /** The position of the scroll bar that stands for an offset. */
  scrollTopFor(offset: number): number {
    return offset - this.#shiftAt(offset, this.#range + this.#excess);
  }

  /** Shows an offset at the position that the scroller has taken for it. */
  place(scrollTop: number, offset: number): void {
    this.#reported = scrollTop;
    this.#shift = clamp(Math.round(offset - this.#scrollTop), 0, this.#excess);
  }

  #shiftAt(position: number, range: number): number {
    const edge = this.#greatestHeight * EDGE_SHARE;
    const share = (position - edge) / Math.max(1, range - 2 * edge);
    return Math.round(this.#excess * clamp(share, 0, 1));
  }
}
