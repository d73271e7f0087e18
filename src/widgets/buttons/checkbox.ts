import { html, type CSSResultGroup } from 'lit';
import { submitOnEnter } from '../../behaviors/default-button.js';
import {
  formAssociated,
  valueMissing,
  type FormValue,
  type Problem,
} from '../../core/form-control.js';
import { flag, type Settings } from '../../core/settings.js';
import { hinted } from '../forms/caption.js';
import { valueAdapter, type CheckableAdapter } from '../forms/value-protocol.js';
import type { EndPress } from './abstract-button.js';
import { checkableAdapter } from './checkable-adapter.js';
import { styles } from './checkbox-styles.js';
import { TwoStateButton } from './two-state-button.js';

/**
 * A box that is ticked or not.
 *
 * @tag x-checkbox
 * @csspart box - The box with the tick.
 * @csspart hint - The line of help.
 * @csspart message - Why it is invalid, in a form layout.
 * @cssstate annotated - It shows a hint or a message.
 * @cssstate indeterminate - It shows a dash.
 */
export class XCheckbox extends hinted(formAssociated(TwoStateButton)) {
  /** @internal */
  static override readonly builtInTag = 'x-checkbox';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = { ...super.settings, indeterminate: flag };

  /** Shows a dash, for "partly", until the next press. */
  declare indeterminate: boolean;

  /** @internal */
  get [valueAdapter](): CheckableAdapter {
    return checkableAdapter(this, 'checkbox');
  }

  protected override get hasCheckMark(): boolean {
    return true;
  }

  protected override render(): unknown {
    if (!this.iconSlot) return this.renderMarkAndLabel();
    return html`<span part="base" class=${this.iconPlacement}>
      ${this.renderIconSlot()}
      <span part="box"></span>
      <slot part="label"><!----></slot>
    </span>`;
  }

  protected override get spokenState(): boolean | 'mixed' {
    return this.indeterminate ? 'mixed' : this.checked;
  }

  protected override get formValue(): FormValue {
    return this.checked ? this.value : null;
  }

  protected override get formState(): FormValue {
    return `${this.checked}`;
  }

  protected override get validityProblem(): Problem | undefined {
    return this.required && !this.checked ? valueMissing('checkbox') : undefined;
  }

  protected override beginPress(user: boolean, fireAction: () => boolean): EndPress {
    const { indeterminate } = this;
    this.indeterminate = false;
    const end = super.beginPress(user, fireAction);
    return (cancelled) => {
      if (cancelled) this.indeterminate = indeterminate;
      end(cancelled);
    };
  }

  protected override handleButtonKey(event: KeyboardEvent): void {
    if (event.key === 'Enter') submitOnEnter(event);
    else super.handleButtonKey(event);
  }

  protected override checkStateChanged(): void {
    super.checkStateChanged();
    this.syncForm();
  }

  protected override settingChanged(name: string): void {
    super.settingChanged(name);
    if (name !== 'indeterminate') return;
    this.toggleState(name, this.indeterminate);
    this.checkStateChanged();
  }

  protected override resetToDefault(): void {
    this.checked = this.defaultChecked;
  }

  protected override restoreFormState(state: string): void {
    this.checked = state === 'true';
  }
}
