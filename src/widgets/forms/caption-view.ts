import { html, nothing, render, type ReactiveController, type ReactiveElement } from 'lit';
import { labelNodes } from '../../behaviors/label-content.js';
import { syncMnemonic, type MnemonicOwner } from '../../behaviors/mnemonics.js';
import { offerAttribute } from '../../core/attributes.js';
import { inlineMessage, type MessageOwner } from '../../core/inline-message.js';
import { textOfIds } from '../../core/labels.js';
import { isFormRow } from './form-rows.js';

/** The key of the mnemonic to underline in the label. A checkbox underlines its own instead. */
export const labelMnemonic = Symbol();

type Described = ReactiveElement & MessageOwner & { hint: string };

interface Host extends Described {
  readonly [labelMnemonic]: string;
  label?: string;
  tooltip?: string;
}

const messageOf = (host: Described): string => host[inlineMessage]?.text ?? '';

/** A subclass that declares its own `hint` as a reactive property also renders it. */
const hintOf = (host: Described): string =>
  host.hint && !(host.constructor as typeof ReactiveElement).elementProperties.has('hint')
    ? host.hint
    : '';

function join(sentences: (string | null | undefined)[]): string | null {
  return [...new Set(sentences.filter(Boolean))].join(' ') || null;
}

/** A control's whole `aria-description`, for the inner element that takes the focus. */
export const descriptionOf = (host: Described, error?: string): string | null =>
  join([
    error || messageOf(host),
    hintOf(host),
    error ? '' : textOfIds(host, 'aria-describedby') || host.getAttribute('aria-description'),
  ]);

export const needsCaptionView = (host: Host): boolean =>
  !!(host.hint || host[labelMnemonic] || isFormRow(host) || messageOf(host));

/** Renders a control's hint and message, and keeps its states, description and mnemonic current. */
export class CaptionView implements ReactiveController {
  readonly #host: Host;
  /**
   * Prepended to the render root, so that no template, not even a subclass's, needs a place for it.
   */
  #notes?: HTMLElement;
  #hasMnemonic = false;
  #describesHost = false;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  beforeRender(): void {
    const host = this.#host;
    const [message, hint] = [messageOf(host), hintOf(host)];
    this.#toggleState('form-row', isFormRow(host));
    this.#toggleState('labelled', !!host.label);
    this.#describeHost(message, hint);
    // The host may pass `aria-keyshortcuts` on as it renders.
    this.#syncMnemonic();
  }

  hostUpdated(): void {
    const host = this.#host;
    // A subclass that replaces the built-in markup as a whole gets no hint.
    const hasMarkup = !!host.renderRoot.querySelector('[part]:not(.notes *)');
    this.#renderNotes(messageOf(host), hasMarkup ? hintOf(host) : '');
    this.#syncMnemonic();
  }

  hostConnected(): void {
    this.#syncMnemonic();
  }

  hostDisconnected(): void {
    this.#syncMnemonic();
  }

  #toggleState(name: string, on: boolean): void {
    // jsdom has no states.
    const { states } = this.#host.attachInternals();
    if (on !== states?.has(name)) states?.[on ? 'add' : 'delete'](name);
  }

  /**
   * The notes are hidden from screen readers, which get them as the description and not the name.
   */
  #renderNotes(message: string, hint: string): void {
    this.#toggleState('annotated', !!(message || hint));
    if (!message && !hint) return this.#notes?.remove();
    const notes = (this.#notes ??= Object.assign(document.createElement('div'), {
      className: 'notes',
      ariaHidden: 'true',
    }));
    // The browser words a message in its own language, which may run the other way.
    render(
      [
        message ? html`<div part="message"><bdi>${message}</bdi></div>` : nothing,
        hint ? html`<div part="hint">${hint}</div>` : nothing,
      ],
      notes,
    );
    if (!notes.parentNode) this.#host.renderRoot.prepend(notes);
  }

  /** A host with no role of its own, or that of a group, describes an inner element instead. */
  #describeHost(message: string, hint: string): void {
    const host = this.#host;
    const describes = !!(message || hint) && host.matches('[role]:not([role=group])');
    if (!describes && !this.#describesHost) return;
    this.#describesHost = describes;
    const notes = describes ? [message, hint] : [];
    offerAttribute(host, 'aria-description', join([...notes, host.tooltip]));
  }

  #syncMnemonic(): void {
    const host = this.#host;
    if (!this.#hasMnemonic && !host[labelMnemonic]) return;
    this.#hasMnemonic = !!host[labelMnemonic];
    const label = host.renderRoot.querySelector("[part~='label']");
    syncMnemonic(host as Host & MnemonicOwner, label ? labelNodes(label) : []);
  }
}
