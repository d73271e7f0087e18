import type { ReactiveController } from 'lit';
import { elementsOn } from '../../core/dom.js';
import { XElement } from '../../core/element.js';
import type { ChangeEvent } from '../../core/events.js';
import { nameOf } from '../../core/labels.js';
import { reveal } from '../../core/reveal.js';
import { currentCheck } from '../../core/validity-check.js';
import { canShowMessage, messageOf, type MessageControl } from './control-message.js';
import { dismissBubble, hasFocus, isFirstInvalid } from './form-check.js';
import { isFormLayout, type MessagePresenter } from './message-presenter.js';
import { takeSubmitClick, trackPresses, whenReleased } from './presses.js';

const EVENTS = ['invalid', 'input', 'change', 'keydown', 'pointerdown', 'focusout'];

/** Decides when the controls in a form layout show their messages, and announces the messages. */
export class FormMessages implements ReactiveController, MessagePresenter {
  readonly #host: XElement;
  /** The control whose text the last key changed. */
  #typedIn?: MessageControl;
  #alert?: HTMLElement;

  constructor(host: XElement) {
    this.#host = host;
    host.addController(this);
    for (const type of EVENTS) host.addEventListener(type, this, true);
    trackPresses(host, true);
  }

  dispose(): void {
    const host = this.#host;
    host.removeController(this);
    for (const type of EVENTS) host.removeEventListener(type, this, true);
    trackPresses(host, false);
    this.#alert?.remove();
    for (const element of host.querySelectorAll('[aria-invalid]')) {
      if (canShowMessage(element)) messageOf(element).hide();
    }
  }

  hostConnected(): void {
    trackPresses(this.#host, true);
  }

  hostDisconnected(): void {
    trackPresses(this.#host, false);
  }

  present(control: Element): void {
    if (!canShowMessage(control)) return;
    whenReleased(() => messageOf(control).show() && this.#announce(control));
  }

  handleEvent(event: Event): void {
    const path = elementsOn(event);
    const inside = path.slice(path.indexOf(event.target as Element), path.indexOf(this.#host));
    // Only the innermost form layout handles the event.
    if (inside.some(isFormLayout)) return;
    const control = inside.find(canShowMessage);
    if (event.type === 'keydown' || event.type === 'pointerdown') this.#typedIn = undefined;
    if (!control) return;

    switch (event.type) {
      case 'input':
        messageOf(control).noteInput();
        if ('inputType' in event) this.#typedIn = control;
        this.#alert?.remove();
        break;
      case 'change':
        messageOf(control).noteChange(!!(event as ChangeEvent).detail?.user);
        break;
      case 'focusout':
        this.#typedIn = undefined;
        // After the timeout the focus has arrived somewhere, and the last `change` has been fired.
        setTimeout(() => whenReleased(() => this.#handleFocusOut(control)));
        break;
      case 'invalid':
        if (event.target === control) this.#handleInvalid(event, control);
    }
  }

  #handleFocusOut(control: MessageControl): void {
    const message = messageOf(control);
    if (!hasFocus(control) && message.endEdit() && message.show()) this.#announce(control);
  }

  /**
   * Cancelling the event suppresses the bubble, but also keeps the browser from moving the focus.
   */
  #handleInvalid(event: Event, control: MessageControl): void {
    const message = messageOf(control);
    const checksWholeForm = !currentCheck || currentCheck === 'submit';
    const isReported = checksWholeForm ? isFirstInvalid(control) : currentCheck === 'report';

    if (isReported && (currentCheck || takeSubmitClick(control.form))) {
      event.preventDefault();
      this.#showAndFocus(control);
    } else if (isReported && !hasFocus(control)) {
      // A script is checking the form. Only the browser knows whether that check moves the focus.
      dismissBubble(control);
      whenReleased(() => message.show());
    } else {
      event.preventDefault();
      // A page may check at every key, but unfinished text is not an error yet.
      if (control === this.#typedIn) return;
      whenReleased(() => message.show() && hasFocus(control) && this.#announce(control));
    }
  }

  #showAndFocus(control: MessageControl): void {
    messageOf(control).show();
    // A screen reader speaks the description, which holds the message, only as the focus arrives.
    if (hasFocus(control)) this.#announce(control);
    reveal(control);
    XElement.renderPending([control]);
    control.scrollIntoView({ block: 'nearest' });
    if (!hasFocus(control)) control.focus();
  }

  /** The visible message is no live region, or it would be spoken at each key that rewords it. */
  #announce(control: MessageControl): void {
    const name = nameOf(control) || control.label || control.text;
    this.#alert?.remove();
    this.#alert = Object.assign(document.createElement('div'), {
      className: 'announcement',
      role: 'alert',
      textContent: [name, control.validationMessage].filter(Boolean).join(': '),
    });
    this.#host.renderRoot.prepend(this.#alert);
  }
}
