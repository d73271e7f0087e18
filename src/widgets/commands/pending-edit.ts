import { commitText } from '../../behaviors/keys.js';
import { ancestry, builtIn, deepFocusIn } from '../../core/dom.js';

type Entry = Element & { [commitText]?(): void };

/**
 * Commits the text that a person is typing in a cell's editor, a spinner or the like. `near` leads
 * to a focus that the document does not reveal: one in a frame, or in a closed shadow root.
 */
export function commitPendingEdit(near?: Element): void {
  const tree = near && (builtIn(near, 'getRootNode').call(near) as Document | ShadowRoot);
  const focused = (tree && deepFocusIn(tree)) ?? (globalThis.document && deepFocusIn(document));
  const entries: Entry[] = focused ? ancestry(focused) : [];
  // A table's editor stands around its input, and commits for it.
  entries.findLast((entry) => entry[commitText])?.[commitText]!();
}
