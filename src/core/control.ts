import type { PropertyValues } from 'lit';
import { runAfterUpgrade } from './after-upgrade.js';
import { getAttribute, setAttribute } from './attributes.js';
import { autofocusers } from './autofocus.js';
import { XElement } from './element.js';
import type { Events, eventTypes } from './event-types.js';
import type { ChangeEvent } from './events.js';
import { ownsClicks } from './interactive.js';
import { flag, reflected, text, type Settings } from './settings.js';
import { tooltips } from './tooltip-hook.js';

/** An element that has a value and can be disabled, whether or not it belongs to a form. */
export abstract class Control extends XElement {
  /** @internal */
  static override settings: Settings = {
    name: reflected(text()),
    disabled: reflected(flag),
    tooltip: text(),
  };

  declare readonly [eventTypes]: Events<{ change: ChangeEvent<unknown> }>;

  /** The name under which a form submits the value. */
  declare name: string;
  /** Whether the control refuses input and is left out of its form. */
  declare disabled: boolean;
  /** A hint that shows on hover and on keyboard focus, and describes it to screen readers. */
  declare tooltip: string;

  abstract value: unknown;

  /** The `value` attribute: what a form reset returns to. */
  get defaultValue(): string {
    return getAttribute(this, 'value') ?? '';
  }
  set defaultValue(value: string) {
    setAttribute(this, 'value', value);
  }

  /** @internal */
  get [ownsClicks](): boolean {
    return true;
  }

  /** Disabled by its own attribute, or by an ancestor such as a fieldset. */
  protected get isDisabled(): boolean {
    return this.disabled;
  }

  /** Runs when `isDisabled` may have changed. */
  protected disabledChanged(): void {
    setAttribute(this, 'aria-disabled', this.isDisabled || null);
    this.requestUpdate();
  }

  protected override settingChanged(name: string): void {
    if (name === 'tooltip') tooltips.sync(this);
    if (name === 'disabled') this.disabledChanged();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.autofocus) autofocusers.toggle(this, true);
    runAfterUpgrade(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    autofocusers.toggle(this, false);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.hasUpdated || !this.autofocus) return;
    // The browser has skipped `autofocus` if the tag was not defined in time.
    queueMicrotask(() => {
      const { activeElement, body } = this.ownerDocument;
      if (activeElement === body) this.focus();
    });
  }
}
