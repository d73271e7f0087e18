import type { ReactiveController, ReactiveElement } from 'lit';
import { afterUpgrade } from '../../core/control.js';
import { fromJSON, haveSameMembers, type Setting } from '../../core/settings.js';
import { warnIgnored } from '../../models/describe.js';
import { contentOf } from './content.js';
import type { AnyControl } from './control-values.js';
import { awaitsUpgrade, controlsByName, readNamed, writeNamed } from './named-controls.js';

type Entry = [name: string, value: unknown];

function toObject(values: unknown): object | undefined {
  if (values === null) return {};
  // A Map or a FormData would pass for an object with no names.
  return typeof values === 'object' && !(Symbol.iterator in values) ? values : undefined;
}

export const valuesSetting: Setting = {
  fallback: null,
  read: fromJSON(toObject),
  isSame: haveSameMembers,
};

/** What was assigned to a name whose controls are not all upgraded, by the first that is not. */
const waiting = new WeakMap<Element, unknown>();

function shortly(value: unknown): unknown {
  try {
    return typeof value === 'object' ? JSON.stringify(value) : value;
  } catch {
    return value;
  }
}

/** Whether the parser may yet add children to a node. */
function isBeingParsed(node: Node): boolean {
  if (node.ownerDocument?.readyState !== 'loading') return false;
  let last: Node = node;
  while (!last.nextSibling && last.parentNode) last = last.parentNode;
  return last === node.ownerDocument;
}

/** The `values` of a layout, a frame or a dialog. */
export class ContainerValues implements ReactiveController {
  readonly #host: ReactiveElement;
  #hasConnected = false;
  /** The names that found no control while the host was still being filled. */
  #early?: Map<string, unknown>;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  read(): Record<string, unknown> {
    this.#writeEarly();
    const entries = [...this.#findControls()].map(([name, controls]): Entry => {
      const late = controls.find((control) => waiting.has(control));
      return [name, late ? waiting.get(late) : readNamed(controls)];
    });
    // Unlike an assignment, this makes `__proto__` a name like any other.
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  write(values: object): void {
    const named = this.#findControls();
    const isFilling = !this.#hasConnected || isBeingParsed(this.#host);
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) continue;
      const controls = named.get(name);
      this.#early?.delete(name);
      if (controls) this.#give(controls, name, value);
      else if (isFilling) (this.#early ??= new Map()).set(name, value);
    }
    if (this.#hasConnected) this.#awaitChildren();
  }

  hostConnected(): void {
    this.#hasConnected = true;
    this.#awaitChildren();
  }

  #findControls(): Map<string, AnyControl[]> {
    return controlsByName(contentOf(this.#host));
  }

  /** The controls before `from` are known to be upgraded. */
  #give(controls: AnyControl[], name: string, value: unknown, from = 0): void {
    let index = from;
    while (index < controls.length && !awaitsUpgrade(controls[index])) index++;
    const late = controls[index];
    if (late) {
      waiting.set(late, value);
      afterUpgrade.set(late, () => {
        waiting.delete(late);
        this.#give(controls, name, value, index + 1);
      });
    } else if (!writeNamed(controls, value)) {
      warnIgnored(`<${this.#host.localName}>`, `values.${name}`, shortly(value));
    }
  }

  #writeEarly(): void {
    const early = this.#early;
    if (!early) return;
    const named = this.#findControls();
    for (const [name, value] of early) {
      if (named.has(name) && early.delete(name)) this.#give(named.get(name)!, name, value);
    }
  }

  /** The parser sets a tag's attributes before it reaches the children. */
  #awaitChildren(): void {
    if (!this.#early) return;
    const page = this.#host.ownerDocument;
    const finish = (): void => {
      this.#writeEarly();
      this.#early = undefined;
    };
    if (!isBeingParsed(this.#host)) return finish();
    // Its callback runs before the next script does.
    const observer = new MutationObserver(() => isBeingParsed(this.#host) || stop());
    const stop = (): void => {
      observer.disconnect();
      finish();
    };
    observer.observe(page, { childList: true, subtree: true });
    page.addEventListener('readystatechange', stop, { once: true });
  }
}
