import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { test } from 'node:test';
import { JSDOM } from 'jsdom';
import { writeSite } from '../../scripts/build/site.js';

test('the static gallery holds every file that its pages name, by a relative address', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'gallery-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeSite(folder);

  const pages = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html'));
  assert.ok(pages.includes('index.html') && pages.includes(join('demo', 'paint.html')));
  for (const page of pages) {
    const markup = JSDOM.fragment(readFileSync(join(folder, page), 'utf8'));
    for (const element of markup.querySelectorAll('[src], [href]')) {
      const [address] = (element.getAttribute('src') ?? element.getAttribute('href')).split('#');
      if (!address || address.startsWith('data:')) continue;
      const path = join(folder, dirname(page), address);
      const held = !address.startsWith('/') && path.startsWith(folder + sep) && existsSync(path);
      assert.ok(held, `${page} names ${address}`);
    }
  }
  for (const switched of ['dist/skins/metal.css', 'dist/locales/de.js']) {
    assert.ok(existsSync(join(folder, switched)), switched);
  }
});
