// Comparing by a language's rules is slow. So texts are first put nearly in order by numbers made
// of their first letters, and the language's own comparison then has little left to correct.
import { perLanguage } from '../../../i18n/per-language.js';
import { inSteps, orderOfNumbers, sortInPlace, type Steps } from './sorting.js';

/** How many texts, spread over all, are searched for the letters in use. */
const SAMPLES = 2000;
const SAMPLED_LENGTH = 16;
const STEP = 2048;
const ZERO = 48;

export const isDigit = (code: number): boolean => code >= ZERO && code < ZERO + 10;

const letterCollator = perLanguage((tag) => new Intl.Collator(tag, { sensitivity: 'base' }));
const textCollator = perLanguage((tag) => new Intl.Collator(tag, { numeric: true }));

interface Alphabet {
  /** By character code: its rank from 1, shared by letters that differ in case or accent. */
  ranks: Uint16Array;
  /** More than any rank, and than the length of any number that fits a key. */
  base: number;
}

function alphabetOf(texts: string[], language: string): Alphabet {
  const letters = new Set('0');
  const stride = Math.ceil(texts.length / SAMPLES);
  for (let at = 0; at < texts.length; at += stride) {
    for (const letter of texts[at].slice(0, SAMPLED_LENGTH).split('')) letters.add(letter);
  }
  const { compare } = letterCollator(language);
  const ranks = new Uint16Array(2 ** 16);
  let rank = 0;
  [...letters].sort(compare).forEach((letter, at, sorted) => {
    if (!at || compare(sorted[at - 1], letter)) rank++;
    ranks[letter.charCodeAt(0)] = rank;
  });
  return { ranks, base: Math.max(rank + 1, 16) };
}

/** A fraction whose digits, in the alphabet's base, are the ranks of a text's first letters. */
function keyOf(text: string, { ranks, base }: Alphabet): number {
  let key = 0;
  let weight = 1 / base;
  for (let at = 0; at < text.length && weight > Number.EPSILON; weight /= base) {
    if (!isDigit(text.charCodeAt(at))) {
      key += ranks[text.charCodeAt(at++)] * weight;
      continue;
    }
    // A number sorts by its count of digits, and then by the digits themselves.
    while (text.charCodeAt(at) === ZERO) at++;
    let end = at;
    while (isDigit(text.charCodeAt(end))) end++;
    key += ranks[ZERO] * weight;
    key += Math.min(end - at, base - 1) * (weight /= base);
    while (at < end) key += (text.charCodeAt(at++) - ZERO) * (weight /= base);
  }
  return key;
}

/** The positions of some texts in a language's order, with digits as numbers. `sign` -1 reverses it. */
export function* orderOfTexts(texts: string[], sign: number, language: string): Steps<Uint32Array> {
  if (!texts.length) return new Uint32Array();
  const alphabet = alphabetOf(texts, language);
  const keys = new Float64Array(texts.length);
  const makeKeys = (from: number, to: number): void => {
    for (let at = from; at < to; at++) keys[at] = sign * keyOf(texts[at], alphabet);
  };
  yield* inSteps(texts.length, makeKeys, STEP);
  const order = yield* orderOfNumbers(keys);

  const { compare } = textCollator(language);
  yield* sortInPlace(order, (a, b) => {
    const difference = texts[a] === texts[b] ? 0 : sign * compare(texts[a], texts[b]);
    return difference ? difference < 0 : a < b;
  });
  return order;
}
