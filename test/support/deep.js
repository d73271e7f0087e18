// Queries that look through open shadow roots, for widgets made of other widgets.
import { isShown, nextTask } from './dom.js';

function* descendants(root) {
  for (const child of [...(root.shadowRoot?.children ?? []), ...root.children]) {
    yield child;
    yield* descendants(child);
  }
}

export const deepAll = (root, selector = '*') =>
  [...descendants(root)].filter((element) => element.matches(selector));

export const deepShown = (root, selector) => deepAll(root, selector).filter(isShown);

/** The first part of that name on show, if any. */
export const deepPart = (root, name) => deepShown(root, `[part~="${name}"]`)[0];

export function nameOf(element) {
  const named = element.getRootNode().getElementById(element.getAttribute('aria-labelledby'));
  const text = named?.textContent ?? element.getAttribute('aria-label');
  return (text ?? (element.labels?.[0] ?? element).textContent).trim();
}

const NATIVE = { button: 'button:not([role])', textbox: 'input:not([role])' };

/** The elements on show that have this role. */
export const allByRole = (root, role) =>
  deepShown(root, [`[role="${role}"]`, NATIVE[role] ?? []].flat().join());

/** The one element on show with this role and name. Throws unless there is exactly one. */
export function byRole(root, role, name) {
  const candidates = allByRole(root, role);
  const found = candidates.filter((element) => nameOf(element) === name);
  if (found.length === 1) return found[0];
  throw new Error(`${found.length} of ${role} "${name}" among: ${candidates.map(nameOf)}`);
}

export function deepFocus() {
  let focused = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** Waits until `root` and everything that it renders, however deep, has rendered. */
export async function deepSettle(root) {
  await nextTask();
  await Promise.all([root, ...descendants(root)].map((element) => element.updateComplete));
  await nextTask();
}
