import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { takeKey } from '../../behaviors/key-actions.js';
import { tellOrca, tellOrcaOfReturn } from '../../behaviors/orca.js';
import { offerAttribute } from '../../core/attributes.js';
import { ancestry, deepFocusIn } from '../../core/dom.js';
import { XElement } from '../../core/element.js';
import { nameOf, NAMING_ATTRIBUTES } from '../../core/labels.js';
import { text, type Settings } from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import { contentBoundary, type Boundary } from '../forms/content-boundary.js';
import { isDialog } from './dialog-content.js';
import { moving, placeAmong, resizing } from './window-bounds.js';
import { windowStyles } from './window-styles.js';
import { words } from './words.js';

/** The `z-index` of the hindmost dialog that is not modal. */
const LOWEST = 1000;

/** The method that gives the window a role and a description, for a ready-made question. */
export const announceAs = Symbol();

interface Showing<Result> {
  readonly result: Promise<Result | null>;
  resolve(result: Result | null): void;
  /** Where the person was working. */
  origin: HTMLElement | null;
}

export interface WindowContent {
  heading: string;
  content: unknown;
  buttons: unknown;
  resizable?: boolean;
}

/**
 * A window on the native `<dialog>`: its title bar, its place, its focus and its answer.
 *
 * @csspart dialog - The window.
 * @csspart heading - The title bar.
 * @csspart close - The button in the title bar.
 * @csspart buttons - The row of buttons.
 * @cssstate open - It is showing.
 */
export abstract class AbstractDialog<Result> extends XElement {
  static override styles: CSSResultGroup = windowStyles;

  /** @internal */
  static override settings: Settings = { heading: text() };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES];
  }

  /** Those that are showing, from back to front. */
  static readonly #stack = new Set<AbstractDialog<unknown>>();

  /** The dialog's title. */
  declare heading: string;

  /** @internal */
  readonly [isDialog] = true;
  /** @internal */
  readonly [contentBoundary]: Boundary = 'element';

  readonly #language = new Language(this);
  #showing?: Showing<Result>;
  #announcement?: { role: string; description: string };

  /** @internal */
  [announceAs](role: 'dialog' | 'alertdialog', description: string): void {
    this.#announcement = { role, description };
    this.requestUpdate();
  }

  protected get isShowing(): boolean {
    return !!this.#showing;
  }

  /** Runs just before it opens. */
  protected prepareWindow(): void {}

  /** Puts the focus in the dialog that has just opened. */
  protected abstract focusWindow(): void;

  /** Runs for Escape and the close button. */
  protected abstract cancelWindow(): void;

  /** Closes it with no answer, because it was removed or the browser has closed it. */
  protected abstract abandonWindow(): void;

  protected showWindow(method: 'show' | 'showModal'): Promise<Result | null> {
    if (!this.isConnected) throw new TypeError(`${method}() needs the dialog to be in a document.`);
    if (this.#showing) return this.#showing.result;
    let resolve!: Showing<Result>['resolve'];
    const result = new Promise<Result | null>((given) => (resolve = given));
    this.#showing = { result, resolve, origin: deepFocusIn(this.ownerDocument) };
    this.prepareWindow();
    this.toggleState('open', true);
    this.requestUpdate();
    this.renderNow();

    const box = this.#box;
    if (!box) return result;
    const others = [...AbstractDialog.#stack].map((other) => other.#box!);
    box[method]();
    this.#raise();
    this.focusWindow();
    // Orca passes over the name of a modal dialog, a native one's too, unless it is an alert.
    if (method === 'showModal' && box.role !== 'alertdialog') {
      tellOrca(box, nameOf(this) || this.findPart('heading')!.textContent);
    }
    placeAmong(box, method === 'show' ? others : []);
    return result;
  }

  /** `answer` runs once the window has gone, since a field commits its text as it loses the focus. */
  protected closeWindow(answer: () => Result | null): void {
    const showing = this.#showing;
    if (!showing) return;
    const page = this.ownerDocument;
    const focused = deepFocusIn(page);
    const hadFocus = focused === page.body || this.#holds(focused);
    this.#showing = undefined;
    this.#box?.close();
    this.toggleState('open', false);
    this.requestUpdate();

    AbstractDialog.#stack.delete(this);
    for (const other of AbstractDialog.#stack) {
      if (this.#holds(other.#showing!.origin)) other.#showing!.origin = showing.origin;
    }
    (hadFocus ? showing.origin : focused)?.focus({ preventScroll: true });
    if (hadFocus && showing.origin) tellOrcaOfReturn(showing.origin);
    showing.resolve(answer());
  }

  protected renderWindow({ heading, content, buttons, resizable }: WindowContent): unknown {
    const word = (key: keyof typeof words): string => this.#language.word(words, key);
    const name = nameOf(this);
    // The title bar's buttons come last, so that Tab leads through the content first.
    return html`<dialog
      part="dialog"
      role=${this.#announcement?.role ?? nothing}
      aria-description=${this.#announcement?.description || nothing}
      aria-label=${name || nothing}
      aria-labelledby=${!name && heading ? 'heading' : nothing}
      @keydown=${this.#handleKey}
      @cancel=${this.#handleCloseRequest}
      @close=${() => this.#box?.open || this.abandonWindow()}
      @focusin=${this.#handleFocus}
      @pointerdown=${{ handleEvent: () => this.#raise(), capture: true }}
    >
      <h2
        part="heading"
        id="heading"
        aria-hidden=${heading ? nothing : 'true'}
        .textContent=${heading}
        @pointerdown=${moving.press}
      ></h2>
      ${content}
      <div part="buttons" ?hidden=${buttons === nothing}>${buttons}</div>
      <button class="move" aria-label=${word('move')} @keydown=${moving.key}></button>
      <button part="close" aria-label=${word('close')} @click=${() => this.cancelWindow()}></button>
      ${
        resizable
          ? html`<button
              part="grip"
              aria-label=${word('resize')}
              @pointerdown=${resizing.press}
              @keydown=${resizing.key}
            ></button>`
          : nothing
      }
    </dialog>`;
  }

  get #box(): HTMLDialogElement | null {
    return this.findPart<HTMLDialogElement>('dialog');
  }

  #holds(element: Element | null): boolean {
    return !!element && ancestry(element).includes(this);
  }

  #raise(): void {
    const stack = AbstractDialog.#stack;
    if (!this.#showing) return;
    stack.delete(this);
    stack.add(this);
    [...stack].forEach((dialog, index) => (dialog.#box!.style.zIndex = `${LOWEST + index}`));
  }

  #handleFocus({ relatedTarget }: FocusEvent): void {
    const from = relatedTarget as HTMLElement | null;
    this.#raise();
    // Beside a dialog that is not modal, the person may have gone on working elsewhere.
    const isOutside = from && !ancestry(from).some((node) => isDialog in node);
    if (this.#showing && isOutside && !ancestry(this.#showing.origin ?? this).includes(from)) {
      this.#showing.origin = from;
    }
  }

  #handleKey(event: KeyboardEvent): void {
    // A key that is held must not close the dialog behind this one too.
    if (event.key === 'Escape') takeKey(event, () => event.repeat || this.cancelWindow());
  }

  /** The browser's own request, such as a phone's Back gesture. A file input's `cancel` bubbles. */
  #handleCloseRequest(event: Event): void {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    this.cancelWindow();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (NAMING_ATTRIBUTES.includes(name)) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.abandonWindow();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // ARIA allows a name only on an element that has a role.
    offerAttribute(this, 'role', nameOf(this) ? 'group' : null);
  }
}
