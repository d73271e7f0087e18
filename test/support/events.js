export const EVENT_TYPES = ['item', 'input', 'change', 'action'];

function summarize({ target, type, detail }) {
  const what = type === 'item' ? (detail.selected ? 'selected' : 'deselected') : type;
  return `${target.id} ${what}`;
}

/**
 * Records what `target` hears. `take()` empties the record and gives it as lines such as
 * "bold selected" or "save action": the id of the event's target, then what happened.
 */
export function record(target, types = EVENT_TYPES) {
  const events = [];
  const lines = [];
  for (const type of types) {
    target.addEventListener(type, (event) => {
      events.push(event);
      lines.push(summarize(event));
    });
  }
  return {
    events,
    types: () => events.map(({ type }) => type),
    detail: (type) => events.findLast((event) => event.type === type).detail,
    take() {
      events.length = 0;
      return lines.splice(0);
    },
  };
}

/** Runs `body` with a listener on a target that outlives the test, such as the document. */
export async function whileListening(target, type, listener, body) {
  target.addEventListener(type, listener);
  try {
    await body();
  } finally {
    target.removeEventListener(type, listener);
  }
}

export const cancel = (event) => event.preventDefault();
