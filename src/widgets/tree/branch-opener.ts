import { takeKey } from '../../behaviors/key-actions.js';
import { hasCommandKey, isTaken } from '../../behaviors/keys.js';
import type { Outline } from './outline.js';
import type { TreeNode } from './tree-node.js';
import type { TreeView } from './tree-view.js';

export interface OpenerOwner {
  isDisabled(): boolean;
  /** Renders any pending update, so that a key acts on the current nodes. */
  flushRender(): void;
  /** Runs before a key acts on the active node. */
  keyUsed(): void;
  toggled(nodes: TreeNode[], open: boolean): void;
}

/** Lets a person open and close branches: with the expander, with Left and Right, and with `*`. */
export class BranchOpener {
  readonly #view: TreeView;
  readonly #outline: Outline;
  readonly #owner: OpenerOwner;

  constructor(view: TreeView, outline: Outline, owner: OpenerOwner) {
    this.#view = view;
    this.#outline = outline;
    this.#owner = owner;
    view.element.addEventListener('keydown', (event) => this.#handleKey(event));
    view.element.addEventListener('click', (event) => this.toggle(view.expanderAt(event)));
  }

  /** Opens a closed branch, or closes an open one. */
  toggle(node: TreeNode | undefined): void {
    if (!node || !this.#outline.isBranch(node) || this.#owner.isDisabled()) return;
    this.#setOpen([node], !this.#outline.isOpen(node));
  }

  #setOpen(nodes: TreeNode[], open: boolean): void {
    this.#outline.toggle(nodes, open);
    this.#owner.toggled(nodes, open);
  }

  #handleKey(event: KeyboardEvent): void {
    const view = this.#view;
    if (event.target !== view.element || isTaken(event)) return;
    this.#owner.flushRender();
    const outline = this.#outline;
    const node = view.choices[view.activeIndex];
    if (!node) return;
    const take = (nodes: TreeNode[], open: boolean): void =>
      takeKey(event, () => {
        this.#owner.keyUsed();
        view.reveal(view.activeIndex);
        this.#setOpen(nodes, open);
      });
    const inward = event.altKey ? undefined : view.isInwardArrow(event);
    if (event.key === '*' && (!hasCommandKey(event) || event.getModifierState('AltGraph'))) {
      const canOpen = (it: TreeNode): boolean =>
        !it.disabled && outline.isBranch(it) && !outline.isOpen(it);
      take(outline.childrenOf(node.parent).filter(canOpen), true);
    } else if (outline.isBranch(node) && inward === !outline.isOpen(node)) {
      take([node], inward);
    }
  }
}
