export const isMac = (): boolean => /^(Mac|iP)/.test(navigator.platform);

/** Whether typing goes into this element. */
export const isTextEntry = (element?: Element): boolean => !!element?.matches(':read-write');

/** On a text entry whose text counts only once it is committed: the method that commits it. */
export const commitText = Symbol();

/** The key presses that a menu's accelerator is about to take. */
export const claimedKeys = new WeakSet<Event>();

/** Whether the page or an accelerator has taken the key, so the focused control must ignore it. */
export const isTaken = (event: Event): boolean => event.defaultPrevented || claimedKeys.has(event);

/**
 * Whether Alt, Control or Meta is held. Such chords belong to the browser or the page, not to the
 * focused control.
 */
export const hasCommandKey = (event: KeyboardEvent): boolean =>
  event.altKey || event.ctrlKey || event.metaKey;

/**
 * Whether a key belongs to an input method. Safari ends a composition before it reports the key
 * that ended it, so only `keyCode` shows that.
 */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;
