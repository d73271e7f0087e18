import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import { offerAttribute } from '../../core/attributes.js';
import { XElement } from '../../core/element.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import { conceal } from '../../core/reveal.js';
import { flag, keyword, number, text, type Settings } from '../../core/settings.js';
import { container } from '../forms/container.js';
import { FormLayout } from '../forms/form-layout.js';
import { isFormRow } from '../forms/form-rows.js';
import { messagePresenter, type MessagePresenter } from '../forms/message-presenter.js';
import { regions } from './regions.js';
import { styles } from './styles.js';

const NO_GAPS = { hgap: 0, vgap: 0 };
const DEFAULT_GAPS = {
  flow: { hgap: 5, vgap: 5 },
  form: { hgap: 12, vgap: 8 },
  border: NO_GAPS,
  grid: NO_GAPS,
  box: NO_GAPS,
};
const MAX_TRACKS = 1000;

const gap = number(null, (value) => value >= 0);
const tracks = number(0, (value) => Number.isInteger(value) && value >= 0 && value <= MAX_TRACKS);

/**
 * Places its children as Swing's flow, border, grid and box layouts do, or as the rows of a form.
 *
 * @tag x-layout
 * @slot - The children; in a border layout, the centre.
 * @slot north - The top of a border layout.
 * @slot south - The bottom of a border layout.
 * @slot west - The left of a border layout.
 * @slot east - The right of a border layout.
 * @slot center - The centre of a border layout.
 * @slot page-start - The top of a border layout.
 * @slot page-end - The bottom of a border layout.
 * @slot line-start - The side of a border layout where text starts.
 * @slot line-end - The side of a border layout where text ends.
 * @csspart base - The frame.
 * @csspart label - The frame's title.
 * @csspart content - The box around the children.
 * @cssstate collapsed - It is folded under its title.
 * @cssstate form - Its `type` is `form`.
 * @cssstate form-row - It is a child of a form layout.
 * @cssstate labelled - It has a `label`, and so spans the columns of a form layout around it.
 * @fires {CustomEvent<{ expanded: boolean }>} toggle - A person folded or unfolded it, or it unfolded to show something. It does not bubble.
 */
export class XLayout extends container(XElement) {
  /** @internal */
  static override readonly builtInTag = 'x-layout';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    type: keyword('flow', 'border', 'grid', 'box', 'form'),
    alignment: keyword('center', 'left', 'right', 'leading', 'trailing'),
    orientation: keyword('vertical', 'horizontal'),
    hgap: gap,
    vgap: gap,
    columns: tracks,
    rows: tracks,
    label: text(),
    collapsible: flag,
    collapsed: flag,
  };

  // A layout that is a popover gets the browser's `toggle` too.
  declare readonly [eventTypes]: Events<{
    toggle: CustomEvent<{ expanded: boolean }> & ToggleEvent;
  }>;

  /** How the children are placed. */
  declare type: 'flow' | 'border' | 'grid' | 'box' | 'form';
  /** Where the rows of a flow sit. */
  declare alignment: 'center' | 'left' | 'right' | 'leading' | 'trailing';
  /** The direction of a box. */
  declare orientation: 'vertical' | 'horizontal';
  /** A grid's columns, or 0 for as many as it needs. */
  declare columns: number;
  /** The rows of a grid that has no `columns`, or 0 for one. */
  declare rows: number;
  /** Draws a titled frame and names the group. */
  declare label: string;
  /** Lets a person fold it under its `label`. */
  declare collapsible: boolean;
  /** Whether it is folded, if it is `collapsible`. */
  declare collapsed: boolean;

  readonly #gaps: { hgap?: number | null; vgap?: number | null } = {};
  #visibilityObserver?: MutationObserver;
  /** Present while its `type` is `form`. */
  #form?: FormLayout;

  /** @internal */
  get [messagePresenter](): MessagePresenter | undefined {
    return this.#form?.messages;
  }

  /** Pixels between neighbours in a row. By default 5 in a flow, 12 in a form, and otherwise 0. */
  get hgap(): number {
    return this.#gaps.hgap ?? DEFAULT_GAPS[this.type].hgap;
  }
  set hgap(input: number | null) {
    this.#setGap('hgap', input);
  }

  /** Pixels between rows. By default 5 in a flow, 8 in a form, and otherwise 0. */
  get vgap(): number {
    return this.#gaps.vgap ?? DEFAULT_GAPS[this.type].vgap;
  }
  set vgap(input: number | null) {
    this.#setGap('vgap', input);
  }

  /** Every type has every slot, so that a change of type loses neither a child nor the focus. */
  protected override render(): unknown {
    const { type, label, hgap, vgap, columns } = this;
    const rows = this.#countsChildren ? this.rows : 1;
    const variant = {
      flow: this.alignment,
      border: 'regions',
      grid: columns || rows > 1 ? 'wrapped' : 'one-row',
      box: this.orientation,
      form: 'rows',
    }[type];
    return html`<div part="base" class=${label ? 'framed' : ''}>
      ${this.#renderTitle()}
      <div
        part="content"
        class="${type} ${type}-${variant}"
        .style=${`--_hgap:${hgap}px;--_vgap:${vgap}px;--_columns:${columns};--_rows:${rows}`}
        @slotchange=${this.#childrenChanged}
      >
        ${regions}
      </div>
    </div>`;
  }

  #renderTitle(): unknown {
    const { label, collapsed } = this;
    if (!this.#canCollapse) {
      return html`<span part="label" aria-hidden="true" .textContent=${label}></span>`;
    }
    return html`<button
      part="label"
      aria-expanded=${!collapsed}
      .textContent=${label}
      @click=${() => this.#toggle(this.collapsed)}
    ></button>`;
  }

  get #canCollapse(): boolean {
    return this.collapsible && !!this.label;
  }

  #toggle(expanded: boolean): void {
    this.collapsed = !expanded;
    this.dispatchEvent(new CustomEvent('toggle', { detail: { expanded } }));
    this.renderNow();
  }

  #syncCollapsed(content: HTMLElement): void {
    const isCollapsed = this.#canCollapse && this.collapsed;
    const { activeElement } = this.getRootNode() as Document;
    if (isCollapsed && activeElement !== this && this.contains(activeElement)) {
      this.findPart('label')!.focus();
    }
    this.toggleState('collapsed', isCollapsed);
    conceal(content, isCollapsed ? () => this.#toggle(true) : undefined);
  }

  get #children(): Element[] {
    const slots = this.findPart('content')?.querySelectorAll('slot') ?? [];
    return [...slots].flatMap((slot) => slot.assignedElements({ flatten: true }));
  }

  #childrenChanged(): void {
    this.#form?.rows.set(this.#children);
    this.#invalidateCount();
  }

  #setGap(name: 'hgap' | 'vgap', input: unknown): void {
    const value = this.readSetting<number | null>(name, input);
    if (value === undefined) return;
    this.#gaps[name] = value;
    this.requestUpdate();
  }

  /** CSS needs a column count to fill a grid row by row. With only `rows`, that takes counting. */
  get #countsChildren(): boolean {
    return this.type === 'grid' && !this.columns && this.rows > 1;
  }

  #invalidateCount(): void {
    if (this.#countsChildren) this.requestUpdate();
  }

  /** Counts the children that take a cell, and watches for one being hidden or shown. */
  #countShown(): number {
    const children = this.#children;
    this.#visibilityObserver ??= new MutationObserver(() => this.#invalidateCount());
    for (const child of children) {
      this.#visibilityObserver.observe(child, { attributeFilter: ['hidden', 'class', 'style'] });
    }
    // A context menu or a dialog has no box of its own.
    return children.filter((child) => !/none|contents/.test(getComputedStyle(child).display))
      .length;
  }

  protected override settingChanged(name: string): void {
    if (name !== 'type') return;
    this.#form?.dispose();
    this.#form = this.type === 'form' ? new FormLayout(this) : undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // In its new place, other style sheets may hide other children.
    this.#invalidateCount();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    offerAttribute(this, 'role', this.label ? 'group' : null);
    offerAttribute(this, 'aria-label', this.label || null);
    this.toggleState('form', !!this.#form);
    this.toggleState('form-row', isFormRow(this));
    this.toggleState('labelled', !!this.label);
    this.#form?.rows.set(this.#children);

    this.#visibilityObserver?.disconnect();
    const content = this.findPart('content');
    if (!content) return;
    this.#syncCollapsed(content);
    if (!this.#countsChildren) return;
    // Only rendered slots can tell which children they hold.
    const columns = Math.ceil(this.#countShown() / this.rows) || 1;
    content.style.setProperty('--_columns', `${columns}`);
  }
}
