import type { Items } from '../data/rows.js';
import type { TableContext } from '../table-context.js';
import type { PageData } from '../table-types.js';
import type { Notation } from './column-type.js';
import { habitsOf, instantOf, type DateHabits } from './date-values.js';

/** How many of the first items, and how many more spread over the rest, tell how dates are held. */
const DATE_SAMPLE = 100;

/** One column's notation. It samples the items only once a date needs it. */
export class ColumnNotation implements Notation {
  readonly #context: TableContext;
  readonly #items: Items;
  readonly #valueIn: (item: PageData) => unknown;
  /** The `localInstants` of the column that this one replaces, if a person had edited that. */
  readonly #knownAsLocal?: Set<number>;
  /** The instants that were sampled or entered, in a column of local dates. */
  #localInstants?: Set<number>;
  #dates?: DateHabits;

  constructor(
    context: TableContext,
    items: Items,
    valueIn: (item: PageData) => unknown,
    edited?: ColumnNotation,
  ) {
    this.#context = context;
    this.#items = items;
    this.#valueIn = valueIn;
    this.#knownAsLocal = edited && (edited.#dates ? edited.#localInstants : edited.#knownAsLocal);
  }

  get language(): string {
    return this.#context.language;
  }

  get dates(): DateHabits {
    return (this.#dates ??= this.#readHabits());
  }

  noteEntered(value: unknown): void {
    const instant = this.#localInstants && instantOf(value);
    if (instant) this.#localInstants!.add(+instant);
  }

  #readHabits(): DateHabits {
    const values = this.#sample();
    const instants = values.flatMap((value) => instantOf(value)?.getTime() ?? []);
    // An edit may leave only local times that happen to be midnights in UTC. They keep their days.
    const isLocal = !!instants.length && instants.every((time) => this.#knownAsLocal?.has(time));
    const habits = habitsOf(values, isLocal);
    if (!habits.daysInUTC) this.#localInstants = new Set(instants);
    return habits;
  }

  #sample(): unknown[] {
    const { itemCount } = this.#items;
    const stride = Math.ceil(itemCount / DATE_SAMPLE);
    const values = [];
    for (let at = 0; at < itemCount; at += at < DATE_SAMPLE ? 1 : stride) {
      values.push(this.#valueIn(this.#items.itemAt(at)));
    }
    return values;
  }
}
