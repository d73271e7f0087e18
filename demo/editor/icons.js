// A line drawing for each action that has one, on a grid of 20 by 20.
(() => {
  const PATHS = {
    new: 'M4.5 2.5h7l4 4v11h-11zM10 8.5v6M7 11.5h6',
    open: 'M2.5 16V4h5l2 2H16v3M2.5 16 5 9h13l-2.5 7z',
    save: 'M10 3v9.5M6 9l4 4 4-4M3.5 14v3h13v-3',
    close: 'M4.5 2.5h7l4 4v11h-11zM7.8 9.3l4.4 4.4M12.2 9.3l-4.4 4.4',
    undo: 'M7 4 3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8',
    redo: 'M13 4l3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 0 0 8 16h4',
    find: 'M3 8.5a5.5 5.5 0 1 0 11 0 5.5 5.5 0 1 0-11 0M12.5 12.5 17 17',
    next: 'M5 7.5l5 5 5-5',
    previous: 'M5 12.5l5-5 5 5',
    hide: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  };

  window.Editor.icon = (name) =>
    name in PATHS
      ? `<svg slot="icon" viewBox="0 0 20 20" aria-hidden="true"><path d="${PATHS[name]}" /></svg>`
      : '';
})();
