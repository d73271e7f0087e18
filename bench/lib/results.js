import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/setup.js';

export const out = join(root, 'bench/out');
const pathOf = (suite) => join(out, `${suite}.json`);

export function save(suite, result) {
  mkdirSync(out, { recursive: true });
  writeFileSync(pathOf(suite), `${JSON.stringify(result, null, 1)}\n`);
}

export const load = (suite) =>
  existsSync(pathOf(suite)) ? JSON.parse(readFileSync(pathOf(suite), 'utf8')) : undefined;
