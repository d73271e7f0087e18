import { offerAttribute, setAttribute } from './attributes.js';
import { Control } from './control.js';
import { builtIn } from './dom.js';
import type { FormMembers, FormValue, Problem } from './form-members.js';
import { inlineMessage, type InlineMessage } from './inline-message.js';
import { keepClick } from './interactive.js';
import { labelled, readLabels } from './labels.js';
import type { Class } from './mixin.js';
import { revealIfFocused } from './reveal.js';
import { flag, type Settings } from './settings.js';
import { runCheck } from './validity-check.js';

export type { FormValue, Problem };

/** Borrows the browser's translated message for a required input that was left empty. */
export function valueMissing(type: string): Problem {
  const input = Object.assign(document.createElement('input'), {
    type,
    name: type,
    required: true,
  });
  return { flags: { valueMissing: true }, message: input.validationMessage || 'Required' };
}

/** The settings through which a control is given its value. */
const VALUE_SETTINGS = ['value', 'values', 'checked', 'selectedIndex', 'color'];

/** A placeholder state. With none at all, `formStateRestoreCallback()` would not be called. */
const NOTHING_TO_RESTORE = '\0';

const NAMED_FROM_OUTSIDE = 'label *,[aria-labelledby],[aria-describedby]';

function markInvalid(this: Element): void {
  setAttribute(this, 'aria-invalid', true);
}

function rereadLabels(this: Element): void {
  readLabels(this);
}

/**
 * Gives a control what native controls have: a form, labels, validity and a reset. It is a mixin
 * because buttons belong to forms, and menu items, which are buttons too, do not.
 */
export function formAssociated<Base extends Class<Control>>(
  base: Base,
): Base & Class<FormMembers> & { formAssociated: boolean } {
  abstract class FormAssociated extends (base as unknown as typeof Control) {
    static formAssociated = true;
    static override settings: Settings = { ...super.settings, required: flag };

    declare required: boolean;
    declare [inlineMessage]?: InlineMessage;

    // jsdom's internals lack forms, hence the optional calls.
    readonly #internals = this.attachInternals();
    #disabledByForm = false;
    #value: FormValue = null;
    #state: FormValue = null;
    #customMessage = '';
    /** The validation message that was last passed to `setValidity()`. */
    #message = '';
    #labelText = '';
    /** Whether a person or a script has changed the value. Only then does Back restore it. */
    #dirty = false;
    #isReadingMarkup = false;

    // One function serves every instance, so listening allocates nothing.
    static #markDirty(this: FormAssociated, event: Event): void {
      if (event.target !== this || this.#dirty) return;
      this.#dirty = true;
      this.syncForm();
    }

    constructor() {
      super();
      this.addEventListener('input', FormAssociated.#markDirty, true);
    }

    get form(): HTMLFormElement | null {
      return this.#internals.form ?? null;
    }
    set form(id: string | HTMLFormElement | null) {
      setAttribute(
        this,
        'form',
        typeof id === 'string' ? id : (id?.getAttribute && builtIn(id, 'id')) || null,
      );
    }

    get labels(): NodeList {
      return this.#internals.labels;
    }

    get validity(): ValidityState {
      return this.#internals.validity;
    }

    get validationMessage(): string {
      return this.willValidate ? this.#internals.validationMessage : '';
    }

    get willValidate(): boolean {
      return this.#internals.willValidate;
    }

    checkValidity(): boolean {
      return runCheck('check', () => this.#internals.checkValidity());
    }

    reportValidity(): boolean {
      this.renderNow();
      return revealIfFocused(this, () =>
        runCheck('report', () => this.#internals.reportValidity()),
      );
    }

    setCustomValidity(message: string): void {
      this.#customMessage = String(message ?? '');
      this.syncForm();
    }

    protected override get isDisabled(): boolean {
      return this.#disabledByForm || super.isDisabled;
    }

    protected get formValue(): FormValue {
      return null;
    }

    protected get formState(): FormValue {
      return this.formValue;
    }

    protected get validityProblem(): Problem | undefined {
      return undefined;
    }

    protected get ownLabel(): string {
      return '';
    }

    protected get labelText(): string {
      return this.#labelText || this.ownLabel;
    }

    protected syncForm(): void {
      const { formValue, validityProblem: problem } = this;
      const formState = (this.#dirty ? this.formState : null) ?? NOTHING_TO_RESTORE;
      if (formValue !== this.#value || formState !== this.#state) {
        this.#internals.setFormValue?.((this.#value = formValue), (this.#state = formState));
      }
      const message = this.#customMessage || problem?.message || '';
      if (!message && !this.#message) return;
      this[inlineMessage]?.validityChanged(this.#message, message);
      this.#message = message;
      const flags = { ...problem?.flags, customError: !!this.#customMessage };
      this.#internals.setValidity?.(flags, message, problem?.anchor);
      // As natively, a control looks and sounds wrong only once a check has failed.
      this.#internals.ariaInvalid = 'false';
      if (message) this.addEventListener('invalid', markInvalid);
      else setAttribute(this, 'aria-invalid', null);
    }

    protected formValueChanged(): void {
      this.syncForm();
      this.requestUpdate();
    }

    protected syncName(): void {
      offerAttribute(this, 'aria-label', this.labelText || null);
    }

    protected syncRequired(): void {
      setAttribute(this, 'aria-required', this.required || null);
    }

    protected restoreFormState(state: string): void {
      this.value = state;
    }

    protected resetToDefault(): void {
      // A bad attribute has had its warning, and means the default.
      const given = this.getAttribute('value');
      const { read } = (this.constructor as typeof Control).settings.value;
      this.value = given === null ? null : (read(given) ?? null);
    }

    protected override readSetting<T>(name: string, input: unknown): T | undefined {
      if (VALUE_SETTINGS.includes(name)) this.#dirty = !this.#isReadingMarkup;
      return super.readSetting(name, input);
    }

    protected override settingChanged(name: string): void {
      super.settingChanged(name);
      if (name === 'required') this.syncRequired();
      if (name === 'label') this.syncName();
      this.syncForm();
    }

    [labelled](text: string): void {
      this.#labelText = text;
      this.syncName();
    }

    override attributeChangedCallback(name: string, old: string | null, now: string | null): void {
      this.#fromMarkup(() => super.attributeChangedCallback(name, old, now));
      // A control observes these to pass them on to an inner element.
      if (name.startsWith('aria-')) this.requestUpdate();
    }

    override connectedCallback(): void {
      super.connectedCallback();
      if (this.id || this.#labelText || this.matches(NAMED_FROM_OUTSIDE)) {
        readLabels(this);
        // No event reports a label that is added later, so look again before the name is spoken.
        this.addEventListener('focusin', rereadLabels);
      }
    }

    formResetCallback(): void {
      setAttribute(this, 'aria-invalid', null);
      this[inlineMessage]?.reset();
      this.#dirty = false;
      this.#fromMarkup(() => this.resetToDefault());
      this.syncForm();
    }

    #fromMarkup(read: () => void): void {
      const outer = this.#isReadingMarkup;
      this.#isReadingMarkup = true;
      read();
      this.#isReadingMarkup = outer;
    }

    formStateRestoreCallback(state: string): void {
      if (state !== NOTHING_TO_RESTORE) this.restoreFormState(state);
      // Chromium has restored the old form entry by itself, so the cached state is stale.
      this.#state = null;
      this.syncForm();
    }

    formDisabledCallback(): void {
      // The argument can be stale: `disabled="false"` is removed while its callback is queued.
      this.#disabledByForm = this.matches(':disabled');
      this.disabledChanged();
    }
  }
  return FormAssociated as never;
}

/** A control that belongs to a form. */
export abstract class FormControl extends formAssociated(Control) {
  constructor() {
    super();
    this.addEventListener('click', keepClick);
  }
}
