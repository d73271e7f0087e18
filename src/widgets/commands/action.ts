import { afterDispatch } from '../../behaviors/after-dispatch.js';
import { offerAttribute, setAttribute } from '../../core/attributes.js';
import type { ActionEvent } from '../../core/events.js';
import { flag } from '../../core/settings.js';
import { describe, warnIgnored } from '../../models/describe.js';
import { actionIcon, bind, relabel } from './action-binding.js';
import { drawIcon, type Icon } from './icon.js';

export interface ActionInit {
  label?: string | null;
  icon?: Icon | null;
  command?: string | null;
  mnemonic?: string | null;
  accelerator?: string | null;
  tooltip?: string | null;
  disabled?: boolean;
  checked?: boolean;
  perform?: ((event: ActionEvent) => void) | null;
}

interface Button extends HTMLElement {
  action: Action | null;
  text: string;
  tooltip: string;
  [actionIcon]: HTMLElement | undefined;
}

type Shared = Exclude<keyof ActionInit, 'perform' | 'icon'>;

const NAMES: Shared[] = [
  'label',
  'command',
  'mnemonic',
  'accelerator',
  'tooltip',
  'disabled',
  'checked',
];

/** The text that an action gave to a button which had none. */
const lentText = new WeakMap<Button, string>();
/** The label that an action gave as a tooltip to a button which had none. */
const lentHint = new WeakMap<Button, string>();
/** The buttons whose `aria-label` comes from an action alone. */
const named = new WeakSet<Button>();

const isWordless = (button: Button): boolean =>
  !button.text || button.text === lentText.get(button);

/** An icon alone in a tool bar stays alone, as in Swing; so does one that the page has named. */
function isIconOnly(button: Button): boolean {
  if (!isWordless(button) || 'accelerator' in button) return false;
  const inBar = !!button.closest('x-tool-bar,[role=toolbar]');
  const hasName = button.hasAttribute('aria-label');
  if (button.querySelector('[slot^=icon]')) return inBar || hasName;
  // Only a push or toggle button has a face for an action's icon to fill.
  return !!button[actionIcon] && 'variant' in button && (inBar || (hasName && !named.has(button)));
}

function perform(this: Button, event: Event): void {
  const { action } = this;
  if (event.target !== this || !action) return;
  afterDispatch(event, () => event.defaultPrevented || action.perform?.(event as ActionEvent));
}

/**
 * A command that any number of buttons and menu items share. Assigned to their `action` property,
 * it keeps them in step. It fires `change` whenever one of its settings does.
 */
export class Action extends EventTarget {
  #perform: ActionInit['perform'];
  #icon: Icon | null = null;
  readonly #values: Partial<Record<Shared, string | boolean | null>> = { disabled: false };
  // Weak, so that an action which outlives its buttons does not keep them in memory.
  readonly #buttons = new Set<WeakRef<Button>>();
  readonly #known = new WeakSet<Button>();
  readonly #collected = new FinalizationRegistry<WeakRef<Button>>((gone) =>
    this.#buttons.delete(gone),
  );

  constructor(init?: ActionInit | null) {
    super();
    const given = init?.perform ?? null;
    if (given !== null && typeof given !== 'function') {
      throw new TypeError(`An Action's perform is a function, not ${describe(given)}.`);
    }
    this.perform = given;
    this.icon = init?.icon ?? null;
    for (const name of NAMES) if (init?.[name] != null) this.#set(name, init[name]);
  }

  /** Runs once for a press of any of its buttons, unless a listener cancels the `action` event. */
  get perform(): ((event: ActionEvent) => void) | null {
    return this.#perform ?? null;
  }
  set perform(input: ((event: ActionEvent) => void) | null) {
    if (input == null || typeof input === 'function') this.#perform = input;
    else warnIgnored('Action', 'perform', input);
  }

  /** The text of its buttons. */
  get label(): string {
    return this.#text('label');
  }
  set label(input: string | null) {
    this.#set('label', input);
  }

  /**
   * The icon of its buttons: an image's address, or a function that returns a node or a template.
   * The function is called once for each button, and a button's own icon wins. An image with no
   * size is 16 px square.
   */
  get icon(): Icon | null {
    return this.#icon;
  }
  set icon(input: Icon | null) {
    const icon = input ?? null;
    if (icon !== null && typeof icon !== 'string' && typeof icon !== 'function') {
      warnIgnored('Action', 'icon', input);
    } else if (icon !== this.#icon) {
      this.#icon = icon;
      this.#announce((button) => {
        button[actionIcon] = drawIcon(icon);
        this[relabel](button);
      });
    }
  }

  /** The `command` of its buttons' `action` events. By default the label. */
  get command(): string {
    return this.#text('command') || this.label;
  }
  set command(input: string | null) {
    this.#set('command', input);
  }

  /** The letter that presses its buttons together with Alt. */
  get mnemonic(): string {
    return this.#text('mnemonic');
  }
  set mnemonic(input: string | null) {
    this.#set('mnemonic', input);
  }

  /** The keys that press its menu items, such as `Mod+S`. */
  get accelerator(): string {
    return this.#text('accelerator');
  }
  set accelerator(input: string | null) {
    this.#set('accelerator', input);
  }

  /** The tooltip of its buttons. */
  get tooltip(): string {
    return this.#text('tooltip');
  }
  set tooltip(input: string | null) {
    this.#set('tooltip', input);
  }

  /** Whether its buttons are disabled. */
  get disabled(): boolean {
    return !!this.#values.disabled;
  }
  set disabled(input: boolean) {
    this.#set('disabled', input);
  }

  /** The state of its two-state buttons. A change to any of them comes back here. */
  get checked(): boolean {
    return !!this.#values.checked;
  }
  set checked(input: boolean) {
    this.#set('checked', input);
  }

  /** @internal */
  [bind](button: Button, previous: Action = this): void {
    if (!this.#known.has(button)) {
      const reference = new WeakRef(button);
      this.#known.add(button);
      this.#buttons.add(reference);
      this.#collected.register(button, reference);
    }
    // While capturing, so that the page's listeners on the button itself come before it runs.
    button.addEventListener('action', perform, true);
    if ('checked' in button) this.#values.checked ??= !!button.checked;
    // What only an earlier action set, such as its accelerator, goes with it.
    const earlier = previous.#values;
    button[actionIcon] = drawIcon(this.#icon);
    for (const name of NAMES) {
      if (name in this.#values || name in earlier) this.#apply(button, name);
    }
  }

  /** @internal */
  [relabel](button: Button): void {
    const isOutdated = isIconOnly(button)
      ? lentText.has(button)
      : named.has(button) && isWordless(button);
    if (isOutdated) this.#applyLabel(button);
    this.#applyHint(button);
  }

  #text(name: Shared): string {
    return `${this.#values[name] ?? ''}`;
  }

  #set(name: Shared, input: unknown): void {
    const isFlag = name === 'disabled' || name === 'checked';
    if (!isFlag && input != null && typeof input !== 'string' && typeof input !== 'number') {
      return warnIgnored('Action', name, input);
    }
    const value = isFlag ? flag.read(input)! : input == null ? null : `${input}`;
    if (value === this.#values[name]) return;
    this.#values[name] = value;
    this.#announce((button) => this.#apply(button, name));
  }

  #announce(update: (button: Button) => void): void {
    for (const reference of this.#buttons) {
      const button = reference.deref();
      if (button?.action === this) update(button);
    }
    this.dispatchEvent(new Event('change'));
  }

  #apply(button: Button, name: Shared): void {
    if (name === 'label') this.#applyLabel(button);
    // A button's own `command` is HTML's, for `commandfor`.
    else if (name !== 'command' && name in button) Reflect.set(button, name, this.#values[name]);
    if (name === 'label' || name === 'command')
      Reflect.set(button, 'actionCommand', this.command || null);
    if (name === 'label' || name === 'tooltip') this.#applyHint(button);
  }

  #applyLabel(button: Button): void {
    if (isIconOnly(button)) {
      if (lentText.delete(button)) button.text = '';
      if (!button.hasAttribute('aria-label')) named.add(button);
      // As a lender, or the button would take the name back when it finds no `<label>`.
      setAttribute(button, 'aria-label', null);
      offerAttribute(button, 'aria-label', this.label, { lender: this });
    } else {
      if (named.delete(button)) setAttribute(button, 'aria-label', null);
      const lends = isWordless(button);
      button.text = this.label;
      if (lends) lentText.set(button, button.text);
    }
  }

  /** The label that an icon has replaced is its tooltip, unless there is another. */
  #applyHint(button: Button): void {
    const isFree = !button.tooltip || button.tooltip === lentHint.get(button);
    if (isFree && button[actionIcon] && isIconOnly(button)) {
      lentHint.set(button, (button.tooltip = this.label));
    } else if (lentHint.delete(button) && isFree) {
      button.tooltip = this.tooltip;
    }
  }
}
