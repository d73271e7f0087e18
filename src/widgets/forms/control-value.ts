// The value of any one control, ours or native.
import { nativeAdapter } from './native-adapters.js';
import { valueAdapter, type Adapter, type Checkable, type ValueControl } from './value-protocol.js';

/** `undefined` for an element that has no place in `values`. */
export const adapterOf = (element: ValueControl): Adapter | undefined =>
  element[valueAdapter] ?? nativeAdapter(element);

/** A control's own value, whatever the others of its name hold. */
export function readControl(control: ValueControl): unknown {
  const adapter = adapterOf(control);
  return adapter?.checkable ? (control as Checkable).checked : adapter?.read();
}

/** The buttons of a control that is a group. */
export function membersOf(control: ValueControl): readonly Checkable[] | undefined {
  const adapter = control[valueAdapter];
  return adapter?.checkable ? undefined : adapter?.members?.();
}
