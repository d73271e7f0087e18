import { Gesture, TYPING } from '../../behaviors/gesture.js';
import { setAttribute } from '../../core/attributes.js';
import { part } from '../../core/dom.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import { fireChange, fireInput, type ChangeEvent } from '../../core/events.js';
import type { FormValue, Problem } from '../../core/form-control.js';
import {
  extent,
  flag,
  number,
  reflected,
  text,
  type Setting,
  type Settings,
} from '../../core/settings.js';
import { requireText } from '../../models/describe.js';
import { requireNumber } from '../../models/numbers.js';
import { assignText, simpleAdapter } from '../forms/value-adapters.js';
import { valueAdapter, type ValueAdapter } from '../forms/value-protocol.js';
import { AbstractField } from './abstract-field.js';
import { FreshEntries, type Entry } from './fresh-entries.js';
import { lendForm } from './lend-form.js';
import { writeText } from './write-text.js';

type Input = HTMLInputElement | HTMLTextAreaElement;
type Direction = 'forward' | 'backward' | 'none';

/** Global attributes that do not reach into a shadow root by themselves. */
const HINTS = ['dir', 'inputmode', 'enterkeyhint', 'spellcheck', 'autocapitalize', 'autocorrect'];

const length = (attribute: string): Setting => ({
  ...number(-1, (value) => Number.isInteger(value) && value >= -1 && value < 2 ** 31),
  attribute,
});

/** For an inner element's event that stops at the shadow root: fires it again on the tag. */
export function passOut(this: Element, { type, bubbles, composed }: Event): void {
  const { host } = this.getRootNode() as ShadowRoot;
  if (!composed) host?.dispatchEvent(new Event(type, { bubbles }));
}

/**
 * What the text field and the text area share. Each wraps the native element.
 *
 * @csspart input - The native element that holds the text.
 * @cssstate adjusting - Text is being typed.
 * @fires {ChangeEvent<string>} change - The text changed, or typing ended.
 * @fires {Event} select - Text was selected.
 */
export abstract class TextControl extends AbstractField {
  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    value: text(),
    columns: extent(20),
    placeholder: text(),
    autocomplete: text(),
    // The browser validates no control that has the attribute.
    readOnly: reflected({ ...flag, attribute: 'readonly' }),
    minLength: length('minlength'),
    maxLength: length('maxlength'),
    dirName: { ...text(), attribute: 'dirname' },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...HINTS];
  }

  declare readonly [eventTypes]: Events<{ change: ChangeEvent<string> }>;

  /** The natural width, in characters. */
  declare columns: number;
  /** A hint that shows while there is no text. */
  declare placeholder: string;
  /** What the browser may fill in, as on a native input. */
  declare autocomplete: string;
  /** Whether the text can be selected but not edited. */
  declare readOnly: boolean;
  /** The fewest characters that are valid, or -1. */
  declare minLength: number;
  /** The most characters that can be typed, or -1. */
  declare maxLength: number;
  /** The name under which a form gets the text's direction, `ltr` or `rtl`. */
  declare dirName: string;

  /** It holds the text and checks it, so it exists before the first render. */
  readonly #input: Input;
  readonly #typing = new Gesture<string>(
    this,
    {
      read: () => this.value,
      write: (value) => this.#write(value),
      setAdjusting: (adjusting) => this.toggleState('adjusting', adjusting),
    },
    TYPING,
  );
  #entries?: FreshEntries;

  constructor(tag: 'input' | 'textarea') {
    super();
    const input = (this.#input = part('input', tag) as Input);
    input.addEventListener('input', (event) => {
      event.stopPropagation();
      this.formValueChanged();
      this.#typing.reportEdit(event);
      // A password manager fills a field without focusing it, so no blur will follow.
      if (event.isTrusted && (input.getRootNode() as ShadowRoot).activeElement === input) return;
      if (!this.matches(':focus-within')) this.endTyping();
    });
    input.addEventListener('blur', () => this.endTyping());
    input.addEventListener('select', passOut);
  }

  /** The text. */
  get value(): string {
    return this.#input.value;
  }
  set value(input: string | null) {
    const value = this.readSetting<string>('value', input);
    if (value !== undefined && !this.#typing.isEcho(value)) this.#write(value);
  }

  /** Where the selection, or the caret, begins. `null` in an e-mail field, as natively. */
  get selectionStart(): number | null {
    return this.#input.selectionStart;
  }
  set selectionStart(at: number | null) {
    if (this.selectionStart !== null) this.#input.selectionStart = at;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.#input.selectionEnd;
  }
  set selectionEnd(at: number | null) {
    if (this.selectionEnd !== null) this.#input.selectionEnd = at;
  }

  /** Which end of the selection moves: `backward` for its start. */
  get selectionDirection(): Direction | null {
    return this.#input.selectionDirection;
  }
  set selectionDirection(direction: Direction | null) {
    if (this.selectionStart !== null) this.#input.selectionDirection = direction;
  }

  /** Selects a range of the text, as natively. */
  setSelectionRange(start: number | null, end: number | null, direction?: Direction): void {
    this.#input.setSelectionRange(start, end, direction);
  }

  /** Replaces a range of the text, by default the selection. As natively, it is silent. */
  setRangeText(
    replacement: string,
    ...range: [] | [start: number, end: number, mode?: SelectionMode]
  ): void {
    this.#input.setRangeText(
      requireText(replacement, 'setRangeText'),
      ...(range as [number, number]),
    );
    this.formValueChanged();
  }

  /** Sets `value`, and fires `input` and `change` if it changed. */
  setValue(value: string): void {
    this.#typing.commit(requireText(value, 'setValue'), false);
  }

  /** Selects a range of the text; by default all of it. */
  select(start = 0, end = this.value.length): void {
    const [from, to] = [start, end].map((at) => Math.max(0, requireNumber(at, 'select')));
    if (this.selectionStart === null) this.#input.select();
    else this.#input.setSelectionRange(from, to);
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    return simpleAdapter(this, assignText);
  }

  /** Makes a change on the page's behalf, and notifies. */
  protected editText(change: () => void): void {
    const old = this.value;
    change();
    this.formValueChanged();
    if (old === this.value) return;
    fireInput(this);
    fireChange(this, { user: false, value: this.value, adjusting: false });
  }

  protected endTyping(): void {
    this.#typing.end();
  }

  /** The native element follows its default until its text is changed. */
  protected passDefaultValue(): void {
    if (this.#input.defaultValue === this.defaultValue) return;
    this.#input.defaultValue = this.defaultValue;
    this.formValueChanged();
  }

  #write(value: string): void {
    const input = this.#input;
    if (this.#typing.active) writeText(input, value);
    // Even the same text parts a native element from its default. Else it would only end `tooShort`.
    else if (value !== input.value || value === input.defaultValue) input.value = value;
    this.formValueChanged();
  }

  protected override get innerControl(): Input {
    return this.#input;
  }

  /** The text with the line breaks of its layout, if a form is to get those. */
  protected get wrappedText(): string | undefined {
    return undefined;
  }

  #readEntries(): Entry[] {
    const { name, dirName } = this;
    if (!name) return [];
    const entries: Entry[] = [[name, this.wrappedText ?? this.value]];
    if (dirName) entries.push([dirName, this.#input.matches(':dir(rtl)') ? 'rtl' : 'ltr']);
    return entries;
  }

  protected override get formValue(): FormValue {
    if (!this.#entries && !this.dirName && this.wrappedText === undefined) return this.value;
    return (this.#entries ??= new FreshEntries(this, () => this.#readEntries())).take();
  }

  /** As natively, `autocomplete="off"` keeps the text from coming back. */
  protected override get formState(): FormValue {
    return this.autocomplete === 'off' ? null : this.value;
  }

  protected override get validityProblem(): Problem | undefined {
    const { validity, validationMessage } = this.#input;
    if (validity.valid) return;
    // A disabled or read-only element has flags but no message. A flag needs one, which nobody sees.
    const message = validationMessage || 'Invalid';
    const flags: ValidityStateFlags = {};
    // The flags are the prototype's, so spreading would copy none.
    for (const name in validity) flags[name as 'tooLong'] = validity[name as 'tooLong'];
    return this.anchorProblem({ flags, message });
  }

  /** Gives the native element a setting under the same name, so that it validates at once. */
  protected override settingChanged(name: string): void {
    const value: unknown = Reflect.get(this, name);
    const unset = value === '' || value === false || value === -1;
    if (name === 'columns') this.#input.style.setProperty('--_characters', `${value}`);
    // `disabled` goes by `isDisabled`, which a fieldset sets too.
    if (name in this.#input && name !== 'disabled' && name !== 'dirName')
      setAttribute(this.#input, name.toLowerCase(), unset ? null : value);
    super.settingChanged(name);
  }

  protected override disabledChanged(): void {
    this.endTyping();
    super.disabledChanged();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // As a default, the text leaves the caret at its start.
    if (name === 'value' && !this.#typing.active) this.passDefaultValue();
    if (HINTS.includes(name)) setAttribute(this.#input, name, value);
    else super.attributeChangedCallback(name, old, value);
    if (name === 'dir') this.syncForm();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.endTyping();
  }

  protected override resetToDefault(): void {
    this.#typing.abandon();
    this.passDefaultValue();
    // Only a real reset makes the native element forget that it was edited.
    lendForm(this.#input, (form) => form.reset());
    this.formValueChanged();
  }
}
