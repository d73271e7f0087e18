import { fireChange, fireInput, type ChangeDetail } from '../core/events.js';

/** What a gesture needs of its control. Values are compared as text. */
export interface Subject<Value> {
  read(): Value;
  write(value: Value, user: boolean): void;
  setAdjusting?(adjusting: boolean): void;
  /** The part of a `change` event's detail that gives the value. By default `{ value: read() }`. */
  describe?(): { value: unknown };
}

/**
 * A page may assign a value that a gesture has just reported. These limits tell a late echo, which
 * is ignored, from a deliberate correction.
 */
interface EchoRule {
  /** For how many microtasks after a report an assignment counts as the page's response to it. */
  readonly responseMicrotasks: number;
  /** For how many milliseconds a reported value may come back as an echo. */
  readonly echoWindow: number;
}

const DRAGGING: EchoRule = { responseMicrotasks: 0, echoWindow: Infinity };
/** A framework may correct typed text as it renders, and a page may clear a field at any time. */
export const TYPING: EchoRule = { responseMicrotasks: 10, echoWindow: 300 };

/**
 * Changes a control's value and fires its events, in single steps or as one gesture: a drag, a held
 * arrow or a run of typing, whose changes are `adjusting` until a last one that is not.
 */
export class Gesture<Value> {
  readonly #host: EventTarget;
  readonly #subject: Subject<Value>;
  readonly #echoRule: EchoRule;
  /** Set during a gesture: the value that Escape restores, and when each value was reported. */
  #running?: { start: Value; reported: Map<string, number> };
  #pendingResponses = 0;

  constructor(host: EventTarget, subject: Subject<Value>, rule = DRAGGING) {
    this.#host = host;
    this.#subject = subject;
    this.#echoRule = rule;
  }

  get active(): boolean {
    return !!this.#running;
  }

  /** Whether an `adjusting` change was fired, so that a final `change` must follow. */
  get hasReported(): boolean {
    return !!this.#running?.reported.size;
  }

  /** `start` is the value that Escape returns to. */
  begin(start: Value = this.#subject.read()): void {
    this.#running = { start, reported: new Map() };
    this.#subject.setAdjusting?.(true);
  }

  /** Sets the value, and fires `input` and `change` if that changes it. */
  commit(value: Value, user: boolean): void {
    const old = this.#valueText;
    this.#subject.write(value, user);
    if (old === this.#valueText) return;
    if (user && this.active) this.report();
    else this.#fire({ user, adjusting: false }, true);
  }

  /** Fires the events for a value that a person has just set, as one step of a gesture. */
  report(
    fire = (): void => this.#fire({ user: true, adjusting: true }, true),
    value: Value = this.#subject.read(),
  ): void {
    if (!this.active) this.begin();
    this.#dropExpiredReports();
    this.#running?.reported.set(`${value}`, performance.now());
    this.#pendingResponses++;
    fire();
    void this.#awaitResponse();
  }

  /** Like `report()`, for typing: the `input` event copies the details of the native `edit`. */
  reportEdit(edit: Event): void {
    this.report(() => this.#fire({ user: true, adjusting: true }, true, edit));
  }

  /**
   * Ends the gesture. If `cancelled`, restores the starting value; otherwise sets `last`, if given.
   */
  end(cancelled = false, last?: Value): void {
    const running = this.#running;
    if (!running) return;
    const { hasReported } = this;
    const old = this.#valueText;
    this.#running = undefined;
    const final = cancelled ? (hasReported ? running.start : undefined) : last;
    if (final !== undefined) this.#subject.write(final, true);
    this.#subject.setAdjusting?.(false);
    const valueChanged = old !== this.#valueText;
    if (!hasReported && !valueChanged) return;
    this.#fire({ user: true, adjusting: false, ...(cancelled && { cancelled }) }, valueChanged);
  }

  /** Ends the gesture with no event, as a form's reset does. */
  abandon(): void {
    if (!this.active) return;
    this.#running = undefined;
    this.#subject.setAdjusting?.(false);
  }

  /**
   * Whether an assignment is only a late echo of a value that the gesture reported. Applying it
   * would pull a thumb from under the pointer, or lose the keys typed since.
   */
  isEcho(value: unknown): boolean {
    this.#dropExpiredReports();
    return !this.#pendingResponses && !!this.#running?.reported.has(`${value}`);
  }

  get #valueText(): string {
    return `${this.#subject.read()}`;
  }

  async #awaitResponse(): Promise<void> {
    for (let turn = 0; turn < this.#echoRule.responseMicrotasks; turn++) await undefined;
    this.#pendingResponses--;
  }

  #dropExpiredReports(): void {
    const reported = this.#running?.reported;
    if (!reported || this.#echoRule.echoWindow === Infinity) return;
    const oldest = performance.now() - this.#echoRule.echoWindow;
    for (const [text, when] of reported) if (when <= oldest) reported.delete(text);
  }

  #fire(
    how: Pick<ChangeDetail, 'user' | 'adjusting' | 'cancelled'>,
    valueChanged: boolean,
    edit?: Event,
  ): void {
    if (valueChanged) fireInput(this.#host, edit);
    // Read only now, since a listener of `input` may have corrected the value.
    const subject = this.#subject;
    fireChange(this.#host, { ...how, ...(subject.describe?.() ?? { value: subject.read() }) });
  }
}
