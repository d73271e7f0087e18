import {
  ancestry,
  builtIn,
  elementsOn,
  inDocumentOrder,
  isReachable,
  matches,
} from '../core/dom.js';
import { SharedListener } from '../core/shared-listener.js';
import { runCheck } from '../core/validity-check.js';
import { afterDispatch } from './after-dispatch.js';
import { finishKey } from './key-actions.js';
import { hasCommandKey, isComposing } from './keys.js';
import { clickForKey } from './press.js';

interface Control extends HTMLElement {
  form?: HTMLFormElement | null;
  type?: string;
  default?: boolean;
}

const KEEPS_ENTER =
  'button,a[href],textarea,select,summary,[type=button],[type=submit],[type=reset],[type=image],' +
  '[type=file],[type=color],[role=button],[role=link],[role=listbox],[role^=menu],[role=tab]';
const FIELD = 'input,[role=checkbox],[role=radio],[role=slider]';
/** Enter inside one of these never presses a button outside it. */
const WINDOW = 'dialog,[popover]';

/** Marks a control of ours that is one line of text, which HTML's rule for Enter counts. */
export const singleLine = Symbol();

const isTextField = (control: Element): boolean =>
  singleLine in control || matches(control, 'input:read-write');

const scopeOf = (button: Control): Element | undefined =>
  button.form ?? ancestry(button).find((node) => matches(node, WINDOW));

/** On a form, `form` can only be a control of that name. */
const formOf = (node: Control): Control['form'] => (matches(node, 'form') ? null : node.form);

const isSubmit = (control: Control): boolean => control.type === 'submit';

const focusSilencers = ['blur', 'focusout', 'focus', 'focusin'].map(
  (type) => new SharedListener(type, (event) => event.stopImmediatePropagation()),
);

/** Cancelling Enter cancels a native field's `change`, and only a loss of focus brings that back. */
function fireOwedChange(field: HTMLElement): void {
  for (const silencer of focusSilencers) silencer.toggle(field, true);
  field.blur();
  field.focus();
  for (const silencer of focusSilencers) silencer.toggle(field, false);
}

function handleEnter(event: KeyboardEvent, path: Control[], buttons: Control[]): void {
  const [target] = path;
  if (event.defaultPrevented || builtIn(target, 'isContentEditable')) return;
  if (path.some((node) => matches(node, KEEPS_ENTER))) return;

  const frame = path.find((node) => matches(node, WINDOW));
  const inside = frame ? path.slice(0, path.indexOf(frame)) : path;
  const form =
    inside.map(formOf).find(Boolean) ??
    (builtIn(target, 'closest').call(target, 'form') as HTMLFormElement | null);
  const controls = [...(form ? builtIn(form, 'elements') : [])] as Control[];
  const native = target.localName === 'input' && target.form;
  if (native && !controls.some((control) => 'default' in control)) return;

  const defaults = inDocumentOrder(buttons.filter((it) => it.default && isReachable(it, event)));
  const submits = matches(target, FIELD) && form;
  // Unless the key was pressed in a form within the dialog, any default button in there will do.
  const framed = frame && !inside.includes(form!);
  const button =
    defaults.find((it) => framed && ancestry(it).includes(frame)) ??
    defaults.find((it) => form && it.form === form) ??
    (submits ? controls.find(isSubmit) : undefined) ??
    defaults.find((it) => scopeOf(it) === frame);

  // HTML's rule for a form that has no submit button.
  const submitsItself = controls.filter(isTextField).length < 2;

  if (button) {
    // A key that was stopped on its way gets here only after the browser has acted on it.
    if (native && (!buttons.includes(button) || (submitsItself && !event.eventPhase))) return;
    event.preventDefault();
    if (isTextField(target)) fireOwedChange(target);
    if (!button.matches(':disabled')) clickForKey(button, event);
  } else if (submits && !native && submitsItself) {
    event.preventDefault();
    runCheck('submit', () => builtIn(form, 'requestSubmit').call(form));
  }
}

export const isEnter = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' && !isComposing(event);

function hearKey(event: KeyboardEvent, buttons: Iterable<Control> = []): void {
  if (!isEnter(event) || hasCommandKey(event)) return;
  const path = elementsOn(event) as Control[];
  if (!path.length) return;
  afterDispatch(event, () => {
    finishKey(event);
    handleEnter(event, path, [...buttons]);
  });
}

/** The `default` and submit buttons. Browsers never count a custom element as either. */
export const defaultButtons = new SharedListener<Control, KeyboardEvent>('keydown', hearKey);

/**
 * For a control's `keydown`: lets Enter submit its form in a page with no such button. Where there
 * is one, the window's listener comes first and cancels the key.
 */
export const submitOnEnter = (event: KeyboardEvent): void => hearKey(event);
