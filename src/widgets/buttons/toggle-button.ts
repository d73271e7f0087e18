import { html, type CSSResultGroup } from 'lit';
import { labelNodes, renderAligned } from '../../behaviors/label-content.js';
import { tellOrca } from '../../behaviors/orca.js';
import { text, type Settings } from '../../core/settings.js';
import { valueAdapter, type CheckableAdapter } from '../forms/value-protocol.js';
import { checkableAdapter } from './checkable-adapter.js';
import { ExclusiveControl } from './exclusive-control.js';
import { variant, type Variant } from './face-styles.js';
import { findGroup } from './find-group.js';
import type { Group, GroupMember } from './group-member.js';
import { styles } from './toggle-button-styles.js';

/**
 * A button that stays pressed.
 *
 * @tag x-toggle-button
 * @csspart normal - The base, when `variant` is `normal`.
 * @csspart primary - The base, when `variant` is `primary`.
 * @csspart danger - The base, when `variant` is `danger`.
 * @csspart flat - The base, when `variant` is `flat`.
 */
export class XToggleButton extends ExclusiveControl {
  /** @internal */
  static override readonly builtInTag = 'x-toggle-button';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    variant,
    checkedLabel: text(),
  };

  /** How the button looks. */
  declare variant: Variant;
  /** Shown in place of the label while checked. */
  declare checkedLabel: string;

  override get text(): string {
    return this.#showsCheckedLabel ? this.checkedLabel : super.text;
  }
  override set text(text: string) {
    if (this.#showsCheckedLabel) this.checkedLabel = text;
    else super.text = text;
  }

  /** @internal */
  get [valueAdapter](): CheckableAdapter {
    // Before it is connected it has no role, and its group may not be defined yet.
    const isExclusive = this.matches('[role=radio],x-radio-group *');
    return checkableAdapter(
      this,
      isExclusive ? 'radio' : 'checkbox',
      this.exclusiveGroup?.formControl,
    );
  }

  protected override render(): unknown {
    const face = `base ${this.variant}`;
    // With nothing else in it the label is the face too, since each element costs time.
    if (!this.iconSlot && !this.checkedLabel)
      return html`<slot part="label ${face}"><!----></slot>`;
    const label = this.checkedLabel
      ? this.#renderBothLabels()
      : html`<slot part="label"><!----></slot>`;
    return renderAligned(face, this.iconPlacement, html`${this.renderIconSlot()}${label}`);
  }

  /** They lie on top of each other, so the wider one sets the width. */
  #renderBothLabels(): unknown {
    // Testing tools do not see that a slot is hidden, so it gets a box to hide.
    return html`<span class="labels">
      <div>
        <slot part="label"><!----></slot>
      </div>
      <span part="label" .textContent=${this.checkedLabel}></span>
    </span>`;
  }

  protected override findOwnGroup(): Group | undefined {
    return findGroup<GroupMember>(this, false);
  }

  get #showsCheckedLabel(): boolean {
    return this.checked && !!this.checkedLabel;
  }

  /** It may have been hidden while it had its group's tab stop. */
  protected override contentChanged(): void {
    super.contentChanged();
    this.exclusiveGroup?.update();
  }

  protected override get ownRole(): string {
    return this.exclusiveGroup ? 'radio' : 'button';
  }

  /** "On, pressed" would say the state twice, and "Off, not pressed" would confuse. */
  protected override get spokenState(): boolean | null {
    return this.checkedLabel && this.getAttribute('role') === 'button' ? null : this.checked;
  }

  /** Chromium would put the hidden label into the name too, if that is bare text. */
  protected override get ownLabel(): string {
    return this.#showsCheckedLabel ? this.checkedLabel : '';
  }

  protected override checkStateChanged(): void {
    super.checkStateChanged();
    if (this.checkedLabel) this.syncName();
  }

  /** Orca does not speak a button's new name, and here no state changes with it. */
  protected override fireStateChange(user: boolean): void {
    if (user && this.spokenState === null) tellOrca(this, this.text);
    super.fireStateChange(user);
  }

  protected override get shownLabel(): Text[] {
    const label = this.#showsCheckedLabel && this.renderRoot?.querySelector('.labels > span');
    return label ? labelNodes(label) : super.shownLabel;
  }

  protected override settingChanged(name: string): void {
    super.settingChanged(name);
    if (name !== 'checkedLabel') return;
    this.checkStateChanged();
    this.syncName();
  }
}
