import { html, noChange, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { live } from 'lit/directives/live.js';
import { clientBoxOf } from '../../behaviors/geometry.js';
import { afterKey, takeKey } from '../../behaviors/key-actions.js';
import { hasCommandKey } from '../../behaviors/keys.js';
import { mnemonicSettings } from '../../behaviors/mnemonics.js';
import { placePopup } from '../../behaviors/popup-placement.js';
import { clickForKey } from '../../behaviors/press.js';
import { TypeAhead } from '../../behaviors/type-ahead.js';
import { observeContent } from '../../core/content-observer.js';
import { isRightToLeft, isShown } from '../../core/dom.js';
import { XElement } from '../../core/element.js';
import { flag, reflected, text, type Settings } from '../../core/settings.js';
import { requireNumber } from '../../models/numbers.js';
import { contentBoundary, type Boundary } from '../forms/content-boundary.js';
import { showFor, syncContextMenu } from './context-trigger.js';
import {
  dismiss,
  entriesOf,
  entryOn,
  handle,
  holderOf,
  moveFor,
  shownEntriesOf,
  type Entry,
  type Point,
} from './entries.js';
import { borrowFocus, holdsFocus } from './focus.js';
import { grab } from './grab.js';
import { Hover } from './hover.js';
import type { XMenuItem } from './menu-item.js';
import { styles } from './menu-styles.js';

/** The methods with which a bar opens and closes its menus. */
export const show = Symbol();
export const hide = Symbol();

const SWALLOWED_KEYS = ['Enter', 'PageUp', 'PageDown'];

const QUIETLY = { preventScroll: true, focusVisible: false } as FocusOptions;

/**
 * A menu: in a bar, in another menu, on its own as a button, or as an element's context menu.
 *
 * @tag x-menu
 * @slot - Items, `<hr>` separators and submenus.
 * @slot icon - An icon before the title.
 * @csspart title - The box around the title.
 * @csspart popup - The box around the items.
 * @cssstate open - It is showing.
 * @cssstate context - It is a context menu, and so shows no title.
 * @fires {ActionEvent} action - Bubbles from an item that was pressed.
 * @fires {ItemEvent} item - Bubbles from an item that was selected or deselected.
 * @fires {Event} input - Comes before each `change` that brings a new value.
 * @fires {ChangeEvent<string>} change - Bubbles from a check or radio item.
 */
export class XMenu extends XElement {
  /** @internal */
  static override readonly builtInTag = 'x-menu';
  static override styles: CSSResultGroup = styles;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** @internal */
  static override settings: Settings = {
    ...mnemonicSettings,
    label: text(),
    htmlFor: { ...text(), attribute: 'for' },
    disabled: reflected(flag),
  };

  /** @internal */
  readonly [contentBoundary]: Boundary = 'children';

  /** The title, which also names the menu. */
  declare label: string;
  /** The letter that opens it: with Alt, or alone in an open menu. */
  declare mnemonic: string;
  /** Which character of the title to underline, from 0. By default the mnemonic's first. */
  declare mnemonicIndex: number;
  /** The id of the element whose context menu it is. */
  declare htmlFor: string;
  /** Whether it refuses to open. Its title can still be focused. */
  declare disabled: boolean;

  readonly #typeAhead = new TypeAhead();
  readonly #hover = new Hover<Entry>({
    opened: () => {
      const menu = this.#submenu;
      return menu && [menu, clientBoxOf(menu.#popup)];
    },
    select: (entry) => this.#select(entry, QUIETLY),
    open: (entry) => entry instanceof XMenu && entry[show](),
  });
  /** Where it is, if it is shown at a point. */
  #point?: Point;
  /** The element that it was then opened on. */
  #control?: Element;
  /** Gives the focus back to what had it before that. */
  #giveBack?: () => void;
  /** Present while it is open. */
  #opening?: AbortController;
  /** A mouse opens the menu by pressing, so its click is no news. */
  #pressedByMouse = false;
  /** Whether a key moved the highlight last. */
  #byKey = false;

  constructor() {
    super();
    this.addEventListener('keydown', this.#handleKey);
    // The menu moves the focus itself.
    this.addEventListener('mousedown', (event) => event.preventDefault());
  }

  /** Whether it is showing. */
  get open(): boolean {
    return !!this.#opening;
  }

  /** Opens it at a point in the viewport, as a context menu. */
  showAt(x: number, y: number): void {
    const [left, top] = [x, y].map((at) => requireNumber(at, 'showAt'));
    if (!this.isConnected) throw new TypeError('showAt() needs the menu to be in a document.');
    this[showFor](left, top, true);
  }

  override focus(options?: FocusOptions): void {
    this.renderNow();
    this.#title?.focus(options);
  }

  /** @internal */
  get [handle](): XMenuItem {
    if (!this.hasUpdated) this.renderNow();
    return this.#title;
  }

  /** @internal */
  [showFor](x: number, y: number, byKey: boolean, control?: Element): void {
    if (this.disabled) return;
    this[dismiss]();
    this.renderNow();
    this.#giveBack = borrowFocus(this);
    this.#point = { x, y };
    // An element with `display: contents` has no box to watch.
    this.#control = control && isShown(control) ? control : undefined;
    this[show](byKey ? undefined : { x, y });
    if (byKey) this.#focusEnd(0);
    else this.#popup?.focus(QUIETLY);
  }

  /**
   * `from` is where a press that is still going on began.
   * @internal
   */
  [show](from?: Point): void {
    if (this.open || this.disabled || !this.isConnected) return;
    this.renderNow();
    const holder = holderOf(this);
    const beside = this.#isSubmenu;
    if (!this.#popup || (beside && !(holder as XMenu).open)) return;
    for (const other of holder ? entriesOf(holder) : []) if (other instanceof XMenu) other[hide]();

    this.#opening = new AbortController();
    this.#showPopup(beside);
    this.#showState();
    if (!beside) grab(this.#point ? this : (holder ?? this), from, this.#opening.signal);
  }

  /** @internal */
  [hide](): void {
    if (!this.#opening) return;
    this.#submenu?.[hide]();
    this.#opening.abort();
    this.#opening = undefined;
    this.#hover.reset();
    if (this.#giveBack) this.#giveBack();
    else if (holdsFocus(this)) this.#title.focus({ preventScroll: true });
    if (this.#popup.matches(':popover-open')) this.#popup.hidePopover();
    this.#point = this.#control = this.#giveBack = undefined;
    this.#showState();
  }

  /** @internal */
  [dismiss](): void {
    const holder = !this.#point && holderOf(this);
    this[hide]();
    if (holder) holder[dismiss]();
  }

  protected override render(): unknown {
    const holder = holderOf(this);
    const kind = holder instanceof XMenu ? 'sub' : holder ? 'top' : 'lone';
    // A bar chooses its own tab stop.
    const tabIndex = kind === 'top' ? noChange : live(holder ? -1 : 0);
    const hasIcon = [...this.children].some(({ slot }) => slot === 'icon');
    // What scrolls should be focusable. Tab never stops on the popup, since that key closes it.
    return html`<x-menu-item
        class="title ${kind}"
        exportparts="base:title"
        role=${holder ? 'menuitem' : 'button'}
        tabindex=${tabIndex}
        aria-haspopup="menu"
        aria-expanded=${this.open}
        ?hidden=${this.#hidesTitle}
        ?disabled=${this.disabled}
        .mnemonic=${this.mnemonic}
        .mnemonicIndex=${this.mnemonicIndex}
        @pointerdown=${this.#handlePress}
        @click=${this.#handleClick}
        @action=${(event: Event) => event.stopPropagation()}
        >${hasIcon ? html`<slot name="icon" slot="icon"></slot>` : nothing}${this.label}</x-menu-item
      >
      <div
        part="popup"
        role="menu"
        popover="manual"
        tabindex="0"
        aria-label=${this.label || nothing}
        @keydown=${this.#spaceInSearch}
        @pointermove=${this.#handlePointerMove}
      >
        <slot></slot>
      </div>`;
  }

  get #title(): XMenuItem {
    return this.renderRoot?.querySelector<XMenuItem>('.title') as XMenuItem;
  }

  get #popup(): HTMLElement {
    return this.findPart('popup')!;
  }

  /** A context menu has nothing to show until it opens. */
  get #hidesTitle(): boolean {
    return !!this.htmlFor || (!holderOf(this) && !this.label);
  }

  get #submenu(): XMenu | undefined {
    return entriesOf(this).find((entry): entry is XMenu => entry instanceof XMenu && entry.open);
  }

  #showPopup(beside: boolean): void {
    const popup = this.#popup;
    const anchor = this.#point ?? this.#title;
    popup.classList.toggle('beside', beside);
    popup.showPopover();
    // The overhang is the popup's padding, which puts a submenu's first item level with its title.
    if (beside)
      placePopup(popup, { anchor, side: 'beside', overhang: 4, close: () => this[hide]() });
    else
      placePopup(popup, {
        anchor,
        limitsHeight: !this.#point,
        control: this.#control,
        close: () => this[dismiss](),
      });
  }

  #showState(): void {
    this.toggleState('open', this.open);
    this.requestUpdate();
    this.renderNow();
  }

  #select(entry: Entry | undefined, options?: FocusOptions): void {
    const submenu = this.#submenu;
    if (submenu !== entry) submenu?.[hide]();
    (entry?.[handle] ?? this.#popup).focus(options);
  }

  /** Focuses the first entry for 0, and the last for -1. */
  #focusEnd(end: number): void {
    this.#byKey = true;
    if (this.open) this.#select(shownEntriesOf(this).at(end));
  }

  #handlePress(down: PointerEvent): void {
    this.#pressedByMouse = down.pointerType !== 'touch';
    if (!down.button && this.#pressedByMouse) this.#toggle({ x: down.clientX, y: down.clientY });
  }

  #handleClick(click: MouseEvent): void {
    if (!click.detail) {
      this[show]();
      this.#focusEnd(0);
    } else if (!this.#pressedByMouse) {
      this.#toggle();
    }
  }

  #toggle(from?: Point): void {
    if (this.open && !(holderOf(this) instanceof XMenu)) return this[dismiss]();
    this.#title.focus(QUIETLY);
    this[show](from);
  }

  #handlePointerMove(event: PointerEvent): void {
    // A browser also reports a pointer that lay still while the menu opened or scrolled.
    const layStill = !event.movementX && !event.movementY && !event.buttons && this.#byKey;
    if (event.pointerType === 'touch' || layStill) return;
    this.#byKey = false;
    this.#hover.move(entryOn(event, this), event);
  }

  /** Within a search, a space is a letter and must not press the item. */
  readonly #spaceInSearch = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      const searches = event.key === ' ' && !this.#submenu && this.#typeAhead.takes(event);
      if (searches) this.#move(event);
    },
  };

  /** A key that this menu leaves alone goes on to the menu or bar around it. */
  #handleKey(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    const onTitle = event.composedPath().includes(this.#title);
    if (onTitle && this.#openByKey(event)) return;
    if (this.open) this.#keyWhileOpen(event, onTitle);
  }

  get #isSubmenu(): boolean {
    return holderOf(this) instanceof XMenu && !this.#point;
  }

  /** Says whether the key was used. */
  #openByKey(event: KeyboardEvent): boolean {
    const inward = isRightToLeft(this) ? 'ArrowLeft' : 'ArrowRight';
    const openers = this.#isSubmenu ? [inward] : ['ArrowDown', 'ArrowUp'];
    if (!openers.includes(event.key) || this.disabled || hasCommandKey(event)) return false;
    takeKey(event, () => {
      this[show]();
      this.#focusEnd(event.key === 'ArrowUp' ? -1 : 0);
    });
    return true;
  }

  #keyWhileOpen(event: KeyboardEvent, onTitle: boolean): void {
    const { key } = event;
    const isContextMenu = !!this.#point;
    // A submenu's title is an entry of the menu around it.
    if (onTitle && this.#isSubmenu && key !== 'Escape') return;

    const outward = isRightToLeft(this) ? 'ArrowRight' : 'ArrowLeft';
    if (key === 'Escape' || (this.#isSubmenu && key === outward))
      return takeKey(event, () => this[hide]());
    // WebKitGTK gives Shift+Tab no `key`.
    if (key === 'Tab' || event.code === 'Tab') {
      // Where there is a title, the browser moves on from that.
      return (isContextMenu ? takeKey : afterKey)(event, () => this[hide]());
    }
    if (this.#move(event)) return;
    // What is left must neither type nor scroll the page. Other arrows belong to a bar.
    const swallows = key.startsWith('Arrow')
      ? isContextMenu
      : !hasCommandKey(event) && ([...key].length === 1 || SWALLOWED_KEYS.includes(key));
    if (swallows) takeKey(event);
  }

  #move(event: KeyboardEvent): boolean {
    const move = moveFor(event, this, 'vertical', this.#typeAhead);
    if (!move) return false;
    takeKey(event, () => {
      this.#byKey = true;
      this.#hover.reset();
      this.#select(move.entry);
      if (move.presses) clickForKey(move.entry[handle], event);
    });
    return true;
  }

  protected override settingChanged(name: string): void {
    if (name === 'htmlFor') syncContextMenu(this);
    if (this.disabled) this[hide]();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    observeContent(this, (menu) => menu.requestUpdate());
    syncContextMenu(this);
    this.requestUpdate();
    // Its mnemonic, and its place in a bar, need the title.
    this.renderOnConnection();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[hide]();
    syncContextMenu(this);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.toggleState('context', this.#hidesTitle);
    // The focused item may have been removed.
    const { activeElement, body } = this.ownerDocument;
    if (this.open && activeElement === body) this.#popup.focus(QUIETLY);
  }
}
