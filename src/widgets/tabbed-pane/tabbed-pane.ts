import { html, type CSSResultGroup } from 'lit';
import { part, setAttribute } from '../../core/dom.js';
import { XElement } from '../../core/element.js';
import { fireChange } from '../../core/events.js';
import { keyword, type Settings } from '../../core/settings.js';
import { tabIndexSetting, TabSelection, tabStrip } from '../../core/tabs.js';
import { renderTemplate } from '../../core/template.js';
import { styles } from './styles.js';

/**
 * Shows one of its children at a time, with a tab for each, titled by its `data-tab`.
 *
 * @tag x-tabbed-pane
 */
export class XTabbedPane extends XElement {
  static override styles: CSSResultGroup = styles;
  // Each page gets a slot of its own, and the page's DOM is left alone.
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** @internal */
  static override settings: Settings = {
    selectedIndex: tabIndexSetting,
    tabPlacement: keyword('top', 'bottom', 'start', 'end'),
  };

  /** The side that the tabs are on. */
  declare tabPlacement: 'top' | 'bottom' | 'start' | 'end';

  readonly #selection = new TabSelection<HTMLElement>();
  readonly #stack = Object.assign(document.createElement('div'), { className: 'pages' });
  readonly #frames = new Map<HTMLElement, HTMLElement>();
  readonly #observer = new MutationObserver(() => this.requestUpdate());

  /** The index of the page that is shown, or -1 when there is none. */
  get selectedIndex(): number {
    return this.#selection.among(this.#pages);
  }
  set selectedIndex(input: number | null) {
    const index = this.accept<number>('selectedIndex', input);
    if (index === undefined) return;
    this.#selection.request(index);
    this.requestUpdate();
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.renderRoot?.querySelector<HTMLElement>('[part~=selected]')?.focus(options);
  }

  get #pages(): HTMLElement[] {
    const children = [...this.children] as HTMLElement[];
    return children.filter((child) => !child.matches('[hidden],script,style,template'));
  }

  #choose(index: number): void {
    if (index === this.selectedIndex) return;
    this.selectedIndex = index;
    // The page shows at once, so that a listener can focus something in it.
    this.performUpdate();
    fireChange(this, { user: true, value: index, adjusting: false }, false);
  }

  /** A frame is never moved, which would lose its page's scroll positions. */
  #drawFrames(pages: HTMLElement[], selected: number): void {
    const present = new Set(pages);
    for (const [page, frame] of this.#frames) {
      if (present.has(page)) continue;
      frame.remove();
      this.#frames.delete(page);
    }
    pages.forEach((page, index) => {
      if (!this.#frames.has(page)) {
        const slot = document.createElement('slot');
        this.#frames.set(page, this.#stack.appendChild(part('panel', 'div', slot)));
      }
      const frame = this.#frames.get(page)!;
      const shown = index === selected;
      // jsdom has no manual slots.
      (frame.firstChild as HTMLSlotElement).assign?.(page);
      Object.assign(frame, { role: 'tabpanel', inert: !shown, tabIndex: 0 });
      setAttribute(frame, 'id', shown ? 'page' : null);
      setAttribute(frame, 'aria-labelledby', `tab-${index}`);
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  protected override draw(): void {
    const { selectedIndex, tabPlacement } = this;
    const pages = this.#pages;
    const titles = pages.map((page, index) => page.dataset.tab || `${index + 1}`);
    const vertical = tabPlacement === 'start' || tabPlacement === 'end';
    this.#observer.disconnect();
    this.#observer.observe(this, { childList: true });
    for (const child of this.children) {
      this.#observer.observe(child, { attributeFilter: ['data-tab', 'hidden'] });
    }
    renderTemplate(
      this,
      html`<div part="base" class=${tabPlacement}>
        ${pages.length ? tabStrip(titles, selectedIndex, (at) => this.#choose(at), vertical) : null}
        ${this.#stack}
      </div>`,
    );
    this.#drawFrames(pages, selectedIndex);
  }
}
