import { html, nothing, type CSSResultGroup } from 'lit';
import { afterDispatch } from '../../behaviors/after-dispatch.js';
import { setAttribute } from '../../core/attributes.js';
import { observeContent } from '../../core/content-observer.js';
import { builtIn, elementsOn, matches } from '../../core/dom.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import { inlineMessage, type MessageOwner } from '../../core/inline-message.js';
import { flag, type Settings } from '../../core/settings.js';
import { container } from '../forms/container.js';
import { contentOf } from '../forms/content.js';
import { AbstractDialog } from './abstract-dialog.js';
import { focusFirst } from './dialog-content.js';
import { styles } from './dialog-styles.js';
import {
  showConfirm,
  showInput,
  showMessage,
  type ConfirmOptions,
  type InputOptions,
  type MessageOptions,
} from './questions.js';

interface Button extends HTMLElement {
  value: string;
  formNoValidate: boolean;
  default?: boolean;
}

/** The dialog closed, with the value that `show()` resolves to. */
export type DialogCloseEvent = CustomEvent<{ value: string | null }>;

// TypeScript cannot write the typings for a mixin that is applied to a generic class.
abstract class ValueDialog extends AbstractDialog<string> {}

/**
 * A window with a title, content and a row of buttons, which blocks the page or stands beside it.
 *
 * @tag x-dialog
 * @slot - The content, which scrolls when it must.
 * @slot buttons - Buttons. One that has a `value` closes the dialog with it.
 * @csspart content - The box around the content.
 * @csspart grip - The corner that resizes it.
 * @fires {Event} cancel - Escape, Cancel or the close button was pressed. Cancel it to stay open.
 * @fires {DialogCloseEvent} close - It closed, other than by assigning `open`.
 */
export class XDialog extends container(ValueDialog) {
  /** @internal */
  static override readonly builtInTag = 'x-dialog';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    open: flag,
    resizable: flag,
  };

  /** Shows a message with an OK button, and resolves when it has been dismissed. */
  static showMessage(message: string | MessageOptions): Promise<void> {
    return showMessage(XDialog, message);
  }

  /** Asks a question, and resolves to `true` on OK and to `false` on Cancel. */
  static showConfirm(question: string | ConfirmOptions): Promise<boolean> {
    return showConfirm(XDialog, question);
  }

  /** Asks for text or one of some `items`, and resolves to it, or to `null` on Cancel. */
  static showInput(question: string | InputOptions): Promise<string | null> {
    return showInput(XDialog, question);
  }

  declare readonly [eventTypes]: Events<{ close: DialogCloseEvent }>;

  /** Whether a person can resize it. */
  declare resizable: boolean;

  /** True from assigning `open` until there is a document to open in. */
  #waitsToOpen = false;

  constructor() {
    super();
    this.addEventListener('command', this.#handleCommand, true);
  }

  /** Whether it is showing. Assigning it shows it modally or closes it, and fires nothing. */
  get open(): boolean {
    return this.isShowing || this.#waitsToOpen;
  }
  set open(input: boolean) {
    const open = this.readSetting<boolean>('open', input);
    if (open === this.open) return;
    this.#waitsToOpen = !!open && !(this.isConnected && this.hasUpdated);
    if (!open) this.#finish(null);
    else if (this.#waitsToOpen) this.#openSoon();
    else void this.showModal();
  }

  /**
   * Shows it beside the page. Resolves to the value that closed it, or to `null` on Cancel. Of
   * several, the one last pressed is in front.
   */
  show(): Promise<string | null> {
    return this.showWindow('show');
  }

  /** Shows it and blocks the page. Resolves to the value that closed it, or to `null` on Cancel. */
  showModal(): Promise<string | null> {
    return this.showWindow('showModal');
  }

  /** Closes it with a value, and fires `close`. */
  close(value: string | null = null): void {
    this.#waitsToOpen = false;
    if (!this.isShowing) return;
    this.#finish(value);
    this.dispatchEvent(new CustomEvent('close', { detail: { value } }));
  }

  protected override render(): unknown {
    const hasButtons = [...this.children].some(({ slot }) => slot === 'buttons');
    return this.renderWindow({
      heading: this.heading,
      resizable: this.resizable,
      content: html`<div part="content" class=${this.#hasLoneChild ? 'lone' : ''}>
        <slot
          @submit=${{ handleEvent: (event: SubmitEvent) => this.#handleSubmit(event), capture: true }}
        ></slot>
      </div>`,
      buttons: hasButtons
        ? html`<slot
            name="buttons"
            @click=${this.#buttonListener}
            @action=${this.#buttonListener}
          ></slot>`
        : nothing,
    });
  }

  protected override prepareWindow(): void {
    this.#waitsToOpen = false;
  }

  protected override focusWindow(): void {
    const box = this.findPart('content');
    const content = this.#content;
    const buttons = contentOf(this.renderRoot.querySelector('[name=buttons]')) as Button[];
    const preferred = [...content, ...buttons].filter(({ autofocus }) => autofocus);
    const defaults = buttons.filter((button) => button.default);
    if (!focusFirst([...preferred, ...content, ...defaults, ...buttons]))
      this.findPart('close')?.focus();
    // The keyboard must be able to scroll a long message.
    if (box) setAttribute(box, 'tabindex', box.scrollHeight > box.clientHeight ? 0 : null);
  }

  protected override cancelWindow(): void {
    if (this.isShowing && this.dispatchEvent(new Event('cancel', { cancelable: true })))
      this.close();
  }

  protected override abandonWindow(): void {
    if (this.isShowing) this.close();
  }

  get #content(): HTMLElement[] {
    return contentOf(this.renderRoot.querySelector('[part=content] > slot'));
  }

  get #hasLoneChild(): boolean {
    const shown = [...this.childNodes].filter((node) =>
      node.nodeType === Node.ELEMENT_NODE
        ? !(node as Element).slot
        : node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim(),
    );
    return shown.length === 1;
  }

  /** The messages of this showing must not greet whoever opens it next. */
  #finish(value: string | null): void {
    this.closeWindow(() => value);
    for (const element of contentOf(this) as MessageOwner[]) element[inlineMessage]?.reset();
  }

  /** The parser connects a tag before it reaches the children, and an upgrade before theirs. */
  #openSoon(): void {
    const page = this.ownerDocument;
    const open = (): unknown => this.#waitsToOpen && this.isConnected && this.showModal();
    if (page.readyState === 'loading')
      page.addEventListener('DOMContentLoaded', open, { once: true });
    else queueMicrotask(open);
  }

  /** While capturing, so that the check comes before the button's `action`. */
  readonly #buttonListener = {
    capture: true,
    handleEvent: (event: Event): void => {
      const path = elementsOn(event);
      const inside = path.slice(0, path.indexOf(event.currentTarget as Element));
      const button = inside.findLast((node) => 'formNoValidate' in node) as Button | undefined;
      if (!button?.value || !this.isShowing || button.matches(':disabled')) return;
      const cancels = button.value === 'cancel';
      const checks = event.type === 'click' && !cancels && !button.formNoValidate;
      if (checks && !this.reportValidity()) return event.preventDefault();
      // A native button has no `action`.
      if (event.type === 'click' && 'actionCommand' in button) return;
      this.#unlessCancelled(event, () =>
        cancels ? this.cancelWindow() : this.close(button.value),
      );
    },
  };

  /** The browser looks for a `<dialog>` among a form's ancestors, and ours is in the shadow root. */
  #handleSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const submitter = event.submitter as HTMLButtonElement | null;
    const nearest = elementsOn(event).find((node) => matches(node, 'dialog'));
    const method = submitter?.formMethod || builtIn(form, 'method');
    if (method !== 'dialog' || nearest !== this.findPart('dialog')) return;
    this.#unlessCancelled(event, () => {
      event.preventDefault();
      this.close(submitter?.value ?? '');
    });
  }

  #handleCommand(event: Event): void {
    if (event.target !== this) return;
    const { command, source } = event as Event & { command: string; source: Button | null };
    this.#unlessCancelled(event, () => {
      if (command === 'show-modal') void this.showModal();
      if (command === 'close') this.close(source?.value || null);
      if (command === 'request-close') this.cancelWindow();
    });
  }

  #unlessCancelled(event: Event, act: () => void): void {
    afterDispatch(event, () => event.defaultPrevented || act());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    observeContent(this, (dialog) => dialog.requestUpdate());
    if (this.#waitsToOpen) this.#openSoon();
  }
}
