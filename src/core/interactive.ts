import { elementsOn, matches } from './dom.js';

/** The key of a member that is true on a tag which handles its own clicks. */
export const ownsClicks = Symbol();

/** HTML's "interactive content". `:enabled` and `:disabled` match a page's custom controls. */
const NATIVE =
  'a[href],audio[controls],button,details,embed,iframe,img[usemap],input,label,select,textarea,' +
  'video[controls],:is(:enabled,:disabled):not(fieldset)';

/** Whether an element handles its own clicks, so that an ancestor label must ignore them. */
export const isInteractive = (element: Element): boolean =>
  !!Reflect.get(element, ownsClicks) || matches(element, NATIVE);

/**
 * For `click`. Browsers never count a custom element as interactive, so another control's `<label>`
 * around it would act on the click too, as would a `<summary>`. Only cancelling stops them.
 */
export function keepClick(this: Element, click: Event, path = elementsOn(click)): void {
  const index = path.indexOf(this);
  // The innermost interactive element decides, since cancelling would stop its default action.
  if (path.slice(0, index).some(isInteractive)) return;
  const wrapper = path.slice(index + 1).find((node) => matches(node, 'label,summary'));
  if (wrapper && !path.includes((wrapper as HTMLLabelElement).control!)) click.preventDefault();
}
