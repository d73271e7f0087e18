import { SharedListener } from './shared-listener.js';

/**
 * The controls with `autofocus`. When a dialog or popover opens, the browser skips a control
 * whose focusable element is in its shadow root, so this listener focuses it.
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
