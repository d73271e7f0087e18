// A page may rely on a tag that an entry defines along with its own, such as the table's spinner.
// released-tags.json records what each entry of version 0.1.0 defined. Take nothing out of it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { root } from '../../scripts/setup.js';

const released = JSON.parse(readFileSync(new URL('released-tags.json', import.meta.url), 'utf8'));

/** Imports in a process of its own, and asks the stand-in registry that Lit gives Node. */
function undefinedAfterImport(entry, tags) {
  const program = `
    await import('${entry}');
    console.log(JSON.stringify(${JSON.stringify(tags)}.filter((tag) => !customElements.get(tag))));`;
  const options = { cwd: root, encoding: 'utf8' };
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', program], options),
  );
}

for (const [entry, tags] of Object.entries(released)) {
  test(`${entry} still defines every tag that it was released with`, () => {
    assert.deepEqual(undefinedAfterImport(entry, tags), []);
  });
}
