import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { variant, type Variant } from '../../core/button-face.js';
import { labelNodes } from '../../core/label-content.js';
import { text, type Settings } from '../../core/settings.js';
import { TwoStateButton } from '../../core/two-state-button.js';
import { styles } from './styles.js';

/**
 * A button that stays pressed.
 *
 * @tag x-toggle-button
 */
export class XToggleButton extends TwoStateButton {
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...TwoStateButton.settings,
    variant,
    checkedLabel: text(),
  };

  /** How the button looks. */
  declare variant: Variant;
  /** Shown in place of the label while checked. */
  declare checkedLabel: string;

  constructor() {
    super();
    this.allowGroups(false);
  }

  override get text(): string {
    return this.#showsCheckedLabel ? this.checkedLabel : super.text;
  }
  override set text(text: string) {
    if (this.#showsCheckedLabel) this.checkedLabel = text;
    else super.text = text;
  }

  get #showsCheckedLabel(): boolean {
    return this.checked && !!this.checkedLabel;
  }

  protected override get loneRole(): string {
    return 'button';
  }

  /** "On, pressed" would say the state twice, and "Off, not pressed" would confuse. */
  protected override get spokenState(): boolean | null {
    return this.checkedLabel && this.getAttribute('role') === 'button' ? null : this.checked;
  }

  protected override get shownLabel(): Text[] {
    const label = this.#showsCheckedLabel && this.renderRoot?.querySelector('.checked');
    return label ? labelNodes(label) : super.shownLabel;
  }

  protected override stateChanged(): void {
    super.stateChanged();
    if (this.checkedLabel && this.mnemonic) this.requestUpdate();
  }

  protected override settingChanged(name: string): void {
    super.settingChanged(name);
    if (name === 'checkedLabel') this.stateChanged();
  }

  protected override render(): TemplateResult {
    const { checkedLabel } = this;
    if (this.variant === 'normal' && !this.hasIcons && !checkedLabel) {
      return html`<span part="base normal"><slot part="label"></slot></span>`;
    }
    const label = html`<slot part="label"></slot>`;
    return html`<span part="base ${this.variant}" class=${this.iconLayout}
      >${this.renderIcon(this.checked)}${
        checkedLabel
          ? html`<span class="labels"
              >${label}<span part="label" class="checked">${checkedLabel}</span></span
            >`
          : label
      }</span
    >`;
  }
}
