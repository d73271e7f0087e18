import { html, nothing, type PropertyValues } from 'lit';
import { offerAttribute, setAttribute } from '../../core/attributes.js';
import { FormControl, type Problem } from '../../core/form-control.js';
import { focusOnLabelClick, nameOf, NAMING_ATTRIBUTES } from '../../core/labels.js';
import { captioned, descriptionOf } from '../forms/caption.js';
import { labelClicks } from './label-clicks.js';

/** What a page may write on the tag, though it is the inner element that needs it. */
const PASSED_ON = ['aria-invalid', 'aria-keyshortcuts'];
const DESCRIBING = ['aria-description', 'aria-describedby'];
const AROUND_TEXT = "[part='base'],[part='label'],[part='field']";

/**
 * A form control with a label and a box, whose focus, role and name lie in an inner element.
 *
 * @csspart base - The box around the label and the field.
 * @csspart label - The name.
 * @csspart field - The box with the border.
 * @csspart hint - The line of help.
 * @csspart message - Why it is invalid, in a form layout.
 * @cssstate annotated - It shows a hint or a message.
 * @cssstate form-row - It is a child of a form layout.
 * @fires {Event} input - Comes before each `change` that brings a new value.
 */
export abstract class AbstractField extends captioned(FormControl) {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES, ...PASSED_ON, ...DESCRIBING];
  }

  /** The inner element as last rendered. */
  #anchor?: HTMLElement | null;

  constructor() {
    super();
    this.addEventListener('click', focusOnLabelClick);
    this.addEventListener('mousedown', this.#focusOnPress);
  }

  override focus(options?: FocusOptions): void {
    this.renderNow();
    // Through the tag, a browser would select all the text.
    if (this.innerControl?.isConnected) this.innerControl.focus(options);
    else super.focus(options);
  }

  /** The element in the box that takes the focus, once there is one. */
  protected abstract get innerControl(): HTMLElement | null;

  /** Why typed text was refused, if it was. */
  protected get typingError(): string | undefined {
    return undefined;
  }

  protected renderFieldLabel(): unknown {
    return this.label ? html`<span part="label" aria-hidden="true">${this.label}</span>` : nothing;
  }

  /** A problem whose message the browser shows at the inner element. */
  protected anchorProblem(problem: Problem): Problem {
    const anchor = this.innerControl;
    return anchor && this.renderRoot?.contains(anchor) ? { ...problem, anchor } : problem;
  }

  protected override get ownLabel(): string {
    return this.label;
  }

  protected override syncName(): void {
    this.requestUpdate();
  }

  /** The tag has no role, so only the inner element gets `aria-required`. */
  protected override syncRequired(): void {}

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.#disableInner();
    this.syncForm();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A form may be checked on the next line, and its message needs the inner element.
    if (!this.hasUpdated) this.renderOnConnection();
    labelClicks.toggle(this, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    labelClicks.toggle(this, false);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const inner = this.innerControl;
    if (inner !== this.#anchor) {
      this.#anchor = inner;
      this.#disableInner();
      this.syncForm();
    }
    if (inner) this.#describe(inner);
  }

  /** A press beside the text keeps the caret where it was, as one on a `<label>` does. */
  #focusOnPress(press: MouseEvent): void {
    const target = press.composedPath()[0] as Element;
    if (press.defaultPrevented || !this.innerControl?.matches('input,textarea')) return;
    if (target !== this && !target.matches(AROUND_TEXT)) return;
    press.preventDefault();
    this.focus();
  }

  #disableInner(): void {
    const { innerControl: inner, isDisabled } = this;
    if (inner && 'disabled' in inner) {
      inner.disabled = isDisabled;
    } else if (inner) {
      setAttribute(inner, 'tabindex', isDisabled ? null : 0);
      setAttribute(inner, 'aria-disabled', isDisabled || null);
    }
  }

  /** Passes on to the inner element what screen readers must hear there. */
  #describe(inner: HTMLElement): void {
    const { typingError } = this;
    const given = nameOf(this);
    // ARIA allows a name only on an element that has a role.
    offerAttribute(this, 'role', given ? 'group' : null);
    setAttribute(inner, 'aria-label', given || this.labelText || null);
    setAttribute(inner, 'aria-required', this.required || null);
    for (const name of PASSED_ON) setAttribute(inner, name, this.getAttribute(name));
    if (typingError) inner.ariaInvalid = 'true';
    setAttribute(inner, 'aria-description', descriptionOf(this, typingError));
  }
}
