import { ColorChooserPanel, html } from 'swing-elements';
import { allByRole, byRole, deepPart, deepSettle, nameOf } from '../../support/deep.js';
import { mount } from '../../support/dom.js';
import { click, mouseDown, mouseUp, moveTo, press, type } from '../../support/input.js';

export const TABS = ['Swatches', 'HSV', 'HSL', 'RGB', 'CMYK', 'OKLCH'];

/** A page's own panel. `seen` lists the colour at each `updateChooser()`. */
export class CrayonPanel extends ColorChooserPanel {
  seen = [];

  updateChooser() {
    this.seen.push(String(this.color));
    super.updateChooser();
  }

  render() {
    return html`<x-button @action=${() => this.selectColor('red')}>Red crayon</x-button>
      <output>${this.color}</output>`;
  }
}
customElements.define('crayon-panel', CrayonPanel);

/** Like `mount`, and `changes` gathers the detail of each `change`. */
export async function mountDeep(markup) {
  const page = await mount(markup);
  await deepSettle(page.root);
  const changes = [];
  page.root.addEventListener('change', ({ detail }) => changes.push(detail));
  return { ...page, changes };
}

export const mountChooser = (attributes = '', children = '') =>
  mountDeep(`<form id="form">
    <x-color-chooser id="chooser" name="ink" ${attributes}>${children}</x-color-chooser>
    <input id="after" aria-label="After">
  </form>`);

export const values = (changes) => changes.map(({ value }) => value);
export const finals = (changes) => values(changes.filter(({ adjusting }) => !adjusting));
export const bytes = ({ red, green, blue }) => [red, green, blue];

export const tabNames = (root) => allByRole(root, 'tab').map(nameOf);
export const selectedTabs = (root) =>
  allByRole(root, 'tab')
    .filter((tab) => tab.getAttribute('aria-selected') === 'true')
    .map(nameOf);

export const slider = (root, name) => byRole(root, 'slider', name);
export const numberField = (root, name) => byRole(root, 'spinbutton', name);
export const textField = (root) => byRole(root, 'textbox', 'Color');
export const isInvalid = (field) => field.getAttribute('aria-invalid') === 'true';
export const alerts = (root) => allByRole(root, 'alert').map(nameOf).filter(Boolean);

export async function assign(element, properties) {
  Object.assign(element, properties);
  await deepSettle(element);
}

export async function showTab(chooser, name) {
  await click(byRole(chooser, 'tab', name));
  await deepSettle(chooser);
}

/** Types over a field's text, then presses `key`, if one is given. */
export async function typeOver(field, text, key) {
  field.focus();
  field.select();
  await (text ? type(text) : press('Backspace'));
  if (key) await press(key);
}

/** Enters text in one step, as pasting does, then presses Enter. */
export async function enter(field, text) {
  field.focus();
  field.value = text;
  field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  await press('Enter');
}

export async function pressOn(element, ...keys) {
  element.focus();
  for (const key of keys) await press(key);
}

/** The point at fractions of an element's width and height. */
export function within(element, across, down = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width * across, y: y + height * down };
}

/** Presses the mouse at the first point and moves it through the others. */
export async function hold(from, ...through) {
  await moveTo(from);
  await mouseDown();
  for (const point of through) await moveTo(point);
}

export async function drag(...points) {
  await hold(...points);
  await mouseUp();
}

export const inArea = (root, across, down) => within(deepPart(root, 'area'), across, down);

/** The red, green and blue at fractions of a screenshot's width and height. */
export function pixel({ data, width, height }, across, down = 0.5) {
  const start = 4 * (Math.floor(height * down) * width + Math.floor(width * across));
  return [...data.slice(start, start + 3)];
}

/** The largest difference in any channel. */
export const distance = (one, other) =>
  Math.max(...one.map((channel, index) => Math.abs(channel - other[index])));

export const sizeOf = (element) => [element.offsetWidth, element.offsetHeight];
