import { fixtureSync } from '@open-wc/testing';
import { nextTask } from './next-task.js';

export { nextTask };

/** Waits until every element under `root` has rendered and its deferred work has run. */
export async function settle(root = document.body) {
  const elements = [root, ...root.querySelectorAll('*')];
  await Promise.all(elements.map((element) => element.updateComplete));
  await nextTask();
}

/** The elements under `root` by id. */
export function byId(root) {
  return Object.fromEntries([...root.querySelectorAll('[id]')].map((found) => [found.id, found]));
}

/** Shows markup until the test ends. Gives its elements by id, and `root` around them. */
export async function mount(markup) {
  const root = fixtureSync(`<div>${markup}</div>`);
  // A real submission would navigate the test page away.
  root.addEventListener('submit', (event) => event.preventDefault());
  await settle(root);
  return { root, ...byId(root) };
}

/** Parses markup into an element whose tags stay undefined until it joins the document. */
export function parseInert(markup) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  return template.content.firstElementChild;
}

/** Parses markup into a working element that has never been connected. */
export const create = (markup) => document.importNode(parseInert(markup), true);

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);

export const isShown = (element) =>
  element.getClientRects().length > 0 && element.checkVisibility({ visibilityProperty: true });

export const focusedId = () => document.activeElement.id;

export const checkedIds = (root) =>
  [...root.querySelectorAll('[id]')].filter(({ checked }) => checked).map(({ id }) => id);

/** What a form would send, as `name=value` strings. */
export const entries = (form, submitter) =>
  [...new FormData(form, submitter)].map(([name, value]) => `${name}=${value}`);
