import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { afterDispatch } from '../../behaviors/after-dispatch.js';
import { afterKey, takeKey } from '../../behaviors/key-actions.js';
import { isTaken } from '../../behaviors/keys.js';
import {
  iconClasses,
  labelNodes,
  labelSetting,
  readLabel,
  writeLabel,
  type IconPosition,
} from '../../behaviors/label-content.js';
import { activate, mnemonicSettings, syncMnemonic } from '../../behaviors/mnemonics.js';
import { clickForKey, isPersonal } from '../../behaviors/press.js';
import { offerAttribute } from '../../core/attributes.js';
import { observeContent } from '../../core/content-observer.js';
import { Control } from '../../core/control.js';
import { elementsOn, matches } from '../../core/dom.js';
import { fireAction, modifiersOf } from '../../core/events.js';
import { isInteractive, keepClick } from '../../core/interactive.js';
import { keyword, text, type Settings } from '../../core/settings.js';
import { refuse } from '../../models/describe.js';
import { actionIcon, bind, relabel } from '../commands/action-binding.js';
import type { Action } from '../commands/action.js';
import { chooseIcon, filledIconSlots } from './icons.js';

/** Ends a press that a click began. `cancelled` says whether a listener cancelled the click. */
export type EndPress = (cancelled: boolean) => void;

/** How long, in milliseconds, a press by script or by mnemonic shows. */
const FLASH_TIME = 68;

/** What may sit in a label and have clicks of its own. */
const takesClicks = (node: Element): boolean => isInteractive(node) || matches(node, '[tabindex]');

/**
 * The label, icons, mnemonic and press that all buttons share.
 *
 * @slot - The label.
 * @slot icon - An icon.
 * @slot icon-hover - The icon under the pointer.
 * @slot icon-pressed - The icon while pressed.
 * @slot icon-disabled - The icon while disabled.
 * @csspart base - The box around the icon and the label. With no icon, it is the same element as `label`, or absent in a checkbox or radio button.
 * @csspart label - The label.
 * @csspart icon - The icon now showing.
 * @cssstate pressed - It is being held down.
 * @fires {ActionEvent} action - It was pressed. Cancel it to stop the default.
 */
export abstract class AbstractButton extends Control {
  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    ...mnemonicSettings,
    text: labelSetting,
    action: { fallback: null, read: (input) => ((input as Action)[bind] ? input : undefined) },
    actionCommand: text(null),
    iconPosition: keyword('start', 'end', 'top', 'bottom'),
  };

  /** The letter that presses the button together with Alt. */
  declare mnemonic: string;
  /** Which character of the label to underline, from 0. By default the mnemonic's first. */
  declare mnemonicIndex: number;
  /** The `command` of its `action` events. By default the text before the press. */
  declare actionCommand: string | null;
  /** An `Action` that keeps the button in step with its others, and runs when it is pressed. */
  declare action: Action | null;
  /** Which side of the label the icon is on. */
  declare iconPosition: IconPosition;

  #icons?: string[];
  #actionIcon?: HTMLElement;
  /** Outlasts `action = null`, so that the next action can clear what this one set. */
  #lastAction?: Action;
  #hovered = false;
  #hadMnemonic = false;
  #offeredTabStop = false;
  #click?: WeakRef<Event>;
  #finishClick?: () => void;
  #release?: () => void;

  // One function serves every instance, so listening allocates nothing.
  static #listener(this: AbstractButton, event: Event): void {
    this.#handle(event);
  }

  static #contentListener(button: AbstractButton): void {
    button.action?.[relabel](button);
    button.contentChanged();
    button.requestUpdate();
  }

  constructor() {
    super();
    this.addEventListener('click', AbstractButton.#listener, true);
    this.addEventListener('keydown', AbstractButton.#listener);
    this.addEventListener('pointerdown', AbstractButton.#listener);
  }

  /** The label now showing. Assigning it keeps the icons. */
  get text(): string {
    return readLabel(this);
  }
  set text(text: string) {
    writeLabel(this, String(text ?? ''));
    this.contentChanged();
    this.requestUpdate();
  }

  /** @internal */
  get [actionIcon](): HTMLElement | undefined {
    return this.#actionIcon;
  }
  set [actionIcon](icon: HTMLElement | undefined) {
    this.#actionIcon = icon;
    this.requestUpdate();
  }

  /** Presses the button at once, as `click()` does, and shows it pressed for `ms` milliseconds. */
  doClick(ms = FLASH_TIME): void {
    if (!(ms >= 0 && ms < 2 ** 31)) {
      const Kind = ms < 0 || ms > 0 ? RangeError : TypeError;
      refuse('doClick', 'milliseconds from 0 up', ms, Kind);
    }
    if (this.isDisabled) return;
    this.#flash(ms);
    this.click();
  }

  override click(): void {
    if (this.isDisabled) return;
    super.click();
    this.#finishClick?.();
  }

  /** @internal */
  [activate](key: KeyboardEvent): void {
    this.#flash(FLASH_TIME);
    clickForKey(this, key);
  }

  /** Starts a press, before the page's click listeners run. */
  protected abstract beginPress(
    user: boolean,
    fireAction: () => boolean,
    click: MouseEvent,
  ): EndPress;

  /** Takes a click, once, however many listeners of ours hear it. */
  protected takeClick(click: MouseEvent): void {
    if (this.#click?.deref() === click) return;
    this.#finishClick?.();
    this.#click = new WeakRef(click);
    const path = elementsOn(click);
    if (this.isDisabled) {
      keepClick.call(this, click);
      return click.stopImmediatePropagation();
    }
    if (path.slice(0, path.indexOf(this)).some(takesClicks)) return;

    const user = isPersonal(click);
    const command = this.actionCommand ?? this.text;
    const end = this.beginPress(
      user,
      () => fireAction(this, { user, command, modifiers: modifiersOf(click) }),
      click,
    );
    this.#finishClick = afterDispatch(click, () => {
      this.#finishClick = undefined;
      end(click.defaultPrevented);
      keepClick.call(this, click, path);
      // Firefox's wrapping label would click its control a second time.
      if (this.closest('label')?.control === this) click.preventDefault();
    });
  }

  protected handleButtonKey(event: KeyboardEvent): void {
    if (event.key === 'Enter') {
      takeKey(event, () => clickForKey(this, event));
    } else if (event.key === ' ') {
      takeKey(event, () =>
        this.#pressUntil(['keyup', 'blur'], (end) => {
          const { key } = end as KeyboardEvent;
          if (key === ' ')
            afterKey(end as KeyboardEvent, () => clickForKey(this, end as KeyboardEvent));
          return !key || key === ' ' || key === 'Escape';
        }),
      );
    }
  }

  #handle(event: Event): void {
    const { type } = event;
    if (type === 'click') {
      this.takeClick(event as MouseEvent);
    } else if (type === 'pointerenter' || type === 'pointerleave') {
      this.#hovered = type === 'pointerenter';
      this.requestUpdate();
    } else if (this.isDisabled) {
      return;
    } else if (type === 'keydown') {
      if (event.target === this && !isTaken(event)) this.handleButtonKey(event as KeyboardEvent);
    } else if (!(event as PointerEvent).button) {
      this.#pressUntil(['pointerup', 'pointercancel', 'pointerleave', 'contextmenu']);
    }
  }

  #flash(ms: number): void {
    this.#pressUntil([]);
    const release = this.#release;
    setTimeout(() => release === this.#release && release!(), ms);
  }

  /** Looks pressed until one of these events passes `ends`. */
  #pressUntil(types: string[], ends?: (event: Event) => boolean): void {
    this.#release?.();
    const listener = (event: Event): void => {
      if (!ends || ends(event)) release();
    };
    const release = (): void => {
      for (const type of types) this.removeEventListener(type, listener);
      if (this.#release === release) this.#setPressed(undefined);
    };
    for (const type of types) this.addEventListener(type, listener);
    this.#setPressed(release);
  }

  #setPressed(release?: () => void): void {
    this.#release = release;
    this.toggleState('pressed', !!release);
    // A button without icons shows its states through CSS alone.
    if (this.#icons) this.requestUpdate();
  }

  /** Runs when the label or the icons may have changed. */
  protected contentChanged(): void {
    this.#icons = filledIconSlots(this);
    if (!this.#icons) return;
    this.addEventListener('pointerenter', AbstractButton.#listener);
    this.addEventListener('pointerleave', AbstractButton.#listener);
  }

  /** The text nodes of the label now showing. */
  protected get shownLabel(): Text[] {
    return labelNodes(this);
  }

  /** Whether the `icon-checked` slots apply. */
  protected get looksChecked(): boolean {
    return false;
  }

  /** Whether it draws a box. An action's icon shows no state, so it must not replace that. */
  protected get hasCheckMark(): boolean {
    return false;
  }

  /** The name of the icon slot to show, if the page or the action has an icon that fits. */
  protected get iconSlot(): string | undefined {
    const standIn = this.#actionIcon && !this.hasCheckMark ? 'icon' : undefined;
    if (!this.#icons) return standIn;
    const { looksChecked: checked, isDisabled: disabled } = this;
    const pressed = !!this.#release;
    return (
      chooseIcon(this.#icons, { checked, disabled, pressed, hovered: this.#hovered }) ?? standIn
    );
  }

  /** The classes that place the icon, for the box around it and the label. */
  protected get iconPlacement(): string {
    return this.iconSlot ? iconClasses(this.iconPosition, this.text) : '';
  }

  protected renderIconSlot(): TemplateResult | typeof nothing {
    const name = this.iconSlot;
    return name ? html`<slot part="icon" name=${name}>${this.#actionIcon}</slot>` : nothing;
  }

  /** A box and the label, with the action's icon between them. The usual kind has the fewest nodes. */
  protected renderMarkAndLabel(): TemplateResult {
    if (!this.#actionIcon) return html`<span part="box"></span><slot part="label"><!----></slot>`;
    return html`<span part="box"></span><span part="icon">${this.#actionIcon}</span
      ><slot part="label"><!----></slot>`;
  }

  protected syncRole(): void {
    offerAttribute(this, 'role', 'button');
  }

  protected get defaultTabIndex(): number {
    return 0;
  }

  protected syncTabStop(): void {
    // Only once, since a bar around the button may take its tab stop over.
    if (!this.#offeredTabStop) offerAttribute(this, 'tabindex', this.defaultTabIndex);
    this.#offeredTabStop = true;
  }

  /** Registers the mnemonic, underlines it and tells screen readers of it. */
  protected syncShortcut(): void {
    if (!this.mnemonic && !this.#hadMnemonic) return;
    this.#hadMnemonic = !!this.mnemonic;
    syncMnemonic(this, this.shownLabel);
  }

  protected override settingChanged(name: string): void {
    super.settingChanged(name);
    if (name === 'action') this.#actionChanged();
    if (name === 'mnemonic') this.syncShortcut();
  }

  #actionChanged(): void {
    const previous = this.#lastAction;
    if (this.action) {
      this.#lastAction = this.action;
      this.action[bind](this, previous);
    } else if (this.#actionIcon) {
      this[actionIcon] = undefined;
      // A button that showed the icon alone would be left blank.
      previous?.[relabel](this);
    }
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.#release?.();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    observeContent(this, AbstractButton.#contentListener);
    this.action?.[relabel](this);
    const hadIcons = this.#icons;
    this.contentChanged();
    if (hadIcons || this.#icons) this.requestUpdate();
    this.syncRole();
    this.syncTabStop();
    this.syncShortcut();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#release?.();
    this.#hovered = false;
    this.syncShortcut();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.syncShortcut();
  }
}
