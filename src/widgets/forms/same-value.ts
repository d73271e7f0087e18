import { haveSameMembers } from '../../core/settings.js';

/** Compares values of controls. A selection may be huge, so an array is never turned into JSON. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  if (!Array.isArray(a) || !Array.isArray(b)) return typeof a === 'object' && haveSameMembers(a, b);
  return a.length === b.length && a.every((member, index) => isSameValue(member, b[index]));
}
