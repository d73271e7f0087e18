import { html, type CSSResultGroup } from 'lit';
import { submitOnEnter } from '../../behaviors/default-button.js';
import { valueMissing, type Problem } from '../../core/form-control.js';
import { valueAdapter, type CheckableAdapter } from '../forms/value-protocol.js';
import { checkableAdapter } from './checkable-adapter.js';
import { ExclusiveControl } from './exclusive-control.js';
import { findGroup } from './find-group.js';
import type { Group, GroupMember } from './group-member.js';
import { styles } from './radio-button-styles.js';

/**
 * One of several exclusive choices. With no group and no name it acts as a checkbox.
 *
 * @tag x-radio-button
 * @csspart box - The circle with the dot.
 */
export class XRadioButton extends ExclusiveControl {
  /** @internal */
  static override readonly builtInTag = 'x-radio-button';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  get [valueAdapter](): CheckableAdapter {
    return checkableAdapter(this, 'radio', this.exclusiveGroup?.formControl);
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

  protected override findOwnGroup(): Group | undefined {
    return findGroup<GroupMember>(this, true);
  }

  protected override get implicitValue(): string {
    return this.text;
  }

  protected override get validityProblem(): Problem | undefined {
    const missing = this.exclusiveGroup?.valueMissing ?? (this.required && !this.checked);
    return missing ? valueMissing('radio') : undefined;
  }

  protected override handleButtonKey(event: KeyboardEvent): void {
    if (event.key === 'Enter') submitOnEnter(event);
    else super.handleButtonKey(event);
  }

  /** The text may be the value. A checked button stays checked when it is reworded. */
  protected override contentChanged(): void {
    super.contentChanged();
    if (this.checked) this.exclusiveGroup?.confirm(false);
    this.exclusiveGroup?.valueChanged(this);
    if (this.checked) this.syncForm();
  }
}
