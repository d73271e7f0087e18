import { SharedListener } from './shared-listener.js';

/**
 * The controls with `autofocus`. A dialog or popover that opens passes over one whose focus lies in
 * an inner element.
 */
export const autofocusers = new SharedListener<HTMLElement, ToggleEvent>(
  'toggle',
  (event, controls) => {
    const opened = event.target as Element;
    if (event.newState !== 'open' || !opened.matches('dialog,[popover]')) return;
    const first = opened.querySelector<HTMLElement>('[autofocus]');
    if (first && controls.has(first) && !first.matches(':focus-within')) first.focus();
  },
);
