import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { TypedText } from '../../behaviors/typed-text.js';
import { offerAttribute } from '../../core/attributes.js';
import { observeContent } from '../../core/content-observer.js';
import { keepEventsInside } from '../../core/events.js';
import { nameOf, NAMING_ATTRIBUTES } from '../../core/labels.js';
import { flag, type Settings } from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import { Color, withAlpha } from '../../models/color.js';
import { tabIndexSetting, TabSelection } from '../panes/tab-selection.js';
import { tabStrip } from '../panes/tab-strip.js';
import { ChannelRow } from './channel-row.js';
import { choose } from './choosing.js';
import { styles } from './color-chooser-styles.js';
import { ColorControl, colorSetting, previous, restart } from './color-control.js';
import { eyedropper } from './eyedropper.js';
import { haveSamePanels, PanelList, requirePanel, toPanelList } from './panel-list.js';
import { present, type ColorChooserPanel } from './panel.js';
import { pastedColor } from './pasted-color.js';
import { defaultPreview } from './preview.js';
import { showDialog, type ColorDialogOptions } from './show-dialog.js';
import { channel } from './spaces.js';
import { words } from './words.js';

/**
 * Chooses a colour, with a tab for each panel.
 *
 * @tag x-color-chooser
 * @slot panel - The page's own panels, after the built-in ones.
 * @slot preview - Replaces the default preview.
 * @csspart base - The box around everything.
 * @csspart tabs - The row of tabs.
 * @csspart tab - One tab.
 * @csspart selected - The tab of the panel that is shown.
 * @csspart panel - The box around the panel that is shown.
 * @csspart area - The plane of two channels.
 * @csspart number - A channel's number field.
 * @csspart input - The text box in a channel's number field.
 * @csspart track - The track of a channel's slider.
 * @csspart thumb - The thumb of a channel's slider.
 * @csspart face - The box that the eyedropper's button draws.
 * @csspart swatch - One colour to pick.
 * @csspart chosen - The swatch of the present colour.
 * @csspart field - The text field.
 * @csspart message - Why typed text was refused.
 * @csspart eyedropper - The button that picks from the screen, where the browser can.
 * @csspart preview - The box around the preview.
 * @csspart previous - The colour that the page last set, in the default preview.
 * @csspart current - The present colour, in the default preview.
 * @csspart sample - Sample text, in the default preview.
 * @csspart contrast - The contrast ratio, in the default preview.
 * @cssprop --x-color - The present colour. The chooser sets it for a preview to read.
 * @cssprop --x-previous-color - The colour that the page last set, for a preview to read.
 */
export class XColorChooser extends ColorControl {
  /** @internal */
  static override readonly builtInTag = 'x-color-chooser';
  static override styles: CSSResultGroup = styles;
  static override shadowRootOptions: ShadowRootInit = {
    ...ColorControl.shadowRootOptions,
    // Only the selected panel is slotted, and the page's DOM is left alone.
    slotAssignment: 'manual',
  };

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    selectedIndex: tabIndexSetting,
    chooserPanels: { fallback: null, read: toPanelList, attribute: false, isSame: haveSamePanels },
    noPreview: flag,
    contrastWith: colorSetting,
    dragEnabled: flag,
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES];
  }

  /** Shows a modal dialog, and resolves to the chosen colour, or to `null` on Cancel. */
  static showDialog(options?: ColorDialogOptions | null): Promise<Color | null> {
    return showDialog(options ?? {});
  }

  /** Removes the preview. */
  declare noPreview: boolean;
  /** A colour against which the default preview shows the WCAG contrast ratio. */
  declare contrastWith: Color | string | null;
  /** Lets the preview be dragged out as text, and colour text be dropped in. */
  declare dragEnabled: boolean;

  readonly #panels = new PanelList(this);
  readonly #selection = new TabSelection<ColorChooserPanel>();
  readonly #language = new Language(this);
  readonly #text = new TypedText(this, (text) => {
    const color = pastedColor(text);
    return color ? this[choose](color) : this.#language.word(words, 'notColor');
  });
  #shown?: ColorChooserPanel;
  #opacity?: ChannelRow;

  /** Every panel, in the order of the tabs. */
  get chooserPanels(): ColorChooserPanel[] {
    return this.#titled(this.#panels.all);
  }
  set chooserPanels(input: ColorChooserPanel[] | null) {
    const panels = this.readSetting<ColorChooserPanel[] | null>('chooserPanels', input);
    if (panels) this.#panels.all = panels;
    else if (panels === null) this.panels = null!;
  }

  /** The index of the panel that is shown, or -1 when there is none. */
  get selectedIndex(): number {
    return this.#selection.among(this.#panels.all);
  }
  set selectedIndex(input: number | null) {
    const index = this.readSetting<number>('selectedIndex', input);
    if (index === undefined) return;
    this.#selection.request(index);
    this.requestUpdate();
  }

  /** Adds a panel after the others. */
  addChooserPanel(panel: ColorChooserPanel): void {
    requirePanel(panel, 'addChooserPanel');
    this.#panels.all = [...this.#panels.all, panel];
  }

  /** Removes a panel, built-in or not, and returns it. */
  removeChooserPanel<Panel extends ColorChooserPanel>(panel: Panel): Panel {
    requirePanel(panel, 'removeChooserPanel');
    const panels = this.#panels.all;
    if (!panels.includes(panel)) throw new RangeError('That panel is not in this chooser.');
    this.#panels.all = panels.filter((other) => other !== panel);
    return panel;
  }

  override focus(options?: FocusOptions): void {
    this.renderNow();
    const first =
      this.findPart('selected') ??
      this.#shown?.shadowRoot?.querySelector<HTMLElement>('[tabindex="0"]');
    (first ?? this.findPart('field'))?.focus(options);
  }

  /** @internal */
  [restart](): Color {
    this.#text.revert();
    this.requestUpdate();
    return (this[previous] = this.color);
  }

  protected override render(): unknown {
    const { color } = this;
    return html`<div
        part="base"
        ?inert=${this.isDisabled}
        @dragover=${this.#drop}
        @drop=${this.#drop}
      >
        ${this.#renderPanel()}
        <div class="foot">
          ${this.alpha ? this.#renderOpacity(color) : nothing}
          ${this.noPreview ? nothing : this.#renderPreview(color)} ${this.#renderEntry()}
        </div>
      </div>
      ${this.isDisabled ? this.#renderSummary() : nothing}`;
  }

  /** What is inert is hidden from screen readers, which would then miss the colour. */
  #renderSummary(): TemplateResult {
    const name = nameOf(this) || this.labelText || this.#language.word(words, 'color');
    return html`<span class="summary" .textContent=${`${name} ${this.value}`}></span>`;
  }

  #renderPanel(): unknown {
    const { chooserPanels: panels, selectedIndex: selected } = this;
    const panel = panels[selected] as ColorChooserPanel | undefined;
    if (!panel) return nothing;
    const tabbed = panels.length > 1;
    // A panel whose tag is not defined yet has only its attribute.
    const titles = panels.map(
      (it) => it.displayName || it.getAttribute('display-name') || it.localName,
    );
    const select = (index: number): number => (this.selectedIndex = index);
    return html`${tabbed ? tabStrip({ titles, selected, select }) : nothing}
      <div
        part="panel"
        id="page"
        role=${tabbed ? 'tabpanel' : nothing}
        aria-labelledby=${tabbed ? `tab-${selected}` : nothing}
      >
        ${panel.parentNode === this ? html`<slot></slot>` : panel}
      </div>`;
  }

  #renderOpacity(color: Color): TemplateResult {
    this.#opacity ??= new ChannelRow(this, channel('opacity'), this.#language, (percent, options) =>
      this[choose](withAlpha(this.color, percent / 100), options),
    );
    const opaque = withAlpha(color, 1);
    const row = this.#opacity.render(color.alpha * 100, [withAlpha(color, 0), opaque], opaque);
    return html`<div class="channels">${row}</div>`;
  }

  #renderPreview(color: Color): TemplateResult {
    const language = this.#language;
    const own = this.#previews;
    // The setting has read any text.
    const contrastWith = this.contrastWith as Color | null;
    const old = this.offeredColor(this[previous]);
    const goBack = (): void => this[choose](old);
    return html`<div
      part="preview"
      draggable=${this.dragEnabled}
      .style=${own.length ? `--x-color:${color};--x-previous-color:${old}` : ''}
      @dragstart=${(event: DragEvent) =>
        this.dragEnabled && event.dataTransfer?.setData('text/plain', this.value)}
    >
      ${
        own.length
          ? html`<slot name="preview"></slot>`
          : defaultPreview({ color, previous: old, contrastWith, language, goBack })
      }
    </div>`;
  }

  #renderEntry(): TemplateResult {
    const text = this.#text;
    const pick = (picked: Color): void => this[choose](withAlpha(picked, this.color.alpha));
    return html`<div class="entry">
      <label for="field">${this.#language.word(words, 'color')}</label>
      <input
        ${ref(text.attach)}
        part="field"
        id="field"
        aria-invalid=${text.error ? 'true' : nothing}
        aria-description=${text.error ?? nothing}
      />
      ${text.renderError()} ${eyedropper(this.#language, pick)}
    </div>`;
  }

  get #previews(): Element[] {
    return [...this.children].filter(({ slot }) => slot === 'preview');
  }

  protected override resetToDefault(): void {
    super.resetToDefault();
    this[restart]();
  }

  protected override colorChanged(): void {
    if (this.#shown?.chooser === this) this.#shown[present](this.color);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    keepEventsInside(this.renderRoot);
    offerAttribute(this, 'role', 'group');
    observeContent(this, (chooser) => chooser.requestUpdate());
  }

  #titled(panels: ColorChooserPanel[]): ColorChooserPanel[] {
    for (const panel of panels) {
      const word = this.#panels.wordFor(panel);
      const title = word && this.#language.word(words, word);
      if (title && title !== panel.displayName) panel.displayName = title;
    }
    return panels;
  }

  #drop(event: DragEvent): void {
    if (!this.dragEnabled || !event.dataTransfer?.types.includes('text/plain')) return;
    const color = pastedColor(event.dataTransfer.getData('text/plain'));
    // Until the drop, the text cannot be read.
    if (
      event.type === 'dragover' ||
      !event.composedPath().includes(this.findPart('field')!) ||
      color
    )
      event.preventDefault();
    if (color && event.type === 'drop') this[choose](color);
  }

  protected override update(changed: PropertyValues): void {
    const panel = this.#panels.all[this.selectedIndex] as ColorChooserPanel | undefined;
    const old = this.#shown;
    if (panel !== old) {
      // Unless another chooser has taken it and shows it now.
      if (old && (old.chooser ?? this) === this) old[present]();
      queueMicrotask(() => this.endGesture());
    }
    this.#shown = panel;
    this.#text.show(this.value);

    super.update(changed);

    const slotIn = (name: string): HTMLSlotElement | null | undefined =>
      this.findPart(name)?.querySelector('slot');
    // jsdom has no manual slots.
    slotIn('panel')?.assign?.(panel!);
    slotIn('preview')?.assign?.(...this.#previews);
    this.colorChanged();
  }
}
