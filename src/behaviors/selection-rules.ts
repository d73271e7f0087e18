// What a click or a key does to the selected rows of a list, a tree or a table. Each of those stores
// its own selection, and asks here how to change it.

/** How many rows can be selected: one, one unbroken run, or any. */
export type SelectionMode = 'single' | 'interval' | 'multiple';

/** The keys that are held. A mouse or keyboard event fits. Meta counts as Control. */
export interface SelectionKeys {
  readonly shiftKey?: boolean;
  readonly ctrlKey?: boolean;
  readonly metaKey?: boolean;
}

/** How a person picks a row. */
export interface RowPick extends SelectionKeys {
  /** A finger's tap, or the Space key. Omit it for the mouse and for other keys. */
  readonly by?: 'tap' | 'space';
}

export interface SelectionChange {
  /**
   * Whether the change covers the rows from the anchor to the picked row, and the anchor stays.
   * Otherwise it covers the picked row alone, which becomes the anchor.
   */
  readonly extendsFromAnchor: boolean;
  /**
   * What happens to the covered rows: they replace the selection, join it or leave it. Where
   * `deselect` would split an `interval`, the caller keeps the part before the picked row.
   */
  readonly operation: 'replace' | 'add' | 'deselect';
}

const holdsControl = ({ ctrlKey, metaKey }: SelectionKeys): boolean => !!(ctrlKey || metaKey);

function toggles(mode: SelectionMode, pick: RowPick): boolean {
  if (holdsControl(pick)) return true;
  // A finger has no Control key to hold. Space toggles too, but Shift+Space is a click with Shift.
  return mode === 'multiple' && (pick.by === 'tap' || (pick.by === 'space' && !pick.shiftKey));
}

/**
 * What picking a row does. `hasAnchor` says whether there is a row for Shift to extend from, and
 * `isSelected` whether the picked row is selected already.
 */
export function selectionChange(
  mode: SelectionMode,
  pick: RowPick,
  { hasAnchor, isSelected }: { hasAnchor: boolean; isSelected: boolean },
): SelectionChange {
  const extendsFromAnchor = !!pick.shiftKey && mode !== 'single' && hasAnchor;
  if (!toggles(mode, pick)) return { extendsFromAnchor, operation: 'replace' };
  if (isSelected && !extendsFromAnchor) return { extendsFromAnchor, operation: 'deselect' };
  return { extendsFromAnchor, operation: mode === 'multiple' ? 'add' : 'replace' };
}

/** Whether a navigation key, such as an arrow, moves to a row and leaves the selection alone. */
export const movesWithoutSelecting = (mode: SelectionMode, keys: SelectionKeys): boolean =>
  mode !== 'single' && holdsControl(keys) && !keys.shiftKey;
