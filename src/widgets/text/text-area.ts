import { html, type CSSResultGroup } from 'lit';
import { getAttribute, setAttribute } from '../../core/attributes.js';
import { observeContent } from '../../core/content-observer.js';
import { extent, keyword, type Settings } from '../../core/settings.js';
import { requireText } from '../../models/describe.js';
import { requireNumber } from '../../models/numbers.js';
import { lendForm } from './lend-form.js';
import { styles } from './text-area-styles.js';
import { passOut, TextControl } from './text-control.js';

type ScrollArguments = [options?: ScrollToOptions] | [x: number, y: number];

const wrapping = keyword('soft', 'hard', 'off');
/** `wrap` may also be written as a boolean. */
const WRAP_FLAGS: Record<string, string> = { '': 'soft', true: 'soft', false: 'off' };

/**
 * Several lines of text.
 *
 * @tag x-text-area
 * @fires {Event} scroll - The text scrolled.
 */
export class XTextArea extends TextControl {
  /** @internal */
  static override readonly builtInTag = 'x-text-area';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    rows: extent(3),
    wrap: { ...wrapping, read: (input) => wrapping.read(WRAP_FLAGS[`${input}`] ?? input) },
  };

  /** The natural height, in lines. */
  declare rows: number;
  /** Whether long lines wrap. With `hard`, a form gets line breaks where they do. */
  declare wrap: 'soft' | 'hard' | 'off';

  /** Where to scroll after a run of `appendText()`, which thus costs one layout and not one each. */
  #pendingTop?: number | 'end';

  constructor() {
    super('textarea');
    for (const type of ['scroll', 'scrollend']) this.innerControl.addEventListener(type, passOut);
    setAttribute(this.innerControl, 'rows', this.rows);
  }

  /** The `value` attribute, or else the text between the tags: what a form reset returns to. */
  override get defaultValue(): string {
    return getAttribute(this, 'value') ?? this.textContent!.replace(/^\n/, '');
  }
  override set defaultValue(value: string) {
    super.defaultValue = value;
  }

  /** The length of the text. */
  get textLength(): number {
    return this.value.length;
  }

  /** How far the text is scrolled down. */
  override get scrollTop(): number {
    return this.#scroller.scrollTop;
  }
  override set scrollTop(pixels: number) {
    this.#scroller.scrollTop = pixels;
  }

  /** How far the text is scrolled sideways. */
  override get scrollLeft(): number {
    return this.#scroller.scrollLeft;
  }
  override set scrollLeft(pixels: number) {
    this.#scroller.scrollLeft = pixels;
  }

  /** The height of all the text. */
  override get scrollHeight(): number {
    return this.#scroller.scrollHeight;
  }

  /** The width of all the text. */
  override get scrollWidth(): number {
    return this.#scroller.scrollWidth;
  }

  /** The height of the text in view. */
  override get clientHeight(): number {
    return this.#scroller.clientHeight;
  }

  /** The width of the text in view. */
  override get clientWidth(): number {
    return this.#scroller.clientWidth;
  }

  /** Scrolls the text to a position. */
  override scrollTo(...to: ScrollArguments): void {
    this.#scroller.scrollTo(...(to as [number, number]));
  }

  /** The same as `scrollTo()`. */
  override scroll(...to: ScrollArguments): void {
    this.#scroller.scroll(...(to as [number, number]));
  }

  /** Scrolls the text by a distance. */
  override scrollBy(...to: ScrollArguments): void {
    this.#scroller.scrollBy(...(to as [number, number]));
  }

  /** Adds text at the end, and notifies. The end stays in view if it was in view. */
  appendText(text: string): void {
    if (this.#pendingTop === undefined) {
      this.#pendingTop = this.#showsEnd ? 'end' : this.scrollTop;
      queueMicrotask(() => this.#finishScrolling());
    }
    this.#replace('appendText', text, this.value.length, this.value.length);
  }

  /** Inserts text at an index, by default at the caret, and notifies. */
  insertText(text: string, at: number = this.selectionStart!): void {
    this.#replace('insertText', text, at, at);
  }

  /** Replaces the text from `start` up to `end`, and notifies. */
  replaceRange(text: string, start: number, end: number): void {
    this.#replace('replaceRange', text, start, end);
  }

  protected override render(): unknown {
    return html`<div part="base">
      ${this.renderFieldLabel()}
      <div part="field">${this.innerControl}</div>
    </div>`;
  }

  get #scroller(): Element {
    this.#finishScrolling();
    return this.innerControl;
  }

  get #showsEnd(): boolean {
    const { scrollHeight, scrollTop, clientHeight } = this.innerControl;
    // Typing at the end does not scroll the padding into view.
    const padding = parseFloat(getComputedStyle(this.innerControl).paddingBottom) || 0;
    return scrollHeight - scrollTop - clientHeight <= padding + 1;
  }

  #finishScrolling(): void {
    const top = this.#pendingTop;
    if (top === undefined) return;
    this.#pendingTop = undefined;
    this.innerControl.scrollTop = top === 'end' ? this.innerControl.scrollHeight : top;
  }

  #replace(method: string, text: unknown, ...range: [unknown, unknown]): void {
    const replacement = requireText(text, method);
    const [start, end] = range.map((at) => requireNumber(at, method));
    const { length } = this.value;
    if (start < 0 || end < start || end > length) {
      throw new RangeError(`${method}() takes positions from 0 to ${length}, not ${range}.`);
    }
    // A caret at that very place ends up after the new text, as when typing.
    const atCaret = this.selectionStart === end && this.selectionEnd === end;
    this.editText(() =>
      this.innerControl.setRangeText(replacement, start, end, atCaret ? 'end' : 'preserve'),
    );
  }

  /** Only a form can tell where a native text area wraps. */
  protected override get wrappedText(): string | undefined {
    const { innerControl: area, name } = this;
    if (this.wrap !== 'hard' || !area.isConnected || !name) return;
    return lendForm(area, (form) => new FormData(form).get(name) as string | null) ?? undefined;
  }

  protected override settingChanged(name: string): void {
    if (name === 'columns') setAttribute(this.innerControl, 'cols', this.columns);
    super.settingChanged(name);
  }

  static #takeContent(area: XTextArea): void {
    if (!area.hasAttribute('value')) area.passDefaultValue();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    observeContent(this, XTextArea.#takeContent);
    XTextArea.#takeContent(this);
  }
}
