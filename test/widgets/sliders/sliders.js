import 'swing-elements';
import { isShown, mount, part, settle } from '../../support/dom.js';
import { mouseDown, mouseUp, moveTo, press } from '../../support/input.js';

/** Waits for what is drawn only after a ResizeObserver has reported. */
export async function painted(root) {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  await settle(root);
}

/** Shows one slider in a form. `changes` gathers the detail of each `change`. */
const mountTag =
  (tag) =>
  async (attributes = '', children = '') => {
    const page = await mount(`<form id="form" style="padding: 40px; width: 400px">
    <${tag} id="slider" name="field" ${attributes}>${children}</${tag}>
  </form>`);
    await painted(page.root);
    const changes = [];
    page.form.addEventListener('change', ({ detail }) => changes.push(detail));
    return { ...page, changes };
  };

export const mountSlider = mountTag('x-slider');
export const mountRange = mountTag('x-range-slider');

export const steps = (changes) => changes.map(({ value, adjusting }) => [value, adjusting]);
export const finals = (changes) =>
  changes.filter(({ adjusting }) => !adjusting).map(({ value }) => value);

export const parts = (slider, name) => [...slider.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
export const shownLabels = (slider) => parts(slider, 'tick-label').filter(isShown);
export const textOf = (element) => element.textContent.trim();

export function centre(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The point on the track at a fraction of its length from the left, or from the top. */
export function along(slider, fraction) {
  const track = part(slider, 'track');
  const { x, y, width, height } = track.getBoundingClientRect();
  const position = width > height ? { x: x + width * fraction } : { y: y + height * fraction };
  return { ...centre(track), ...position };
}

/** Presses the mouse at one fraction of the track and moves it through the others. */
export async function hold(slider, from, ...through) {
  await moveTo(along(slider, from));
  await mouseDown();
  for (const fraction of through) await moveTo(along(slider, fraction));
}

export async function drag(slider, ...fractions) {
  await hold(slider, ...fractions);
  await mouseUp();
}

/** The slider's value after each key. */
export async function valuesAfter(slider, keys, focused = slider) {
  focused.focus();
  const values = [];
  for (const key of keys) {
    await press(key);
    values.push(slider.value);
  }
  return values;
}
