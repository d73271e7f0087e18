// Matches a key press to an accelerator, mnemonic or chord, on any keyboard layout. The character
// that the key types is tried first. If the layout cannot type the wanted character, the key's
// physical position decides.
import { isComposing, isMac } from './keys.js';

export const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'] as const;
export type Modifier = (typeof MODIFIERS)[number];

/** Keys to press together. `key` is as `KeyboardEvent.key` has it, in either case. */
export interface Chord {
  modifiers: Modifier[];
  key: string;
}

/** What the keys other than letters type on a US keyboard, without Shift and with it. */
const US_KEYS: Record<string, string | undefined> = {
  ...Object.fromEntries([...')!@#$%^&*('].map((sign, digit) => [`Digit${digit}`, digit + sign])),
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
};

const caseless = (key: string): string => key.replace('İ', 'i').toLowerCase().replace('ς', 'σ');
const isSymbol = (key: string): boolean => /^[^\p{L}\p{M}\d ]$/u.test(key);
const isBeyondAscii = (key: string): boolean => /[^ -~]|^Dead$/.test(key);

/** On a Mac, Firefox reports Option as AltGr. */
const hasAltGraph = (event: KeyboardEvent): boolean =>
  !isMac() && event.getModifierState('AltGraph');

/**
 * The modifiers that are held. Windows reports AltGr as Control+Alt, which must not count as those.
 */
export function heldModifiers(event: KeyboardEvent): Modifier[] {
  const { ctrlKey, altKey, shiftKey, metaKey } = event;
  const isNotAltGraph = !(ctrlKey && altKey && hasAltGraph(event));
  const held = [ctrlKey && isNotAltGraph, altKey && isNotAltGraph, shiftKey, metaKey];
  return MODIFIERS.filter((_, index) => held[index]);
}

/** The Latin character that a key stands for, when the layout makes it type another character. */
function fallbackCharacter(event: KeyboardEvent): string | undefined {
  const { key, code, keyCode } = event;
  const isNonAscii = isBeyondAscii(key);
  if (hasAltGraph(event) || !(isNonAscii || isSymbol(key))) return;
  // On Windows, Control+Alt types symbols even when the AltGraph flag is not set.
  const mayBeTyping = !isNonAscii && !isMac() && event.ctrlKey && event.altKey;
  // Only `keyCode` gives the layout's own letter under Option, or shows that Greek has `;` on the Q
  // key.
  if (keyCode >= 65 && keyCode <= 90 && !mayBeTyping) return String.fromCharCode(keyCode);
  const [plain, shifted] = US_KEYS[code] ?? '';
  const changed = isNonAscii || (isMac() && event.altKey);
  // AZERTY has symbols on the digit keys.
  if (changed || /^Digit/.test(code) || key === shifted) return plain ?? /^Key(.)$/.exec(code)?.[1];
}

/** The chords that a key press may mean, the likeliest first. */
function possibleChords(event: KeyboardEvent): Chord[] {
  const { key, code, shiftKey } = event;
  // Autofill sends a `keydown` that has no key. A dead key only looks like part of a composition.
  if (!key || (key === 'Dead' ? event.isComposing : isComposing(event))) return [];
  const modifiers = heldModifiers(event);
  const without = (...consumed: Modifier[]): Modifier[] =>
    modifiers.filter((modifier) => !consumed.includes(modifier));
  const usKey = US_KEYS[code] ?? '';
  const fallback = fallbackCharacter(event);

  const chords: Chord[] = [{ key, modifiers }];
  // Any symbol or digit needs Shift on some layout, and on a Mac a symbol may need Option.
  if (isSymbol(key) || code === `Digit${key}`) chords.push({ key, modifiers: without('Shift') });
  if (isMac() && isSymbol(key) && !isBeyondAscii(key) && !usKey.includes(key))
    chords.push({ key, modifiers: without('Alt') }, { key, modifiers: without('Alt', 'Shift') });
  if (fallback) chords.push({ key: fallback, modifiers });
  if (fallback && usKey && shiftKey && /^\p{L}$/u.test(key))
    chords.push({ key: usKey[1], modifiers: without('Shift') });
  return chords;
}

function bestMatches<T>(
  event: KeyboardEvent,
  candidates: T[],
  matches: (candidate: T, chord: Chord) => boolean,
  isEligible: (candidate: T) => boolean = () => true,
): T[] {
  for (const chord of possibleChords(event)) {
    const found = candidates.filter((it) => matches(it, chord) && isEligible(it));
    if (found.length) return found;
  }
  return [];
}

export const isSameKey = (one: string, other: string): boolean => caseless(one) === caseless(other);

/** The eligible candidates whose chord matches a key press. */
export const matchChord = <T>(
  event: KeyboardEvent,
  candidates: T[],
  chordOf: (candidate: T) => Chord,
  isEligible?: (candidate: T) => boolean,
): T[] =>
  bestMatches(
    event,
    candidates,
    (it, { key, modifiers }) =>
      isSameKey(chordOf(it).key, key) && `${chordOf(it).modifiers}` === `${modifiers}`,
    isEligible,
  );

/** The eligible candidates whose character matches a key press, whichever modifiers are held. */
export const matchCharacter = <T>(
  event: KeyboardEvent,
  candidates: T[],
  characterOf: (candidate: T) => string,
  isEligible?: (candidate: T) => boolean,
): T[] =>
  bestMatches(event, candidates, (it, { key }) => isSameKey(characterOf(it), key), isEligible);

/** Whether a key press matches this character, whichever modifiers are held. */
export const meansCharacter = (event: KeyboardEvent, character: string): boolean =>
  possibleChords(event).some(({ key }) => isSameKey(key, character));
