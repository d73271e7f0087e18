// Which of the page's records a control shows. One form often shows many records in turn, and an
// undo step that was made in one must not be applied to another, even if their values are equal.
import { afterDispatch } from '../../behaviors/after-dispatch.js';
import { hasFocus } from './form-check.js';
import { frameworkRendered } from './page-response.js';
import type { ValueControl } from './value-protocol.js';

/** Stands for an object that was assigned to `values`, and for the page's later copies of it. */
export interface ShownRecord {
  /** Whether one of the page's own undo steps assigned it, to bring back an earlier record. */
  readonly isRestored: boolean;
}

/** One assignment to a container's `values`. */
export interface Assignment {
  readonly source: object;
  /** The members of `source` as they were then. */
  readonly members: ReadonlyMap<string, unknown>;
  /** The names among those members that have a control. */
  readonly shownNames: ReadonlySet<string>;
}

interface Change {
  readonly event: Event;
  readonly control: ValueControl;
  /** Whether the script that fired the event has ended, so that frameworks are rendering. */
  isRendering: boolean;
}

const recordsByControl = new WeakMap<Element, ShownRecord>();
const lastAssignments = new WeakMap<Element, Assignment>();
let isRestoring = false;

/** `undefined` until `values` has filled the control. */
export const recordShownBy = (control: Element): ShownRecord | undefined =>
  recordsByControl.get(control);

/** Runs one of the page's own undo steps. */
export function whileRestoring(step: () => void): void {
  const wasRestoring = isRestoring;
  isRestoring = true;
  try {
    step();
  } finally {
    isRestoring = wasRestoring;
  }
}

/** Whether the page has written to an object since it assigned that object. */
const hasBeenWrittenTo = ({ source, members, shownNames }: Assignment): boolean =>
  [...shownNames].some((name) => !Object.is(Reflect.get(source, name), members.get(name)));

/** Whether a member without a control, such as an id, differs. An object may only be a copy. */
const differInHiddenMembers = (old: Assignment, next: Assignment): boolean =>
  [...next.members].some(
    ([name, value]) =>
      !next.shownNames.has(name) &&
      Object(value) !== value &&
      old.members.has(name) &&
      !Object.is(old.members.get(name), value),
  );

const isCopyOf = (source: object, { members }: Assignment): boolean =>
  [...members].every(([name, value]) => Object.is(Reflect.get(source, name), value));

/** An `id` outweighs other members, such as a version or a time, which change with every save. */
const haveSameId = (old: Assignment, next: Assignment): boolean =>
  next.members.get('id') != null && old.members.get('id') === next.members.get('id');

/** Tells, for one container, an assignment of another record from an echo of the present one. */
export class ShownRecords {
  readonly #recordsBySource = new WeakMap<object, ShownRecord>();
  /** After an object that the page writes to, the next is another record, unless it is a copy made in response. */
  readonly #editedInPlace = new WeakSet<object>();
  /** The changes inside the container to which the page may still be responding. */
  readonly #recentChanges = new Set<Change>();

  constructor(host: HTMLElement) {
    for (const type of ['input', 'change', 'focusout']) {
      host.addEventListener(type, (event) => void this.#noteChange(event), true);
    }
  }

  /** Notes an assignment to `controls`. `hasChanged` says whether any of them got a new value. */
  note(assignment: Assignment, controls: ValueControl[], hasChanged: boolean): void {
    const { source } = assignment;
    const previous = new Set(controls.flatMap((control) => lastAssignments.get(control) ?? []));
    for (const old of previous) if (hasBeenWrittenTo(old)) this.#editedInPlace.add(old.source);
    let record = this.#recordsBySource.get(source);
    if (!record && this.#isOtherRecord(assignment, [...previous], hasChanged)) {
      record = { isRestored: isRestoring };
    }
    for (const control of controls) {
      const hasNewSource = lastAssignments.get(control)?.source !== source;
      if (record && hasNewSource) recordsByControl.set(control, record);
      lastAssignments.set(control, assignment);
    }
    record ??= recordShownBy(controls[0]);
    if (record) this.#recordsBySource.set(source, record);
  }

  #isOtherRecord(next: Assignment, previous: Assignment[], hasChanged: boolean): boolean {
    const others = previous.filter(({ source }) => source !== next.source);
    const isResponse = this.#isResponse(next);
    const isLeftBehind = ({ source }: Assignment): boolean =>
      this.#editedInPlace.has(source) && !(isResponse && isCopyOf(source, next));
    if (others.some(isLeftBehind)) return true;
    if (isResponse || others.some((old) => haveSameId(old, next))) return false;
    return hasChanged || others.some((old) => differInHiddenMembers(old, next));
  }

  /** A response to a change or to leaving a control may correct the value, or bring others that follow from it. */
  #isResponse({ shownNames }: Assignment): boolean {
    return [...this.#recentChanges].some(({ event, control, isRendering }) => {
      // The click that takes the focus away may both end an edit and choose another record.
      const isInTime = event.eventPhase !== Event.NONE || (isRendering && hasFocus(control));
      return isInTime && shownNames.has(control.name!);
    });
  }

  async #noteChange(event: Event): Promise<void> {
    const control = event.target as ValueControl;
    if (!control.name) return;
    const change = { event, control, isRendering: false };
    this.#recentChanges.add(change);
    queueMicrotask(() => (change.isRendering = true));
    await frameworkRendered();
    // Microtasks also run between the listeners of an event that the browser fires.
    if (event.eventPhase !== Event.NONE) {
      await new Promise<void>((resolve) => afterDispatch(event, resolve));
      await frameworkRendered();
    }
    this.#recentChanges.delete(change);
  }
}
