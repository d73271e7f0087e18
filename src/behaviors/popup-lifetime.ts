// Every popup closes by these rules, which say when its control has stopped being a reason for it.
import { ancestry, deepFocusIn, isReachableFrom } from '../core/dom.js';

export interface Lifetime {
  /** What the popup belongs to, if anything. */
  control?: Element;
  /** Whether it hides until its control first comes into view, as after a smooth scroll. */
  waitsForView?: boolean;
  close(): void;
}

export interface Watch {
  /** Call in each frame: no event tells that an element is hidden, inert or behind a dialog. */
  check(): void;
  stop(): void;
}

const isDisabled = (element: Element): boolean =>
  ancestry(element).some((node) => node.matches(':disabled,[aria-disabled=true]'));

/** The focus tells which modal dialog is in front, also of those in shadow roots. */
function focusPath({ ownerDocument }: Element): Element[] {
  const focused = deepFocusIn(ownerDocument);
  return focused ? ancestry(focused) : [];
}

/** Closes a popup once its control is out of view, hidden, disabled, inert or behind a modal. */
export function watchLifetime(popup: HTMLElement, lifetime: Lifetime): Watch {
  const { control, close } = lifetime;
  const { ownerDocument } = popup;
  const subject = control ?? popup;
  // A tooltip may explain why its control is disabled.
  let wasDisabled = isDisabled(subject);
  let waiting = lifetime.waitsForView;

  // It knows which boxes clip the control, whatever their positions and layers.
  const inView = new ownerDocument.defaultView!.IntersectionObserver(
    (entries) => {
      if (!popup.matches(':popover-open')) return;
      const { isIntersecting } = entries.at(-1)!;
      if (waiting) popup.style.visibility = isIntersecting ? '' : 'hidden';
      else if (!isIntersecting) close();
      waiting &&= !isIntersecting;
    },
    { root: ownerDocument },
  );
  if (control) inView.observe(control);

  return {
    check() {
      const disabled = isDisabled(subject);
      const reachable = isReachableFrom(subject, focusPath(subject));
      if (!reachable || !popup.checkVisibility() || (disabled && !wasDisabled)) close();
      wasDisabled = disabled;
    },
    stop: () => inView.disconnect(),
  };
}
