import { foldedLabels, type Choice } from '../../behaviors/choices.js';
import { setAttribute } from '../../core/attributes.js';
import { RowView } from './row-view.js';

export interface ListOwner {
  isSelected(choice: Choice): boolean;
  /** Whether a row is drawn in the accent colour. */
  isHighlighted(choice: Choice, active: boolean): boolean;
  /** What to show in place of a choice's label, if anything. */
  contentOf?(choice: Choice): unknown;
}

/** Maps between choice indexes and row indexes, when group headings are among the rows. */
interface Grouping {
  readonly rowOfChoice: number[];
  /** A heading's row maps to the first choice of its group. */
  readonly choiceOfRow: number[];
  readonly elements: Map<HTMLOptGroupElement, HTMLElement>;
}

function groupingOf(choices: Choice[]): Grouping | undefined {
  if (!choices.some((choice) => choice.optgroup)) return undefined;
  const choiceOfRow: number[] = [];
  const rowOfChoice = choices.map(({ optgroup }, choiceIndex) => {
    if (optgroup && optgroup !== choices[choiceIndex - 1]?.optgroup) choiceOfRow.push(choiceIndex);
    return choiceOfRow.push(choiceIndex) - 1;
  });
  return { rowOfChoice, choiceOfRow, elements: new Map() };
}

/** A listbox of choices and group headings. */
export class ListView extends RowView<Choice> {
  readonly #owner: ListOwner;
  #grouping?: Grouping;

  constructor(owner: ListOwner) {
    super('list', 'listbox');
    this.#owner = owner;
  }

  override identify({ value }: Choice): string {
    return value;
  }

  protected override replaceRows(): void {
    this.#grouping = groupingOf(this.choices);
    this.rows.refill(this.#grouping?.choiceOfRow.length ?? this.choices.length);
  }

  protected override foldedLabelAt(choiceIndex: number): string {
    return foldedLabels(this.choices)[choiceIndex];
  }

  protected override rowIndexOf(choiceIndex: number): number {
    return this.#grouping?.rowOfChoice[choiceIndex] ?? choiceIndex;
  }

  protected override choiceIndexOf(rowIndex: number): number {
    return this.#grouping?.choiceOfRow[rowIndex] ?? rowIndex;
  }

  protected override groupOf(rowIndex: number): HTMLElement | undefined {
    const { optgroup } = this.choices[this.choiceIndexOf(rowIndex)];
    if (!optgroup) return undefined;
    const { elements } = this.#grouping!;
    if (!elements.has(optgroup)) {
      const group = document.createElement('div');
      elements.set(optgroup, Object.assign(group, { role: 'group', ariaLabel: optgroup.label }));
    }
    return elements.get(optgroup);
  }

  protected override fill(element: HTMLElement, rowIndex: number): void {
    const choiceIndex = this.choiceIndexOf(rowIndex);
    const choice = this.choices[choiceIndex];
    const isHeading = this.isHeading(rowIndex);
    // An element may be reused between a heading and an option, which share no attribute.
    if (isHeading || !element.role) {
      for (const name of element.getAttributeNames()) element.removeAttribute(name);
    }
    if (isHeading) {
      element.setAttribute('part', 'group-label');
      Object.assign(element, { ariaHidden: 'true', textContent: choice.optgroup!.label });
      return;
    }
    Object.assign(element, {
      id: `option-${choiceIndex}`,
      role: 'option',
      ariaPosInSet: choiceIndex + 1,
      ariaSetSize: this.choices.length,
      ariaDisabled: choice.disabled || null,
    });
    this.showContent(element, element, () => this.#owner.contentOf?.(choice), choice.label);
  }

  protected override update(element: HTMLElement, rowIndex: number): void {
    if (this.isHeading(rowIndex)) return;
    const choiceIndex = this.choiceIndexOf(rowIndex);
    const choice = this.choices[choiceIndex];
    const selected = this.#owner.isSelected(choice);
    const active = choiceIndex === this.activeIndex;
    setAttribute(element, 'aria-selected', selected);
    setAttribute(element, 'part', `option${selected ? ' selected' : ''}${active ? ' active' : ''}`);
    element.classList.toggle('picked', this.#owner.isHighlighted(choice, active));
  }
}
