import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { offerAttribute } from '../../core/attributes.js';
import { XElement } from '../../core/element.js';
import { flag, text, type Settings } from '../../core/settings.js';
import { container } from '../forms/container.js';
import { regions } from '../layout/regions.js';
import { styles } from './frame-styles.js';

/**
 * A border layout dressed as a window, with a title bar and a status bar.
 *
 * @tag x-frame
 * @slot - The centre.
 * @slot center - The centre.
 * @slot north - Bars at the top.
 * @slot south - Bars at the bottom.
 * @slot west - The left side.
 * @slot east - The right side.
 * @slot page-start - Bars at the top.
 * @slot page-end - Bars at the bottom.
 * @slot line-start - The side where text starts.
 * @slot line-end - The side where text ends.
 * @slot status - What the status bar shows.
 * @csspart base - The window.
 * @csspart heading - The title bar.
 * @csspart content - The box around the bars, the sides and the centre.
 * @csspart status - The status bar.
 * @cssstate maximized - It fills the viewport.
 */
export class XFrame extends container(XElement) {
  /** @internal */
  static override readonly builtInTag = 'x-frame';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = { ...super.settings, heading: text(), maximized: flag };

  /** Gives it a title bar, and names it. */
  declare heading: string;
  /** Makes it fill the viewport. */
  declare maximized: boolean;

  #hasStatus = false;

  protected override render(): unknown {
    return html`<div part="base">
      ${this.heading ? html`<div part="heading" aria-hidden="true">${this.heading}</div>` : nothing}
      <div part="content" class="border">${regions}</div>
      <div part="status" ?hidden=${!this.#hasStatus}>
        <slot name="status" @slotchange=${() => this.requestUpdate()}></slot>
      </div>
    </div>`;
  }

  protected override settingChanged(name: string): void {
    if (name === 'maximized') this.toggleState(name, this.maximized);
  }

  protected override update(changed: PropertyValues): void {
    this.#hasStatus = [...this.children].some(({ slot }) => slot === 'status');
    super.update(changed);
    offerAttribute(this, 'role', this.heading ? 'group' : null);
    offerAttribute(this, 'aria-label', this.heading || null);
  }
}
