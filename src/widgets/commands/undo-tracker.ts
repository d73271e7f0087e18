import { afterDispatch } from '../../behaviors/after-dispatch.js';
import { hasCommandKey } from '../../behaviors/keys.js';
import { builtIn, elementsOn, matches } from '../../core/dom.js';
import type { ChangeDetail } from '../../core/events.js';
import { membersOf } from '../forms/control-value.js';
import { hasFocus } from '../forms/form-check.js';
import { isCustomElement, readNamed } from '../forms/named-controls.js';
import { frameworkRendered } from '../forms/page-response.js';
import { isSameValue } from '../forms/same-value.js';
import type { ValueControl } from '../forms/value-protocol.js';
import { isStepSource, undoStepFor, type StepSource, type UndoStep } from './undo-step.js';
import { ValueEdit } from './value-edit.js';
import { ValueSnapshot, type NamedState } from './value-snapshot.js';

/** What a tracker needs of its manager. */
export interface History {
  /** The events that are recorded already, since tracked elements may be nested. */
  readonly recordedEvents: WeakSet<Event>;
  /** The edit whose event is being dispatched. What the page writes meanwhile belongs to it. */
  dispatchedEdit?: ValueEdit;
  /** The tracked element that had the focus last. */
  focusedRoot?: WeakRef<Element>;
  /** Whether a step is being undone or redone. */
  isReplaying(): boolean;
  isDraft(step: UndoStep): boolean;
  /** Adds a step that may still grow, or be discarded. */
  addDraft(step: UndoStep): void;
  discardDraft(step: UndoStep): void;
  add(step: UndoStep): void;
}

/** One of these precedes whatever a person does, wherever in the page that begins. */
const PRESSES = ['pointerdown', 'keydown'];
const EVENTS = ['keydown', 'focusin', 'focusout', 'beforeinput', 'input', 'change'];
/** The `inputType`s of the clipboard and of drag and drop. Each such edit is a step by itself. */
const TRANSFER = /Paste|Cut|Drop|Drag/;

const MODIFIER_KEYS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/;
const NAVIGATION_KEYS = /^(Arrow|Page|Home|End|Tab)/;
const COMMAND_KEYS = /^(Enter|Escape|F\d+)$/;

/** Whether a press types or navigates, and so can change only the control that has the focus. */
function staysInControl(press: KeyboardEvent): boolean {
  if (press.type !== 'keydown') return false;
  if (MODIFIER_KEYS.test(press.key)) return true;
  if (hasCommandKey(press) || COMMAND_KEYS.test(press.key)) return false;
  const [target] = elementsOn(press);
  return NAVIGATION_KEYS.test(press.key) || (!!target && matches(target, ':read-write'));
}

function labelOf(control: HTMLElement & { label?: string; text?: string }): string {
  const [label] = (control as HTMLInputElement).labels ?? [];
  const ownText = label?.contains(control) ? label.firstChild : label;
  return (control.label || control.ariaLabel || control.text || ownText?.textContent || '').trim();
}

/** Turns what a person changes inside an element into the steps of a history. */
export class Tracker {
  readonly #root: HTMLElement;
  readonly #history: History;
  readonly #listening = new AbortController();
  readonly #snapshot: ValueSnapshot;
  #edit?: ValueEdit;
  /** The number of the press with which `#edit` began. */
  #editPress = 0;
  /** The controls whose `input` has announced a value that is not recorded yet. */
  readonly #withNewValue = new WeakSet<Element>();
  #pressCount = 0;
  #isKeyRepeating = false;
  #isTransfer = false;

  /** Through a weak reference, so that the document does not keep a removed root alive. */
  static #listenForPresses(page: Document, reference: WeakRef<Tracker>, signal: AbortSignal): void {
    const listener = (event: Event): void => {
      const tracker = reference.deref();
      if (tracker) tracker.#handlePress(event as KeyboardEvent);
      else page.removeEventListener(event.type, listener, true);
    };
    for (const type of PRESSES) page.addEventListener(type, listener, { capture: true, signal });
  }

  constructor(root: HTMLElement, history: History) {
    this.#root = root;
    this.#history = history;
    const { signal } = this.#listening;
    const listen = builtIn(root, 'addEventListener').bind(root);
    // While capturing, so that the page's listeners can neither hide a change nor run before these.
    for (const type of EVENTS) listen(type, this, { capture: true, signal });
    Tracker.#listenForPresses(builtIn(root, 'ownerDocument'), new WeakRef(this), signal);
    this.#snapshot = new ValueSnapshot(root);
    history.focusedRoot ??= new WeakRef(root);
  }

  stop(): void {
    this.#listening.abort();
  }

  handleEvent(event: Event): void {
    const { type } = event;
    if (type === 'input' || type === 'change') return this.#handleChange(event);
    if (type === 'focusout') return this.#handleFocusOut(event);
    if (type === 'keydown' && !staysInControl(event as KeyboardEvent)) return;
    if (type === 'focusin') this.#history.focusedRoot = new WeakRef(this.#root);
    this.#isTransfer = TRANSFER.test((event as InputEvent).inputType);
    if (this.#isTransfer) this.#edit = undefined;
    this.#snapshot.refreshAlong(elementsOn(event) as ValueControl[]);
  }

  #handlePress(event: KeyboardEvent): void {
    this.#isKeyRepeating = !!event.repeat;
    this.#isTransfer = false;
    if (event.repeat) return;
    this.#pressCount++;
    if (!staysInControl(event)) this.#snapshot.refreshBeforeCommand();
  }

  /** A native field whose text is back where it began fires no `change` on blur. */
  #handleFocusOut(event: Event): void {
    const path = event.composedPath();
    const edit = this.#edit;
    if (!edit?.controls.some((control) => path.includes(control))) return;
    edit.isEnded ||= edit.controls.includes(path[0] as ValueControl);
    // The page may correct the value as the focus leaves.
    if (!isSameValue(edit.after, readNamed(edit.controls))) return;
    afterDispatch(event, () => this.#rereadEdit(edit));
  }

  #handleChange(event: Event): void {
    const target = event.composedPath()[0] as ValueControl;
    const isLive = !this.#history.isReplaying();
    if (event.type === 'input') this.#withNewValue.add(target);
    // A native control fires only `input` until the edit is over.
    if (!isCustomElement(target)) return this.#recordValue(event, isLive, event.type === 'change');

    // Our controls report everything in `change`.
    const { detail } = event as CustomEvent<ChangeDetail | undefined>;
    if (event.type !== 'change' || !detail) return;
    if (!isStepSource(target)) this.#recordValue(event, isLive && detail.user, !detail.adjusting);
    else if (isLive) this.#recordOwnStep(event, target, detail);
  }

  #recordOwnStep(event: Event, source: StepSource, detail: ChangeDetail): void {
    const cause = this.#history.dispatchedEdit;
    const step = (detail.user || cause) && source[undoStepFor](detail);
    if (!step || !this.#snapshot.includes(source) || !this.#claim(event)) return;
    if (detail.user) this.#history.add(step);
    else cause!.writtenCells.push(step);
  }

  /** Updates the snapshot for the event's target, and makes or extends a step if `isByUser`. */
  #recordValue(event: Event, isByUser: boolean, endsEdit: boolean): void {
    const target = event.composedPath()[0] as ValueControl;
    const hasNewValue = this.#withNewValue.delete(target);
    const control = target.name || !isByUser ? target : this.#namedStandInFor(target);
    const name = control?.name;
    if (!name) return;
    const old = this.#snapshot.get(name);
    const isKnown = !!old?.controls.includes(control);
    const controls = isKnown ? old!.controls : this.#snapshot.findControls(name);
    if (!controls.includes(control)) return;
    const now = this.#snapshot.refresh(name, controls);
    if (!isByUser || old?.value() === undefined || !this.#claim(event)) return;

    // A click elsewhere may make the page fill the control before the blur ends the edit.
    const onlyEndsEdit = !hasNewValue && this.#edit?.name === name && !this.#edit.isEnded;
    if (!onlyEndsEdit && old.record === now.record && !isSameValue(old.value(), now.value())) {
      const edit = this.#editToContinue(name, old) ?? this.#beginEdit(target, { ...old, controls });
      this.#extendEdit(edit, now.value());
    }
    const edit = this.#edit;
    if (edit?.name !== name) return;
    edit.isEnded = this.#isTransfer || endsEdit;
    if (edit.isOnItsRecord && isSameValue(edit.after, now.value()))
      this.#awaitResponse(event, edit);
  }

  /** The page may correct the value, and write it to a table. */
  #awaitResponse(event: Event, edit: ValueEdit): void {
    const history = this.#history;
    history.dispatchedEdit = edit;
    afterDispatch(event, async () => {
      if (history.dispatchedEdit === edit) history.dispatchedEdit = undefined;
      this.#rereadEdit(edit);
      await frameworkRendered();
      // Once the focus has left, a new value may belong to whatever the person chose next.
      if (edit.controls.some(hasFocus)) this.#rereadEdit(edit);
    });
  }

  /** The named control that holds the value of a control without a name. */
  #namedStandInFor(control: ValueControl): ValueControl | undefined {
    const members = membersOf(control);
    return members ? members.find(({ checked }) => checked) : this.#snapshot.findSharer(control);
  }

  /** Returns false if another tracker of the same history has already recorded the event. */
  #claim(event: Event): boolean {
    const { recordedEvents } = this.#history;
    if (recordedEvents.has(event)) return false;
    recordedEvents.add(event);
    return true;
  }

  /** The edit that a change from `old` continues, if there is one. */
  #editToContinue(name: string, old: NamedState): ValueEdit | undefined {
    const edit = this.#edit;
    if (edit?.name !== name || !edit.isOnItsRecord || !isSameValue(edit.after, old.value())) return;
    const isLatest = this.#history.isDraft(edit) || edit.isEmpty;
    const isKeyHeld = this.#isKeyRepeating && this.#editPress === this.#pressCount;
    return isLatest && (!edit.isEnded || isKeyHeld) ? edit : undefined;
  }

  #beginEdit(target: ValueControl, start: NamedState): ValueEdit {
    this.#editPress = this.#pressCount;
    return (this.#edit = new ValueEdit(this.#snapshot, start, labelOf(target)));
  }

  #extendEdit(edit: ValueEdit, after: unknown): void {
    edit.after = after;
    if (edit.isEmpty) this.#history.discardDraft(edit);
    else if (!this.#history.isDraft(edit)) this.#history.addDraft(edit);
  }

  #rereadEdit(edit: ValueEdit): void {
    if (!this.#history.isDraft(edit) || !edit.isOnItsRecord) return;
    this.#extendEdit(edit, this.#snapshot.refresh(edit.name, edit.controls).value());
  }
}
