// The rules by which every popup closes when its control can no longer be seen or used.
import { ancestry, deepFocusIn, isReachableFrom } from '../core/dom.js';

export interface Lifetime {
  /** What the popup belongs to, if anything. */
  control?: Element;
  /**
   * Whether the popup is hidden until its control first comes into view, as after a smooth scroll.
   */
  waitsForView?: boolean;
  close(): void;
}

export interface Watch {
  /** Call in each frame: no event reports that an element is hidden, inert or behind a dialog. */
  check(): void;
  stop(): void;
}

const isDisabled = (element: Element): boolean =>
  ancestry(element).some((node) => node.matches(':disabled,[aria-disabled=true]'));

/**
 * The focused element and its ancestors. They show which modal dialog is in front, even one in a
 * shadow root.
 */
function focusPath({ ownerDocument }: Element): Element[] {
  const focused = deepFocusIn(ownerDocument);
  return focused ? ancestry(focused) : [];
}

/** Closes a popup once its control is out of view, hidden, disabled, inert or behind a modal. */
export function watchLifetime(popup: HTMLElement, lifetime: Lifetime): Watch {
  const { control, close } = lifetime;
  const { ownerDocument } = popup;
  const subject = control ?? popup;
  // Only becoming disabled closes the popup, since a tooltip may explain why its control is
  // disabled.
  let wasDisabled = isDisabled(subject);
  let awaitsView = lifetime.waitsForView;

  // An IntersectionObserver knows which boxes clip the control, whatever their positions and
  // layers.
  const visibilityObserver = new ownerDocument.defaultView!.IntersectionObserver(
    (entries) => {
      if (!popup.matches(':popover-open')) return;
      const { isIntersecting } = entries.at(-1)!;
      if (awaitsView) popup.style.visibility = isIntersecting ? '' : 'hidden';
      else if (!isIntersecting) close();
      awaitsView &&= !isIntersecting;
    },
    { root: ownerDocument },
  );
  if (control) visibilityObserver.observe(control);

  return {
    check() {
      const disabled = isDisabled(subject);
      const reachable = isReachableFrom(subject, focusPath(subject));
      if (!reachable || !popup.checkVisibility() || (disabled && !wasDisabled)) close();
      wasDisabled = disabled;
    },
    stop: () => visibilityObserver.disconnect(),
  };
}
