import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { clientBoxOf, scaleOf } from '../../behaviors/geometry.js';
import { tellOrca } from '../../behaviors/orca.js';
import { isPersonal } from '../../behaviors/press.js';
import { builtIn, matches } from '../../core/dom.js';
import { XElement } from '../../core/element.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import {
  fireAction,
  fireChange,
  modifiersOf,
  type ActionDetail,
  type ChangeEvent,
} from '../../core/events.js';
import { conceal, reveal } from '../../core/reveal.js';
import { keyword, text, type Settings } from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import { tabIndexSetting, TabSelection } from './tab-selection.js';
import { tabStrip, type Closer } from './tab-strip.js';
import { styles } from './tabbed-pane-styles.js';
import { words } from './words.js';

/** Unlike `scrollIntoView()`, this leaves the page where it is. */
function scrollToTab(strip: HTMLElement, tab: Element): void {
  const [view, box] = [strip, tab].map(clientBoxOf);
  const distance = Math.min(box.top - view.top, Math.max(0, box.bottom - view.bottom));
  strip.scrollTop += distance / scaleOf(strip).y;
}

/**
 * Shows one of its children at a time, with a tab for each, titled by its `data-tab`.
 *
 * @tag x-tabbed-pane
 * @slot - The pages. One that is `hidden` has no tab, and one with `data-closable` can be closed.
 * @csspart base - The box around the tabs and the pages.
 * @csspart tabs - The strip of tabs.
 * @csspart tab - One tab.
 * @csspart selected - The tab of the page that is shown.
 * @csspart close - The close button of a tab.
 * @csspart panel - The box around a page, which scrolls.
 * @cssstate bottom - Its `tabPlacement` is `bottom`.
 * @cssstate start - Its `tabPlacement` is `start`.
 * @cssstate end - Its `tabPlacement` is `end`.
 * @fires {ActionEvent} action - A person asked to close the page `detail.item`. Cancel it to keep the page.
 * @fires {ChangeEvent<number>} change - A person chose another page or closed one, or one was revealed. The value is its index.
 */
export class XTabbedPane extends XElement {
  /** @internal */
  static override readonly builtInTag = 'x-tabbed-pane';
  static override styles: CSSResultGroup = styles;
  // Each page gets a slot of its own, and the page's DOM is left alone.
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** @internal */
  static override settings: Settings = {
    label: text(),
    selectedIndex: { ...tabIndexSetting, fallback: null },
    tabPlacement: keyword('top', 'bottom', 'start', 'end', 'none'),
  };

  declare readonly [eventTypes]: Events<{
    action: CustomEvent<ActionDetail & { item?: HTMLElement }>;
    change: ChangeEvent<number>;
  }>;

  /** Names the tabs for screen readers. */
  declare label: string;
  /**
   * The side that the tabs are on. With `none`, only a script turns the pages. Tabs that do not fit
   * wrap, or scroll if they are at the side.
   */
  declare tabPlacement: 'top' | 'bottom' | 'start' | 'end' | 'none';

  readonly #selection = new TabSelection<HTMLElement>();
  /** The page in each frame. Moving a frame would lose its scroll positions, so some stand empty. */
  #framed: (HTMLElement | undefined)[] = [];
  readonly #observer = new MutationObserver(() => this.requestUpdate());
  #shownPage?: HTMLElement;
  #language?: Language;

  /**
   * The index of the page that is shown, or -1 when there is none. The selection stays with its
   * page, and goes to a neighbour when that is removed.
   */
  get selectedIndex(): number {
    return this.#selection.among(this.#pages);
  }
  set selectedIndex(input: number | null) {
    const index = this.readSetting<number | null>('selectedIndex', input);
    if (index === undefined) return;
    this.#selection.request(index ?? 0);
    this.requestUpdate();
    // The page shows at once, so that the next line can focus something in it.
    if (this.hasUpdated) this.renderNow();
  }

  override focus(options?: FocusOptions): void {
    this.renderNow();
    this.#focusTarget?.focus(options);
  }

  protected override render(): unknown {
    const { selectedIndex: selected, label } = this;
    const pages = this.#pages;
    const titles = pages.map((page, index) => builtIn(page, 'dataset').tab || `${index + 1}`);
    const select = (index: number): void => this.#choose(index);
    const indices = new Map(pages.map((page, index) => [page, index]));
    const closers = pages.map((page, index) => this.#closerOf(page, titles[index]));
    const tabs = { titles, selected, select, closers, label, vertical: this.#vertical };
    const frame = (page: HTMLElement): unknown =>
      this.#renderFrame(page, indices.get(page)!, selected);
    return html`<div part="base" class=${this.tabPlacement} tabindex=${pages.length ? nothing : -1}>
      ${pages.length && this.#hasTabs ? tabStrip(tabs) : nothing}
      <div class="pages">${this.#framed.map((page) => page && frame(page))}</div>
    </div>`;
  }

  #renderFrame(page: HTMLElement, index: number, selected: number): unknown {
    const tabbed = this.#hasTabs;
    const isShownCard = !tabbed && index === selected;
    const name = isShownCard && builtIn(page, 'dataset').tab;
    return html`<div
      tabindex=${isShownCard ? -1 : nothing}
      role=${name ? 'group' : nothing}
      aria-label=${name || nothing}
    >
      <div
        part="panel"
        id=${index === selected ? 'page' : nothing}
        role=${tabbed ? 'tabpanel' : nothing}
        tabindex=${tabbed ? 0 : nothing}
        aria-labelledby=${tabbed ? `tab-${index}` : nothing}
      >
        <slot></slot>
      </div>
    </div>`;
  }

  get #hasTabs(): boolean {
    return this.tabPlacement !== 'none';
  }

  /** The selected tab, or else the card that is shown, or else the empty pane. */
  get #focusTarget(): HTMLElement | null {
    return (
      this.#selectedTab ?? this.renderRoot?.querySelector<HTMLElement>('[tabindex="-1"]') ?? null
    );
  }

  get #vertical(): boolean {
    return this.tabPlacement === 'start' || this.tabPlacement === 'end';
  }

  get #selectedTab(): HTMLElement | null {
    return this.findPart('selected');
  }

  get #pages(): HTMLElement[] {
    const children = [...this.children] as HTMLElement[];
    return children.filter((child) => !matches(child, '[hidden],script,style,template'));
  }

  #choose(index: number, user = true): void {
    const old = this.selectedIndex;
    this.selectedIndex = index;
    if (index !== old) fireChange(this, { user, value: index, adjusting: false });
  }

  #closerOf(page: HTMLElement, name: string): Closer | undefined {
    // React writes a false value out.
    if (!matches(page, '[data-closable]:not([data-closable=false])')) return;
    this.#language ??= new Language(this);
    return {
      name: this.#language.word(words, 'closeTab', { name }),
      close: (input) => this.#close(page, input),
    };
  }

  #close(page: HTMLElement, input: MouseEvent | KeyboardEvent): void {
    const user = isPersonal(input);
    const hadFocus = matches(this, ':focus-within');
    if (!fireAction(this, { user, command: 'close', item: page, modifiers: modifiersOf(input) }))
      return;
    const [oldIndex, oldPage] = [this.selectedIndex, this.#pages[this.selectedIndex]];
    // A listener may have moved the page elsewhere.
    if (builtIn(page, 'parentNode') === this) builtIn(page, 'remove').call(page);
    this.requestUpdate();
    this.renderNow();
    const { activeElement, body } = this.ownerDocument;
    if (hadFocus && activeElement === body) this.focus();
    const value = this.selectedIndex;
    if (value !== oldIndex || this.#pages[value] !== oldPage)
      fireChange(this, { user, value, adjusting: false });
  }

  /** A new page takes a frame that was already empty, and so starts at the top. */
  #framePages(pages: HTMLElement[]): void {
    const unframed = new Set(pages);
    for (const page of this.#framed) unframed.delete(page!);
    const present = new Set(pages);
    const newcomers = [...unframed];
    const kept = this.#framed.map((page) =>
      page ? (present.has(page) ? page : undefined) : newcomers.shift(),
    );
    this.#framed = [...kept, ...newcomers];
  }

  #fillFrames(shown?: HTMLElement): void {
    const framed = this.#framed.filter((each) => !!each);
    this.renderRoot.querySelectorAll<HTMLElement>('.pages > *').forEach((frame, index) => {
      const page = framed[index];
      // jsdom has no manual slots.
      frame.querySelector('slot')!.assign?.(page);
      conceal(frame, page === shown ? undefined : () => this.#reveal(page));
    });
  }

  #reveal(page: HTMLElement): void {
    const index = this.#pages.indexOf(page);
    if (index >= 0) this.#choose(index, false);
  }

  /** The browser may have followed the address's fragment before the tag was defined. */
  #revealTarget(): void {
    const target = this.querySelector(':target');
    if (!target || target.checkVisibility()) return;
    reveal(target);
    target.scrollIntoView();
  }

  #watchChildren(): void {
    this.#observer.disconnect();
    this.#observer.observe(this, { childList: true });
    for (const child of this.children) {
      this.#observer.observe(child, { attributeFilter: ['data-tab', 'data-closable', 'hidden'] });
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  protected override update(changed: PropertyValues): void {
    const pages = this.#pages;
    const page = pages[this.selectedIndex];
    const turned = page !== this.#shownPage;
    // The focus must not stay on a tab that stands for another page now, or in a hidden page.
    const refocus =
      this.renderRoot.querySelector(turned ? ':focus-within' : '[role=tab]:focus') &&
      !(page && matches(page, ':focus-within'));
    const focusedTab = this.renderRoot.querySelector('[role=tab]:focus');
    const count = this.#framed.filter(Boolean).length;
    this.#shownPage = page;
    this.#watchChildren();
    this.#framePages(pages);
    for (const side of ['bottom', 'start', 'end'])
      this.toggleState(side, side === this.tabPlacement);

    super.update(changed);

    this.#fillFrames(page);
    if (!this.hasUpdated && this.ownerDocument.location?.hash) {
      queueMicrotask(() => this.#revealTarget());
    }
    const tab = this.#selectedTab;
    // After a tab is closed its element may stand for the next, and no change of focus tells that.
    if (turned && tab && tab === focusedTab && count !== pages.length)
      tellOrca(tab, tab.textContent);
    if (refocus) this.#focusTarget?.focus();
    if (tab && turned && this.#vertical) scrollToTab(tab.parentElement!, tab);
  }
}
