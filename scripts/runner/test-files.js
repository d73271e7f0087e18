import { readdirSync } from 'node:fs';
import path from 'node:path';
import { root } from '../setup.js';

export const isUnitTest = (file) => file.endsWith('.unit.js');
export const isBrowserTest = (file) => file.endsWith('.test.js');

/** A path as the runner names it: from the root, with forward slashes. */
export const fromRoot = (file) =>
  path.relative(root, path.resolve(root, file)).replaceAll(path.sep, '/');

function filesIn(folder) {
  return readdirSync(path.join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) => {
      const file = `${folder}/${entry.name}`;
      return entry.isDirectory() ? filesIn(file) : file;
    });
}

/** The test files of both layers. */
export const allTestFiles = () =>
  filesIn('test')
    .filter((file) => isUnitTest(file) || isBrowserTest(file))
    .sort();

/** Whether a file, a folder or a glob from the command line takes in `file`. */
export function selects(pattern, file) {
  if (/[*?{[]/.test(pattern)) return path.matchesGlob(file, fromRoot(pattern));
  return `${file}/`.startsWith(`${fromRoot(pattern)}/`);
}
