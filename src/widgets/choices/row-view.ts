import { indexForKey, nearestStop, type Line } from '../../behaviors/arrow-keys.js';
import { PageContent } from '../../behaviors/page-content.js';
import { TypeAhead } from '../../behaviors/type-ahead.js';
import { VirtualRows, type RowRange } from '../../behaviors/virtual-rows.js';
import { part } from '../../core/dom.js';

/** Up to this many choices are all rendered, which lets a browser's search find them. */
const MAX_FULLY_RENDERED = 100;

export interface Pickable {
  readonly disabled: boolean;
}

/**
 * The rows of a list or a tree. One choice is active: the one that keys act on. A `choiceIndex`
 * counts the choices, and a `rowIndex` also counts the group headings among them.
 */
export abstract class RowView<Choice extends Pickable> {
  readonly element: HTMLElement;
  /** Holds the rows. Without `role="none"`, it would be taken for the list's only item. */
  readonly sheet = Object.assign(document.createElement('div'), {
    className: 'sheet',
    role: 'none',
  });

  protected readonly rows: VirtualRows;

  readonly #pageContent = new PageContent();
  /**
   * For each row that holds a page's content, the element that the content is in. Such rows are not
   * reused, since that content's state and late updates belong to one choice.
   */
  readonly #contentContainers = new WeakMap<HTMLElement, HTMLElement>();
  readonly #typeAhead = new TypeAhead();
  #choices: Choice[] = [];
  #activeIndex = -1;

  constructor(partName: string, role: string) {
    this.element = Object.assign(part(partName, 'div', this.sheet), { role });
    this.rows = new VirtualRows(this.element, this.sheet, {
      fill: (element, rowIndex) => this.fill(element, rowIndex),
      update: (element, rowIndex) => this.update(element, rowIndex),
      release: (element) => this.#releaseContent(element),
      isReusable: (element) => !this.#contentContainers.has(element),
      setsHeight: (rowIndex) => !this.isHeading(rowIndex),
      groupOf: (rowIndex) => this.groupOf?.(rowIndex),
    });
  }

  get choices(): Choice[] {
    return this.#choices;
  }
  set choices(choices: Choice[]) {
    const old = this.#choices;
    if (choices === old) return;
    const active = old[this.activeIndex];
    this.#choices = choices;
    this.rows.rendersAll = choices.length <= MAX_FULLY_RENDERED;
    this.replaceRows(old);
    this.activeIndex = active ? this.indexOfSame(active) : -1;
  }

  /** The index of the active choice, or -1. */
  get activeIndex(): number {
    return this.#activeIndex;
  }
  set activeIndex(choiceIndex: number) {
    this.#activeIndex = choiceIndex;
    this.rows.kept = this.rowIndexOf(choiceIndex);
  }

  /** The id of the active row, for `aria-activedescendant`. */
  get activeId(): string | null {
    return this.rows.rowAt(this.rowIndexOf(this.activeIndex))?.id ?? null;
  }

  /** A key that stays the same for a choice when the choices are replaced. */
  abstract identify(choice: Choice): unknown;

  /** The current index of a choice from an earlier array, or -1. */
  indexOfSame(choice: Choice): number {
    const identity = this.identify(choice);
    return this.#choices.findIndex((it) => this.identify(it) === identity);
  }

  /**
   * Starts or stops observing the list's size, and connects or disconnects the page's content. Each
   * start measures the list before the next paint.
   */
  watch(on: boolean): void {
    this.#pageContent.setConnected(on);
    this.rows.watch(on);
  }

  /** Marks every row as stale, so that the next draw fills it again. */
  refill(): void {
    this.rows.refill();
  }

  /** The index of the enabled choice that an event is on, or -1. */
  choiceIndexAt(event: Event): number {
    const rowIndex = this.rows.indexAt(event);
    if (rowIndex < 0 || this.isHeading(rowIndex)) return -1;
    const choiceIndex = this.choiceIndexOf(rowIndex);
    return this.#choices[choiceIndex].disabled ? -1 : choiceIndex;
  }

  /** The index of the nearest enabled choice in `direction`, else in the other direction, or -1. */
  nearestEnabled(choiceIndex: number, direction: number): number {
    return nearestStop(this.#keyboardLine, choiceIndex, direction);
  }

  /**
   * The index that a key moves to, or `undefined` for a key that does not move. Arrows and page
   * keys always move; Home, End and type-ahead only with `allKeys`.
   */
  targetOfKey(event: KeyboardEvent, allKeys: boolean, from = this.activeIndex): number | undefined {
    const choices = this.#choices;
    if (allKeys && this.#typeAhead.takes(event)) {
      return this.#typeAhead.find(event, from, choices.length, (choiceIndex) =>
        choices[choiceIndex].disabled ? undefined : this.foldedLabelAt(choiceIndex),
      );
    }
    const line = { ...this.#keyboardLine, ignoresHomeAndEnd: !allKeys };
    return indexForKey(event.key, from, line, this.element);
  }

  /** Scrolls just enough to show a choice. */
  reveal(choiceIndex: number): void {
    this.rows.revealLater(() => this.#rowsToShow(choiceIndex));
    this.measure();
  }

  /** Like `reveal()`, but just before the next paint, when reading the layout is free. */
  revealBeforePaint(choiceIndex: number): void {
    this.rows.revealLater(() => this.#rowsToShow(choiceIndex));
    this.rows.watch(this.element.isConnected);
  }

  /** Reads the list's size and scroll position, and draws what is then in view. */
  measure(): void {
    this.rows.measure();
  }

  draw(): void {
    this.rows.draw();
  }

  /** Updates `rows` after the choices were replaced. */
  protected abstract replaceRows(old: Choice[]): void;
  protected abstract foldedLabelAt(choiceIndex: number): string;
  protected abstract fill(element: HTMLElement, rowIndex: number): void;
  protected abstract update(element: HTMLElement, rowIndex: number): void;
  protected groupOf?(rowIndex: number): HTMLElement | undefined;

  protected rowIndexOf(choiceIndex: number): number {
    return choiceIndex;
  }

  /** For a heading's row, it is the first choice under that heading. */
  protected choiceIndexOf(rowIndex: number): number {
    return rowIndex;
  }

  protected isHeading(rowIndex: number): boolean {
    return this.rowIndexOf(this.choiceIndexOf(rowIndex)) !== rowIndex;
  }

  /** Fills `container`, which is `row` or is in it, with a page's content or else with `label`. */
  protected showContent(
    row: HTMLElement,
    container: HTMLElement,
    getContent: () => unknown,
    label: string,
  ): void {
    try {
      const content = getContent();
      if (content != null) {
        container.replaceChildren();
        this.#contentContainers.set(row, container);
        return this.#pageContent.render(content, container);
      }
    } catch (error) {
      reportError(error);
      this.#releaseContent(row);
    }
    container.textContent = label;
  }

  #releaseContent(row: HTMLElement): void {
    const container = this.#contentContainers.get(row);
    if (container) this.#pageContent.release(container);
  }

  get #keyboardLine(): Line {
    const choices = this.#choices;
    const canStopAt = (choiceIndex: number): boolean => !choices[choiceIndex].disabled;
    return { count: choices.length, arrows: 'vertical', page: this.rows.pageSize, canStopAt };
  }

  /** The first choice of a group is shown with its heading. */
  #rowsToShow(choiceIndex: number): RowRange | undefined {
    if (!this.#choices[choiceIndex]) return undefined;
    const last = this.rowIndexOf(choiceIndex);
    return { first: this.isHeading(last - 1) ? last - 1 : last, last };
  }
}
