import { autofocusers } from './autofocus.js';
import { setAttribute } from './dom.js';
import { XElement } from './element.js';
import { labelled, readLabels } from './labels.js';
import { flag, text, type Settings } from './settings.js';
import { tooltips } from './tooltip-hook.js';

export type FormValue = string | FormData | null;

/** Why a value is not valid. */
export interface Problem {
  flags?: ValidityStateFlags;
  message?: string;
  /** Where the browser shows the message, if not on the control itself. */
  anchor?: HTMLElement;
}

/** Borrows the browser's translated message for a required input that was left empty. */
export function valueMissing(type: string): Problem {
  const input = Object.assign(document.createElement('input'), {
    type,
    name: type,
    required: true,
  });
  return { flags: { valueMissing: true }, message: input.validationMessage || 'Required' };
}

const NAMED_FROM_OUTSIDE = 'label *,[aria-labelledby],[aria-describedby]';

function markInvalid(this: Element): void {
  setAttribute(this, 'aria-invalid', true);
}

function rereadLabels(this: Element): void {
  readLabels(this);
}

/** What every control shares with native ones: a form, a name, validity, and being disabled. */
export abstract class FormControl extends XElement {
  static formAssociated = true;

  /** @internal */
  static override settings: Settings = {
    name: text(),
    disabled: flag,
    required: flag,
    tooltip: text(),
  };

  /** Whether a form refuses to be submitted while this has no value. */
  declare required: boolean;
  /** A hint that shows on hover and on keyboard focus, and describes it to screen readers. */
  declare tooltip: string;

  abstract value: unknown;

  // jsdom's internals lack forms and states, hence the optional calls.
  readonly #internals = this.attachInternals();
  #disabledByForm = false;
  #value: FormValue = null;
  #state: FormValue = null;
  #states?: CustomStateSet;
  #customMessage = '';
  #invalid?: boolean;
  #labelText = '';

  /** The name under which a form submits the value. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(input: string | null) {
    const name = this.accept('name', input);
    if (name !== undefined) setAttribute(this, 'name', input == null ? null : name);
  }

  /** Whether the control refuses input and is left out of its form. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(input: boolean) {
    this.toggleAttribute('disabled', this.accept<boolean>('disabled', input));
  }

  /** The `value` attribute: what a form reset returns to. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }
  set defaultValue(value: string) {
    setAttribute(this, 'value', value);
  }

  /**
   * The owning form. Assign a form's id to choose one.
   * @attribute form
   */
  get form(): HTMLFormElement | null {
    return this.#internals.form ?? null;
  }
  set form(id: string | HTMLFormElement | null) {
    setAttribute(this, 'form', typeof id === 'string' ? id : id?.getAttribute?.('id'));
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** Which constraints the value breaks. */
  get validity(): ValidityState {
    return this.#internals.validity;
  }

  /** Why the value is not valid, or `''`. */
  get validationMessage(): string {
    return this.willValidate ? this.#internals.validationMessage : '';
  }

  /** Whether its form checks it. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  /** Whether the value is valid. Fires `invalid` if not. */
  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  /** As `checkValidity()`, and shows the person what is wrong. */
  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  /** Makes it invalid with this message, or valid again with `''`. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message ?? '');
    this.syncForm();
  }

  /** Disabled by its own attribute, or by something around it. */
  protected get isDisabled(): boolean {
    return this.#disabledByForm;
  }

  /** What the form submits. */
  protected get formValue(): FormValue {
    return null;
  }

  /** What comes back to `formStateRestoreCallback` after Back. */
  protected get formState(): FormValue {
    return this.formValue;
  }

  protected get problem(): Problem | undefined {
    return undefined;
  }

  /** The name that the control gives itself, for want of a `<label>`. */
  protected get ownLabel(): string {
    return '';
  }

  /** Brings form data and validity up to date. */
  protected syncForm(): void {
    const { formValue, formState, problem } = this;
    if (formValue !== this.#value || formState !== this.#state) {
      this.#internals.setFormValue?.((this.#value = formValue), (this.#state = formState));
    }
    const message = this.#customMessage || problem?.message;
    if (!message && !this.#invalid) return;
    this.#invalid = !!message;
    const flags = { ...problem?.flags, customError: !!this.#customMessage };
    this.#internals.setValidity?.(flags, message, problem?.anchor);
    // As natively, a control looks wrong only once a check has failed.
    if (message) this.addEventListener('invalid', markInvalid);
    else this.removeAttribute('aria-invalid');
  }

  /** The name from its `<label>`s, or else its own. */
  protected get labelText(): string {
    return this.#labelText || this.ownLabel;
  }

  /** Writes `aria-label`, unless the page has. */
  protected syncName(): void {
    this.offerAttribute('aria-label', this.labelText || null);
  }

  /** Switches a `:state()`. */
  protected setState(name: string, on: boolean): void {
    // Chromium restyles everything inside even for a state that is already there.
    if (on === !!this.#states?.has(name)) return;
    (this.#states = this.#internals.states)?.[on ? 'add' : 'delete'](name);
  }

  /** Runs when `isDisabled` may have changed. */
  protected disabledChanged(): void {
    setAttribute(this, 'aria-disabled', this.isDisabled || null);
  }

  protected override settingChanged(name: string): void {
    if (name === 'tooltip') tooltips.sync(this);
    if (name === 'required') setAttribute(this, 'aria-required', this.required || null);
    this.syncForm();
    super.settingChanged(name);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'name') this.settingChanged(name);
    else if (name.startsWith('aria-')) this.requestUpdate();
    else super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.autofocus) autofocusers.toggle(this, true);
    if (this.id || this.#labelText || this.matches(NAMED_FROM_OUTSIDE)) {
      readLabels(this);
      // Nothing announces a label that arrives later; look again before the name is spoken.
      this.addEventListener('focusin', rereadLabels);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    autofocusers.toggle(this, false);
  }

  protected override firstUpdated(): void {
    // The browser has passed over `autofocus` if the tag was not defined in time.
    if (this.autofocus && this.ownerDocument.activeElement === this.ownerDocument.body)
      this.focus();
  }

  /** @internal */
  [labelled](text: string): void {
    this.#labelText = text;
    this.syncName();
  }

  /** Returns to the state that the attributes give. */
  protected resetState(): void {
    // A bad attribute has had its warning, and means the default.
    const given = this.getAttribute('value');
    const { read } = (this.constructor as typeof FormControl).settings.value;
    this.value = given === null ? null : (read(given) ?? null);
  }

  /** @internal */
  formResetCallback(): void {
    this.removeAttribute('aria-invalid');
    this.resetState();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** @internal */
  formDisabledCallback(): void {
    // The argument can be stale: `disabled="false"` is removed while its callback is queued.
    this.#disabledByForm = this.matches(':disabled');
    this.disabledChanged();
  }
}
