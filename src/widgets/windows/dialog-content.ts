// Where a dialog finds the focus, and where it puts it.
import { XElement } from '../../core/element.js';

/** Marks a dialog of ours. */
export const isDialog = Symbol();

/** Focuses the first of these that a Tab could reach, and says whether there was one. */
export function focusFirst(candidates: HTMLElement[]): boolean {
  // An element that was only just added may have nothing to focus yet, or no slot to show in.
  XElement.renderPending(candidates);
  return candidates.some((candidate) => {
    if (candidate.getAttribute('tabindex') === '-1' && !candidate.autofocus) return false;
    candidate.focus();
    const { activeElement } = candidate.getRootNode() as Document;
    return candidate.contains(activeElement);
  });
}
