import type { CSSResultGroup } from 'lit';
import { part } from '../../core/dom.js';
import { XElement } from '../../core/element.js';
import { keyword, text, type Settings } from '../../core/settings.js';
import { styles } from './styles.js';

const POLICIES = ['auto', 'always', 'never'] as const;

const cell = (name: string, slot = name): HTMLElement =>
  part(name, 'div', Object.assign(document.createElement('slot'), { name: slot }));

function row(...cells: HTMLElement[]): HTMLElement {
  const element = document.createElement('div');
  element.append(...cells);
  return element;
}

/**
 * Scrolls its content natively, with headers that follow it. The tag itself is the scroller, so
 * `scrollTop`, `scrollTo()` and `scroll` events work as on any element.
 *
 * @tag x-scroll-pane
 */
export class XScrollPane extends XElement {
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    horizontal: keyword(...POLICIES),
    vertical: keyword(...POLICIES),
    label: text(),
  };

  /** When it scrolls sideways. With `never`, the content takes the pane's width. */
  declare horizontal: 'auto' | 'always' | 'never';
  /** When it scrolls up and down. */
  declare vertical: 'auto' | 'always' | 'never';
  /** Names the pane for screen readers. */
  declare label: string;

  readonly #internals = this.attachInternals();

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'group');
    this.offerAttribute('tabindex', '0');
    // At once, so that it can be scrolled on the next line.
    this.performUpdate();
  }

  protected override draw(): void {
    if (!this.hasUpdated) {
      const top = row(cell('corner'), cell('column-header'));
      this.renderRoot.append(
        part('base', 'div', top, row(cell('row-header'), cell('content', ''))),
      );
    }
    this.offerAttribute('aria-label', this.label || null);
    const { states } = this.#internals;
    states?.clear();
    states?.add(`horizontal-${this.horizontal}`);
    states?.add(`vertical-${this.vertical}`);
  }
}
