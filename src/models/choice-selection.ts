export interface Selectable {
  readonly value: string;
  readonly index: number;
}

/**
 * What to select: values, an index, or `null` for the default. It stays pending until its choices
 * arrive.
 */
export type SelectionRequest = string[] | number | null;

/** A change to the `selected` state of one `<option>`. */
export interface OptionClaim<Choice> {
  readonly choice: Choice;
  readonly selected: boolean;
  /**
   * Whether a script set the property. A claim from markup loses to a requested value whose choice
   * arrives at the same time.
   */
  readonly byScript?: boolean;
}

export interface SelectionRules<Choice> {
  holdsMany(): boolean;
  /** The part of a selection that the control can hold. */
  allowed(found: Choice[]): Choice[];
  /** The choices that are marked as selected by default. */
  marked(): Choice[];
  /** What to select when there is no request and no marked choice. */
  fallback(): Choice | undefined;
  /** Whether a value counts even without a choice, and so needs no fallback. */
  takesAnyValue(): boolean;
}

/**
 * Keeps track of the selected choices while choices are added and removed. It behaves like a
 * `<select>`, but finds a choice again by its value.
 */
export class ChoiceSelection<Choice extends Selectable> {
  readonly #rules: SelectionRules<Choice>;
  #choices: Choice[] = [];
  #selected = new Set<Choice>();
  #request: SelectionRequest = null;
  /** Whether the request has ever matched a choice. Until then, the fallback is not used. */
  #wasFulfilled = false;
  /** Whether a person made the request. If that choice is removed, the default is selected. */
  #pickedByUser = false;

  constructor(rules: SelectionRules<Choice>) {
    this.#rules = rules;
  }

  /** The selected choices, in order. It is the same set until the selection changes. */
  get selected(): ReadonlySet<Choice> {
    return this.#selected;
  }

  get isDefault(): boolean {
    return this.#request === null;
  }

  /** The first value of the request. */
  get requestedValue(): string | undefined {
    return Array.isArray(this.#request) ? this.#request[0] : undefined;
  }

  request(request: SelectionRequest): void {
    this.#request = request;
    this.#wasFulfilled = this.#pickedByUser = false;
    this.#selected = new Set();
    this.reapply();
  }

  /** Selects exactly these choices, which are in their order. Others may have the same values. */
  pick(chosen: Choice[]): void {
    this.#requestExactly(chosen);
    this.#pickedByUser = chosen.length > 0;
  }

  /** Applies the request again, after the rules have changed. */
  reapply(): void {
    const found =
      this.#request === null ? this.#defaults() : this.#findRequested([...this.#selected]);
    this.#selectAllowed(found.length ? found : this.#fallback());
  }

  /** Adds or removes one choice, as assigning an option's `selected` does. */
  toggle(choice: Choice, selected: boolean): void {
    this.#commitClaims([...this.#selected], [{ choice, selected }]);
  }

  /**
   * Replaces the choices. `survivors` are the new choices whose very `<option>` was selected
   * before, and not just one with the same value.
   */
  setChoices(choices: Choice[], survivors: Choice[], claims: OptionClaim<Choice>[]): void {
    this.#choices = choices;
    const found = this.#findRequested(survivors);
    const surviving = new Set(survivors);
    const isAllNew = found.length > 0 && !found.some((choice) => surviving.has(choice));
    const accepted = isAllNew ? claims.filter(({ byScript }) => byScript) : claims;

    if (accepted.some(({ byScript }) => byScript) || (found.length && accepted.length)) {
      this.#commitClaims(found.length ? found : this.#request === null ? survivors : [], accepted);
    } else if (found.length) {
      this.#selectAllowed(found);
    } else if (this.#request !== null && this.#rules.takesAnyValue()) {
      this.#selectAllowed([]);
    } else {
      // A survivor whose value has changed no longer matches the request.
      const values = new Set([...this.#selected].map(({ value }) => value));
      const kept = survivors.filter(({ value }) => this.#request === null || values.has(value));
      const claimed = this.#withClaims(kept, accepted);
      const losesPick = this.#pickedByUser && !!this.#rules.fallback();
      if (losesPick) [this.#request, this.#pickedByUser] = [null, false];
      this.#selectAllowed(
        claimed.length ? claimed : losesPick ? this.#defaults() : this.#fallback(),
      );
    }
  }

  #selectAllowed(chosen: Choice[]): void {
    this.#selected = new Set(this.#rules.allowed(chosen));
  }

  #requestExactly(chosen: Choice[]): void {
    this.#request = chosen.map(({ value }) => value);
    this.#wasFulfilled = chosen.length > 0;
    this.#pickedByUser = false;
    this.#selected = new Set(chosen);
  }

  /** Applies claims to a selection, and makes the result the request. */
  #commitClaims(chosen: Choice[], claims: OptionClaim<Choice>[]): void {
    const result = this.#withClaims(chosen, claims);
    const fallback = result.length ? undefined : this.#rules.fallback();
    this.#requestExactly(this.#rules.allowed(fallback ? [fallback] : result));
    // The script may set `multiple` next, so the request keeps all that it selected.
    const scripted = claims.filter(({ selected, byScript }) => selected && byScript);
    if (scripted.length > 1 && !this.#rules.holdsMany()) {
      this.#request = scripted.map(({ choice }) => choice.value);
    }
  }

  #withClaims(chosen: Choice[], claims: OptionClaim<Choice>[]): Choice[] {
    const result = new Set(chosen);
    const many = this.#rules.holdsMany();
    // A script's claims come last, since it ran after the markup was parsed.
    for (const { choice, selected } of claims.toSorted((a, b) => +!!a.byScript - +!!b.byScript)) {
      if (selected && !many) result.clear();
      result[selected ? 'add' : 'delete'](choice);
    }
    return [...result].sort((a, b) => a.index - b.index);
  }

  /** The choices that match the request. Of several with one value, the `preferred` ones win. */
  #findRequested(preferred: Choice[]): Choice[] {
    const request = this.#request;
    let found: Choice[] = [];
    if (typeof request === 'number') {
      found = this.#choices.slice(request, request + 1);
      if (found.length) this.#request = [found[0].value];
    } else if (request?.length) {
      const wanted = new Set(request);
      const kept = new Set(preferred.filter(({ value }) => wanted.has(value)));
      for (const { value } of kept) wanted.delete(value);
      found = [...kept];
      if (!kept.size) found = this.#choices.filter(({ value }) => wanted.delete(value));
      else if (wanted.size && this.#rules.holdsMany())
        found = this.#choices.filter((choice) => kept.has(choice) || wanted.delete(choice.value));
    }
    this.#wasFulfilled ||= found.length > 0;
    return found;
  }

  #defaults(): Choice[] {
    const marked = this.#rules.marked();
    if (!marked.length) return this.#fallback();
    return this.#rules.holdsMany() ? marked : marked.slice(-1);
  }

  #fallback(): Choice[] {
    const fallback =
      this.#request === null || this.#wasFulfilled ? this.#rules.fallback() : undefined;
    return fallback ? [fallback] : [];
  }
}
