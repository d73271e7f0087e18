import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { Drag } from '../../behaviors/drag.js';
import { scaleOf } from '../../behaviors/geometry.js';
import { Gesture } from '../../behaviors/gesture.js';
import { takeKey } from '../../behaviors/key-actions.js';
import { hasCommandKey } from '../../behaviors/keys.js';
import { mayHaveOrca, SpokenValue } from '../../behaviors/orca.js';
import { isRightToLeft, matches } from '../../core/dom.js';
import { XElement } from '../../core/element.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import type { ChangeDetail } from '../../core/events.js';
import { keepClick, ownsClicks } from '../../core/interactive.js';
import { flag, keyword, text, type Settings } from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import { refuse } from '../../models/describe.js';
import { clamp, roundTo } from '../../models/numbers.js';
import { styles } from './split-pane-styles.js';
import { SplitSides } from './split-sides.js';
import { flexFor, toSize, unitOf } from './split-size.js';
import { words } from './words.js';

export interface SplitChangeDetail extends ChangeDetail<string> {
  /** Whether the primary child is folded away. */
  collapsed: boolean;
}

type Position = [size: string, collapsed: boolean];

/** How many pixels an arrow key moves the divider. */
const KEY_STEP = 10;
/** How many pixels a pointer may stray in a double click that unfolds. */
const CLICK_SLOP = 4;

/**
 * Shows two children with a divider between them, which a person can move.
 *
 * @tag x-split-pane
 * @slot - The two sides. Dialogs, menus and scripts may stand among them.
 * @csspart divider - The bar between the sides.
 * @cssstate vertical - Its `orientation` is `vertical`.
 * @cssstate collapsed - The primary child is folded away.
 * @cssstate adjusting - The divider is being dragged.
 * @fires {Event} input - Comes before each `change` that brings a new value.
 * @fires {CustomEvent<SplitChangeDetail>} change - The divider moved, a drag ended, or the primary child was folded or unfolded.
 */
export class XSplitPane extends XElement {
  /** @internal */
  static override readonly builtInTag = 'x-split-pane';
  static override styles: CSSResultGroup = styles;
  /** The divider comes between the children in the tab order, and they need no `slot` for that. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** @internal */
  static override settings: Settings = {
    value: { fallback: '50%', read: toSize },
    orientation: keyword('horizontal', 'vertical'),
    primary: keyword('start', 'end'),
    collapsible: flag,
    collapsed: flag,
    label: text(),
  };

  declare readonly [eventTypes]: Events<{ change: CustomEvent<SplitChangeDetail> }>;

  /** Whether the children stand side by side, or are stacked. */
  declare orientation: 'horizontal' | 'vertical';
  /** The child that `value` sizes and `collapsed` folds away. */
  declare primary: 'start' | 'end';
  /** Lets Enter or a double click on the divider toggle `collapsed`. */
  declare collapsible: boolean;
  /** Whether the primary child is folded away. `value` keeps the size to return to. */
  declare collapsed: boolean;
  /** Names the divider for screen readers. */
  declare label: string;

  #value = '50%';
  /** The sizes of the two children in pixels, as they were last laid out. */
  #shown = [0, 0];
  #drag?: Drag;
  readonly #language = new Language(this);
  readonly #sides = new SplitSides(this, () => {
    this.#shown = this.#measure();
    this.requestUpdate();
  });
  readonly #gesture = new Gesture<Position>(this, {
    read: () => [this.value, this.collapsed],
    describe: () => ({ value: this.value, collapsed: this.collapsed }),
    write: ([size, collapsed]) => {
      this.#writeValue(size);
      this.collapsed = collapsed;
      // So that a listener can measure the children.
      this.renderNow();
    },
    setAdjusting: (adjusting) => this.toggleState('adjusting', adjusting),
  });

  /**
   * The size asked for the primary child, in `px`, `%`, `em` or `rem`. A bare number means pixels.
   * What is shown may be limited by the room, and by the children's minimum and maximum sizes.
   */
  get value(): string {
    return this.#value;
  }
  set value(input: string | number | null) {
    const size = this.readSetting<string>('value', input);
    if (size !== undefined && !this.#gesture.isEcho([size, false])) this.#writeValue(size);
  }

  constructor() {
    super();
    if (mayHaveOrca) new SpokenValue(this, () => this.findPart('divider'));
  }

  /** True while the divider is being dragged. */
  get adjusting(): boolean {
    return this.#gesture.active;
  }

  /** Sets `value`, and fires `input` and `change` if it changed. */
  setValue(value: string | number): void {
    const size = toSize(value) ?? refuse('setValue', 'a size such as "240px" or "30%"', value);
    this.#gesture.commit([size, this.collapsed], false);
  }

  protected override render(): unknown {
    const [start, end] = this.#shown;
    const share = this.collapsed ? 0 : this.#shown[this.#primaryIndex] / (start + end || 1);
    return html`<div class="base ${this.orientation}">
      <slot class="side"></slot>
      <div
        part="divider"
        role="separator"
        tabindex="0"
        aria-label=${this.label || this.#language.word(words, 'divider')}
        aria-orientation=${this.#vertical ? 'horizontal' : 'vertical'}
        aria-valuemin="0"
        aria-valuemax="100"
        aria-valuenow=${Math.round(share * 100)}
        ?hidden=${!this.#sides.arePair}
        .style=${`--_before:${start}px;--_after:${end}px`}
        @keydown=${this.#handleKey}
        @pointerdown=${this.#handlePress}
        @click=${this.#handleClick}
        @dblclick=${this.#toggle}
      ></div>
      <slot class="side"></slot>
      <slot class="others"></slot>
    </div>`;
  }

  get #vertical(): boolean {
    return this.orientation === 'vertical';
  }

  get #primaryIndex(): number {
    return this.primary === 'start' ? 0 : 1;
  }

  /** 1 if the primary child grows as the divider moves right or down, and else -1. */
  get #growth(): number {
    const mirrored = !this.#vertical && isRightToLeft(this);
    return mirrored === (this.primary === 'end') ? 1 : -1;
  }

  get #sideSlots(): HTMLSlotElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLSlotElement>('slot.side')];
  }

  #writeValue(size: string): void {
    const old = this.#value;
    this.#value = size;
    this.requestUpdate('value', old);
  }

  /** The children's sizes. Computed ones are exact, and no transform scales them. */
  #measure(): number[] {
    return [0, 1].map((index) => {
      const side = this.#sides.elements[index];
      if (!side?.getClientRects().length) return 0;
      return parseFloat(getComputedStyle(side)[this.#vertical ? 'height' : 'width']) || 0;
    });
  }

  /** The children inherit `flex` from their slots. A custom property would restyle all inside them. */
  #layOut(size: string, collapsed: boolean): void {
    const { arePair } = this.#sides;
    const [primary, other] = flexFor(size);
    this.#sideSlots.forEach((slot, index) => {
      const isPrimary = index === this.#primaryIndex;
      slot.style.flex = arePair ? (isPrimary ? primary : other) : '';
      slot.hidden = arePair && isPrimary && collapsed;
    });
  }

  /** A number of pixels in the unit of `value`. `room` is what the two children share. */
  #inUnit(pixels: number, room: number): string {
    const unit = unitOf(this.value);
    if (unit === 'px') return `${Math.round(pixels)}px`;
    if (unit === '%') return `${roundTo((pixels / room) * 100, 2)}%`;
    const { fontSize } = getComputedStyle(
      unit === 'em' ? this : this.ownerDocument.documentElement,
    );
    return roundTo(pixels / parseFloat(fontSize), 2) + unit;
  }

  /** Sizes the primary child as a person asked. CSS knows the limits, so it lays the size out first. */
  #resize(target: (size: number, room: number) => number): void {
    this.renderNow();
    const sizes = this.#measure();
    const [old, room] = [sizes[this.#primaryIndex], sizes[0] + sizes[1]];
    const wanted = target(old, room);
    if (!room || (this.collapsed && wanted <= 0)) return;
    const pixels = clamp(wanted, 0, this.#vertical ? this.offsetHeight : this.offsetWidth);
    // Tried as it will be kept, a size that is allowed needs no second layout.
    this.#layOut(pixels < room ? this.#inUnit(pixels, room) : `${pixels}px`, false);
    const allowed = this.#measure();
    const size = allowed[this.#primaryIndex];
    this.#layOut(this.value, this.collapsed);
    // A push against a limit leaves the size that was asked for.
    if (Math.abs(size - old) < 0.5) return;
    this.#gesture.commit([this.#inUnit(size, allowed[0] + allowed[1]), false], true);
  }

  #toggle(): void {
    if (this.collapsible) this.#gesture.commit([this.value, !this.collapsed], true);
  }

  #handleKey(event: KeyboardEvent): void {
    const action = hasCommandKey(event) ? undefined : this.#actionFor(event.key);
    if (action) takeKey(event, action);
  }

  #actionFor(key: string): (() => void) | undefined {
    const stepBy = (direction: number, step: (room: number) => number) => (): void => {
      if (this.collapsed && direction > 0) this.#gesture.commit([this.value, false], true);
      else this.#resize((size, room) => size + direction * step(room));
    };
    switch (key) {
      case this.#vertical ? 'ArrowUp' : 'ArrowLeft':
        return stepBy(-this.#growth, () => KEY_STEP);
      case this.#vertical ? 'ArrowDown' : 'ArrowRight':
        return stepBy(this.#growth, () => KEY_STEP);
      case 'PageDown':
        return stepBy(this.#vertical ? this.#growth : -1, (room) => room / 10);
      case 'PageUp':
        return stepBy(this.#vertical ? -this.#growth : 1, (room) => room / 10);
      case 'Home':
        return () => this.#resize(() => 0);
      case 'End':
        return () => this.#resize(() => Infinity);
      case 'Enter':
        return this.collapsible ? () => this.#toggle() : undefined;
    }
  }

  #handleClick(click: Event): void {
    keepClick.call(click.currentTarget as Element, click);
  }

  #handlePress(down: PointerEvent): void {
    if (down.button || down.defaultPrevented || this.adjusting) return;
    const divider = down.currentTarget as HTMLElement;
    const start = this.#measure()[this.#primaryIndex];
    const scale = scaleOf(this)[this.#vertical ? 'y' : 'x'];
    const axis = this.#vertical ? 'clientY' : 'clientX';
    // Or the drag would select text.
    down.preventDefault();
    divider.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    this.#drag = new Drag(divider, {
      begin: () => this.#gesture.begin(),
      move: (pointer) => {
        const moved = ((pointer[axis] - down[axis]) * this.#growth) / scale;
        if (!this.collapsed || moved > CLICK_SLOP) this.#resize(() => start + moved);
      },
      finish: (cancelled) => this.#gesture.end(cancelled),
    });
    this.#drag.press(down);
  }

  override disconnectedCallback(): void {
    this.#drag?.halt();
    super.disconnectedCallback();
  }

  protected override update(changed: PropertyValues): void {
    const { arePair, elements } = this.#sides;
    const primary = arePair ? elements[this.#primaryIndex] : undefined;
    const losesFocus = this.collapsed && primary && matches(primary, ':focus-within');
    if (!arePair) this.#drag?.halt();
    this.toggleState('vertical', this.#vertical);
    this.toggleState('collapsed', this.collapsed);

    super.update(changed);

    this.#sides.assignTo(this.renderRoot.querySelectorAll<HTMLSlotElement>('.side,.others'));
    this.#layOut(this.value, this.collapsed);
    const divider = this.findPart('divider');
    if (!divider) return;
    Reflect.set(divider, ownsClicks, true);
    divider.ariaControlsElements = primary ? [primary] : null;
    if (losesFocus) divider.focus();
  }
}
