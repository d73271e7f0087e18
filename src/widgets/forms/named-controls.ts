// The controls that share a name, read and assigned as one value.
import { builtIn } from '../../core/dom.js';
import { checkboxField, radioField, type Field } from './checkable-fields.js';
import { adapterOf, membersOf } from './control-value.js';
import type { Checkable, ValueControl } from './value-protocol.js';

export type ControlsByName = Map<string, ValueControl[]>;

export const isCustomElement = (element: Element): boolean =>
  builtIn(element, 'localName').includes('-');

/** Whether an element may yet turn out to be a control. */
export const awaitsUpgrade = (element: Element): boolean =>
  isCustomElement(element) && !element.matches(':defined');

/** The named controls among some elements, in their order. */
export function controlsByName(elements: ValueControl[]): ControlsByName {
  const found: ControlsByName = new Map();
  const grouped = new Set<Element>();
  for (const control of elements) {
    if (!(adapterOf(control) || awaitsUpgrade(control)) || grouped.has(control)) continue;
    const name = control.name ?? control.getAttribute('name');
    if (!name) continue;
    // As in a form, a named group stands for its buttons.
    for (const member of membersOf(control) ?? []) grouped.add(member);
    if (!found.has(name)) found.set(name, []);
    found.get(name)!.push(control);
  }
  return found;
}

/** One field for all the checkboxes, one for all the radios, and one for each other control. */
function fieldsOf(controls: ValueControl[]): Field[] {
  const adapters = controls.map(adapterOf);
  const gathered = new Set<string>();
  return adapters.flatMap((adapter) => {
    if (!adapter?.checkable) return adapter ?? [];
    const { checkable } = adapter;
    if (gathered.has(checkable)) return [];
    gathered.add(checkable);
    const buttons = controls.filter((_, index) => adapters[index]?.checkable === checkable);
    return (checkable === 'radio' ? radioField : checkboxField)(buttons as Checkable[]);
  });
}

/** The value of the controls of one name, or `undefined` if none is upgraded yet. */
export function readNamed(controls: ValueControl[]): unknown {
  const upgraded = controls.filter((control) => !awaitsUpgrade(control));
  const values = fieldsOf(upgraded).map((field) => field.read());
  return values.length > 1 ? values : values[0];
}

/**
 * Gives the controls of one name as much of a value as makes sense. Returns whether all of it did.
 */
export function assignNamed(controls: ValueControl[], value: unknown): boolean {
  const fields = fieldsOf(controls);
  if (fields.length < 2) return fields[0]?.assign(value) ?? true;
  const values: unknown[] = Array.isArray(value) ? value : [value];
  const results = values.map((one, index) => !!fields[index]?.assign(one));
  return results.every(Boolean);
}
