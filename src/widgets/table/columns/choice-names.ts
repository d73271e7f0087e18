import { fold } from '../../../models/fold.js';
import type { Choice } from './editors.js';

/** Finds a column's choices by one kind of name, such as their labels. */
export class ChoiceNames {
  readonly #exact = new Map<string, Choice[]>();
  readonly #folded = new Map<string, Choice[]>();

  constructor(choices: Iterable<Choice>, nameOf: (choice: Choice) => string) {
    const add = (index: Map<string, Choice[]>, name: string, choice: Choice): void => {
      if (!index.get(name)?.push(choice)) index.set(name, [choice]);
    };
    for (const choice of choices) {
      const name = nameOf(choice).trim();
      add(this.#exact, name, choice);
      add(this.#folded, fold(name), choice);
    }
  }

  exactly(text: string): Choice[] | undefined {
    return this.#exact.get(text.trim());
  }

  /** Ignores case and accents. */
  loosely(text: string): Choice[] | undefined {
    return this.#folded.get(fold(text.trim()));
  }
}
