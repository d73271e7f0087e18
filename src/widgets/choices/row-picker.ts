import { takeKey } from '../../behaviors/key-actions.js';
import { meansCharacter } from '../../behaviors/key-match.js';
import { isTaken } from '../../behaviors/keys.js';
import {
  movesWithoutSelecting,
  selectionChange,
  type RowPick,
  type SelectionMode,
} from '../../behaviors/selection-rules.js';
import { setAttribute } from '../../core/attributes.js';
import { keepEventsInside } from '../../core/events.js';
import { neighbourAmong } from '../../models/neighbour.js';
import type { Pickable, RowView } from './row-view.js';

export interface PickerOwner<Choice> {
  mode(): SelectionMode;
  isDisabled(): boolean;
  /** Renders any pending update, so that a key acts on the current choices. */
  flushRender(): void;
  requestUpdate(): void;
  /** The selected choices in their order, including any that have no row. */
  selection(): ReadonlySet<Choice>;
  /** The part of `choices` that the mode allows, in their order. */
  allowed(choices: Choice[]): Choice[];
  /** Selects what a person chose. */
  commit(chosen: Choice[]): void;
  /** Runs on Enter or a double click. */
  act(choice: Choice, event: KeyboardEvent | MouseEvent): void;
  /** In a tree: the closed ancestor that hides a choice, and so becomes active in its place. */
  closedAncestorOf?(choice: Choice): Choice | undefined;
}

/** Turns keys and clicks on a list or a tree into selections, and tracks the active choice. */
export class RowPicker<Choice extends Pickable> {
  readonly #view: RowView<Choice>;
  readonly #owner: PickerOwner<Choice>;
  /** Where a selection with Shift begins, or -1 until a choice has been selected or used. */
  #anchorIndex = -1;
  /**
   * Identifies the first selected choice, as last synced or committed. A different one means that
   * the page changed the selection, so the view moves to it.
   */
  #firstSelectedKey: unknown;
  #syncedSelection: ReadonlySet<Choice> = new Set();
  /**
   * Set when the active choice was removed and a neighbour became active: the arrow key that points
   * from the one to the other. That key selects the neighbour, and does not skip it.
   */
  #arrowToActive?: string;

  constructor(view: RowView<Choice>, owner: PickerOwner<Choice>) {
    this.#view = view;
    this.#owner = owner;
    const { element } = view;
    keepEventsInside(element);
    element.addEventListener('keydown', (event) => this.#handleKey(event));
    element.addEventListener('click', (event) => this.#handleClick(event as PointerEvent));
    // A context menu acts on the selection, which must therefore include the row under the pointer.
    element.addEventListener('contextmenu', (event) => {
      if (!owner.selection().has(view.choices[view.choiceIndexAt(event)])) this.#handleClick(event);
    });
    element.addEventListener('dblclick', (event) => {
      if (!owner.isDisabled() && view.choiceIndexAt(event) >= 0) this.#act(event);
    });
    element.addEventListener('focus', () => owner.requestUpdate());
  }

  /** Notes that a person has used the active choice, so the next arrow key moves on from it. */
  noteActiveUsed(): void {
    this.#arrowToActive = undefined;
    if (this.#anchorIndex < 0) this.#anchorIndex = this.#view.activeIndex;
  }

  /** Gives the view the current choices, and moves to a selection that the page has changed. */
  sync(choices: Choice[]): void {
    const view = this.#view;
    const selection = this.#owner.selection();
    const [first] = selection;
    const identity = first && view.identify(first);
    let shouldMove = identity !== this.#firstSelectedKey;
    if (choices !== view.choices) {
      this.#replaceChoices(choices);
      // Do not move only because some of the selected choices were removed.
      shouldMove &&=
        !!first && ![...this.#syncedSelection].some((it) => view.identify(it) === identity);
      // A selection that had no row may have one now.
      shouldMove ||= !!first && this.#anchorIndex < 0;
    }
    if (shouldMove || view.activeIndex < 0) {
      this.#arrowToActive = undefined;
      view.activeIndex = this.#anchorIndex = first ? choices.indexOf(first) : -1;
      if (view.activeIndex >= 0) view.revealBeforePaint(view.activeIndex);
      else view.activeIndex = view.nearestEnabled(0, 1);
    }
    this.#firstSelectedKey = identity;
    this.#syncedSelection = selection;
  }

  /** Draws the view, with a natural height of `rows` rows. */
  draw(rows: number): void {
    const { element } = this.#view;
    this.#view.draw();
    element.style.setProperty('--_rows', `${rows}`);
    setAttribute(element, 'aria-multiselectable', this.#owner.mode() !== 'single' || null);
    setAttribute(element, 'aria-activedescendant', this.#view.activeId);
  }

  /** Replaces the view's choices. If the active choice is gone, a neighbour becomes active. */
  #replaceChoices(choices: Choice[]): void {
    const view = this.#view;
    const { choices: old, activeIndex } = view;
    const anchor = old[this.#anchorIndex];
    view.choices = choices;
    if (!anchor) return;
    const ancestor = view.activeIndex < 0 && this.#owner.closedAncestorOf?.(old[activeIndex]);
    if (ancestor && !ancestor.disabled) view.activeIndex = choices.indexOf(ancestor);
    if (view.activeIndex < 0) {
      const neighbour = neighbourAmong(choices, old, activeIndex, view.identify);
      view.activeIndex = neighbour?.index ?? view.nearestEnabled(activeIndex, 1);
      this.#arrowToActive =
        (neighbour?.follows ?? view.activeIndex >= activeIndex) ? 'ArrowDown' : 'ArrowUp';
    }
    const anchorIndex = anchor === old[activeIndex] ? -1 : view.indexOfSame(anchor);
    this.#anchorIndex = anchorIndex < 0 ? view.activeIndex : anchorIndex;
  }

  #pick(index: number, pick: RowPick): void {
    const owner = this.#owner;
    const { choices } = this.#view;
    const selection = owner.selection();
    const { extendsFromAnchor, operation } = selectionChange(owner.mode(), pick, {
      hasAnchor: !!choices[this.#anchorIndex],
      isSelected: selection.has(choices[index]),
    });
    if (!extendsFromAnchor) this.#anchorIndex = index;
    const [from, to] = [this.#anchorIndex, index].sort((a, b) => a - b);
    let chosen = choices.slice(from, to + 1).filter(({ disabled }) => !disabled);
    if (operation === 'deselect') {
      chosen = owner.allowed([...selection].filter((choice) => choice !== choices[index]));
    } else if (operation === 'add') {
      chosen = owner.allowed([...selection, ...chosen.filter((choice) => !selection.has(choice))]);
    }
    this.#commit(chosen);
  }

  #commit(chosen: Choice[]): void {
    this.#firstSelectedKey = chosen[0] && this.#view.identify(chosen[0]);
    this.#arrowToActive = undefined;
    this.#owner.commit(chosen);
  }

  #moveTo(index: number): void {
    this.#arrowToActive = undefined;
    this.#view.activeIndex = index;
    this.#view.reveal(index);
    this.#owner.requestUpdate();
  }

  #act(event: KeyboardEvent | MouseEvent): void {
    this.#owner.act(this.#view.choices[this.#view.activeIndex], event);
  }

  #handleClick(event: PointerEvent): void {
    const index = this.#view.choiceIndexAt(event);
    if (index < 0 || this.#owner.isDisabled()) return;
    const { shiftKey, ctrlKey, metaKey } = event;
    const by = event.pointerType === 'touch' ? 'tap' : undefined;
    this.#moveTo(index);
    this.#pick(index, { shiftKey, ctrlKey, metaKey, by });
  }

  #handleKey(event: KeyboardEvent): void {
    const view = this.#view;
    if (event.target !== view.element || isTaken(event) || event.altKey) return;
    this.#owner.flushRender();
    const { key, shiftKey } = event;
    const { activeIndex } = view;
    const mode = this.#owner.mode();
    const control = event.ctrlKey || event.metaKey;
    const extending = shiftKey && key.length > 1;
    // As in a `<select>`, the first key can select the choice that became active on focus.
    const from = this.#anchorIndex < 0 && !control && !extending ? -1 : activeIndex;
    const to = key === this.#arrowToActive ? activeIndex : view.targetOfKey(event, true, from);
    if (to !== undefined) {
      takeKey(event, () => {
        if (to < 0 || (to === from && key.length === 1)) return;
        if (this.#anchorIndex < 0) this.#anchorIndex = activeIndex;
        this.#moveTo(to);
        if (!movesWithoutSelecting(mode, event)) this.#pick(to, { shiftKey: extending });
      });
    } else if (key === ' ' && activeIndex >= 0) {
      takeKey(event, () => this.#pick(activeIndex, { shiftKey, ctrlKey: control, by: 'space' }));
    } else if (mode !== 'single' && control && meansCharacter(event, 'a')) {
      const all = view.choices.filter(({ disabled }) => !disabled);
      // With nothing to select, a selection that a filter hides must stay.
      takeKey(event, () => all.length && this.#commit(all));
    } else if (key === 'Enter' && activeIndex >= 0) {
      takeKey(event, () => {
        if (!this.#owner.selection().size) this.#pick(activeIndex, event);
        this.#act(event);
      });
    }
  }
}
