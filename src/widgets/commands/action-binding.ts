// The private members through which an action and its buttons reach each other. They are apart from
// `Action`, so that a page which has buttons but no actions does not load that class.

/** On an action: the method that applies its settings to a button, now and on every change. */
export const bind = Symbol();
/** On an action: the method to call when a button has moved, or its content has changed. */
export const relabel = Symbol();
/** On a button: its copy of the action's icon. */
export const actionIcon = Symbol();
