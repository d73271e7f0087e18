// The suite's controls, each set up to edit one kind of cell.
import { afterDispatch } from '../../../behaviors/after-dispatch.js';
import { finishKey } from '../../../behaviors/key-actions.js';
import { commitText, isComposing } from '../../../behaviors/keys.js';
import { elementsOn } from '../../../core/dom.js';
import { fold } from '../../../models/fold.js';
import type { XCheckbox } from '../../buttons/checkbox.js';
import type { XComboBox } from '../../choices/combo-box.js';
import type { XColorButton } from '../../color/color-button.js';
import type { XSpinner } from '../../text/spinner.js';
import type { XTextField } from '../../text/text-field.js';
import { isEmptyValue, textOf } from './values.js';

/** One of these stands for a line break, which a text field would drop. */
const BREAK_SIGNS = ['↵', '⏎', '␤', '␊'];
const LINE_BREAK = /\r\n?|\n/g;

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
  /** What the control holds now, as text for the column to parse, or nothing if it refuses its own input. */
  read(): string | undefined;
  /** Runs once the control has the focus. The text is then selected, unless `appends` asks for a caret after it. */
  begin?(appends: boolean): void;
  /** Puts text that may have line breaks in place of the selection. */
  insertLines?(text: string): void;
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
  const breaks = original.match(LINE_BREAK) ?? [];
  const sign = BREAK_SIGNS.find((it) => !original.includes(it)) ?? '\uFFFC';
  const shown = original.replace(LINE_BREAK, sign);
  let hasBreaks = breaks.length > 0;
  commitBeforeAccelerators(field, cell);
  return {
    element: field,
    read() {
      if (!hasBreaks) return field.value;
      // Each break keeps its kind, and new ones are of the first one's kind.
      let count = 0;
      return field.value.replaceAll(sign, () => breaks[count++] ?? breaks[0] ?? '\n');
    },
    begin(appends) {
      field.value = cell.typed ?? shown;
      if (cell.typed === undefined) field.select(appends ? shown.length : 0);
    },
    insertLines(text) {
      hasBreaks = true;
      field.setRangeText(
        text.replace(LINE_BREAK, sign),
        field.selectionStart!,
        field.selectionEnd!,
        'end',
      );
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
    begin: (appends) => spinner.beginInlineEdit(cell.typed, appends),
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

/** The one choice whose label is some text, or else the one whose label begins with it. */
function completedChoice(text: string, choices: Map<string, Choice>): string | undefined {
  const wanted = fold(text.trim());
  const enabled = [...choices].filter(([, { disabled }]) => !disabled);
  const exact = enabled.filter(([, { label }]) => label === text);
  const found = exact.length
    ? exact
    : enabled.filter(([, it]) => fold(it.label).startsWith(wanted));
  return wanted && found.length === 1 ? found[0][0] : undefined;
}

/** `choices` are by the text of their values. Typing on the cell goes on as text that filters them. */
export function choiceEditor(cell: EditedCell, choices: Map<string, Choice>): Editor {
  const comboBox: XComboBox = document.createElement('x-combo-box');
  const items = [...choices].map(([text, choice]) => ({ ...choice, value: text }));
  const editable = cell.typed !== undefined;
  // Without a placeholder, the first choice would stand in for a missing one.
  Object.assign(comboBox, { placeholder: ' ', editable, items });
  if (!editable) comboBox.value = textOf(cell.value);
  const initial = comboBox.value;
  // Picking from the list is all there is to do.
  comboBox.addEventListener('action', cell.commit);
  commitBeforeAccelerators(comboBox, cell);
  return {
    element: comboBox,
    read() {
      const { value, selectedIndex } = comboBox;
      if (!editable) return value === initial ? cell.plainText(cell.value) : value;
      return selectedIndex < 0 ? (completedChoice(value, choices) ?? value) : value;
    },
    begin: () => comboBox.beginInlineEdit(cell.typed),
  };
}

/** Whether an event is in a colour button's chooser, on an element that matches. */
function isInChooser(event: Event, selector: string): boolean {
  const path = elementsOn(event);
  return path[0].matches(selector) && path.some((element) => element.matches('[popover]'));
}

export function colorEditor(cell: EditedCell): Editor {
  const button: XColorButton = document.createElement('x-color-button');
  const original = cell.plainText(cell.value);
  const hasColor = CSS.supports('color', original);
  button.alpha = /^#(.{4}|.{8})$/.test(original);
  if (hasColor) button.value = original;
  commitBeforeAccelerators(button, cell);
  const initial = button.value;
  /** An empty cell's chooser starts at white, so picking white changes nothing in it. */
  let hasPicked = false;
  /** It outlasts the chooser, whose closing drops the text. */
  let hasRefusedText = false;
  const notePick = (): void => {
    hasPicked = true;
    hasRefusedText = false;
  };
  const handleKey = (event: KeyboardEvent): void => {
    if (event.key === ' ' && isInChooser(event, '[part~=swatch]')) notePick();
    if (event.key !== 'Enter' || isComposing(event) || !isInChooser(event, ':not(button)')) return;
    afterDispatch(event, () => {
      // A swatch picks its colour first.
      finishKey(event);
      event.preventDefault();
      notePick();
      cell.commit();
    });
  };
  // The chooser keeps its events inside, but they pass here on their way in.
  button.addEventListener('keydown', handleKey, true);
  button.addEventListener('input', notePick, true);
  button.addEventListener('click', (it) => isInChooser(it, '[part~=swatch]') && notePick(), true);
  return {
    element: button,
    read() {
      hasRefusedText ||= !button.commitInlineEdit();
      if (hasRefusedText) return;
      return button.value === initial && (hasColor || !hasPicked) ? original : button.value;
    },
    begin: () => button.click(),
  };
}
