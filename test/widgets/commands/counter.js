/** Adds steps to an UndoManager. Each logs its label: `-label` when undone, `+label` when redone. */
export function counter(history) {
  const log = [];
  const add = (label) =>
    history.add({ label, undo: () => log.push(`-${label}`), redo: () => log.push(`+${label}`) });
  return { history, log, add };
}
