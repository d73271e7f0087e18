export interface Modifiers {
  alt: boolean;
  ctrl: boolean;
  meta: boolean;
  shift: boolean;
}

interface Detail {
  /** Epoch milliseconds. */
  when: number;
  /** True when a person's input caused the event. */
  user: boolean;
}

export interface ActionDetail extends Detail {
  command: string;
  modifiers: Modifiers;
}

export interface ItemDetail<Item = HTMLElement> extends Detail {
  item: Item;
  value: string;
  selected: boolean;
}

export interface ChangeDetail<Value = unknown> extends Detail {
  value: Value;
  /** True while a drag or typing goes on. */
  adjusting: boolean;
  /** True when Escape ended the gesture and restored the value. */
  cancelled?: boolean;
  /** From a two-state button: its new state. */
  checked?: boolean;
}

/** "Do it". Cancelling it stops the default, such as submitting a form. */
export type ActionEvent = CustomEvent<ActionDetail>;
/** One choice was selected or deselected. */
export type ItemEvent<Item = HTMLElement> = CustomEvent<ItemDetail<Item>>;
/** The control's value changed. */
export type ChangeEvent<Value = unknown> = CustomEvent<ChangeDetail<Value>>;

type WithoutTime<T> = Omit<T, 'when'>;
export type InputWithKeys = Partial<
  Pick<MouseEvent, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>
>;

const fire = (target: EventTarget, type: string, detail: object): boolean =>
  target.dispatchEvent(
    new CustomEvent(type, {
      bubbles: true,
      composed: true,
      cancelable: type === 'action',
      detail: { when: Date.now(), ...detail },
    }),
  );

const stop = (event: Event): void => event.stopPropagation();

/** Stops the events of a composite's inner controls here, so a page gets only the outer tag's. */
export function keepEventsInside(boundary: EventTarget): void {
  for (const type of ['action', 'item', 'input', 'change']) boundary.addEventListener(type, stop);
}

export const modifiersOf = (input: InputWithKeys): Modifiers => ({
  alt: !!input.altKey,
  ctrl: !!input.ctrlKey,
  meta: !!input.metaKey,
  shift: !!input.shiftKey,
});

/** Returns false when a listener cancelled the event. */
export const fireAction = <T extends WithoutTime<ActionDetail>>(
  target: EventTarget,
  detail: T,
): boolean => fire(target, 'action', detail);

export function fireItem(target: EventTarget, detail: WithoutTime<ItemDetail<unknown>>): void {
  fire(target, 'item', detail);
}

/**
 * Comes before each `change` that brings a new value. Its listeners may correct that value. `edit`
 * is the native `input` event, if typing caused the change.
 */
export function fireInput(target: EventTarget, edit?: Event): void {
  const init = { bubbles: true, composed: true };
  if (edit && 'inputType' in edit) {
    const { inputType, data, isComposing } = edit as InputEvent;
    target.dispatchEvent(new InputEvent('input', { ...init, inputType, data, isComposing }));
  } else {
    target.dispatchEvent(new Event('input', init));
  }
}

export function fireChange<T extends WithoutTime<ChangeDetail>>(
  target: EventTarget,
  detail: T,
): void {
  fire(target, 'change', detail);
}
