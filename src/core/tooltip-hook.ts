import { setAttribute } from './attributes.js';

export interface Tipped extends HTMLElement {
  tooltip: string;
}

/**
 * `sync()` runs when an element's `tooltip` changes. The tooltip entry replaces the method, so a
 * bundle without that entry does not grow, and shows the browser's tooltip.
 */
export const tooltips = {
  sync(element: Tipped): void {
    setAttribute(element, 'title', element.tooltip || null);
  },
};
