import { afterDispatch } from '../../behaviors/after-dispatch.js';
import { builtIn } from '../../core/dom.js';
import type { ChangeDetail } from '../../core/events.js';
import { haveSameMembers } from '../../core/settings.js';
import { contentOf } from '../forms/content.js';
import { membersOf } from '../forms/control-value.js';
import {
  controlsByName,
  isCustomElement,
  readNamed,
  type ControlsByName,
} from '../forms/named-controls.js';
import { restoreNamed } from '../forms/restore-named.js';
import { valueSource, type ValueControl } from '../forms/value-protocol.js';
import { isStepSource, undoStepFor, type UndoStep } from './undo-step.js';

/** What a tracker needs of its manager. */
export interface History {
  /** The events that are recorded already, since tracked elements may be nested. */
  readonly recordedEvents: WeakSet<Event>;
  /** Whether a step is being undone or redone. */
  isReplaying(): boolean;
  isDraft(step: UndoStep): boolean;
  /** Adds a step that may still grow, or be discarded. */
  addDraft(step: UndoStep): void;
  discardDraft(step: UndoStep): void;
  add(step: UndoStep): void;
}

/** One step, made of consecutive changes to the controls of one name. */
interface Edit extends UndoStep {
  readonly name: string;
  readonly controls: ValueControl[];
  readonly before: unknown;
  after: unknown;
  /** Whether the typing or dragging is over. A held key still continues the edit. */
  isEnded: boolean;
  /** The number of the press with which the edit began. */
  readonly press: number;
}

/** One of these precedes whatever a person does, wherever in the page that begins. */
const PRESSES = ['pointerdown', 'keydown'];
const EVENTS = ['focusin', 'focusout', 'beforeinput', 'input', 'change'];
/** The `inputType`s of the clipboard and of drag and drop. Each such edit is a step by itself. */
const TRANSFER = /Paste|Cut|Drop|Drag/;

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
  /**
   * Each name's value before the next change. A page assigns silently, so each press reads anew.
   */
  #snapshot = new Map<string, unknown>();
  #edit?: Edit;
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
    this.#takeSnapshot();
  }

  stop(): void {
    this.#listening.abort();
  }

  handleEvent(event: Event): void {
    const { type } = event;
    if (type === 'input' || type === 'change') return this.#handleChange(event);
    if (type === 'focusout') return this.#handleFocusOut(event);
    this.#isTransfer = TRANSFER.test((event as InputEvent).inputType);
    if (this.#isTransfer) this.#edit = undefined;
    this.#takeSnapshot();
  }

  #findElements(): HTMLElement[] {
    return contentOf(this.#root, [this.#root]);
  }

  #findControls(): ControlsByName {
    return controlsByName(this.#findElements());
  }

  #takeSnapshot(): void {
    const named = [...this.#findControls()];
    this.#snapshot = new Map(named.map(([name, controls]) => [name, readNamed(controls)]));
  }

  #handlePress(event: KeyboardEvent): void {
    this.#isKeyRepeating = !!event.repeat;
    this.#isTransfer = false;
    if (event.repeat) return;
    this.#pressCount++;
    this.#takeSnapshot();
  }

  /** A native field whose text is back where it began fires no `change` on blur. */
  #handleFocusOut(event: Event): void {
    const target = event.composedPath()[0] as ValueControl;
    if (this.#edit?.controls.includes(target)) this.#edit.isEnded = true;
  }

  #handleChange(event: Event): void {
    const target = event.composedPath()[0] as ValueControl;
    const isLive = !this.#history.isReplaying();
    // A native control fires only `input` until the edit is over.
    if (!isCustomElement(target)) return this.#recordValue(event, isLive, event.type === 'change');

    // Our controls report everything in `change`.
    const { detail } = event as CustomEvent<ChangeDetail | undefined>;
    if (event.type !== 'change' || !detail) return;
    const isByUser = isLive && detail.user;
    const ownStep = isByUser && isStepSource(target) && target[undoStepFor](detail);
    if (!ownStep) this.#recordValue(event, isByUser, !detail.adjusting);
    else if (this.#findElements().includes(target) && this.#claim(event))
      this.#history.add(ownStep);
  }

  /** Updates the snapshot for the event's target, and makes or extends a step if `isByUser`. */
  #recordValue(event: Event, isByUser: boolean, endsEdit: boolean): void {
    const target = event.composedPath()[0] as ValueControl;
    const control = target.name || !isByUser ? target : this.#namedStandInFor(target);
    const name = control?.name;
    if (!name) return;
    const isBeingEdited = this.#edit?.controls.includes(control);
    const controls = isBeingEdited ? this.#edit!.controls : this.#findControls().get(name);
    if (!controls?.includes(control)) return;
    const before = this.#snapshot.get(name);
    const after = readNamed(controls);
    this.#snapshot.set(name, after);
    if (!isByUser || before === undefined || !this.#claim(event)) return;

    if (!haveSameMembers(before, after)) {
      const edit = this.#editToContinue(name, before) ?? this.#beginEdit(target, controls, before);
      this.#extendEdit(edit, after);
      // The page's listeners may correct the value.
      afterDispatch(event, () => this.#history.isDraft(edit) && this.#rereadEdit(edit));
    }
    if (this.#edit?.name === name) this.#edit.isEnded = this.#isTransfer || endsEdit;
  }

  /** The named control that holds the value of a control without a name. */
  #namedStandInFor(control: ValueControl): ValueControl | undefined {
    const members = membersOf(control);
    if (members) return members.find(({ checked }) => checked);
    const source = control[valueSource];
    if (!source) return undefined;
    return [...this.#findControls().values()].flat().find((other) => other[valueSource] === source);
  }

  /** Returns false if another tracker of the same history has already recorded the event. */
  #claim(event: Event): boolean {
    const { recordedEvents } = this.#history;
    if (recordedEvents.has(event)) return false;
    recordedEvents.add(event);
    return true;
  }

  /** The edit that a change from `before` continues, if there is one. */
  #editToContinue(name: string, before: unknown): Edit | undefined {
    const edit = this.#edit;
    if (edit?.name !== name || !haveSameMembers(edit.after, before)) return;
    const isLatest = this.#history.isDraft(edit) || haveSameMembers(edit.before, edit.after);
    const isKeyHeld = this.#isKeyRepeating && edit.press === this.#pressCount;
    return isLatest && (!edit.isEnded || isKeyHeld) ? edit : undefined;
  }

  #beginEdit(target: ValueControl, controls: ValueControl[], before: unknown): Edit {
    const name = controls[0].name!;
    const restore = (value: unknown): void => {
      // By name, since a framework may have replaced the controls.
      restoreNamed(this.#findControls().get(name) ?? [], value);
      this.#takeSnapshot();
    };
    return (this.#edit = {
      name,
      controls,
      before,
      after: before,
      isEnded: false,
      press: this.#pressCount,
      label: labelOf(target),
      undo: () => restore(before),
      redo() {
        restore(this.after);
      },
    });
  }

  #extendEdit(edit: Edit, after: unknown): void {
    edit.after = after;
    if (haveSameMembers(edit.before, after)) this.#history.discardDraft(edit);
    else if (!this.#history.isDraft(edit)) this.#history.addDraft(edit);
  }

  #rereadEdit(edit: Edit): void {
    const after = readNamed(edit.controls);
    this.#snapshot.set(edit.name, after);
    this.#extendEdit(edit, after);
  }
}
