import { setAttribute } from '../../../core/attributes.js';
import { elementsOn, part } from '../../../core/dom.js';
import type { TableSortKey } from '../table-types.js';
import type { DrawnColumns } from './column-viewport.js';
import { LineView } from './line-view.js';

interface HeaderCell {
  element: HTMLElement;
  label: HTMLElement;
  arrow: HTMLElement;
}

/** Whether an event is on the edge by which a column is resized. */
export const isOnGrip = (event: Event): boolean => elementsOn(event)[0].matches('.grip');

function createHeaderCell(): HeaderCell {
  const [label, arrow, grip] = ['label', 'arrow', 'grip'].map((className) =>
    Object.assign(document.createElement('span'), { className }),
  );
  arrow.ariaHidden = 'true';
  const element = Object.assign(part('header', 'div', label, arrow, grip), {
    role: 'columnheader',
  });
  return { element, label, arrow };
}

export class HeaderView extends LineView<HeaderCell> {
  constructor() {
    super(Object.assign(document.createElement('div'), { className: 'head', ariaRowIndex: '1' }));
  }

  draw(columns: DrawnColumns, sort: readonly TableSortKey[]): void {
    this.setColumns(columns, createHeaderCell);
    this.cells.forEach(({ element, label, arrow }, at) => {
      const { column } = columns.tracks[at];
      const rank = sort.findIndex(({ key }) => `${key}` === column.id);
      const direction = sort[rank] && (sort[rank].descending ? 'descending' : 'ascending');
      if (label.textContent !== column.label) label.textContent = column.label;
      setAttribute(element, 'aria-label', column.label ? null : column.id);
      // ARIA allows only one sorted header.
      setAttribute(element, 'aria-sort', rank ? null : direction);
      setAttribute(arrow, 'data-direction', direction);
      setAttribute(arrow, 'data-rank', direction && sort.length > 1 ? rank + 1 : null);
    });
  }

  /** Shows the pointer that suits a drag, or the usual one. */
  showDrag(kind?: 'resize' | 'move'): void {
    setAttribute(this.element, 'data-drag', kind);
  }
}
