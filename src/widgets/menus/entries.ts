import { indexForKey } from '../../behaviors/arrow-keys.js';
import { heldModifiers, isSameKey, matchCharacter } from '../../behaviors/key-match.js';
import type { TypeAhead } from '../../behaviors/type-ahead.js';
import { builtIn } from '../../core/dom.js';
import { fold } from '../../models/fold.js';

/** On a menu item, itself; on a menu, the item that is its title. */
export const handle = Symbol();
/** On a menu and a menu bar: closes every menu, and gives the focus back. */
export const dismiss = Symbol();

export interface Handle extends HTMLElement {
  mnemonic: string;
  text: string;
}

/** An item or a menu. */
export interface Entry extends HTMLElement {
  readonly [handle]: Handle;
  readonly disabled: boolean;
}

/** A menu or a menu bar. */
export interface Holder extends HTMLElement {
  [dismiss](): void;
}

/** The menu or menu bar that an entry is in. */
export function holderOf(entry: Element): Holder | undefined {
  const parent = builtIn(entry, 'parentElement');
  return parent ? (dismiss in parent ? (parent as Holder) : holderOf(parent)) : undefined;
}

/** A holder's entries, through any wrappers. Hidden ones are left out. */
export const entriesOf = (parent: Element): Entry[] =>
  [...builtIn(parent, 'children')].flatMap((child) => {
    if ((child as HTMLElement).hidden) return [];
    if (!(handle in child)) return entriesOf(child);
    // A menu has no title until it is rendered.
    return child[handle] ? (child as Entry) : [];
  });

export const shownEntriesOf = (holder: Holder): Entry[] =>
  entriesOf(holder).filter((entry) => entry[handle].checkVisibility());

/** The holder's entry that an event passes. */
export const entryOn = (event: Event, holder: Holder): Entry | undefined =>
  (event.composedPath() as Entry[]).find((node) => handle in node && holderOf(node) === holder);

/** A place in the viewport. */
export interface Point {
  x: number;
  y: number;
}

export interface Move {
  entry: Entry;
  /** True for the one entry that has the mnemonic. */
  presses?: boolean;
}

/** Where a key leads among a holder's entries. */
export function moveFor(
  event: KeyboardEvent,
  holder: Holder,
  arrows: 'horizontal' | 'vertical',
  typeAhead: TypeAhead,
): Move | undefined {
  const held = heldModifiers(event);
  const entries = shownEntriesOf(holder);
  const count = entries.length;
  const at = entries.indexOf(entryOn(event, holder)!);
  if (!count || held.includes('Control') || held.includes('Meta')) return;

  const nameAt = (index: number): string => fold(entries[index][handle].text);
  const mnemonicOf = (entry: Entry): string => entry[handle].mnemonic;
  const searches = typeAhead.takes(event);
  const marked = matchCharacter(event, entries, mnemonicOf).filter(({ disabled }) => !disabled);
  // A name with the typed letter comes before a mnemonic that is only in the key's place.
  const prefersName =
    searches &&
    !marked.some((entry) => isSameKey(mnemonicOf(entry), event.key)) &&
    entries.some((_, index) => typeAhead.continues(event, nameAt(index)));
  if (marked.length && !prefersName) {
    const entry = marked[(marked.indexOf(entries[at]) + 1) % marked.length];
    return { entry, presses: marked.length === 1 };
  }
  if (held.includes('Alt')) return;
  const index = searches
    ? typeAhead.find(event, at, count, nameAt)
    : indexForKey(event.key, at, { count, arrows, wraps: true }, holder);
  return entries[index!] && { entry: entries[index!] };
}
