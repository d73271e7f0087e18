/** How a group reaches a member. */
export const link = Symbol();

export interface Member {
  readonly value: string;
  readonly checked: boolean;
  /** @internal */
  readonly [link]?: MemberLink;
}

export interface MemberLink {
  /** Whether it can take focus. */
  readonly enabled: boolean;
  /** Joins a group that the page made by script, or leaves it. Such a group wins over any other. */
  enrol(group?: ExclusiveGroup): void;
  /** Takes a state from its group. */
  show(checked: boolean): void;
  /** Shows what follows from the group's state: its tab stop and validity. */
  refresh(): void;
  /** Fires `item`. */
  announce(selected: boolean, user: boolean): void;
}

/** Keeps at most one of its members checked, at a cost per step that does not grow with them. */
export class ExclusiveGroup<T extends Member = Member> {
  readonly members = new Set<T>();
  /** The members that demand a selection. */
  readonly demanding = new Set<T>();
  /** The member that has focus. */
  focused?: T;
  /** The one member that Tab reaches. With none, it reaches whichever comes first. */
  tabStop?: T;
  /** Whether the whole group is disabled. */
  disabled?: boolean;
  /** The form control that speaks for the members, if they do not speak for themselves. */
  speaker?: EventTarget;
  /** Runs when the selection has changed for good. */
  onSettled?: () => void;
  /** Runs when the value or the members may have changed, even tentatively. */
  onSync?: () => void;
  /** Runs when a member leaves. */
  onRemoved?: (member: T) => void;

  // Weak, so that a group which outlives its buttons does not keep one in memory.
  #selection?: WeakRef<T>;
  #requested?: string;
  #missing = false;

  /** In a `scattered` group each parent has a tab stop. */
  constructor(readonly scattered?: boolean) {}

  get selection(): T | null {
    return this.#selection?.deref() ?? null;
  }

  get value(): string {
    return this.selection?.value ?? '';
  }

  /** Whether a value was asked for. It then decides, whatever state a member arrives in. */
  get hasRequest(): boolean {
    return this.#requested !== undefined;
  }

  get lacksChoice(): boolean {
    return this.#missing;
  }

  /** Selects the member with this value, now or when it arrives. `undefined` withdraws the request. */
  request(value: string | undefined): void {
    if (value !== this.value) {
      this.choose([...this.members].find((member) => value && member.value === value) ?? null);
    }
    this.#requested = value;
  }

  add(member: T): void {
    this.members.add(member);
    if (!this.hasRequest && member.checked) this.choose(member);
    else this.reconsider(member);
    member[link]!.show(member === this.selection);
  }

  /** The member keeps its own state. */
  remove(member: T): void {
    const selected = member === this.selection;
    if (selected) this.#selection = undefined;
    this.demanding.delete(member);
    this.setPresent(member, false);
    this.onRemoved?.(member);
    if (selected) this.onSettled?.();
  }

  /** An absent member is not kept in memory, though it may still be the selection. */
  setPresent(member: T, present: boolean): void {
    this.members[present ? 'add' : 'delete'](member);
    if (!present && this.focused === member) this.focused = undefined;
    this.sync();
  }

  /** For a member whose value has changed. */
  reconsider(member: T): void {
    const requested = this.#requested;
    if (requested && requested !== this.value) {
      if (member.value === requested) this.choose(member);
      else if (member === this.selection) this.choose(null);
      this.#requested = requested;
    }
    this.sync();
  }

  choose(member: T | null): void {
    const changed = member !== this.selection;
    this.preview(member);
    this.settle(changed);
  }

  /** Selects in a way that can be taken back. */
  preview(member: T | null): void {
    const old = this.selection;
    if (old === member) return;
    this.#selection = member ? new WeakRef(member) : undefined;
    old?.[link]!.show(false);
    member?.[link]!.show(true);
    this.sync();
  }

  /** Makes the present selection the one that was asked for. */
  settle(changed: boolean): void {
    if (this.hasRequest) this.#requested = this.value;
    if (changed) this.onSettled?.();
  }

  /** Moves the tab stop and updates validity, touching only the members that it affects. */
  sync(): void {
    const old = this.tabStop;
    const stop = (this.tabStop = [this.focused, this.selection].find(
      (member): member is T => !!member && this.members.has(member) && member[link]!.enabled,
    ));
    const missing = this.demanding.size > 0 && !this.selection;
    const affectsAll =
      missing !== this.#missing || (old !== stop && (this.scattered || !old || !stop));
    this.#missing = missing;
    if (affectsAll) this.refresh();
    else if (old !== stop) for (const member of [old!, stop!]) member[link]!.refresh();
    this.onSync?.();
  }

  refresh(): void {
    for (const member of this.members) member[link]!.refresh();
  }
}
