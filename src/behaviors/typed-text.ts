import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { takeKey } from './key-actions.js';
import { commitText, isComposing, isTaken } from './keys.js';

/** Takes typed text, or gives the reason why it cannot. */
export type Commit = (text: string) => string | void;

/** Another place for the reason why text was refused. */
export interface ErrorOutlet {
  isAvailable(): boolean;
  show(): void;
}

interface Options {
  /** While it is available, it shows the error in place of `renderError()`. */
  errorOutlet?: ErrorOutlet;
  /** As in Swing, whether the Enter that ends an edit is kept from the default button. */
  keepsEnter?: boolean;
  /** Runs when `typed` or `error` has changed. */
  onChange?(): void;
}

const unedited = new WeakMap<Element, () => boolean>();

/** Tells how to find out whether something editable has no typing of its own. */
export const trackEdits = (input: Element, isUnedited: () => boolean): void =>
  void unedited.set(input, isUnedited);

/** Whether an input shows only its value, and so has no typing of its own to undo or redo. */
export const holdsNoEdit = (input: Element): boolean => !!unedited.get(input)?.();

/** Shows a value as text in an input, and hands an edit over on Enter or blur. */
export class TypedText {
  readonly #host: ReactiveControllerHost;
  readonly #commit: Commit;
  readonly #options: Options;
  #input?: HTMLInputElement;
  #shown = '';
  #edited = false;
  #error?: string;

  constructor(host: ReactiveControllerHost, commit: Commit, options: Options = {}) {
    this.#host = host;
    this.#commit = commit;
    this.#options = options;
  }

  /** For Lit's `ref()`, on the input. */
  readonly attach = (element?: Element): void => {
    if (!element || element === this.#input) return;
    const input = (this.#input = Object.assign(element as HTMLInputElement, {
      autocomplete: 'off',
      spellcheck: false,
      value: this.#shown,
      [commitText]: () => this.commit(),
    }));
    unedited.set(input, () => !this.#edited);
    input.addEventListener('input', () => {
      if (this.#edited && !this.#error) this.#options.onChange?.();
      else this.#setState(true);
    });
    input.addEventListener('blur', () => this.commit());
    input.addEventListener('keydown', (event) => this.#handleKey(event));
  };

  /** Why the text was refused, if it was. */
  get error(): string | undefined {
    return this.#error;
  }

  /** The edit that has not been taken yet, if there is one. */
  get typed(): string | undefined {
    return this.#edited ? this.#input!.value : undefined;
  }

  /** What the input holds now, edited or not. */
  get text(): string {
    return this.#input?.value ?? this.#shown;
  }

  /** Replaces the input's text, as typing over it would. */
  type(text: string): void {
    this.#input!.value = text;
    this.#setState(true);
  }

  /** Selects from an offset to the end of the text. */
  selectFrom(start: number): void {
    const { length } = this.text;
    this.#input?.setSelectionRange(Math.min(start, length), length);
  }

  /** Sets the value's text. What a person is typing is left alone. */
  show(text: string): void {
    if (text === this.#shown) return;
    this.#shown = text;
    if (!this.#edited || !this.#input?.matches(':focus')) this.revert();
  }

  commit(): void {
    if (!this.#edited) return;
    const reason = this.#commit(this.#input!.value);
    if (!reason) return this.revert();
    this.#setState(true, reason);
    this.#options.errorOutlet?.show();
  }

  revert(): void {
    if (this.#input && this.#input.value !== this.#shown) this.#input.value = this.#shown;
    this.#setState(false);
  }

  renderError(): TemplateResult | typeof nothing {
    if (!this.#error || this.#options.errorOutlet?.isAvailable()) return nothing;
    return html`<span part="message" role="alert">${this.#error}</span>`;
  }

  #handleKey(event: KeyboardEvent): void {
    if (!this.#edited || isTaken(event) || isComposing(event)) return;
    if (event.key === 'Escape') {
      takeKey(event, () => this.revert());
    } else if (event.key === 'Enter') {
      this.commit();
      if (this.#error || (this.#options.keepsEnter ?? true)) event.preventDefault();
    }
  }

  #setState(edited: boolean, error?: string): void {
    if (edited === this.#edited && error === this.#error) return;
    if (error !== this.#error) this.#host.requestUpdate();
    this.#edited = edited;
    this.#error = error;
    this.#options.onChange?.();
  }
}
