export interface IconState {
  checked: boolean;
  disabled: boolean;
  hovered: boolean;
  pressed: boolean;
}

/** The icon slots that a page has filled, or `undefined` for none. */
export function filledIconSlots(button: Element): string[] | undefined {
  let slots: string[] | undefined;
  for (let child = button.firstElementChild; child; child = child.nextElementSibling) {
    if (child.slot.startsWith('icon')) (slots ??= []).push(child.slot);
  }
  return slots;
}

/** The slot that best fits a button's state, among those that are filled. */
export function chooseIcon(filled: string[], state: IconState): string | undefined {
  const { checked, disabled, pressed } = state;
  const hovered = state.hovered && !disabled;
  const look = disabled ? 'disabled' : pressed ? 'pressed' : hovered && 'hover';
  return [
    checked && `icon-checked-${look}`,
    // As in Swing, a checked icon wins over a plain hover icon.
    (!checked || look !== 'hover') && `icon-${look}`,
    checked && 'icon-checked',
    hovered && 'icon-hover',
    'icon',
  ].find((name): name is string => filled.includes(name as string));
}
