import type { Choice } from '../../behaviors/choices.js';
import type { OptionClaim } from '../../models/choice-selection.js';

export interface OptionOwner {
  /** Applies any pending changes to the options that affect the selection. */
  syncSelection(): void;
  toggle(index: number, selected: boolean): void;
  /**
   * Runs when a DOM-morphing library has deselected an option, because the new markup lacks
   * `selected`.
   */
  morphed(): void;
}

interface State {
  readonly choice: Choice;
  /** Whether the option had the `selected` attribute when it was last read. */
  readonly marked: boolean;
}

const optionOf = ({ source }: Choice): HTMLOptionElement | undefined =>
  (source as Node).nodeType ? (source as HTMLOptionElement) : undefined;

// These go through the prototype, to bypass the accessor that each option is given below.
const readNative = (option: HTMLOptionElement): boolean =>
  Reflect.get(Object.getPrototypeOf(option), 'selected', option);
const writeNative = (option: HTMLOptionElement, selected: boolean): boolean =>
  Reflect.set(Object.getPrototypeOf(option), 'selected', selected, option);

/**
 * Keeps the `selected` property of `<option>` children in sync with a control's selection. Outside
 * a `<select>`, nothing reports an assignment to that property, so each option gets an accessor of
 * its own.
 */
export class OptionStates {
  static readonly #byOption = new WeakMap<HTMLOptionElement, WeakRef<OptionStates>>();

  /**
   * The options that a control has read. Any other option's state was set by the page, not by us.
   */
  static readonly #seenOptions = new WeakSet<HTMLOptionElement>();

  static readonly #overrides: PropertyDescriptorMap = {
    selected: {
      configurable: true,
      get(this: HTMLOptionElement): boolean {
        OptionStates.#syncedFor(this);
        return readNative(this);
      },
      set(this: HTMLOptionElement, selected: unknown): void {
        const states = OptionStates.#syncedFor(this);
        if (states) states.#assign(this, !!selected);
        else writeNative(this, !!selected);
      },
    },
    // A morphing library deselects an option, and then removes a `selected` attribute that the
    // option never had.
    removeAttribute: {
      configurable: true,
      writable: true,
      value(this: HTMLOptionElement, name: string): void {
        const states =
          name === 'selected' && !this.defaultSelected && OptionStates.#syncedFor(this);
        Object.getPrototypeOf(this).removeAttribute.call(this, name);
        if (states && states.#justDeselected === this) states.#owner.morphed();
      },
    },
  };

  /** Syncs the control that an option is in, and returns that control's `OptionStates`, if any. */
  static #syncedFor(option: HTMLOptionElement): OptionStates | undefined {
    const states = OptionStates.#byOption.get(option)?.deref();
    if (!states) return undefined;
    states.#owner.syncSelection();
    return states.#states.has(option) ? states : undefined;
  }

  readonly #owner: OptionOwner;
  /** Weak, so that a removed option does not keep its control in memory. */
  readonly #weakThis = new WeakRef(this);
  #states = new Map<HTMLOptionElement, State>();
  /** The options whose native state is selected. */
  #selected = new Set<HTMLOptionElement>();
  /**
   * The options that were picked or assigned. As in a `<select>`, their `selected` attribute no
   * longer counts.
   */
  #dirty = new WeakSet<HTMLOptionElement>();
  #justDeselected?: HTMLOptionElement;

  constructor(owner: OptionOwner) {
    this.#owner = owner;
  }

  get selectedOptions(): HTMLOptionElement[] {
    return [...this.#selected];
  }

  /** The choices whose option has the `selected` attribute. */
  get marked(): Choice[] {
    return [...this.#states.values()].filter(({ marked }) => marked).map(({ choice }) => choice);
  }

  /**
   * Reads the options of new choices. Returns the choices whose option was selected already, and
   * the changes to `selected` since the last read.
   */
  read(choices: Choice[]): { survivors: Choice[]; claims: OptionClaim<Choice>[] } {
    const before = this.#states;
    const survivors: Choice[] = [];
    const claims: OptionClaim<Choice>[] = [];
    this.#states = new Map();
    for (const choice of choices) {
      const option = optionOf(choice);
      if (!option) break;
      const marked = option.defaultSelected;
      const old = before.get(option);
      this.#states.set(option, { choice, marked });
      if (!old) {
        const isNew = !OptionStates.#seenOptions.has(option);
        OptionStates.#seenOptions.add(option);
        this.#adopt(option);
        if (!readNative(option)) continue;
        this.#selected.add(option);
        claims.push({ choice, selected: true, byScript: isNew && !marked });
        continue;
      }
      if (this.#selected.has(option)) survivors.push(choice);
      if (marked === old.marked) continue;
      if (!this.#dirty.has(option)) claims.push({ choice, selected: marked });
      // The browser may have changed the property along with the attribute.
      writeNative(option, this.#selected.has(option));
    }
    return { survivors, claims };
  }

  /** Writes a selection to the options, so that `:checked` matches too. */
  writeSelection(selected: ReadonlySet<Choice>): void {
    const before = this.#selected;
    this.#selected = new Set(this.#states.size ? [...selected].map((it) => optionOf(it)!) : []);
    for (const option of before) {
      if (!this.#selected.has(option) && this.#states.has(option)) writeNative(option, false);
    }
    for (const option of this.#selected) if (!before.has(option)) writeNative(option, true);
  }

  /** Notes that a person or a script has chosen what is selected. */
  markDirty(): void {
    for (const option of this.#selected) this.#dirty.add(option);
  }

  markClean(): void {
    this.#dirty = new WeakSet();
  }

  /** Gives new options their accessor before they are read. */
  adoptAdded(records: MutationRecord[]): void {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes]) as Element[]) {
      const options = node.localName === 'option' ? [node] : node.querySelectorAll?.('option');
      for (const option of options ?? []) this.#adopt(option as HTMLOptionElement);
    }
  }

  #adopt(option: HTMLOptionElement): void {
    if (!OptionStates.#byOption.has(option))
      Object.defineProperties(option, OptionStates.#overrides);
    OptionStates.#byOption.set(option, this.#weakThis);
  }

  #assign(option: HTMLOptionElement, selected: boolean): void {
    this.#dirty.add(option);
    if (!selected && !this.#selected.has(option)) return;
    this.#owner.toggle(this.#states.get(option)!.choice.index, selected);
    if (selected) return;
    this.#justDeselected = option;
    queueMicrotask(() => (this.#justDeselected = undefined));
  }
}
