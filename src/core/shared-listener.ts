/** One capturing listener on each window, attached for as long as some element there needs it. */
export class SharedListener<T extends Element, E extends Event> {
  readonly #members = new WeakMap<EventTarget, Set<T>>();
  // Stored, since an adopted element's `ownerDocument` has changed before its callbacks run.
  readonly #views = new WeakMap<T, Window>();
  readonly #type: string;
  readonly #listener: EventListener;

  constructor(type: string, listener: (event: E, members: Set<T>) => void) {
    this.#type = type;
    this.#listener = (event) => listener(event as E, this.#members.get(event.currentTarget!)!);
  }

  toggle(element: T, wanted: boolean): void {
    const old = this.#views.get(element);
    if (old) {
      const members = this.#members.get(old)!;
      members.delete(element);
      this.#views.delete(element);
      if (!members.size) old.removeEventListener(this.#type, this.#listener, true);
    }
    const view = wanted && element.isConnected && element.ownerDocument.defaultView;
    if (view) {
      const members = this.#members.get(view) ?? new Set();
      if (!members.size) view.addEventListener(this.#type, this.#listener, true);
      this.#members.set(view, members.add(element));
      this.#views.set(element, view);
    }
  }
}
