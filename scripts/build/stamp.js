// A build takes a while, and most commands begin with one. This tells when dist/ is still right.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const STAMP = 'node_modules/.cache/swing-elements/build.json';
const INPUTS = [
  'src',
  'scripts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'rollup.config.mjs',
];

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesIn(join(path, name)))
    : path;

function digest(paths) {
  const hash = createHash('sha256');
  for (const path of paths.filter(existsSync).flatMap(filesIn).sort()) {
    hash.update(`${path}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

const inputs = digest(INPUTS);
const stamp = () => JSON.stringify([inputs, digest(['dist'])]);

export const isUpToDate = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp();

export function markUpToDate() {
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, stamp());
}
