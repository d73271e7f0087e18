export const words = {
  undo: 'Undo',
  redo: 'Redo',
  undoStep: 'Undo {step}',
  redoStep: 'Redo {step}',
};
