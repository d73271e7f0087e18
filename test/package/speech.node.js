// What the speech test needs of its cases, checked without a screen reader.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { FAMILIES } from '../../scripts/families.js';
import { analyse, tagsOf } from '../../scripts/manifest/analyse.js';
import { root } from '../../scripts/setup.js';
import { says } from '../../scripts/speech/words.js';

process.chdir(root);
// A family with no tag has no file.
const spoken = FAMILIES.filter((family) => existsSync(`test/speech/${family}.js`));
const files = await Promise.all(spoken.map((family) => import(`../speech/${family}.js`)));
const cases = files.flatMap((file) => file.cases);

test('every file of speech cases belongs to a family, and so is run', () => {
  assert.deepEqual(readdirSync('test/speech').sort(), spoken.map((it) => `${it}.js`).sort());
});

test('every tag has a speech case', async () => {
  const tags = tagsOf((await analyse()).manifest).map(({ tagName }) => tagName);
  assert.deepEqual(new Set(cases.map(({ tag }) => tag)), new Set(tags));
});

test('a speech case has its tag on its page, and expects some words', () => {
  for (const { tag, title, page, steps } of cases) {
    assert.match(page, new RegExp(`<${tag}[\\s>]`), `${tag} ${title}`);
    const words = steps.flatMap((step) => step.slice(1));
    assert.ok(
      words.some((it) => typeof it === 'string'),
      `${tag} ${title}`,
    );
  }
});

test('speech is matched by whole words', () => {
  assert.ok(says('Save push button. Alt+S', 'alt+s'));
  assert.ok(says('slider 50.', '50'));
  for (const speech of ['150', '50.5', '0.50', 'slider -50'])
    assert.ok(!says(speech, '50'), speech);
  for (const speech of ['not selected', 'unselected']) assert.ok(!says(speech, 'selected'), speech);
});
