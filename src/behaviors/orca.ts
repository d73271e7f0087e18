// Workarounds for what Orca, the Linux screen reader, leaves unsaid in Chromium although the markup
// is right. A page cannot detect Orca or its version, so these apply to Chromium on Linux. Screen
// readers elsewhere get nothing extra.
import type { ReactiveController, ReactiveElement } from 'lit';
import { offerAttribute } from '../core/attributes.js';
import { collapse } from '../core/dom.js';
import { nameOf } from '../core/labels.js';

/** The most characters of an element's text that serve as its name. */
const MAX_NAME = 80;
/** Milliseconds for the page behind a modal dialog to come back into the accessibility tree. */
const RETURN_DELAY = 300;

export const mayHaveOrca = /X11; .*Linux.*Chrome\//.test(globalThis.navigator?.userAgent ?? '');

/** Announces `text` once, after whatever Orca says by itself. */
export function tellOrca(
  element: Element & { ariaNotify?(text: string): void },
  text: string,
): void {
  if (mayHaveOrca && text) element.ariaNotify?.(text);
}

/**
 * Announces a control's name. Orca often says nothing when the focus returns from an element that
 * has gone.
 */
export function tellOrcaOfReturn(control: HTMLElement & { labels?: NodeList | null }): void {
  if (!mayHaveOrca || control === control.ownerDocument.body) return;
  const text = (control.labels?.[0] ?? control).textContent!;
  const name = nameOf(control) || collapse(text).slice(0, MAX_NAME);
  setTimeout(() => control.matches(':focus') && tellOrca(control, name), RETURN_DELAY);
}

/** Announces an element's value, and each change to it, while the element has the focus. */
export class SpokenValue implements ReactiveController {
  readonly #element: () => Element | null;
  /** The value last announced since the element got the focus, or `undefined` without the focus. */
  #spoken?: string;

  constructor(host: ReactiveElement, element: () => Element | null = () => host) {
    this.#element = element;
    host.addController(this);
    host.addEventListener('focus', this, true);
    host.addEventListener('blur', this, true);
  }

  handleEvent(event: Event): void {
    const isFocus = event.type === 'focus' && event.composedPath()[0] === this.#element();
    this.#spoken = isFocus ? '' : undefined;
    this.hostUpdated();
  }

  hostUpdated(): void {
    const element = this.#spoken === undefined ? null : this.#element();
    const value = element?.ariaValueText ?? element?.ariaValueNow ?? '';
    if (element && value !== this.#spoken) tellOrca(element, (this.#spoken = value));
  }
}

/**
 * Orca 43 takes a named custom element with no text for an image, and a slider or a bar cannot have
 * text. This gives such a tag an `aria-roledescription`, and announces its value while it has the
 * focus.
 */
export function speakRange(host: ReactiveElement, roleName: () => string | null): void {
  host.addController({
    hostUpdated: () => offerAttribute(host, 'aria-roledescription', roleName()),
  });
  new SpokenValue(host);
}
