import type { PageContent } from '../../../behaviors/page-content.js';
import { setAttribute } from '../../../core/attributes.js';
import { elementsOn, matches, part } from '../../../core/dom.js';
import { isInteractive } from '../../../core/interactive.js';
import type { Column } from '../columns/column.js';
import { isEmptyValue, textOf } from '../columns/values.js';
import type { TableContext } from '../table-context.js';
import type { PageData } from '../table-types.js';

/** More characters than this fit in no cell, and are slow to lay out. */
const LONGEST_TEXT = 1000;

/** The controls and links that a page has rendered in a cell. */
export const controlsIn = (cell: Element): HTMLElement[] =>
  [...cell.querySelectorAll<HTMLElement>('.content *')].filter(
    (element) => isInteractive(element) || element.hasAttribute('tabindex'),
  );

/** Whether an event is on one of the controls that a page has rendered. */
export function isOnControl(event: Event): boolean {
  const path = elementsOn(event);
  const cell = path.find((element) => matches(element, "[part~='cell']"));
  return !!cell && controlsIn(cell).some((control) => path.includes(control));
}

/** Whether an event is on a cell's check box. */
export const isOnBox = (event: Event): boolean => elementsOn(event)[0].matches('.box');

/** One cell's element. It is refilled by hand as rows scroll by. */
export class CellView {
  readonly element = part('cell', 'div');

  readonly #pageContent: PageContent;
  readonly #text = this.element.appendChild(new Text());
  /** A check box or a swatch. */
  #mark?: HTMLElement;
  /** Holds what the page renders. */
  #content?: HTMLElement;

  constructor(pageContent: PageContent) {
    this.#pageContent = pageContent;
    this.element.role = 'gridcell';
  }

  /** `isSameRecord` says whether the cell showed this record before. */
  fill(column: Column, item: PageData, isSameRecord: boolean, context: TableContext): void {
    // A page's content may hold state or pending updates, which must not pass to another record.
    if (!isSameRecord) this.dropContent();
    const isRendered = !!column.definition.render && this.#render(column, item, context);
    if (!isRendered) this.dropContent();
    const text = isRendered ? '' : column.textIn(item).slice(0, LONGEST_TEXT);
    if (text !== this.#text.data) this.#text.data = text;

    const value = column.valueIn(item);
    const hasBox = column.showsBox && !text && (column.editable || !isEmptyValue(value));
    const hasSwatch = column.type.mark === 'swatch' && !isEmptyValue(value);
    const mark = this.#setMark(isRendered ? '' : hasBox ? 'box' : hasSwatch ? 'swatch' : '');
    if (mark && hasBox) {
      // A screen reader reads a row by its cells' names, so the box's state must be a name.
      setAttribute(mark, 'role', 'img');
      setAttribute(mark, 'aria-label', context.word(value === true ? 'yes' : 'no'));
      mark.toggleAttribute('data-checked', value === true);
      mark.toggleAttribute('data-fixed', !column.editable);
    } else if (mark) {
      // Assigning an invalid colour would leave the previous one in place.
      mark.style.backgroundColor = '';
      mark.style.backgroundColor = textOf(value);
    }
  }

  /** Disconnects and removes what the page has rendered. Returns whether there was anything. */
  dropContent(): boolean {
    const content = this.#content;
    if (!content) return false;
    this.#content = undefined;
    content.remove();
    this.#pageContent.release(content);
    return true;
  }

  #setMark(className: string): HTMLElement | undefined {
    if (className !== (this.#mark?.className ?? '')) {
      this.#mark?.remove();
      this.#mark = className
        ? Object.assign(document.createElement('span'), { className })
        : undefined;
      if (this.#mark) this.element.prepend(this.#mark);
    }
    return this.#mark;
  }

  #render(column: Column, item: PageData, context: TableContext): boolean {
    const content = column.contentIn(item);
    if (content == null) return false;
    this.#content ??= this.element.appendChild(
      Object.assign(document.createElement('div'), { className: 'content' }),
    );
    try {
      this.#pageContent.render(content, this.#content);
    } catch (error) {
      context.report(error, column.definition.render!);
      return false;
    }
    // The grid is one tab stop, and Enter leads into a cell.
    for (const control of controlsIn(this.element)) setAttribute(control, 'tabindex', -1);
    return true;
  }
}
