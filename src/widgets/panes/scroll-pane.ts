import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { clientBoxOf, scaleOf } from '../../behaviors/geometry.js';
import { offerAttribute } from '../../core/attributes.js';
import { elementsOn, isRightToLeft } from '../../core/dom.js';
import { XElement } from '../../core/element.js';
import { keyword, text, type Settings } from '../../core/settings.js';
import { styles } from './scroll-pane-styles.js';

const POLICIES = ['auto', 'always', 'never'] as const;

/**
 * Scrolls its content natively, with headers that follow it. The tag itself is the scroller, so
 * `scrollTop`, `scrollTo()` and `scroll` events work as on any element.
 *
 * @tag x-scroll-pane
 * @slot - The content.
 * @slot column-header - Stays at the top, and follows the content sideways.
 * @slot row-header - Stays at the start, and follows the content up and down.
 * @slot corner - Stays where the headers meet.
 * @csspart base - The box around the content and the headers.
 * @csspart content - The box around the content.
 * @csspart column-header - The box around the column header.
 * @csspart row-header - The box around the row header.
 * @csspart corner - The box around the corner.
 * @cssstate horizontal-always - `horizontal` is `always`.
 * @cssstate horizontal-never - `horizontal` is `never`.
 * @cssstate vertical-always - `vertical` is `always`.
 * @cssstate vertical-never - `vertical` is `never`.
 */
export class XScrollPane extends XElement {
  /** @internal */
  static override readonly builtInTag = 'x-scroll-pane';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    horizontal: keyword(...POLICIES),
    vertical: keyword(...POLICIES),
    label: text(),
  };

  /** When it scrolls sideways. With `never`, the content takes the pane's width. */
  declare horizontal: 'auto' | 'always' | 'never';
  /** When it scrolls up and down. */
  declare vertical: 'auto' | 'always' | 'never';
  /** Names the pane for screen readers. */
  declare label: string;

  #resizes?: ResizeObserver;
  #padding?: CSSStyleSheet;
  #focusInContent = false;

  protected override render(): unknown {
    return html`<div part="base">
      <div>
        <div part="corner"><slot name="corner"></slot></div>
        <div part="column-header"><slot name="column-header"></slot></div>
      </div>
      <div>
        <div part="row-header"><slot name="row-header"></slot></div>
        <div part="content" @focusin=${this.#handleFocus} @focusout=${this.#trackFocus}>
          <slot></slot>
        </div>
      </div>
    </div>`;
  }

  get #hasHeaders(): boolean {
    return !!this.querySelector(':scope > [slot]');
  }

  #handleFocus(event: FocusEvent): void {
    this.#trackFocus(event);
    const [target] = elementsOn(event);
    // In the next frame, when the browser has done its own scrolling.
    if (target.matches(':focus-visible')) requestAnimationFrame(() => this.#uncover(target));
  }

  #trackFocus(event: FocusEvent): void {
    this.#focusInContent = event.type === 'focusin';
    if (this.#hasHeaders) this.#pad();
  }

  /**
   * There is no padding while a header has the focus, or the browser would scroll to uncover the
   * control. It does that before any focus event, so a selector has to tell.
   */
  #pad(): void {
    const { offsetHeight, offsetWidth } = this.findPart('corner')!;
    const host = this.#focusInContent ? ':host' : ':host(:is(:focus,:not(:focus-within)))';
    this.#padding?.replaceSync(
      `${host}{scroll-padding-top:${offsetHeight}px;scroll-padding-inline-start:${offsetWidth}px}`,
    );
  }

  /** The browser leaves a focused control where it is if any of it shows. */
  #uncover(target: Element): void {
    const corner = clientBoxOf(this.findPart('corner')!);
    const { top, left, right, width, height } = clientBoxOf(target);
    const scale = scaleOf(this);
    const across = isRightToLeft(this)
      ? Math.max(0, right - corner.left)
      : Math.min(0, left - corner.right);
    // One that is larger than the view stays where it is.
    this.scrollBy(
      corner.width && width < this.clientWidth * scale.x - corner.width ? across / scale.x : 0,
      corner.height && height < this.clientHeight * scale.y - corner.height
        ? Math.min(0, top - corner.bottom) / scale.y
        : 0,
    );
  }

  /** Keeps Page Down and `scrollIntoView()` from counting what the headers cover as in view. */
  #padForHeaders(): void {
    const view = this.ownerDocument.defaultView;
    const corner = this.findPart('corner');
    // jsdom has no observer.
    if (!corner || !view?.ResizeObserver) return;
    const sheet = (this.#padding = new view.CSSStyleSheet());
    const { elementStyles } = this.constructor as typeof XScrollPane;
    this.shadowRoot!.adoptedStyleSheets[elementStyles.length] = sheet;
    // The observer reports only in the next frame, and a page may scroll on the next line.
    if (this.#hasHeaders) this.#pad();
    this.#resizes = new view.ResizeObserver(() => this.#pad());
    this.#resizes.observe(corner, { box: 'border-box' });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    offerAttribute(this, 'role', 'group');
    offerAttribute(this, 'tabindex', '0');
    this.requestUpdate();
    // At once, so that it can be scrolled on the next line.
    this.renderOnConnection();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes?.disconnect();
    this.#resizes = undefined;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    offerAttribute(this, 'aria-label', this.label || null);
    for (const axis of ['horizontal', 'vertical'] as const) {
      this.toggleState(`${axis}-always`, this[axis] === 'always');
      this.toggleState(`${axis}-never`, this[axis] === 'never');
    }
    if (this.isConnected && !this.#resizes) this.#padForHeaders();
  }
}
