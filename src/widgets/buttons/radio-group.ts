import { html, type CSSResultGroup } from 'lit';
import { offerAttribute, setAttribute } from '../../core/attributes.js';
import { inDocumentOrder, isShown } from '../../core/dom.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import { fireChange, fireInput, type ChangeEvent, type ItemEvent } from '../../core/events.js';
import {
  FormControl,
  valueMissing,
  type FormValue,
  type Problem,
} from '../../core/form-control.js';
import { focusOnLabelClick } from '../../core/labels.js';
import { keyword, text, type Settings } from '../../core/settings.js';
import { announce } from '../../models/button-group.js';
import { refuse } from '../../models/describe.js';
import { canTakeFocus, ExclusiveGroup } from '../../models/exclusive-group.js';
import { captioned } from '../forms/caption.js';
import { assignConverted, simpleAdapter, toText } from '../forms/value-adapters.js';
import { valueAdapter, type ValueAdapter } from '../forms/value-protocol.js';
import { offeredGroup } from './find-group.js';
import { regroup, type Group, type GroupMember } from './group-member.js';
import type { XRadioButton } from './radio-button.js';
import { styles } from './radio-group-styles.js';
import type { XToggleButton } from './toggle-button.js';

type Choice = XRadioButton | XToggleButton;

/**
 * Refuses a value that no button has. With no buttons yet, the group keeps it for when they come.
 */
function assignButtonValue(group: XRadioGroup, given: unknown): boolean {
  const value = toText(given);
  const { buttons } = group;
  const isUnknown = value && buttons.length && !buttons.some((button) => button.value === value);
  return !isUnknown && assignConverted(group, value);
}

/**
 * Makes the radio and toggle buttons inside it exclusive, and submits their choice.
 *
 * @tag x-radio-group
 * @slot - The buttons, at any depth.
 * @csspart base - The box around the heading and the buttons.
 * @csspart label - The heading.
 * @csspart buttons - The box around the buttons.
 * @csspart hint - The line of help.
 * @csspart message - Why it is invalid, in a form layout.
 * @cssstate annotated - It shows a hint or a message.
 * @cssstate form-row - It is a child of a form layout.
 * @fires {ItemEvent} item - Bubbles from a button that was selected or deselected.
 * @fires {Event} input - Comes before each `change` that brings a new value.
 * @fires {ChangeEvent<string>} change - The selection changed.
 * @fires {ActionEvent} action - Bubbles from a button that was pressed.
 */
export class XRadioGroup extends captioned(FormControl) {
  /** @internal */
  static override readonly builtInTag = 'x-radio-group';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    value: text(null),
    orientation: keyword('vertical', 'horizontal'),
  };

  declare readonly [eventTypes]: Events<{ change: ChangeEvent<string>; item: ItemEvent }>;

  /** A heading that also names the group. */
  declare label: string;
  /** Whether the buttons form a column or a row. */
  declare orientation: 'vertical' | 'horizontal';

  /** @internal */
  readonly [offeredGroup]: Group = new ExclusiveGroup({
    formControl: this,
    onUpdate: () => this.formValueChanged(),
  });

  constructor() {
    super();
    // The button that shows the message may have been disabled since the last change.
    this.addEventListener('invalid', this.syncForm);
    this.addEventListener('click', focusOnLabelClick);
  }

  /** The checked button's value, or `''`. A value that no button has waits for one. */
  get value(): string {
    return this.#group.value;
  }
  set value(input: string | null) {
    const value = this.readSetting<string | null>('value', input);
    if (value !== undefined) this.#group.request(value ?? undefined);
  }

  /** The members, in document order. */
  get buttons(): Choice[] {
    return inDocumentOrder(this.#group.members) as Choice[];
  }

  /** The checked member, or `null`. */
  get selection(): Choice | null {
    return this.#group.selection as Choice | null;
  }

  /** Sets `value`, and fires `item`, `input` and `change` if that changes the selection. */
  setValue(value: string): void {
    if (typeof value !== 'string' && typeof value !== 'number') {
      refuse('setValue', "a button's value as text", value);
    }
    const old = this.selection;
    // Only an assignment makes the group's value outrank its buttons' `checked` attributes.
    const match = this.buttons.find((button) => value !== '' && button.value === `${value}`);
    if (!match && value !== '') this.value = value;
    else if (old?.value !== `${value}` || !match) this.#group.select(match ?? null);

    const { selection } = this;
    if (selection === old) return;
    old?.[announce](false, false);
    selection?.[announce](true, false);
    fireInput(this);
    fireChange(this, { user: false, value: this.value, adjusting: false });
  }

  /** Unchecks the checked button, and fires `item`, `input` and `change`. */
  clearSelection(): void {
    this.setValue('');
  }

  /** Focuses the checked button, or else the first one that can take focus. */
  override focus(options?: FocusOptions): void {
    const buttons = [this.selection, ...this.buttons];
    buttons.find((button) => button?.[canTakeFocus] && isShown(button))?.focus(options);
  }

  override blur(): void {
    this.#group.focused?.blur();
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    return {
      ...simpleAdapter(this, assignButtonValue),
      members: () => this.buttons,
    };
  }

  protected override render(): unknown {
    return html`<div part="base">
      <span part="label" aria-hidden="true" .textContent=${this.label}></span>
      <slot part="buttons" class=${this.orientation}><!----></slot>
    </div>`;
  }

  /** Outside a document no button hears of its moves, so the group looks for them itself. */
  get #group(): Group {
    if (!this.isConnected) this.#gather();
    return this[offeredGroup];
  }

  #gather(): void {
    // An element that script touches before its upgrade is kept in a slower, larger form.
    const inside = this.querySelectorAll<GroupMember>(':defined');
    for (const button of [...this[offeredGroup].members, ...inside]) button[regroup]?.();
  }

  protected override get ownLabel(): string {
    return this.label;
  }

  protected override get formValue(): FormValue {
    return this[offeredGroup].selection?.value ?? null;
  }

  protected override get formState(): FormValue {
    return this[offeredGroup].value;
  }

  /** The group takes no focus, so the page's own message needs a button to show at, too. */
  protected override get validityProblem(): Problem {
    const { members, selection } = this[offeredGroup];
    const problem = this.required && !selection ? valueMissing('radio') : {};
    for (const anchor of members) {
      if (anchor[canTakeFocus] && this.contains(anchor)) return { ...problem, anchor };
    }
    return problem;
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this[offeredGroup].disabled = this.isDisabled;
  }

  protected override settingChanged(name: string): void {
    super.settingChanged(name);
    if (name === 'orientation') setAttribute(this, 'aria-orientation', this.orientation);
  }

  override connectedCallback(): void {
    const first = !this.hasConnected;
    super.connectedCallback();
    offerAttribute(this, 'role', 'radiogroup');
    // Its buttons may have been defined before it was.
    if (first) this.#gather();
    this.syncForm();
  }

  protected override resetToDefault(): void {
    // An empty `value` attribute means none, even if the checked button's value is empty too.
    this.value = null;
    super.resetToDefault();
    if (this.hasAttribute('value')) return;
    this.#group.select(this.buttons.filter((button) => button.defaultChecked).pop() ?? null);
  }
}
