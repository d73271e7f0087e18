import { html, nothing, type ReactiveControllerHost } from 'lit';
import type { TableContext, Word } from '../table-context.js';
import type { TableView } from './table-view.js';

type View = Pick<TableView, 'element' | 'activeCell'>;

/** What a table has to say: why it refused something, and what only screen readers need to hear. */
export class TableNotices {
  readonly #host: ReactiveControllerHost;
  readonly #view: View;
  readonly #context: TableContext;
  #problem?: string;
  #isAbove = false;
  #announcement = '';

  constructor(host: ReactiveControllerHost, view: View, context: TableContext) {
    this.#host = host;
    this.#view = view;
    this.#context = context;
  }

  /** Shows and speaks a message, in the half of the table that the active cell is not in. */
  showProblem(message: string | undefined): void {
    if (message === this.#problem) return;
    this.#problem = message;
    this.#host.requestUpdate();
    if (!message) return;
    const { top, height } = this.#view.element.getBoundingClientRect();
    const cell = this.#view.activeCell?.getBoundingClientRect();
    this.#isAbove = !!cell && cell.top > top + height / 2;
  }

  refuse(key: Word, values?: Record<string, unknown>): void {
    this.showProblem(this.#context.word(key, values));
  }

  clearProblem(): void {
    this.showProblem(undefined);
  }

  /** Tells screen readers of something that the eye sees for itself. */
  announce(key: Word, values?: Record<string, unknown>): void {
    const message = this.#context.word(key, values);
    // A live region speaks only when its text changes.
    this.#announcement = message === this.#announcement ? `${message}\u00a0` : message;
    this.#host.requestUpdate();
  }

  render(): unknown {
    const side = this.#isAbove ? 'above' : nothing;
    const problem =
      this.#problem &&
      html`<div part="message" role="alert" class=${side} .textContent=${this.#problem}></div>`;
    return html`${problem}<span role="status">${this.#announcement}</span>`;
  }
}
