import { nextTask } from './next-task.js';

/** The console warnings that `body` causes. */
export async function warningsFrom(body) {
  const { warn } = console;
  const warnings = [];
  console.warn = (...parts) => warnings.push(parts.map(String).join(' '));
  try {
    await body();
    await nextTask();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

/** The types of the listeners that `body` adds to long-lived targets and leaves there. */
export async function listenersLeftBy(isLongLived, body) {
  const { prototype } = EventTarget;
  const { addEventListener, removeEventListener } = prototype;
  let added = [];
  const captures = (options) => options === true || Boolean(options?.capture);
  const forget = (target, type, listener, options) => {
    added = added.filter(
      (entry) =>
        entry.target !== target ||
        entry.type !== type ||
        entry.listener !== listener ||
        captures(entry.options) !== captures(options),
    );
  };
  prototype.addEventListener = function (type, listener, options) {
    const target = this ?? window;
    forget(target, type, listener, options);
    if (isLongLived(target)) added.push({ target, type, listener, options });
    addEventListener.call(target, type, listener, options);
  };
  prototype.removeEventListener = function (type, listener, options) {
    forget(this ?? window, type, listener, options);
    removeEventListener.call(this ?? window, type, listener, options);
  };
  try {
    await body();
  } finally {
    Object.assign(prototype, { addEventListener, removeEventListener });
  }
  return added.filter(({ options }) => !options?.signal?.aborted).map(({ type }) => type);
}
