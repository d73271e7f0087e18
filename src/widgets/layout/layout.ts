import type { CSSResultGroup } from 'lit';
import { part } from '../../core/dom.js';
import { XElement } from '../../core/element.js';
import { keyword, number, text, type Settings } from '../../core/settings.js';
import { styles } from './styles.js';

const FLOW_GAP = 5;
const MAX_TRACKS = 1000;

const gap = number(null, (value) => value >= 0);
const tracks = number(0, (value) => Number.isInteger(value) && value >= 0 && value <= MAX_TRACKS);

const slot = (name: string): HTMLSlotElement =>
  Object.assign(document.createElement('slot'), { name });

function area(className: string, ...children: Node[]): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className });
  element.append(...children);
  return element;
}

/**
 * Every type has every slot, so that a change of type loses neither a child nor the focus.
 * Their order is the tab order.
 */
const regions = (): HTMLElement[] => [
  area('top', slot('north'), slot('page-start')),
  area(
    'middle',
    slot('line-start'),
    slot('west'),
    area('center', slot('center'), slot('')),
    slot('east'),
    slot('line-end'),
  ),
  area('bottom', slot('south'), slot('page-end')),
];

/**
 * Places its children as Swing's flow, border, grid and box layouts do.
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
 */
export class XLayout extends XElement {
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    type: keyword('flow', 'border', 'grid', 'box'),
    alignment: keyword('center', 'left', 'right', 'leading', 'trailing'),
    orientation: keyword('vertical', 'horizontal'),
    hgap: gap,
    vgap: gap,
    columns: tracks,
    rows: tracks,
    label: text(),
  };

  /** How the children are placed. */
  declare type: 'flow' | 'border' | 'grid' | 'box';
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

  readonly #heading = part('label');
  readonly #content = part('content', 'div', ...regions());
  readonly #base = part('base', 'div', this.#heading, this.#content);
  readonly #gaps: { hgap?: number | null; vgap?: number | null } = {};
  #hidingObserver?: MutationObserver;

  constructor() {
    super();
    this.#heading.ariaHidden = 'true';
    this.#content.addEventListener('slotchange', () => this.#recount());
  }

  /** Pixels between neighbours in a row. By default 5 in a flow, and otherwise 0. */
  get hgap(): number {
    return this.#gaps.hgap ?? this.#defaultGap;
  }
  set hgap(input: number | null) {
    this.#setGap('hgap', input);
  }

  /** Pixels between rows. By default 5 in a flow, and otherwise 0. */
  get vgap(): number {
    return this.#gaps.vgap ?? this.#defaultGap;
  }
  set vgap(input: number | null) {
    this.#setGap('vgap', input);
  }

  get #defaultGap(): number {
    return this.type === 'flow' ? FLOW_GAP : 0;
  }

  #setGap(name: 'hgap' | 'vgap', input: unknown): void {
    const value = this.accept<number | null>(name, input);
    if (value === undefined) return;
    this.#gaps[name] = value;
    this.requestUpdate();
  }

  /** CSS fills a grid row by row only if it is told the columns, which `rows` leaves open. */
  get #countsChildren(): boolean {
    return this.type === 'grid' && !this.columns && this.rows > 1;
  }

  #recount(): void {
    if (this.#countsChildren) this.requestUpdate();
  }

  /** Counts the children that take a cell, and watches for one being hidden or shown. */
  #countShown(): number {
    const children = [...this.#content.querySelectorAll('slot')].flatMap((slot) =>
      slot.assignedElements({ flatten: true }),
    );
    this.#hidingObserver ??= new MutationObserver(() => this.#recount());
    for (const child of children) {
      this.#hidingObserver.observe(child, { attributeFilter: ['hidden', 'class', 'style'] });
    }
    // A context menu or a dialog has no box of its own.
    return children.filter((child) => !/none|contents/.test(getComputedStyle(child).display))
      .length;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Other style sheets may apply here.
    this.#recount();
  }

  protected override draw(): void {
    if (!this.hasUpdated) this.renderRoot.append(this.#base);
    this.#heading.textContent = this.label;
    this.#base.classList.toggle('framed', !!this.label);
    this.offerAttribute('role', this.label ? 'group' : null);
    this.offerAttribute('aria-label', this.label || null);

    this.#hidingObserver?.disconnect();
    const rows = this.#countsChildren ? this.rows : 1;
    const columns = rows > 1 ? Math.ceil(this.#countShown() / rows) || 1 : this.columns;
    const variant = {
      flow: this.alignment,
      border: 'regions',
      grid: columns ? 'wrapped' : 'one-row',
      box: this.orientation,
    }[this.type];
    this.#content.className = `${this.type} ${this.type}-${variant}`;

    const { style } = this.#content;
    style.setProperty('--_hgap', `${this.hgap}px`);
    style.setProperty('--_vgap', `${this.vgap}px`);
    style.setProperty('--_columns', `${columns}`);
    style.setProperty('--_rows', `${rows}`);
  }
}
