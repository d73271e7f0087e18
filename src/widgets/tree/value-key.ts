import type { TreeNode } from './tree-node.js';

/** One call of a node's `children` function. */
export interface Load {
  readonly state: 'busy' | 'done' | 'failed' | 'stale';
  /**
   * The item and the function that were used. If the node gets different ones, the load is stale.
   */
  readonly source?: unknown;
  readonly loader?: unknown;
  /** The children that last arrived. They stay until new ones arrive. */
  readonly items?: unknown;
}

/**
 * The identity of one value. It holds the state that must outlast a node, since new items make new
 * nodes. Keys are reference-counted with `retain()` and `release()`.
 *
 * Keys form a trie of the segments between a value's slashes. So a default value never has to be
 * joined and compared, which in a deep tree would take memory quadratic in the depth.
 */
export class ValueKey {
  /** The node that has the value now. */
  node?: TreeNode;
  load?: Load;
  /** Whether an item's `expanded` is ignored, because a node had this value already. */
  ignoresExpanded = false;
  /**
   * Whether an item's `expanded` has been applied. It is not applied again if the node is removed
   * and comes back, for as long as the model remembers the key.
   */
  hasUsedExpanded = false;

  readonly #parent?: ValueKey;
  readonly #segment: string;
  #children?: Map<string, ValueKey>;
  #deferred?: () => void;
  #retainCount = 0;
  #value?: string;

  constructor(parent?: ValueKey, segment = '') {
    this.#parent = parent;
    this.#segment = segment;
  }

  get value(): string {
    if (this.#value !== undefined) return this.#value;
    const unjoined: ValueKey[] = [this];
    for (let key = this.#parent!; key.#parent && key.#value === undefined; key = key.#parent) {
      unjoined.push(key);
    }
    for (const key of unjoined.reverse()) {
      const start = key.#parent!.#value;
      key.#value = start === undefined ? key.#segment : `${start}/${key.#segment}`;
    }
    return this.#value!;
  }

  /** The key that `find()` returns for this value. Only for a duplicate is that another key. */
  get original(): ValueKey | undefined {
    return this.#parent!.#children?.get(this.#segment);
  }

  /** The key for this value followed by `path`, created if need be. The caller must retain it. */
  descendant(path: string): ValueKey {
    if (!path.includes('/')) return this.#child(path);
    return path.split('/').reduce<ValueKey>((key, segment) => key.#child(segment), this);
  }

  /** Like `descendant()`, but creates no new key. */
  find(path: string): ValueKey | undefined {
    return path
      .split('/')
      .reduce<ValueKey | undefined>(
        (key, segment) => key && key.createDeferred().#children?.get(segment),
        this,
      );
  }

  /**
   * Defers `create`, which makes the child keys, until one of them is needed. Returns false, and
   * defers nothing, if there are child keys already.
   */
  defer(create: () => void): boolean {
    if (this.createDeferred().#children?.size) return false;
    this.#deferred = create;
    return true;
  }

  /** Creates the child keys that `defer()` put off. */
  createDeferred(): this {
    const create = this.#deferred;
    this.#deferred = undefined;
    create?.();
    return this;
  }

  /** A second key for the same value, which `find()` never returns. */
  duplicate(): ValueKey {
    return new ValueKey(this.#parent, this.#segment);
  }

  retain(): this {
    this.#retainCount++;
    return this;
  }

  /** A key that nothing retains is removed, so that changing data does not leak memory. */
  release(): void {
    this.#retainCount--;
    let parent = this.#removeIfUnused();
    while (parent) parent = parent.#removeIfUnused();
  }

  /** Returns the parent if this key was removed, since the parent may now be unused too. */
  #removeIfUnused(): ValueKey | undefined {
    const parent = this.#parent;
    if (!parent || this.#retainCount || this.#children?.size || this.original !== this)
      return undefined;
    parent.#children!.delete(this.#segment);
    return parent;
  }

  #child(segment: string): ValueKey {
    this.createDeferred();
    let key = (this.#children ??= new Map()).get(segment);
    if (!key) this.#children.set(segment, (key = new ValueKey(this, segment)));
    return key;
  }
}
