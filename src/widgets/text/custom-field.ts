import { html, type CSSResultGroup } from 'lit';
import type { Events, eventTypes } from '../../core/event-types.js';
import { fireChange, fireInput, keepEventsInside, type ChangeEvent } from '../../core/events.js';
import { valueMissing, type FormValue, type Problem } from '../../core/form-control.js';
import { haveSameMembers, type Settings } from '../../core/settings.js';
import { refuse } from '../../models/describe.js';
import { assignConverted, simpleAdapter } from '../forms/value-adapters.js';
import { valueAdapter, type ValueAdapter } from '../forms/value-protocol.js';
import { AbstractField } from './abstract-field.js';
import { fieldStyles } from './field-styles.js';

/**
 * The base of a page's own form control. It has a field's label, hint and messages, and takes part
 * in forms, `values` and undo.
 *
 * @fires {ChangeEvent} change - The value changed.
 */
export abstract class CustomField<Value = unknown> extends AbstractField {
  static override styles: CSSResultGroup = fieldStyles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    // What is valid is for the instance's `parseValue()` to say.
    value: { fallback: null, read: (input) => input },
  };

  declare readonly [eventTypes]: Events<{ change: ChangeEvent<Value | null> }>;

  #value: Value | null = null;

  /**
   * The value, fit for JSON, or `null` while there is none. Assigning it fires nothing.
   * @attribute value
   */
  get value(): Value | null {
    return this.#value;
  }
  set value(input: unknown) {
    const value = this.#parse(this.readSetting('value', input));
    if (value === undefined) this.warnOfSetting('value', input);
    else this.#write(value);
  }

  /**
   * Override it to turn an attribute's text, or any assigned data but `null`, into a value.
   * `undefined` refuses the input.
   */
  abstract parseValue(input: unknown): Value | undefined;

  /**
   * Override it to give the content of the box. The element with `part="input"` takes the focus.
   */
  abstract renderControl(): unknown;

  /** Sets `value`, and fires `input` and `change` if it changed. */
  setValue(value: Value | null): void {
    this.#change(value, 'setValue', false);
  }

  /**
   * As `setValue()`, for a change that a person made. It does nothing while the field is disabled.
   */
  commitValue(value: Value | null): void {
    if (!this.isDisabled) this.#change(value, 'commitValue', true);
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    return simpleAdapter(this, (field, input) => assignConverted(field, this.#parse(input)));
  }

  protected override render(): unknown {
    return html`<div part="base">
      ${this.renderFieldLabel()}
      <div part="field">${this.renderControl()}</div>
    </div>`;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    keepEventsInside(root);
    return root;
  }

  #parse(input: unknown): Value | null | undefined {
    return input == null ? null : this.parseValue(input);
  }

  #write(value: Value | null): void {
    this.#value = value;
    this.formValueChanged();
  }

  #change(input: unknown, method: string, user: boolean): void {
    const value = this.#parse(input);
    if (value === undefined) refuse(method, 'a value that parseValue() accepts', input);
    if (haveSameMembers(value, this.#value)) return;
    this.#write(value);
    fireInput(this);
    // Read again, since a listener of `input` may have corrected the value.
    fireChange(this, { user, adjusting: false, value: this.value });
  }

  protected override get innerControl(): HTMLElement | null {
    return this.findPart('input');
  }

  protected override get formValue(): FormValue {
    const value = this.#value ?? '';
    return typeof value === 'string' ? value : JSON.stringify(value);
  }

  protected override get formState(): FormValue {
    return JSON.stringify(this.#value);
  }

  protected override restoreFormState(state: string): void {
    this.value = JSON.parse(state);
  }

  /** The tag takes no focus itself, so the page's own message needs the anchor too. */
  protected override get validityProblem(): Problem {
    const isMissing = this.required && (this.#value ?? '') === '';
    return this.anchorProblem(isMissing ? valueMissing('text') : {});
  }

  /** A bad attribute has had its warning, and means no value. */
  protected override resetToDefault(): void {
    this.#write(this.#parse(this.getAttribute('value')) ?? null);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A field that was never given a value submits empty text.
    this.syncForm();
  }
}
