// When a whole form is checked, the browser fires `invalid` at each invalid control in turn. It
// then focuses the first whose event was not cancelled, and shows its bubble there.
import { builtIn } from '../../core/dom.js';
import { isInvalid, type Validatable } from './validation.js';

/** The invalid controls whose `invalid` event is still to come in the running check. */
const pending = new Set<Element>();

/** Unlike `:focus-within`, this stays true while the window is in the background. */
export const hasFocus = (control: Element): boolean =>
  control.contains((control.getRootNode() as Document).activeElement);

const cancel = (event: Event): void => event.preventDefault();

/**
 * For a control's `invalid` event: whether the control is the first invalid one of its form. If so,
 * the later controls' events are cancelled, or the browser would report one of those instead.
 */
export function isFirstInvalid(control: Validatable): boolean {
  if (pending.delete(control)) return false;
  const controls = control.form ? [...builtIn(control.form, 'elements')] : [control];
  const invalid = controls.filter(isInvalid);
  const isFirst = invalid[0] === control;
  const later = invalid.slice(invalid.indexOf(control) + 1);
  for (const other of later) {
    pending.add(other);
    if (isFirst) other.addEventListener('invalid', cancel, { once: true });
  }
  // A listener may make a later control valid, which then gets no event.
  setTimeout(() => {
    pending.clear();
    for (const other of later) other.removeEventListener('invalid', cancel);
  });
  return isFirst;
}

/**
 * If the browser focuses a control now, removes the bubble that it shows. Only a blur does that.
 */
export function dismissBubble(control: HTMLElement): void {
  const dismiss = (): void => {
    requestAnimationFrame(() => {
      if (!hasFocus(control)) return;
      control.blur();
      control.focus();
    });
  };
  control.addEventListener('focusin', dismiss, { once: true });
  setTimeout(() => control.removeEventListener('focusin', dismiss));
}
