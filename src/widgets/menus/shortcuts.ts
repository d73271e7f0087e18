import { afterDispatch } from '../../behaviors/after-dispatch.js';
import { matchChord, type Chord } from '../../behaviors/key-match.js';
import { claimedKeys, commitText, hasCommandKey } from '../../behaviors/keys.js';
import { clickForKey } from '../../behaviors/press.js';
import { holdsNoEdit } from '../../behaviors/typed-text.js';
import { elementsOn, inDocumentOrder, isReachable, isShown } from '../../core/dom.js';
import { SharedListener } from '../../core/shared-listener.js';
import { isForEditing, isGlobal } from './accelerator.js';
import { holderOf } from './entries.js';

/** An item's accelerator. */
export const chord = Symbol();

interface Item extends HTMLElement {
  [chord]?: Chord;
}

/** What must be within reach for an item to be: its bar, its menu's title, or what that is for. */
function homeOf(entry: Element): Element {
  const holder = holderOf(entry);
  if (holder) return homeOf(holder);
  const root = entry.getRootNode() as Document;
  const target = root.getElementById((entry as HTMLLabelElement).htmlFor);
  return (
    target ??
    (isShown(entry) ? entry : (entry.parentElement ?? (root as unknown as ShadowRoot).host))
  );
}

function isInDisabledMenu(entry: Element): boolean {
  const holder = holderOf(entry);
  return !!holder && (('disabled' in holder && !!holder.disabled) || isInDisabledMenu(holder));
}

const isEnabled = (item: Item): boolean =>
  !item.closest('fieldset:disabled') && !item.ariaDisabled && !isInDisabledMenu(item);

function isOnOffer(item: Item, event: KeyboardEvent): boolean {
  if (item.closest('[hidden]')) return false;
  const inText = elementsOn(event)[0]?.matches(':read-write,[readonly]');
  if (!inText && isShown(item)) return isReachable(item, event);
  const undoesNothing = /^[YZ]$/.test(item[chord]!.key) && holdsNoEdit(elementsOn(event)[0]);
  const edits = inText && isForEditing(item[chord]!) && !undoesNothing;
  return isGlobal(item[chord]!) && !edits && isReachable(homeOf(item), event);
}

/** The menu items that have an accelerator. */
export const shortcuts = new SharedListener<Item, KeyboardEvent>('keydown', (event, items) => {
  // A disabled item keeps its keys from one that only has their place.
  const found = matchChord(
    event,
    [...items],
    (it) => it[chord]!,
    (it) => isOnOffer(it, event),
  ).filter(isEnabled);
  if (!found.length) return;
  const path = elementsOn(event);
  const item = found.find((it) => path.includes(homeOf(it))) ?? inDocumentOrder(found)[0];
  // A button, list or field takes these keys whatever is held with them.
  if (hasCommandKey(event) && /^(Enter|Page)/.test(event.key)) claimedKeys.add(event);
  afterDispatch(event, () => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    // The focus stays where it is, and Save must not miss a number that is being typed.
    // A table's editor stands around its input, and commits for it.
    const entries = path as { [commitText]?(): void }[];
    entries.findLast((entry) => entry[commitText])?.[commitText]!();
    clickForKey(item, event);
  });
});
