import type { PropertyValues } from 'lit';
import { XElement } from '../../core/element.js';
import { text, type Settings } from '../../core/settings.js';
import { Color } from '../../models/color.js';
import { choose, requireColor } from './choosing.js';
import type { XColorChooser } from './color-chooser.js';
import type { ChoiceOptions } from './color-control.js';

/** The chooser of a panel that is not its child. */
export const owner = Symbol();
/** The method that tells a panel whether it is shown. Call it again when the colour changes. */
export const present = Symbol();

/** The base of every panel in a colour chooser. */
export class ColorChooserPanel extends XElement {
  /** @internal */
  static override readonly builtInTag: string = '';

  /** @internal */
  static override settings: Settings = { displayName: text() };

  /** The title of the panel's tab. */
  declare displayName: string;

  /** @internal */
  [owner]?: XColorChooser;

  /** The colour that the panel was last told of; none while it is hidden. */
  #told?: Color;
  /** What changed while it was hidden, with the old values. Lit forgets an update that is skipped. */
  #missed = new Map<PropertyKey, unknown>();

  /** The chooser that holds the panel, or `null`. */
  get chooser(): XColorChooser | null {
    const parent = this.parentElement;
    return this[owner] ?? (parent && choose in parent ? (parent as XColorChooser) : null);
  }

  /** The chooser's colour. */
  get color(): Color {
    return this.chooser?.color ?? Color.fromInt(0xffffff);
  }

  /** Makes a person's choice, of which the chooser notifies the page. */
  selectColor(color: Color | string, options?: ChoiceOptions): void {
    const chosen = requireColor(color, 'selectColor');
    this.chooser?.[choose](chosen, options);
  }

  /** Runs when the panel is shown, and whenever the colour changes while it is. */
  updateChooser(): void {
    this.requestUpdate();
  }

  /** @internal */
  [present](color?: Color): void {
    const told = this.#told;
    this.#told = color;
    if (!color || told?.equals(color)) return;
    // A fault in a page's panel must not stop the chooser.
    try {
      if (!told) this.requestUpdate();
      if (!this.hasUpdated && this.isUpdatePending) this.performUpdate();
      this.updateChooser();
    } catch (error) {
      reportError(error);
    }
  }

  /** A hidden panel does not render. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    const shown = !!this.#told || (!this.chooser && this.slot !== 'panel');
    // The oldest value of each is the one that was last rendered.
    const all = new Map([...changed, ...this.#missed]);
    this.#missed = shown ? new Map() : all;
    if (shown) for (const [name, old] of all) this.requestUpdate(name, old);
    return shown;
  }

  protected override settingChanged(): void {
    // A chooser names its built-in panels while it renders.
    if (!this[owner]) this.chooser?.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The chooser may have rendered itself before this tag was defined.
    if (!this[owner]) this.chooser?.requestUpdate();
  }
}
