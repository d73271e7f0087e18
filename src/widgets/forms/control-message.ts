import { setAttribute } from '../../core/attributes.js';
import type { XElement } from '../../core/element.js';
import { inlineMessage, type InlineMessage } from '../../core/inline-message.js';
import { haveSameMembers } from '../../core/settings.js';
import { hasCaption } from './caption.js';
import { readControl } from './control-value.js';
import { presenterAround } from './message-presenter.js';
import { isInvalid, isValidatable, type Validatable } from './validation.js';

/** A form control with a caption, which is where its message is rendered. */
export type MessageControl = XElement &
  Validatable & { label?: string; text?: string; [inlineMessage]?: ControlMessage };

export const canShowMessage = (element: Element): element is MessageControl =>
  hasCaption(element) && isValidatable(element);

export const messageOf = (control: MessageControl): ControlMessage =>
  (control[inlineMessage] ??= new ControlMessage(control));

/** All the state of one control's message: whether it shows, and what may make it show. */
export class ControlMessage implements InlineMessage {
  readonly #control: MessageControl;
  #isShown = false;
  /** True between an `input` and its `change`, which says whether a person caused both. */
  #isChangePending = false;
  /** True from a person's change until the focus leaves the control. */
  #isEdited = false;
  /** The value with which a person last left the control after editing it. */
  #lastEdit?: { value: unknown };

  constructor(control: MessageControl) {
    this.#control = control;
  }

  get text(): string {
    return (this.#isShown && this.#control.validationMessage) || '';
  }

  /** Shows the message if the control is invalid. Returns whether it was hidden until now. */
  show(): boolean {
    const control = this.#control;
    if (!isInvalid(control) || this.#isShown) return false;
    this.#isShown = true;
    setAttribute(control, 'aria-invalid', true);
    control.requestUpdate();
    return true;
  }

  hide(): void {
    if (!this.#isShown) return;
    this.#isShown = false;
    this.#control.requestUpdate();
  }

  reset(): void {
    this.#isEdited = false;
    this.#lastEdit = undefined;
    if (this.#isShown) setAttribute(this.#control, 'aria-invalid', null);
    this.hide();
  }

  noteInput(): void {
    this.#isChangePending = true;
  }

  /** The `change` that ends an edit has no `input`, and may come after the dialog has closed. */
  noteChange(isByUser: boolean): void {
    if (this.#isChangePending && isByUser) this.#isEdited = true;
    this.#isChangePending = false;
  }

  /** For when the focus has left. Returns whether that ended an edit which should be checked. */
  endEdit(): boolean {
    if (!this.#isEdited) return false;
    this.#isEdited = false;
    // A control has no boxes once a Cancel button has closed its dialog.
    if (!this.#control.getClientRects().length) return false;
    this.#lastEdit = { value: readControl(this.#control) };
    return true;
  }

  validityChanged(oldMessage: string, message: string): void {
    if (!message) return this.hide();
    if (message !== oldMessage && this.#isShown) this.#control.requestUpdate();
    // In a microtask, since the control is in the middle of a change.
    if (!oldMessage && this.#lastEdit) queueMicrotask(() => this.#presentLateError());
  }

  /** A server's answer, or a change to another control, may reject a value after it was entered. */
  #presentLateError(): void {
    const control = this.#control;
    if (!this.#lastEdit || this.#isEdited) return;
    if (haveSameMembers(this.#lastEdit.value, readControl(control))) {
      presenterAround(control)?.present(control);
    }
  }
}
