import { adapterOf, readControl } from './control-value.js';
import { assignNamed } from './named-controls.js';
import { isSameValue } from './same-value.js';
import type { ValueControl } from './value-protocol.js';

const isCheckedRadio = (control: ValueControl): boolean =>
  adapterOf(control)?.checkable === 'radio' && !!readControl(control);

/**
 * Gives the controls of one name an earlier value, with the events that a page expects of a change.
 */
export function restoreNamed(controls: ValueControl[], value: unknown): void {
  // Unlike an assignment, a control's own `restore()` works while a person is still typing.
  const only = controls.length === 1 ? adapterOf(controls[0]) : undefined;
  if (only && !only.checkable) return only.restore(value);

  const oldValues = new Map(controls.map((control) => [control, readControl(control)]));
  assignNamed(controls, value);
  // Read before any event, since a framework that renders puts back the controls yet to be heard.
  const newValues = new Map(controls.map((control) => [control, readControl(control)]));
  const changed = controls.filter(
    (control) => !isSameValue(oldValues.get(control), newValues.get(control)),
  );
  // As after a click, the radio that was unchecked comes first, and the checked one has the
  // `change`.
  const checkedRadio = changed.find(isCheckedRadio);
  if (checkedRadio) changed.push(...changed.splice(changed.indexOf(checkedRadio), 1));

  for (const control of changed) {
    const adapter = adapterOf(control)!;
    if (adapter.checkable) {
      const firesChange =
        adapter.checkable !== 'radio' || !checkedRadio || control === checkedRadio;
      adapter.notify(firesChange, !!newValues.get(control));
    } else {
      // `restore()` fires events only if it changes the value.
      adapter.assign(oldValues.get(control));
      adapter.restore(newValues.get(control));
    }
  }
}
