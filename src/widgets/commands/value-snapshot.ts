import { contentOf } from '../forms/content.js';
import { adapterOf } from '../forms/control-value.js';
import { controlsByName, readNamed } from '../forms/named-controls.js';
import { recordShownBy, type ShownRecord } from '../forms/shown-records.js';
import { valueSource, type ValueControl } from '../forms/value-protocol.js';

/** The controls of one name, and what they held at one moment. */
export interface NamedState {
  readonly controls: ValueControl[];
  readonly record: ShownRecord | undefined;
  value(): unknown;
}

function capture(controls: ValueControl[]): NamedState {
  const only = controls.length === 1 ? adapterOf(controls[0]) : undefined;
  const deferred = only?.checkable ? undefined : only?.readLater?.();
  const value = deferred ? undefined : readNamed(controls);
  return { controls, record: recordShownBy(controls[0]), value: deferred ?? (() => value) };
}

/**
 * The value of each name inside an element, from before the next change. A page assigns silently,
 * so the snapshot must be refreshed whenever a person is about to change something.
 */
export class ValueSnapshot {
  readonly #root: HTMLElement;
  #elements = new Set<Element>();
  #states = new Map<string, NamedState>();
  /** Whether a command may have added or removed controls since they were last sought. */
  #mayLackControls = false;
  /** The names of the controls that were sought in vain, such as those in a nested dialog. */
  #untracked = new WeakMap<Element, string>();

  constructor(root: HTMLElement) {
    this.#root = root;
    this.refreshAll();
  }

  get(name: string): NamedState | undefined {
    return this.#states.get(name);
  }

  /** Whether an element is tracked. The answer is cached until the next full refresh. */
  includes(element: HTMLElement): boolean {
    if (!this.#elements.has(element)) this.#elements = new Set(this.#findElements());
    return this.#elements.has(element);
  }

  /** Searches the element anew, since a framework may have replaced the controls. */
  findControls(name: string): ValueControl[] {
    return controlsByName(this.#findElements()).get(name) ?? [];
  }

  /** A named control that has the same model or action as `control`. */
  findSharer(control: ValueControl): ValueControl | undefined {
    const source = control[valueSource];
    if (!source) return undefined;
    for (const { controls } of this.#states.values()) {
      const sharer = controls.find((other) => other[valueSource] === source);
      if (sharer) return sharer;
    }
  }

  refresh(name: string, controls: ValueControl[]): NamedState {
    const state = capture(controls);
    this.#states.set(name, state);
    return state;
  }

  refreshAll(): void {
    const elements = this.#findElements();
    const named = [...controlsByName(elements)];
    this.#elements = new Set(elements);
    this.#states = new Map(named.map(([name, controls]) => [name, capture(controls)]));
    this.#mayLackControls = false;
    this.#untracked = new WeakMap();
  }

  /** For a click or a command key, which may change any control, and add or remove some. */
  refreshBeforeCommand(): void {
    this.refreshAll();
    this.#mayLackControls = true;
  }

  /** Refreshes only the controls on an event's path, so that typing costs the same in any form. */
  refreshAlong(path: ValueControl[]): void {
    const candidates = path.filter((element) => adapterOf(element));
    if (this.#mayLackControls) this.refreshAll();
    for (const candidate of candidates) {
      const control = candidate.name ? candidate : this.findSharer(candidate);
      const name = control?.name;
      if (!name) continue;
      const controls = this.#states.get(name)?.controls;
      if (controls?.includes(control)) {
        this.refresh(name, controls);
      } else if (this.#untracked.get(control) !== name) {
        this.refreshAll();
        for (const other of candidates) this.#untracked.set(other, other.name ?? '');
      }
    }
  }

  #findElements(): HTMLElement[] {
    return contentOf(this.#root, [this.#root]);
  }
}
