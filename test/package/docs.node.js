import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { anchorsIn, pagesFrom, relativeLinksIn } from '../docs/markdown.js';

const root = new URL('../../', import.meta.url);
const read = (url) => (existsSync(url) ? readFileSync(url, 'utf8') : '');
const pages = await pagesFrom(new URL('README.md', root), read);

// The test of the examples finds the pages in the same way.
test('links lead from the README to every page of the manual', () => {
  const missed = readdirSync(new URL('docs', root), { recursive: true }).filter(
    (name) => name.endsWith('.md') && !pages.has(new URL(`docs/${name}`, root).href),
  );
  assert.deepEqual(missed, []);
});

test('every relative link reaches its file and its heading', () => {
  function isBroken(url) {
    if (!existsSync(url)) return true;
    if (!url.hash || !url.pathname.endsWith('.md')) return false;
    return !anchorsIn(read(url)).includes(decodeURIComponent(url.hash.slice(1)));
  }
  const broken = [...pages].flatMap(([page, text]) =>
    relativeLinksIn(text)
      .filter((link) => isBroken(new URL(link, page)))
      .map((link) => `${page.replace(root.href, '')}: ${link}`),
  );
  assert.deepEqual(broken, []);
});
