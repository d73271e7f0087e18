export const words = {
  nodeClosed: 'collapsed',
  loadFailed: 'Could not load',
  selectionTooLarge: 'Too much is selected to submit.',
};
