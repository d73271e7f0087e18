import { Drag } from '../../behaviors/drag.js';
import { pointIn } from '../../behaviors/geometry.js';
import { takeKey } from '../../behaviors/key-actions.js';
import { hasCommandKey } from '../../behaviors/keys.js';
import {
  fireAction,
  fireChange,
  modifiersOf,
  type ActionDetail,
  type ChangeDetail,
  type InputWithKeys,
  type Modifiers,
} from '../../core/events.js';
import { clamp } from '../../models/numbers.js';
import type { Surface } from './surface.js';

export interface Point {
  x: number;
  y: number;
}

export interface Sample extends Point {
  /** From 0 to 1. A mouse gives 0.5. */
  pressure: number;
}

export interface PaintChangeDetail extends ChangeDetail<Point> {
  phase: 'start' | 'move' | 'end' | 'cancel' | 'key';
  modifiers: Modifiers;
  /** Every sample since the last event. */
  points: Sample[];
}

export interface PaintActionDetail extends ActionDetail {
  value: Point;
}

/** How far a click may move, in pixels. */
const CLICK_SLOP = 3;

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Reports an interactive panel's drags and keys. */
export class Pointing {
  readonly #panel: HTMLElement & { point: Point };
  readonly #surface: Surface;
  #drag?: Drag;

  constructor(panel: HTMLElement & { point: Point }, surface: Surface) {
    this.#panel = panel;
    this.#surface = surface;
  }

  stop(): void {
    this.#drag?.halt();
  }

  press(down: PointerEvent): void {
    if (this.#drag || down.button) return;
    const before = this.#panel.point;
    let waiting: Sample[] = [];
    let pressure = 0.5;
    let clicked = true;

    const sample = (event: PointerEvent): void => {
      const coalesced = event.type === 'pointermove' ? event.getCoalescedEvents?.() : [];
      for (const each of coalesced?.length ? coalesced : [event]) {
        // A release has no pressure, and some touch screens never report any.
        pressure = each.pressure || pressure;
        waiting.push({ ...pointIn(this.#surface.box, each), pressure });
        clicked &&=
          Math.hypot(each.clientX - down.clientX, each.clientY - down.clientY) <= CLICK_SLOP;
      }
    };
    const report = (phase: PaintChangeDetail['phase'], input: InputWithKeys): void => {
      const points = waiting;
      waiting = [];
      this.#report(phase, phase === 'cancel' ? before : points.at(-1), points, input);
    };
    this.#drag = new Drag(this.#surface.canvas, {
      begin: () => {
        this.#panel.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
        this.#surface.box.classList.remove('keyed');
        sample(down);
        report('start', down);
      },
      move(event) {
        sample(event);
        if (!clicked) report('move', event);
      },
      finish: (cancelled, event) => {
        const released = event?.type === 'pointerup';
        this.#drag = undefined;
        if (released) sample(event as PointerEvent);
        report(cancelled ? 'cancel' : 'end', (event ?? {}) as InputWithKeys);
        if (released && clicked) this.#act(event as PointerEvent);
      },
    });
    this.#drag.press(down);
  }

  handleKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (this.#drag || hasCommandKey(event) || !(arrow || /^(Enter| )$/.test(event.key))) return;
    takeKey(event, () => this.#useKey(event));
  }

  #useKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    // Focus that came from a pointer does not become `:focus-visible` by itself.
    this.#surface.box.classList.add('keyed');
    if (!arrow) return this.#act(event);
    const { width, height } = this.#surface.size;
    const old = this.#panel.point;
    const stride = event.shiftKey ? 10 : 1;
    const x = clamp(old.x + arrow[0] * stride, 0, width);
    const y = clamp(old.y + arrow[1] * stride, 0, height);
    if (x !== old.x || y !== old.y) this.#report('key', { x, y }, [{ x, y, pressure: 0 }], event);
  }

  #report(
    phase: PaintChangeDetail['phase'],
    at: Point | undefined,
    points: Sample[],
    input: InputWithKeys,
  ): void {
    const panel = this.#panel;
    if (at) panel.point = at;
    const detail = {
      user: true,
      value: panel.point,
      adjusting: phase === 'start' || phase === 'move',
      ...(phase === 'cancel' && { cancelled: true }),
    };
    fireChange(panel, { ...detail, phase, points, modifiers: modifiersOf(input) });
  }

  #act(input: InputWithKeys): void {
    const value = this.#panel.point;
    fireAction(this.#panel, { user: true, command: '', modifiers: modifiersOf(input), value });
  }
}
