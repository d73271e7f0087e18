// The suite's controls, each set up to edit one kind of cell.
import { commitText } from '../../../behaviors/keys.js';
import type { XCheckbox } from '../../buttons/checkbox.js';
import type { XComboBox } from '../../choices/combo-box.js';
import type { XColorButton } from '../../color/color-button.js';
import type { XSpinner } from '../../text/spinner.js';
import type { XTextField } from '../../text/text-field.js';
import { isEmptyValue, textOf } from './values.js';

/** Stands for a line break, which a text field would drop. */
const BREAK = '↵';

/** What an editor is told of its cell. */
export interface EditedCell {
  readonly value: unknown;
  /** The text that began the edit and replaces the value, if the edit began by typing. */
  readonly typed?: string;
  /** Any value as the column gives it to an editor. */
  plainText(value: unknown): string;
  /** Ends the edit and writes its value. */
  commit(): void;
}

export interface Editor {
  readonly element: HTMLElement;
  /** What the control holds now, as text for the column to parse. */
  read(): string;
  /** Runs once the control has the focus. */
  begin?(): void;
}

export interface Choice {
  readonly value: unknown;
  readonly label: string;
  readonly disabled?: boolean;
}

/** A table's entry does not define the heavier controls, but uses them if the page has them. */
export const isRegistered = (tag: string): boolean =>
  Reflect.get(customElements.get(tag) ?? {}, 'builtInTag') === tag;

/** A menu's accelerator acts without taking the focus, so the edit must be committed first. */
function commitBeforeAccelerators(element: HTMLElement, { commit }: EditedCell): void {
  Object.assign(element, { [commitText]: commit });
}

export function textEditor(cell: EditedCell): Editor {
  const field: XTextField = document.createElement('x-text-field');
  const original = cell.plainText(cell.value);
  const hasBreaks = /[\r\n]/.test(original);
  const shown = original.replace(/\r\n?|\n/g, BREAK);
  commitBeforeAccelerators(field, cell);
  return {
    element: field,
    read() {
      if (field.value === shown) return original;
      return hasBreaks ? field.value.replaceAll(BREAK, '\n') : field.value;
    },
    begin() {
      field.value = cell.typed ?? shown;
      if (cell.typed === undefined) field.select();
    },
  };
}

/** The column parses the spinner's text, so that typing and pasting follow the same rules. */
export function spinnerEditor(cell: EditedCell): Editor {
  const spinner: XSpinner = document.createElement('x-spinner');
  Object.assign(spinner, { allowEmpty: true, step: 'any', format: cell.plainText });
  spinner.value = isEmptyValue(cell.value) ? null : (cell.value as number);
  commitBeforeAccelerators(spinner, cell);
  return {
    element: spinner,
    read: () => spinner.inlineEditText,
    begin: () => spinner.beginInlineEdit(cell.typed),
  };
}

export function checkboxEditor(cell: EditedCell): Editor {
  const checkbox: XCheckbox = document.createElement('x-checkbox');
  const wasChecked = (checkbox.checked = cell.value === true);
  commitBeforeAccelerators(checkbox, cell);
  return {
    element: checkbox,
    read: () => cell.plainText(checkbox.checked === wasChecked ? cell.value : checkbox.checked),
  };
}

/** `choices` are by the text of their values. */
export function choiceEditor(cell: EditedCell, choices: Map<string, Choice>): Editor {
  const comboBox: XComboBox = document.createElement('x-combo-box');
  const items = [...choices].map(([text, choice]) => ({ ...choice, value: text }));
  // Without a placeholder, the first choice would stand in for a missing one.
  Object.assign(comboBox, { placeholder: ' ', items, value: textOf(cell.value) });
  const initial = comboBox.value;
  // Picking from the list is all there is to do.
  comboBox.addEventListener('action', cell.commit);
  return {
    element: comboBox,
    read: () => (comboBox.value === initial ? cell.plainText(cell.value) : comboBox.value),
    begin: () => comboBox.beginInlineEdit(cell.typed),
  };
}

export function colorEditor(cell: EditedCell): Editor {
  const button: XColorButton = document.createElement('x-color-button');
  const original = cell.plainText(cell.value);
  button.alpha = /^#(.{4}|.{8})$/.test(original);
  if (CSS.supports('color', original)) button.value = original;
  const initial = button.value;
  return {
    element: button,
    read: () => (button.value === initial ? original : button.value),
    begin: () => button.click(),
  };
}
