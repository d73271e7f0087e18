import { setAttribute } from '../core/attributes.js';
import { elementsOn, inDocumentOrder, isReachable } from '../core/dom.js';
import { number, type Settings } from '../core/settings.js';
import { SharedListener } from '../core/shared-listener.js';
import { afterDispatch } from './after-dispatch.js';
import { heldModifiers, isSameKey, matchCharacter } from './key-match.js';
import { isMac, isTextEntry } from './keys.js';

/** The method that a mnemonic calls, with its key press. */
export const activate = Symbol();

export interface MnemonicOwner extends HTMLElement {
  mnemonic: string;
  mnemonicIndex: number;
  /** For a label: the control that takes the focus instead. */
  control?: HTMLElement | null;
  /** What the mnemonic does besides moving the focus. */
  [activate]?(key: KeyboardEvent): void;
}

export const mnemonicSettings: Settings = {
  mnemonic: {
    fallback: '',
    read: (input) => (/^\S?$/u.test(`${input}`) ? `${input}` : undefined),
  },
  mnemonicIndex: number(-1, (index) => Number.isInteger(index) && index >= -1),
};

/** Whether a key press is a mnemonic's chord, and not typing. */
function isMnemonicChord(event: KeyboardEvent): boolean {
  const held = heldModifiers(event);
  const control = held.includes('Control');
  if (!held.includes('Alt') || event.metaKey || (control && !isMac())) return false;
  // Option composes a character, such as ß, which a text field must get.
  const composes = !control && (isMac() || /^(?![a-z])\p{sc=Latin}$/iu.test(event.key));
  return !composes || !isTextEntry(elementsOn(event)[0]);
}

function handleKey(event: KeyboardEvent, owners: MnemonicOwner[]): void {
  const controlOf = (owner: MnemonicOwner, { control = owner } = owner) => control;
  const isAvailable = (owner: MnemonicOwner): boolean =>
    !!controlOf(owner) && isReachable(controlOf(owner)!, event);
  const found = inDocumentOrder(
    matchCharacter(event, owners, (owner) => owner.mnemonic, isAvailable).filter(
      (owner) => !controlOf(owner)!.matches(':disabled,[aria-disabled=true]'),
    ),
  );
  if (event.defaultPrevented || !found.length) return;
  event.preventDefault();
  const path = elementsOn(event);
  found[
    (found.findIndex((owner) => path.includes(owner.control ?? owner)) + 1) % found.length
  ].focus();
  if (found.length === 1 && !event.repeat) found[0][activate]?.(event);
}

const keys = new SharedListener<MnemonicOwner, KeyboardEvent>('keydown', (event, owners) => {
  if (isMnemonicChord(event)) afterDispatch(event, () => handleKey(event, [...owners]));
});

const underlines = new WeakMap<MnemonicOwner, [Highlight, StaticRange]>();

function findLetter({ mnemonic, mnemonicIndex }: MnemonicOwner, label: Text[]): StaticRange | void {
  const raw = label.map((node) => node.data).join('');
  // `mnemonic-index` counts in the text as shown, where a run of white space is one character.
  const shown = [...raw.matchAll(/\S|(?<=\S)\s+/gu)];
  const letter = shown[mnemonicIndex] ?? shown.find(([found]) => isSameKey(found, mnemonic));
  if (!letter) return;
  let start = letter.index;
  for (const node of label) {
    if (start < node.length) {
      // A live range would slow down every change to the document.
      return new StaticRange({
        startContainer: node,
        startOffset: start,
        endContainer: node,
        endOffset: Math.min(start + letter[0].length, node.length),
      });
    }
    start -= node.length;
  }
}

/**
 * Registers and underlines an owner's mnemonic. Undoes both if the owner has none, or is
 * disconnected.
 */
export function syncMnemonic(owner: MnemonicOwner, label: Text[]): void {
  const { mnemonic } = owner;
  keys.toggle(owner, !!mnemonic);
  setAttribute(owner, 'aria-keyshortcuts', mnemonic ? `Alt+${mnemonic.toUpperCase()}` : null);

  const old = underlines.get(owner);
  old?.[0].delete(old[1]);
  const view = owner.ownerDocument.defaultView;
  const highlights = view?.CSS?.highlights;
  const range = highlights && mnemonic && owner.isConnected && findLetter(owner, label);
  if (!range) return;
  const highlight = highlights.get('x-mnemonic') ?? new view.Highlight();
  highlights.set('x-mnemonic', highlight.add(range));
  underlines.set(owner, [highlight, range]);
}
