import { nextFrame } from '@open-wc/testing';
import 'swing-elements';
import { deepFocus } from '../../support/deep.js';
import { mount, part } from '../../support/dom.js';
import { record } from '../../support/events.js';
import { click, keyDown, keyUp, mouseDown, mouseUp, moveTo, press } from '../../support/input.js';
import { waitUntil } from '../../support/wait.js';

export const towns = () => [
  { name: 'Ghent', people: 270000, port: true, since: '1830-10-04' },
  { name: 'Évora', people: 53000, port: false, since: '1165-09-01' },
  { name: 'Lyon', people: 520000, port: false, since: '1312-04-10' },
  { name: 'Bergen', people: 290000, port: true, since: '1070-01-01' },
];

export const numbered = (length) => Array.from({ length }, (_, id) => ({ id, name: `R${id}` }));

export const editable = (...keys) => keys.map((key) => ({ key, editable: true }));

/** Waits until a table has rendered, and has measured itself. */
export async function drawn(table) {
  await table.updateComplete;
  await nextFrame();
  await nextFrame();
  await table.updateComplete;
}

/** Shows a table between two native controls. `log` records its events. */
export async function show(properties = {}, attributes = '') {
  const elements = await mount(
    `<input id="before"><x-table id="table" label="Towns" ${attributes}></x-table><button id="after">Save</button>`,
  );
  const { table, root } = elements;
  Object.assign(table, { items: towns(), ...properties });
  await drawn(table);
  return { ...elements, log: record(root), viewport: part(table, 'viewport') };
}

/** Shows a focused table of cells, whose names can be edited. */
export async function sheet(properties) {
  const shown = await show({ columns: editable('name'), selectionMode: 'cells', ...properties });
  shown.table.focus();
  return shown;
}

export const all = (table, selector) => [...table.shadowRoot.querySelectorAll(selector)];

/** By position as shown, from 0. The header's row is -1. */
export const cell = (table, row, column) =>
  all(table, `[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 1}"]`)[0];

export const header = (table, column) => cell(table, -1, column);

/** The text of one column, in the order of the DOM. */
export const texts = (table, column = 0) =>
  all(table, `[role=gridcell][aria-colindex="${column + 1}"]`).map((it) => it.textContent);

export const headers = (table) => all(table, '[role=columnheader]').map((it) => it.textContent);

export const names = (items) => items.map(({ name }) => name).join(' ');

/** The row and column of the cell that holds the focus. */
export function focusedAt(table) {
  const at = table.shadowRoot.activeElement?.closest('[aria-colindex]');
  return at && [at.parentNode.ariaRowIndex - 2, at.ariaColIndex - 1];
}

export const editorOf = (table) => all(table, '[role=gridcell] > [aria-label]:not(span)')[0];
export const typedText = () => deepFocus().value;
export const messageOf = (table) => part(table, 'message')?.textContent.trim();

/** The rows that show whole. */
export function inView(table) {
  const viewport = part(table, 'viewport');
  const top = part(table, 'header').getBoundingClientRect().bottom;
  const bottom = viewport.getBoundingClientRect().top + viewport.clientHeight;
  return all(table, '[part~=row]').filter((row) => {
    const box = row.getBoundingClientRect();
    return box.top >= top - 1 && box.bottom <= bottom + 1;
  });
}

export const positionsInView = (table) => inView(table).map((row) => row.ariaRowIndex - 2);

/** Scrolls, and waits for the table to hear of it. */
export async function scroll(table, to) {
  const viewport = part(table, 'viewport');
  let heard = false;
  viewport.addEventListener('scroll', () => (heard = true), { once: true });
  viewport.scrollTo(to);
  await waitUntil(() => heard, 'No scroll event came');
  await drawn(table);
}

export async function keys(...chords) {
  for (const chord of chords) await press(chord);
}

/** A point in an element. Unlike the element, it makes the input helpers scroll nothing. */
export function pointIn(element, across = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width * across, y: y + height / 2 };
}

export async function clickWith(key, element) {
  await keyDown(key);
  await click(pointIn(element));
  await keyUp(key);
}

export async function drag(from, ...path) {
  await moveTo(from);
  await mouseDown();
  for (const point of path) await moveTo(point);
  await mouseUp();
}

/** The input helpers have no double click, so the first of its clicks is real and the rest is not. */
export async function doubleClick(element) {
  await click(pointIn(element));
  element.dispatchEvent(new MouseEvent('dblclick', { bubbles: true, composed: true, detail: 2 }));
}

/** Sends a clipboard event to the focus, with a stand-in for the clipboard. Gives its text afterwards. */
export function useClipboard(type, text) {
  const clipboardData = new DataTransfer();
  if (text !== undefined) clipboardData.setData('text/plain', text);
  const event = new Event(type, { bubbles: true, composed: true, cancelable: true });
  deepFocus().dispatchEvent(Object.assign(event, { clipboardData }));
  return clipboardData.getData('text/plain');
}

/** The messages of the errors that `body` has reported. */
export async function errorsFrom(body) {
  const { reportError } = window;
  const messages = [];
  window.reportError = ({ message }) => messages.push(message);
  try {
    await body();
  } finally {
    window.reportError = reportError;
  }
  return messages;
}
