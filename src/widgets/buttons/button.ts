import { html, type CSSResultGroup } from 'lit';
import { defaultButtons } from '../../behaviors/default-button.js';
import { renderAligned } from '../../behaviors/label-content.js';
import { getAttribute, setAttribute } from '../../core/attributes.js';
import { builtIn, elementsOn } from '../../core/dom.js';
import { formAssociated } from '../../core/form-control.js';
import { flag, keyword, reflected, text, type Settings } from '../../core/settings.js';
import { runCheck } from '../../core/validity-check.js';
import { AbstractButton, type EndPress } from './abstract-button.js';
import { elementSetting, readReference, writeReference } from './element-reference.js';
import { faceStyles, variant, type Variant } from './face-styles.js';
import { commandSetting, Invoker, type PopoverAction } from './invoker.js';

const SUBMITTER_ATTRIBUTES = ['name', 'formaction', 'formenctype', 'formmethod', 'formtarget'];

/**
 * A push button.
 *
 * @tag x-button
 * @csspart normal - The base, when `variant` is `normal`.
 * @csspart primary - The base, when `variant` is `primary`.
 * @csspart danger - The base, when `variant` is `danger`.
 * @csspart flat - The base, when `variant` is `flat`.
 */
export class XButton extends formAssociated(AbstractButton) {
  /** @internal */
  static override readonly builtInTag = 'x-button';
  static override styles: CSSResultGroup = faceStyles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    type: keyword('button', 'submit', 'reset'),
    value: text(),
    variant,
    default: flag,
    formNoValidate: { ...flag, attribute: 'formnovalidate' },
    formAction: { ...text(null), attribute: 'formaction' },
    formEnctype: { ...text(null), attribute: 'formenctype' },
    formMethod: { ...text(null), attribute: 'formmethod' },
    formTarget: { ...text(null), attribute: 'formtarget' },
    popoverTargetElement: { ...elementSetting, attribute: 'popovertarget' },
    popoverTargetAction: {
      ...reflected(keyword('toggle', 'show', 'hide')),
      attribute: 'popovertargetaction',
    },
    commandForElement: { ...elementSetting, attribute: 'commandfor' },
    command: commandSetting,
  };

  /** What a press does to the button's form. */
  declare type: 'button' | 'submit' | 'reset';
  /** Submitted under `name` when this button submits the form. */
  declare value: string;
  /** How the button looks. */
  declare variant: Variant;
  /** Whether Enter presses it from anywhere in its dialog, form or page. */
  declare default: boolean;
  /** Whether it submits without validating. */
  declare formNoValidate: boolean;
  /** What a press does to `popoverTargetElement`. */
  declare popoverTargetAction: PopoverAction;
  /** What a press asks of `commandForElement`, such as `show-modal` or a page's own `--name`. */
  declare command: string;

  #invoker?: Invoker;

  /** The popover that a press shows or hides. Assign an element or its id. */
  get popoverTargetElement(): Element | null {
    return readReference(this, 'popovertarget');
  }
  set popoverTargetElement(input: Element | string | null) {
    this.#refer('popoverTargetElement', 'popovertarget', input);
  }

  /** The element that a press sends `command` to. Assign an element or its id. */
  get commandForElement(): Element | null {
    return readReference(this, 'commandfor');
  }
  set commandForElement(input: Element | string | null) {
    this.#refer('commandForElement', 'commandfor', input);
  }

  /** The address that it submits to, in place of the form's `action`. */
  get formAction(): string {
    return this.#makeSubmitter().formAction;
  }
  set formAction(input: string | null) {
    this.#reflect('formAction', input);
  }

  /** The encoding that it submits in, in place of the form's `enctype`. */
  get formEnctype(): string {
    return this.#makeSubmitter().formEnctype;
  }
  set formEnctype(input: string | null) {
    this.#reflect('formEnctype', input);
  }

  /** The method that it submits with, in place of the form's `method`. */
  get formMethod(): string {
    return this.#makeSubmitter().formMethod;
  }
  set formMethod(input: string | null) {
    this.#reflect('formMethod', input);
  }

  /** Where the answer shows, in place of the form's `target`. */
  get formTarget(): string {
    return this.#makeSubmitter().formTarget;
  }
  set formTarget(input: string | null) {
    this.#reflect('formTarget', input);
  }

  protected override render(): unknown {
    const face = `base ${this.default && this.variant === 'normal' ? 'primary' : this.variant}`;
    // With no icon the label is the face too, since each element costs style and layout time.
    if (!this.iconSlot) return html`<slot part="label ${face}"><!----></slot>`;
    return renderAligned(
      face,
      this.iconPlacement,
      html`${this.renderIconSlot()}<slot part="label"><!----></slot>`,
    );
  }

  protected override beginPress(
    _user: boolean,
    fireAction: () => boolean,
    click: MouseEvent,
  ): EndPress {
    const path = elementsOn(click);
    const inOwnPopover = path.slice(0, path.indexOf(this)).includes(this.popoverTargetElement!);
    return (cancelled) => {
      if (cancelled || !fireAction()) return;
      const { form, type } = this;
      if (form && type === 'reset') builtIn(form, 'reset').call(form);
      else if (form && type === 'submit') this.#submit(form);
      else if (!inOwnPopover) this.#invoker?.invoke(click);
    };
  }

  #reflect(name: string, input: unknown): void {
    const value = this.readSetting(name, input);
    if (value === undefined) return;
    setAttribute(this, name.toLowerCase(), value);
    this.requestUpdate();
  }

  #refer(name: string, attribute: string, input: unknown): void {
    const target = this.readSetting<Element | string | null>(name, input);
    if (target === undefined) return;
    writeReference(this, attribute, target);
    if (target) this.#invoker ??= new Invoker(this);
    this.requestUpdate();
  }

  /** Only a native button can be a submitter, so one stands in for a moment. */
  #makeSubmitter(): HTMLButtonElement {
    const { value, formNoValidate } = this;
    const submitter = this.ownerDocument.createElement('button');
    Object.assign(submitter, { value, formNoValidate, hidden: true });
    for (const name of SUBMITTER_ATTRIBUTES) {
      setAttribute(submitter, name, getAttribute(this, name));
    }
    return submitter;
  }

  #submit(form: HTMLFormElement): void {
    const submitter = this.#makeSubmitter();
    // Beside the button, its pair takes the same place among the entries as a native one's.
    if (this.closest('form') === form && !this.matches(':disabled')) this.before(submitter);
    else builtIn(form, 'append').call(form, submitter);
    runCheck('submit', () => builtIn(form, 'requestSubmit').call(form, submitter));
    submitter.remove();
  }

  /** As natively, a reset leaves a button's value alone. */
  protected override resetToDefault(): void {}

  #syncEnter(): void {
    defaultButtons.toggle(this, this.default || this.type === 'submit');
  }

  protected override settingChanged(name: string): void {
    super.settingChanged(name);
    this.#syncEnter();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#syncEnter();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#syncEnter();
  }
}
