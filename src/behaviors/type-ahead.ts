import { fold } from '../models/fold.js';
import { afterKey } from './key-actions.js';
import { hasCommandKey } from './keys.js';

/** After this many milliseconds, a key starts a new search. */
const PAUSE = 800;

/** Finds an item by the first letters of its name. */
export class TypeAhead {
  #typed = '';
  #lastKeyTime = 0;

  /** Whether a key is part of a search. A space is, once a search has begun. */
  takes(event: KeyboardEvent): boolean {
    if (event.timeStamp - this.#lastKeyTime > PAUSE) this.#typed = '';
    const typing = !hasCommandKey(event) || event.getModifierState('AltGraph');
    return typing && [...event.key].length === 1 && (event.key !== ' ' || !!this.#typed);
  }

  /** Whether the search, with this key added, is a prefix of the folded `name`. */
  continues(event: KeyboardEvent, name: string): boolean {
    const letter = fold(event.key);
    return name.startsWith(this.#typed.replaceAll(letter, '') ? this.#typed + letter : letter);
  }

  /** The index of the next match, or `from` if there is none. `nameAt` returns folded names. */
  find(
    event: KeyboardEvent,
    from: number,
    count: number,
    nameAt: (index: number) => string | undefined,
  ): number {
    const letter = fold(event.key);
    const typed = this.#typed + letter;
    afterKey(event, () => {
      this.#typed = typed;
      // A space does not extend the time limit, or repeated spaces would never end the search.
      if (letter !== ' ') this.#lastKeyTime = event.timeStamp;
    });
    const search = (prefix: string, start: number): number | undefined => {
      for (let step = 0; step < count; step++) {
        if (nameAt((start + step) % count)?.startsWith(prefix)) return (start + step) % count;
      }
    };
    // The same letter again moves on to the next name that begins with it.
    const cycles = !typed.replaceAll(letter, '');
    return (cycles ? search(letter, from + 1) : search(typed, Math.max(from, 0))) ?? from;
  }
}
