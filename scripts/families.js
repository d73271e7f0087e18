import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './setup.js';

/**
 * The folders of src/widgets. A family may import those before it, so no circle can form, and its
 * CSS comes after theirs.
 */
export const FAMILIES = [
  'forms',
  'commands',
  'buttons',
  'sliders',
  'text',
  'choices',
  'tree',
  'menus',
  'panes',
  'painting',
  'layout',
  'windows',
  'color',
  'table',
];

const unlisted = readdirSync(join(root, 'src/widgets'), { withFileTypes: true }).find(
  (entry) => entry.isDirectory() && !FAMILIES.includes(entry.name),
);
if (unlisted) throw new Error(`Add the family "${unlisted.name}" to scripts/families.js.`);
