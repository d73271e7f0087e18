import type { ReactiveController, ReactiveElement } from 'lit';
import { afterUpgrade } from '../../core/after-upgrade.js';
import { fromJSON, haveSameMembers, type Setting } from '../../core/settings.js';
import { warnIgnored } from '../../models/describe.js';
import { contentOf } from './content.js';
import { isDate } from './date-input-text.js';
import {
  assignNamed,
  awaitsUpgrade,
  controlsByName,
  readNamed,
  type ControlsByName,
} from './named-controls.js';
import { isSameValue } from './same-value.js';
import { ShownRecords } from './shown-records.js';
import type { ValueControl } from './value-protocol.js';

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

/**
 * The value assigned to a name whose controls are not all upgraded, keyed by the first that is not.
 */
const pendingValues = new WeakMap<Element, unknown>();

function forWarning(value: unknown): unknown {
  try {
    return typeof value === 'object' && !isDate(value) ? JSON.stringify(value) : value;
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
  /**
   * The assigned names that matched no control, while the host may still be getting its children.
   */
  #unmatched?: Map<string, unknown>;
  readonly #records: ShownRecords;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#records = new ShownRecords(host);
    host.addController(this);
  }

  read(): Record<string, unknown> {
    this.#assignUnmatched();
    const entries = [...this.#findControls()].map(([name, controls]): Entry => {
      const pending = controls.find((control) => pendingValues.has(control));
      return [name, pending ? pendingValues.get(pending) : readNamed(controls)];
    });
    // Unlike an assignment, this makes `__proto__` a name like any other.
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  assign(values: object): void {
    const named = this.#findControls();
    const isFilling = !this.#hasConnected || isBeingParsed(this.#host);
    const members = new Map(Object.entries(values).filter(([, value]) => value !== undefined));
    const shown = [...named].filter(([name]) => members.has(name));
    const readShown = (): unknown[] => shown.map(([, controls]) => readNamed(controls));
    const oldValues = readShown();
    for (const [name, value] of members) {
      const controls = named.get(name);
      this.#unmatched?.delete(name);
      if (controls) this.#assignWhenUpgraded(controls, name, value);
      else if (isFilling) (this.#unmatched ??= new Map()).set(name, value);
    }
    this.#records.note(
      { source: values, members, shownNames: new Set(shown.map(([name]) => name)) },
      shown.flatMap(([, controls]) => controls),
      !isSameValue(oldValues, readShown()),
    );
    if (this.#hasConnected) this.#awaitChildren();
  }

  hostConnected(): void {
    this.#hasConnected = true;
    this.#awaitChildren();
  }

  #findControls(): ControlsByName {
    return controlsByName(contentOf(this.#host));
  }

  /** The controls before `from` are known to be upgraded. */
  #assignWhenUpgraded(controls: ValueControl[], name: string, value: unknown, from = 0): void {
    let index = from;
    while (index < controls.length && !awaitsUpgrade(controls[index])) index++;
    const pending = controls[index];
    if (pending) {
      pendingValues.set(pending, value);
      afterUpgrade(pending, () => {
        pendingValues.delete(pending);
        this.#assignWhenUpgraded(controls, name, value, index + 1);
      });
    } else if (!assignNamed(controls, value)) {
      warnIgnored(`<${this.#host.localName}>`, `values.${name}`, forWarning(value));
    }
  }

  #assignUnmatched(): void {
    const unmatched = this.#unmatched;
    if (!unmatched) return;
    const named = this.#findControls();
    for (const [name, value] of unmatched) {
      if (named.has(name) && unmatched.delete(name))
        this.#assignWhenUpgraded(named.get(name)!, name, value);
    }
  }

  /** The parser sets a tag's attributes before it reaches the children. */
  #awaitChildren(): void {
    if (!this.#unmatched) return;
    const page = this.#host.ownerDocument;
    const finish = (): void => {
      this.#assignUnmatched();
      this.#unmatched = undefined;
    };
    if (!isBeingParsed(this.#host)) return finish();
    // An observer's callback runs before the page's next script does.
    const observer = new MutationObserver(() => isBeingParsed(this.#host) || stop());
    const stop = (): void => {
      observer.disconnect();
      finish();
    };
    observer.observe(page, { childList: true, subtree: true });
    page.addEventListener('readystatechange', stop, { once: true });
  }
}
