import { html, nothing, type CSSResultGroup } from 'lit';
import { Language } from '../../i18n/language.js';
import type { Color } from '../../models/color.js';
import { AbstractDialog } from '../windows/abstract-dialog.js';
import { choose } from './choosing.js';
import type { XColorChooser } from './color-chooser.js';
import { restart } from './color-control.js';
import { styles } from './color-dialog-styles.js';
import { innerChooser } from './inner-chooser.js';
import { words } from './words.js';

/**
 * Shows its child chooser, or one of its own, with OK, Cancel and Reset.
 *
 * @tag x-color-dialog
 * @slot - A chooser to show in place of its own.
 * @csspart buttons - The row of OK, Cancel and Reset.
 * @csspart chooser - The box around its own chooser.
 * @csspart tabs - The chooser's row of tabs.
 * @csspart tab - One tab.
 * @csspart selected - The tab of the panel that is shown.
 * @csspart field - The chooser's text field.
 * @csspart input - The text box in a channel's number field.
 * @csspart track - The track of a channel's slider.
 * @csspart thumb - The thumb of a channel's slider.
 * @csspart face - The box that a push button inside draws.
 * @csspart primary - The box that OK draws.
 */
export class XColorDialog extends AbstractDialog<Color> {
  /** @internal */
  static override readonly builtInTag = 'x-color-dialog';
  static override styles: CSSResultGroup = styles;

  readonly #language = new Language(this);
  #ownChooser?: XColorChooser;
  /** The chooser that it showed last, and its colour then. Until it first opens, it has no content. */
  #shown?: { chooser: XColorChooser; initial: Color };

  /** The chooser that it shows. If that is the dialog's own, its events stay inside. */
  get chooser(): XColorChooser {
    const child = [...this.querySelectorAll('*')].find((element) => choose in element);
    if (child) return child as XColorChooser;
    return (this.#ownChooser ??= innerChooser());
  }

  /** Whether it is showing. */
  get open(): boolean {
    return this.isShowing;
  }

  /** Shows it beside the page. Resolves to the colour, or to `null` on Cancel or Escape. */
  show(): Promise<Color | null> {
    return this.showWindow('show');
  }

  /** Shows it and blocks the page. Resolves to the colour, or to `null` on Cancel or Escape. */
  showModal(): Promise<Color | null> {
    return this.showWindow('showModal');
  }

  protected override render(): unknown {
    const chooser = this.#shown?.chooser;
    if (!chooser) return nothing;
    const word = (key: keyof typeof words): string => this.#language.word(words, key);
    const button = (key: keyof typeof words, press: () => void): unknown =>
      html`<x-button
        exportparts="base:face,primary"
        ?default=${key === 'ok'}
        @action=${(event: Event) => (event.stopPropagation(), press())}
        >${word(key)}</x-button
      >`;
    return this.renderWindow({
      heading: this.heading || word('chooseColor'),
      content: html`<div class="content">
        <slot></slot>${chooser === this.#ownChooser ? chooser : nothing}
      </div>`,
      buttons: [
        button('reset', () => this.#reset()),
        button('cancel', () => this.cancelWindow()),
        button('ok', () => this.#accept()),
      ],
    });
  }

  protected override prepareWindow(): void {
    const { chooser } = this;
    this.#shown = { chooser, initial: chooser[restart]() };
  }

  protected override focusWindow(): void {
    this.#shown!.chooser.focus();
  }

  protected override cancelWindow(): void {
    this.closeWindow(() => {
      this.#reset();
      return null;
    });
  }

  protected override abandonWindow(): void {
    this.cancelWindow();
  }

  #reset(): void {
    this.#shown!.chooser.setColor(this.#shown!.initial);
  }

  #accept(): void {
    const { chooser } = this.#shown!;
    const refused = [chooser, chooser.chooserPanels[chooser.selectedIndex]]
      .map((it) => it?.shadowRoot?.querySelector<HTMLElement>('[aria-invalid]'))
      .find(Boolean);
    if (refused) refused.focus();
    else this.closeWindow(() => chooser.color);
  }
}
