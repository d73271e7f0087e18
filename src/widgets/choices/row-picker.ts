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
  /** Renders what is pending, so that a key acts on the present choices. */
  catchUp(): void;
  requestUpdate(): void;
  /** The selected choices in their order, including any that have no row. */
  selection(): ReadonlySet<Choice>;
  /** As much of some choices as the mode allows, in their order. */
  allowed(choices: Choice[]): Choice[];
  /** Selects what a person chose. */
  commit(chosen: Choice[]): void;
  /** Runs on Enter or a double click. */
  act(choice: Choice, event: KeyboardEvent | MouseEvent): void;
  /** The choice that hides one which has lost its row, and so takes the keyboard from it. */
  hiderOf?(choice: Choice): Choice | undefined;
}

/** Turns the keys and clicks on a list or a tree into selections, and keeps the keyboard's place. */
export class RowPicker<Choice extends Pickable> {
  readonly #view: RowView<Choice>;
  readonly #owner: PickerOwner<Choice>;
  /** Where a selection with Shift begins. */
  #anchor = -1;
  /** The first selected choice as last shown. Another one is the page's doing, and is revealed. */
  #shown: unknown;
  #shownSelection: ReadonlySet<Choice> = new Set();
  /** When the active choice has gone: the arrow that leads from where it was to the one now active. */
  #arrowToActive?: string;

  constructor(view: RowView<Choice>, owner: PickerOwner<Choice>) {
    this.#view = view;
    this.#owner = owner;
    const { element } = view;
    keepEventsInside(element);
    element.addEventListener('keydown', (event) => this.#handleKey(event));
    element.addEventListener('click', (event) => this.#handleClick(event as PointerEvent));
    // A context menu acts on the selection, so that must hold the row under the pointer.
    element.addEventListener('contextmenu', (event) => {
      if (!owner.selection().has(view.choices[view.indexAt(event)])) this.#handleClick(event);
    });
    element.addEventListener('dblclick', (event) => {
      if (!owner.isDisabled() && view.indexAt(event) >= 0) this.#act(event);
    });
    element.addEventListener('focus', () => owner.requestUpdate());
  }

  /** Notes that a person has used the active choice, so that the next arrow leaves it. */
  settle(): void {
    this.#arrowToActive = undefined;
    if (this.#anchor < 0) this.#anchor = this.#view.active;
  }

  /** Brings the view to the choices and the selection that the page has given. */
  follow(choices: Choice[]): void {
    const view = this.#view;
    const selection = this.#owner.selection();
    const [first] = selection;
    const identity = first && view.identify(first);
    let isNew = identity !== this.#shown;
    if (choices !== view.choices) {
      this.#keepPlaceAmong(choices);
      // What is left of a selection is no reason to move.
      isNew &&= !!first && ![...this.#shownSelection].some((it) => view.identify(it) === identity);
      // A selection that had no row may have one now.
      isNew ||= !!first && this.#anchor < 0;
    }
    if (isNew || view.active < 0) {
      this.#arrowToActive = undefined;
      view.active = this.#anchor = first ? choices.indexOf(first) : -1;
      if (view.active >= 0) view.revealSoon(view.active);
      else view.active = view.enabledFrom(0, 1);
    }
    this.#shown = identity;
    this.#shownSelection = selection;
  }

  /** Draws the view, with a natural height of so many rows. */
  draw(rows: number): void {
    const { element } = this.#view;
    this.#view.draw();
    element.style.setProperty('--_rows', `${rows}`);
    setAttribute(element, 'aria-multiselectable', this.#owner.mode() !== 'single' || null);
    setAttribute(element, 'aria-activedescendant', this.#view.activeId);
  }

  /** Shows new choices. The keyboard stays at its choice, or goes to a neighbour if that is gone. */
  #keepPlaceAmong(choices: Choice[]): void {
    const view = this.#view;
    const { choices: old, active } = view;
    const anchor = old[this.#anchor];
    view.choices = choices;
    if (!anchor) return;
    const hider = view.active < 0 && this.#owner.hiderOf?.(old[active]);
    if (hider && !hider.disabled) view.active = choices.indexOf(hider);
    if (view.active < 0) {
      const neighbour = neighbourAmong(choices, old, active, view.identify);
      view.active = neighbour?.index ?? view.enabledFrom(active, 1);
      this.#arrowToActive = (neighbour?.follows ?? view.active >= active) ? 'ArrowDown' : 'ArrowUp';
    }
    const at = anchor === old[active] ? -1 : view.find(anchor);
    this.#anchor = at < 0 ? view.active : at;
  }

  #choose(index: number, pick: RowPick): void {
    const owner = this.#owner;
    const { choices } = this.#view;
    const selection = owner.selection();
    const { extendsFromAnchor, operation } = selectionChange(owner.mode(), pick, {
      hasAnchor: !!choices[this.#anchor],
      isSelected: selection.has(choices[index]),
    });
    if (!extendsFromAnchor) this.#anchor = index;
    const [from, to] = [this.#anchor, index].sort((a, b) => a - b);
    let chosen = choices.slice(from, to + 1).filter(({ disabled }) => !disabled);
    if (operation === 'deselect') {
      chosen = owner.allowed([...selection].filter((choice) => choice !== choices[index]));
    } else if (operation === 'add') {
      chosen = owner.allowed([...selection, ...chosen.filter((choice) => !selection.has(choice))]);
    }
    this.#commit(chosen);
  }

  #commit(chosen: Choice[]): void {
    this.#shown = chosen[0] && this.#view.identify(chosen[0]);
    this.#arrowToActive = undefined;
    this.#owner.commit(chosen);
  }

  #moveTo(index: number): void {
    this.#arrowToActive = undefined;
    this.#view.active = index;
    this.#view.reveal(index);
    this.#owner.requestUpdate();
  }

  #act(event: KeyboardEvent | MouseEvent): void {
    this.#owner.act(this.#view.choices[this.#view.active], event);
  }

  #handleClick(event: PointerEvent): void {
    const index = this.#view.indexAt(event);
    if (index < 0 || this.#owner.isDisabled()) return;
    const { shiftKey, ctrlKey, metaKey } = event;
    const by = event.pointerType === 'touch' ? 'tap' : undefined;
    this.#moveTo(index);
    this.#choose(index, { shiftKey, ctrlKey, metaKey, by });
  }

  #handleKey(event: KeyboardEvent): void {
    const view = this.#view;
    if (event.target !== view.element || isTaken(event) || event.altKey) return;
    this.#owner.catchUp();
    const { key, shiftKey } = event;
    const { active } = view;
    const mode = this.#owner.mode();
    const control = event.ctrlKey || event.metaKey;
    const extending = shiftKey && key.length > 1;
    // As natively, the first key can select the choice that the focus came to.
    const from = this.#anchor < 0 && !control && !extending ? -1 : active;
    const to = key === this.#arrowToActive ? active : view.destination(event, true, from);
    if (to !== undefined) {
      takeKey(event, () => {
        if (to < 0 || (to === from && key.length === 1)) return;
        if (this.#anchor < 0) this.#anchor = active;
        this.#moveTo(to);
        if (!movesWithoutSelecting(mode, event)) this.#choose(to, { shiftKey: extending });
      });
    } else if (key === ' ' && active >= 0) {
      takeKey(event, () => this.#choose(active, { shiftKey, ctrlKey: control, by: 'space' }));
    } else if (mode !== 'single' && control && meansCharacter(event, 'a')) {
      takeKey(event, () => this.#commit(view.choices.filter(({ disabled }) => !disabled)));
    } else if (key === 'Enter' && active >= 0) {
      takeKey(event, () => {
        if (!this.#owner.selection().size) this.#choose(active, event);
        this.#act(event);
      });
    }
  }
}
