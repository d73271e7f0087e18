import {
  getAttribute,
  offerAttribute,
  setAttribute,
  toggleAttribute,
} from '../../core/attributes.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import {
  fireChange,
  fireInput,
  fireItem,
  type ChangeDetail,
  type ItemEvent,
} from '../../core/events.js';
import { flag, text, type Settings } from '../../core/settings.js';
import { SharedListener } from '../../core/shared-listener.js';
import { refuse } from '../../models/describe.js';
import { valueSource } from '../forms/value-protocol.js';
import { AbstractButton, type EndPress } from './abstract-button.js';

type TwoStateEvents<Button> = Events<{
  change: CustomEvent<ChangeDetail<string> & { checked: boolean }>;
  item: ItemEvent<Button>;
}>;

/**
 * A button that is checked or not.
 *
 * @slot icon-checked - The icon while checked.
 * @slot icon-checked-hover - The icon while checked and under the pointer.
 * @slot icon-checked-disabled - The icon while checked and disabled.
 * @cssstate checked - It is on.
 * @fires {ItemEvent} item - It was selected or deselected.
 * @fires {Event} input - Comes before each `change` that brings a new value.
 * @fires {ChangeEvent<string>} change - Its state, or its group's value, changed.
 */
export abstract class TwoStateButton extends AbstractButton {
  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    checked: flag,
    value: text(null),
    type: text(),
  };

  // As natively, `checked` has changed before the click reaches even a capturing listener.
  static readonly #clicks = new SharedListener<TwoStateButton, MouseEvent>(
    'click',
    (click, buttons) => {
      const path = click.composedPath() as TwoStateButton[];
      path.find((node) => buttons.has(node))?.takeClick(click);
    },
  );

  declare readonly [eventTypes]: TwoStateEvents<this>;

  /** Has no effect. `type="checkbox"` tells Vue's `v-model` how to bind. */
  declare type: string;

  #checked = false;
  #value: string | null = null;

  /** Whether the button is on. Assigning it fires nothing. */
  get checked(): boolean {
    return this.#checked;
  }
  set checked(input: boolean) {
    const checked = this.readSetting<boolean>('checked', input)!;
    if (checked !== this.#checked) this.assignChecked(checked);
  }

  /** The `checked` attribute: the state that a form reset returns to. */
  get defaultChecked(): boolean {
    return flag.read(getAttribute(this, 'checked'))!;
  }
  set defaultChecked(input: boolean) {
    toggleAttribute(this, 'checked', flag.read(input)!);
  }

  /** What a form submits while the button is checked. */
  get value(): string {
    return this.#value ?? this.implicitValue;
  }
  set value(input: string | null) {
    const value = this.readSetting<string | null>('value', input);
    if (value === undefined) return;
    this.#value = value;
    this.buttonValueChanged();
  }

  /** Sets `checked` and fires `item`, `input` and `change`. A group's selection stays selected. */
  setSelected(on: boolean): void {
    if (typeof on !== 'boolean') refuse('setSelected', 'true or false', on);
    this.beginChange(on, false)(false);
  }

  /** @internal */
  get [valueSource](): object | null {
    return this.action;
  }

  /** The value when the page gives none. */
  protected get implicitValue(): string {
    return 'on';
  }

  /** The role, unless the page gives one. */
  protected get ownRole(): string {
    return 'checkbox';
  }

  /** The roles that it may take by itself, and a clone may arrive with. Any other is the page's. */
  protected get possibleRoles(): string[] {
    return ['', 'button', 'checkbox', 'radio'];
  }

  /** The state as ARIA words it, or `null` to leave it unsaid. */
  protected get spokenState(): boolean | 'mixed' | null {
    return this.#checked;
  }

  protected override get looksChecked(): boolean {
    return this.#checked;
  }

  protected assignChecked(checked: boolean): void {
    this.showChecked(checked);
  }

  /** Takes a state, with no event and whatever a group may say. */
  protected showChecked(checked: boolean): void {
    if (checked === this.#checked) return;
    this.#checked = checked;
    this.toggleState('checked', checked);
    this.checkStateChanged();
    this.requestUpdate();
    if (this.action) this.action.checked = checked;
  }

  /** Runs when `checked`, or anything else that `spokenState` depends on, may have changed. */
  protected checkStateChanged(): void {
    if (!this.hasConnected) return;
    const pressed = this.getAttribute('role') === 'button';
    setAttribute(this, pressed ? 'aria-pressed' : 'aria-checked', this.spokenState);
  }

  protected buttonValueChanged(): void {
    this.checkStateChanged();
    this.requestUpdate();
  }

  protected override syncRole(): void {
    const old = this.getAttribute('role');
    offerAttribute(this, 'role', this.ownRole, { replaces: this.possibleRoles });
    const role = this.getAttribute('role');
    if (old && old !== role) {
      setAttribute(this, role === 'button' ? 'aria-checked' : 'aria-pressed', null);
    }
    this.checkStateChanged();
  }

  protected override beginPress(user: boolean, fireAction: () => boolean): EndPress {
    const end = this.beginChange(!this.#checked, user);
    return (cancelled) => {
      end(cancelled);
      if (!cancelled) fireAction();
    };
  }

  /** Changes the state now. The returned function takes that back, or tells the page. */
  protected beginChange(checked: boolean, user: boolean): EndPress {
    if (checked === this.#checked) return () => {};
    this.showChecked(checked);
    return (cancelled) => {
      if (cancelled) return this.showChecked(!checked);
      // A click listener may have put the state back by itself.
      if (checked !== this.#checked) return;
      fireItem(this, { user, item: this, value: this.value, selected: checked });
      this.fireStateChange(user);
    };
  }

  protected fireStateChange(user: boolean): void {
    fireInput(this);
    fireChange(this, { user, value: this.value, adjusting: false, checked: this.checked });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    TwoStateButton.#clicks.toggle(this, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    TwoStateButton.#clicks.toggle(this, false);
  }
}
