import 'swing-elements';

export const TWO_STATE_TAGS = ['x-toggle-button', 'x-checkbox', 'x-radio-button'];
export const BUTTON_TAGS = ['x-button', ...TWO_STATE_TAGS];

/** The events of a first press on a button that is in no group. */
export const pressEvents = (tag) =>
  tag === 'x-button' ? ['action'] : ['item', 'input', 'change', 'action'];

export const icon = (slot) =>
  `<svg slot="${slot}" width="16" height="16" aria-hidden="true"><rect width="16" height="16"/></svg>`;
