import { click } from '../../support/input.js';

const ITEMS =
  '<x-menu-item accelerator="F2">Rename</x-menu-item><hr>' +
  '<x-menu-item type="checkbox" checked>Grid</x-menu-item>';

const label = { attribute: 'label', fallback: '', good: 'Tools' };
const shared = [
  { attribute: 'disabled', fallback: false, good: true },
  { attribute: 'mnemonic', good: 's', bad: ['several'] },
  { attribute: 'mnemonic-index', good: 2, bad: ['second', '-7', '1.5'] },
];

// None has `focused`: unlike a control, a disabled menu or item still takes the focus.
export const menus = [
  {
    tag: 'x-menu-bar',
    markup: (attributes = '') =>
      `<x-menu-bar ${attributes}><x-menu label="File">${ITEMS}</x-menu></x-menu-bar>`,
    role: 'menubar',
    naming: 'label="Main"',
    looks: [''],
    settings: [label],
  },
  {
    tag: 'x-menu',
    markup: (attributes = '') => `<x-menu ${attributes} label="File">${ITEMS}</x-menu>`,
    role: 'button',
    naming: 'label="Edit"',
    announced: (element) => element.shadowRoot.querySelector('[aria-haspopup]'),
    busy: 'mnemonic="f" for="area"',
    looks: ['', 'disabled'],
    settings: [...shared, { attribute: 'for', property: 'htmlFor', fallback: '', good: 'area' }],
  },
  {
    tag: 'x-menu-item',
    markup: (attributes = '') => `<x-menu-item ${attributes}>Save</x-menu-item>`,
    role: 'menuitem',
    parentRole: 'menu',
    busy: 'mnemonic="s" accelerator="F2"',
    looks: ['', 'accelerator="F2"', 'type="checkbox" checked', 'type="radio" checked', 'disabled'],
    use: { byUser: click, byScript: (element) => element.doClick(0), events: ['action'] },
    settings: [
      ...shared,
      { attribute: 'type', fallback: 'normal', good: 'radio', keyword: true, bad: ['submit'] },
      { attribute: 'checked', fallback: false, good: true },
      { attribute: 'accelerator', fallback: '', good: 'Mod+S', bad: ['Hyper+S', 'Ctrl'] },
      { attribute: 'action-command', good: 'store' },
    ],
  },
];
