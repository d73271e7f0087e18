import { foldedLabels, widestLabels, type Choice } from '../../behaviors/choices.js';
import { placePopup } from '../../behaviors/popup-placement.js';
import { setAttribute } from '../../core/attributes.js';
import { fold } from '../../models/fold.js';
import { neighbourAmong } from '../../models/neighbour.js';
import { ListView } from './list-view.js';

export interface DropDownOwner {
  /** The element that the list opens below. */
  anchor(): HTMLElement;
  /** Whether the combo box has text for Enter to commit, when no choice is active. */
  hasText(): boolean;
  isSelected(choice: Choice): boolean;
  pick(choice: Choice, click: MouseEvent): void;
  /** Runs when the list has opened or closed, or its active choice has changed. */
  changed(): void;
}

function matching(choices: Choice[], filter: string): Choice[] {
  const labels = foldedLabels(choices);
  return choices.filter((_, index) => labels[index].includes(filter));
}

/** A combo box's list, in a popover. */
export class DropDown {
  readonly view: ListView;
  open = false;
  readonly #owner: DropDownOwner;
  #unfiltered?: Choice[];
  #filter = '';
  /** The choice that was active before the pointer hovered over another. */
  #keyboardIndex = -1;

  constructor(owner: DropDownOwner) {
    const view = (this.view = new ListView({
      isSelected: owner.isSelected,
      isHighlighted: (_, active) => active,
    }));
    const list = Object.assign(view.element, { id: 'list', popover: 'auto', tabIndex: -1 });
    const activate = (index: number): void => {
      if (index === view.activeIndex) return;
      view.activeIndex = index;
      owner.changed();
    };
    this.#owner = owner;
    list.addEventListener('beforetoggle', ({ newState }) => this.#toggled(newState === 'open'));
    // The focus stays in the combo box.
    list.addEventListener('mousedown', (event) => event.preventDefault());
    list.addEventListener('click', (event) => {
      const choice = view.choices[view.choiceIndexAt(event)];
      // A label around the combo box would click it open again.
      event.preventDefault();
      if (choice) owner.pick(choice, event);
    });
    list.addEventListener('pointermove', (event) => {
      const index = event.movementX || event.movementY ? view.choiceIndexAt(event) : -1;
      if (index >= 0) activate(index);
    });
    // Enter and Tab must not pick a row that the pointer only crossed.
    list.addEventListener('pointerleave', () => activate(this.#keyboardIndex));
  }

  get activeChoice(): Choice | undefined {
    return this.open ? this.view.choices[this.view.activeIndex] : undefined;
  }

  /** Lists the choices whose label contains `text`. Closes the list if none does. */
  setChoices(choices: Choice[], text = this.#filter): void {
    const { view } = this;
    const filter = fold(text.trim());
    if (choices === this.#unfiltered && filter === this.#filter) return;
    if (choices !== this.#unfiltered) view.sheet.dataset.widest = widestLabels(choices);
    const isReplaced = this.open && filter === this.#filter;
    const { choices: old, activeIndex } = view;
    view.choices = filter ? matching(choices, filter) : choices;
    if (isReplaced && activeIndex >= 0 && view.activeIndex < 0) {
      view.activeIndex = neighbourAmong(view.choices, old, activeIndex, view.identify)?.index ?? -1;
      if (view.activeIndex < 0 && !this.#owner.hasText())
        view.activeIndex = view.nearestEnabled(activeIndex, 1);
    }
    this.#keyboardIndex = view.activeIndex;
    this.#unfiltered = choices;
    this.#filter = filter;
    if (!view.choices.length) this.close();
  }

  /** Opens the list, unless it is empty, and makes one choice active. */
  show(activeIndex: number, name: string | null): void {
    const { view } = this;
    if (!view.choices.length) return;
    const { element } = view;
    setAttribute(element, 'aria-label', name);
    view.activeIndex = this.#keyboardIndex = activeIndex;
    view.draw();
    if (!this.open) {
      element.showPopover();
      placePopup(element, { anchor: this.#owner.anchor() });
    }
    view.reveal(Math.max(activeIndex, 0));
    this.#owner.changed();
  }

  close(): void {
    if (!this.open) return;
    this.view.element.hidePopover();
    // A popover that has left the document, even for a moment, was hidden without an event.
    this.#toggled(false);
  }

  #toggled(open: boolean): void {
    this.open = open;
    this.view.watch(open);
    this.#owner.changed();
  }
}
