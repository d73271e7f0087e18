import type { ReactiveController, ReactiveElement } from 'lit';
import type { AdjustableModel } from '../models/adjustable-model.js';

/**
 * Binds an element to a model. The element listens only while connected, so the model never keeps
 * it in memory.
 */
export class ModelBinding<Model extends AdjustableModel> implements ReactiveController {
  #model: Model;
  #listening = false;
  /** Whether this element's drag is what makes the model `adjusting`. */
  #adjusting = false;
  readonly #onChange: () => void;

  constructor(host: ReactiveElement, model: Model, onChange: () => void) {
    this.#model = model;
    this.#onChange = onChange;
    host.addController(this);
  }

  get bound(): Model {
    return this.#model;
  }
  set bound(model: Model) {
    const old = this.#model;
    old.removeEventListener('change', this.#onChange);
    this.#model = model;
    // A drag goes on with the new model.
    if (this.#adjusting && model !== old) {
      old.adjusting = false;
      model.adjusting = true;
    }
    if (this.#listening) this.hostConnected();
    else this.#onChange();
  }

  /** Writes to the model, and calls `onChange` even while the element is disconnected. */
  write(changes: Partial<Record<keyof Model, unknown>>): void {
    if ('adjusting' in changes) this.#adjusting = !!changes.adjusting;
    Object.assign(this.#model, changes);
    if (!this.#listening) this.#onChange();
  }

  hostConnected(): void {
    this.#listening = true;
    this.#model.addEventListener('change', this.#onChange);
    this.#onChange();
  }

  hostDisconnected(): void {
    this.#listening = false;
    this.#model.removeEventListener('change', this.#onChange);
  }
}
