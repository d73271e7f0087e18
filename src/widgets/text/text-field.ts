import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { isEnter, singleLine, submitOnEnter } from '../../behaviors/default-button.js';
import { afterKey } from '../../behaviors/key-actions.js';
import { isTaken } from '../../behaviors/keys.js';
import { getAttribute, setAttribute } from '../../core/attributes.js';
import { fireAction, modifiersOf } from '../../core/events.js';
import type { FormValue } from '../../core/form-control.js';
import { keyword, text, type Settings } from '../../core/settings.js';
import { fieldStyles, isolatedInputStyles } from './field-styles.js';
import { Suggestions } from './suggestions.js';
import { TextControl } from './text-control.js';

/**
 * One line of text.
 *
 * @tag x-text-field
 * @fires {ActionEvent} action - Enter was pressed. Cancel it to stop the default button.
 */
export class XTextField extends TextControl {
  /** @internal */
  static override readonly builtInTag = 'x-text-field';
  static override styles: CSSResultGroup = [fieldStyles, isolatedInputStyles];

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    type: keyword('text', 'password', 'email', 'url', 'search', 'tel'),
    pattern: text(),
    actionCommand: text(null),
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'list'];
  }

  /** What kind of text it takes. */
  declare type: 'text' | 'password' | 'email' | 'url' | 'search' | 'tel';
  /** A regular expression that the whole text must match. */
  declare pattern: string;
  /** The `command` of its `action` events. By default the text, unless that is a password. */
  declare actionCommand: string | null;

  /** @internal */
  readonly [singleLine] = true;

  /** A password that is revealed by a change of `type` is still one. */
  #secret = false;
  #suggestions?: Suggestions;

  constructor() {
    super('input');
    this.addEventListener('keydown', this.#handleKey);
  }

  /**
   * The `<datalist>` whose options it suggests. Assign an id to choose one.
   * @attribute list
   */
  get list(): HTMLDataListElement | null {
    const id = getAttribute(this, 'list');
    const found =
      id && this.type !== 'password' && (this.getRootNode() as Document).getElementById?.(id);
    return found && found.localName === 'datalist' ? (found as HTMLDataListElement) : null;
  }
  set list(id: string | HTMLDataListElement | null) {
    setAttribute(this, 'list', typeof id === 'string' ? id : id?.id);
  }

  protected override render(): unknown {
    return html`<div part="base">
      ${this.renderFieldLabel()}
      <div part="field">${this.innerControl}</div>
    </div>`;
  }

  #handleKey(event: KeyboardEvent): void {
    if (!isEnter(event) || isTaken(event)) return;
    afterKey(event, () => this.#act(event));
    submitOnEnter(event);
  }

  #act(event: KeyboardEvent): void {
    this.endTyping();
    const command = this.actionCommand ?? (this.#secret ? '' : this.value);
    if (!fireAction(this, { user: true, command, modifiers: modifiersOf(event) }))
      event.preventDefault();
  }

  /** Browsers write the state to disk, so a password stays out of it. */
  protected override get formState(): FormValue {
    return this.#secret ? null : super.formState;
  }

  protected override settingChanged(name: string): void {
    this.#secret ||= this.type === 'password';
    if (name === 'columns') setAttribute(this.innerControl, 'size', this.columns);
    super.settingChanged(name);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'list') this.requestUpdate();
    super.attributeChangedCallback(name, old, value);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#suggestions?.stop();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.hasAttribute('list')) this.#suggestions ??= new Suggestions(this, this.innerControl);
    this.#suggestions?.sync();
  }
}
