import { haveSameMembers } from '../../core/settings.js';
import { adapterOf, readControl } from './control-value.js';
import { assignNamed } from './named-controls.js';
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
  const changed = controls.filter(
    (control) => !haveSameMembers(oldValues.get(control), readControl(control)),
  );
  // As after a click, the radio that was unchecked comes first, and the checked one has the
  // `change`.
  const checkedRadio = changed.find(isCheckedRadio);
  if (checkedRadio) changed.push(...changed.splice(changed.indexOf(checkedRadio), 1));

  for (const control of changed) {
    const adapter = adapterOf(control)!;
    if (adapter.checkable) {
      adapter.notify(adapter.checkable !== 'radio' || !checkedRadio || control === checkedRadio);
    } else {
      // `restore()` fires events only if it changes the value.
      const newValue = adapter.read();
      adapter.assign(oldValues.get(control));
      adapter.restore(newValue);
    }
  }
}
