import { part } from '../../support/dom.js';

/** Each kind of control that has a label: its markup, and the part that starts its column. */
export const KINDS = [
  ['x-text-field', 'value="Text"', '', 'field'],
  ['x-text-area', 'value="Text"', '', 'field'],
  ['x-spinner', '', '', 'field'],
  ['x-combo-box', '', '<option>Text</option>', 'field'],
  ['x-list', '', '<option>Text</option>', 'field'],
  ['x-tree', '', '<ul><li>Text</li></ul>', 'field'],
  ['x-table', 'rows="2"', '<table><tr><th>Text</th></tr><tr><td>A</td></tr></table>', 'field'],
  ['x-radio-group', '', '<x-radio-button>Text</x-radio-button>', 'buttons'],
  ['x-slider', 'show-value', '', 'track'],
  ['x-range-slider', 'show-value', '', 'track'],
  ['x-color-button', '', '', 'button'],
  ['x-progress-bar', 'value="40" show-value', '', 'track'],
].map(([tag, own, content, body]) => ({
  tag,
  markup: (attributes) => `<${tag} ${own} ${attributes}>${content}</${tag}>`,
  // A slider's track leaves room for half a thumb.
  bodyOf: (element) =>
    tag.endsWith('slider') ? part(element, body).parentNode : part(element, body),
}));

export const box = (element) => element.getBoundingClientRect();

/** The box of an element's first line of text. */
export function firstLine(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && !walker.currentNode.data.trim());
  const range = new Range();
  range.selectNodeContents(walker.currentNode);
  return range.getClientRects()[0];
}
