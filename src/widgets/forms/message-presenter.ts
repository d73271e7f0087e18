// How a control reaches the form layout around it, without importing the layout.
import type { ErrorOutlet } from '../../behaviors/typed-text.js';
import { builtIn } from '../../core/dom.js';

/** The key under which a layout offers its `MessagePresenter`, while its `type` is `form`. */
export const messagePresenter = Symbol();

export interface MessagePresenter {
  /** Shows and announces the message of a control that is invalid. */
  present(control: Element): void;
}

interface Layout extends Element {
  readonly [messagePresenter]?: MessagePresenter;
}

export const isFormLayout = (element: Layout): boolean => !!element[messagePresenter];

/** The presenter of the nearest ancestor that is a form layout. */
export function presenterAround(element: Element): MessagePresenter | undefined {
  const parent: Layout | null = builtIn(element, 'parentElement');
  return parent ? (parent[messagePresenter] ?? presenterAround(parent)) : undefined;
}

/** For `TypedText`: in a form layout, a control shows a typing error as it does any message. */
export const formLayoutOutlet = (control: Element): ErrorOutlet => ({
  isAvailable: () => !!presenterAround(control),
  show: () => presenterAround(control)?.present(control),
});
