import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { takeKey } from '../../behaviors/key-actions.js';
import { commitText } from '../../behaviors/keys.js';
import { placePopup } from '../../behaviors/popup-placement.js';
import { holdsNoEdit } from '../../behaviors/typed-text.js';
import { offerAttribute } from '../../core/attributes.js';
import { deepFocusIn } from '../../core/dom.js';
import { nameOf, NAMING_ATTRIBUTES } from '../../core/labels.js';
import { Language } from '../../i18n/language.js';
import { captioned, descriptionOf } from '../forms/caption.js';
import { isFormRow } from '../forms/form-rows.js';
import { choose } from './choosing.js';
import { styles } from './color-button-styles.js';
import type { XColorChooser } from './color-chooser.js';
import { ColorControl, type ColorChangeDetail } from './color-control.js';
import { innerChooser } from './inner-chooser.js';
import { words } from './words.js';

/**
 * A swatch that opens a colour chooser in a popover.
 *
 * @tag x-color-button
 * @csspart button - The button.
 * @csspart swatch - The patch of colour.
 * @csspart label - The name.
 * @csspart popup - The popover around the chooser.
 * @csspart chooser - The box around its own chooser.
 * @csspart tabs - The chooser's row of tabs.
 * @csspart tab - One tab.
 * @csspart selected - The tab of the panel that is shown.
 * @csspart field - The chooser's text field.
 * @csspart input - The text box in a channel's number field.
 * @csspart track - The track of a channel's slider.
 * @csspart thumb - The thumb of a channel's slider.
 * @csspart face - The box that a push button inside draws.
 * @csspart hint - The line of help.
 * @csspart message - Why it is invalid, in a form layout.
 * @cssstate annotated - It shows a hint or a message.
 * @cssstate form-row - It is a child of a form layout.
 * @cssstate open - The popover is showing.
 */
export class XColorButton extends captioned(ColorControl) {
  /** @internal */
  static override readonly builtInTag = 'x-color-button';
  static override styles: CSSResultGroup = styles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES];
  }

  readonly #language = new Language(this);
  /** It exists only while the popover is open. */
  #chooser?: XColorChooser;

  constructor() {
    super();
    // A click on the tag itself comes from a <label>, or from `click()`.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this && this.isConnected) this.#popup?.showPopover();
    });
  }

  override focus(options?: FocusOptions): void {
    this.renderNow();
    super.focus(options);
  }

  /**
   * For a table's cell: takes any text that is being typed in the chooser. Returns false if it is refused.
   * @internal
   */
  commitInlineEdit(): boolean {
    const input = deepFocusIn(this.shadowRoot!) as (HTMLElement & { [commitText]?(): void }) | null;
    if (!input?.[commitText]) return true;
    input[commitText]();
    return holdsNoEdit(input);
  }

  protected override render(): unknown {
    const name = nameOf(this) || this.labelText || this.#language.word(words, 'color');
    const label = html`<span part="label" aria-hidden="true" .textContent=${this.label}></span>`;
    const inColumn = isFormRow(this) && !!this.label;
    return html`${inColumn ? label : nothing}<button
        part="button"
        popovertarget="popup"
        aria-haspopup="dialog"
        aria-expanded=${!!this.#chooser}
        aria-label=${name}
        aria-description=${descriptionOf(this) ?? nothing}
        title=${this.value}
        ?disabled=${this.isDisabled}
      >
        <span part="swatch" .style=${`color:${this.color}`}></span>
        ${inColumn ? nothing : label}
      </button>
      <div
        part="popup"
        id="popup"
        popover
        role="dialog"
        aria-label=${name}
        @beforetoggle=${this.#beforeToggle}
        @toggle=${({ newState }: ToggleEvent) =>
          newState === 'open' ? this.#opened() : this.#toggled(false)}
        @keydown=${this.#handleKey}
        @focusout=${this.#focusLeft}
      >
        ${this.#chooser}
      </div>`;
  }

  get #popup(): HTMLElement | null {
    return this.findPart('popup');
  }

  #toggled(open: boolean): void {
    if (open === !!this.#chooser) return;
    this.endGesture();
    this.#chooser = open ? innerChooser() : undefined;
    this.#chooser?.addEventListener('change', (event) => {
      const { detail } = event as CustomEvent<ColorChangeDetail>;
      this[choose](detail.color, detail);
    });
    if (open) this.#place();
    this.toggleState('open', open);
    this.colorChanged();
    this.requestUpdate();
  }

  #place(): void {
    placePopup(this.#popup!, {
      anchor: this.findPart('button')!,
      onClosed: () => this.#toggled(false),
    });
  }

  /** The popover has a size only now, and must be in its place before it takes the focus. */
  #opened(): void {
    this.#place();
    this.#chooser?.focus();
  }

  #beforeToggle({ newState }: ToggleEvent): void {
    if (newState === 'open') this.#toggled(true);
    // Chromium gives the focus back only from a popover that is outside any shadow root.
    else if (this.shadowRoot!.activeElement === this.#chooser)
      this.findPart('button')!.focus({ preventScroll: true });
  }

  /** Left to WebKit, Escape would also close a dialog around the button. */
  #handleKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') takeKey(event, () => this.#popup!.hidePopover());
  }

  /** A Tab out of the popover closes it. */
  #focusLeft({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && !this.renderRoot.contains(relatedTarget as Node))
      this.#popup!.hidePopover();
  }

  protected override colorChanged(): void {
    const { alpha, format, panels, color } = this;
    if (this.#chooser) Object.assign(this.#chooser, { alpha, format, panels, color });
  }

  protected override get ownLabel(): string {
    return this.label;
  }

  /** The inner button has the name. */
  protected override syncName(): void {
    this.requestUpdate();
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    if (this.#chooser) this.#popup!.hidePopover();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#toggled(false);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // ARIA allows a name only on an element that has a role.
    offerAttribute(this, 'role', nameOf(this) ? 'group' : null);
  }
}
