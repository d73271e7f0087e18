import { ancestry } from './dom.js';

/** For each concealed box, the callback that makes its widget show the box. */
const concealed = new WeakMap<Element, () => void>();
/** The box whose `beforematch` event is being handled. */
let matchedBox: Element | undefined;

/** Shows every concealed ancestor of an element, outermost first. */
export function reveal(element: Element): void {
  for (const box of ancestry(element).reverse()) concealed.get(box)?.();
}

/**
 * Hides the content of a box in a widget's shadow root, or stops hiding it when `show` is left out.
 * `show` is called when the content must be seen: a match of a search, a link's target or an
 * invalid control. `show` must render at once. The box needs its own `display`, and keeps its
 * place.
 */
export function conceal(box: HTMLElement, show?: () => void): void {
  const changed = concealed.has(box) !== !!show;
  if (show) concealed.set(box, show);
  else concealed.delete(box);
  if (!changed) return;
  box.addEventListener('beforematch', handleMatch);
  box.addEventListener('invalid', handleInvalid, true);
  box.addEventListener('focusin', handleFocus);
  applyHidden(box);
}

/**
 * Runs a validity check, and reveals the element if the check focuses it. The browser cannot focus
 * hidden content, so the element's concealed ancestors are unhidden during the check.
 */
export function revealIfFocused<Result>(element: Element, check: () => Result): Result {
  const rehide = unhideAncestors(element);
  const result = check();
  rehide();
  return result;
}

function applyHidden(box: HTMLElement, hidden = concealed.has(box)): void {
  // Unlike display: none, this keeps the scroll positions inside the box, though not its own.
  box.style.setProperty('content-visibility', hidden ? 'hidden' : 'visible');
  box.style.setProperty('pointer-events', hidden ? 'none' : '');
  // If the attribute were gone after `beforematch`, the browser would not reveal the outer boxes.
  if (box === matchedBox) return;
  if (hidden) box.setAttribute('hidden', 'until-found');
  else box.removeAttribute('hidden');
  // A browser without `until-found` gets the more reliable `inert` and `visibility`.
  if ('onbeforematch' in box) return;
  (box as HTMLElement).inert = hidden;
  (box as HTMLElement).style.setProperty('visibility', hidden ? 'hidden' : '');
}

/** Returns the function that ends this: it reveals the element if focused, or else hides again. */
function unhideAncestors(element: Element): () => void {
  const boxes = ancestry(element).filter((box) => concealed.has(box)) as HTMLElement[];
  const hidden = boxes.filter((box) => box.hidden);
  for (const box of hidden) applyHidden(box, false);
  // WebKit finds an element focusable only once it has been laid out.
  if (hidden.length) element.getBoundingClientRect();
  return () => {
    // A window in the background gets no focus events.
    const { activeElement } = element.getRootNode() as Document;
    if (boxes.length && element.contains(activeElement)) reveal(element);
    for (const box of boxes.splice(0)) applyHidden(box);
  };
}

/** A submission differs from `checkValidity()` only in that it then focuses a control. */
function handleInvalid(event: Event): void {
  const rehide = unhideAncestors(event.target as Element);
  queueMicrotask(() => {
    if (!event.eventPhase) return rehide();
    // With no script running, microtasks come before the browser has moved the focus.
    requestAnimationFrame(rehide);
    setTimeout(rehide);
  });
}

function handleFocus(this: Element, event: Event): void {
  if (concealed.has(this)) reveal(event.target as Element);
}

function handleMatch(event: Event): void {
  const box = event.currentTarget as HTMLElement;
  if (event.target !== box) return;
  matchedBox = box;
  concealed.get(box)?.();
  matchedBox = undefined;
  // The browser removes the attribute next, even if a listener has refused.
  setTimeout(() => applyHidden(box));
}
