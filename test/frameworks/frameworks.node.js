/* global document, requestAnimationFrame -- in the functions that run in the page */
import assert from 'node:assert/strict';
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/runner/browsers.js';
import { builders } from './builders.node.js';
import { recipes } from './recipes.node.js';

const SMALL = { size: 40, filled: false, color: '#ff6347' };
const LARGE = { size: 120, filled: true, color: '#008080' };
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Recipe</title>
  <app-root></app-root><script src="out/app.js"></script>`;
const MAX_FRAMES = 300;

let browser, page, complaints;

async function writeProject(folder, files) {
  const all = { ...files, 'index.html': PAGE, 'package.json': '{ "type": "module" }' };
  for (const [name, text] of Object.entries(all)) await writeFile(join(folder, name), text);
  const packages = fileURLToPath(new URL('node_modules', import.meta.url));
  await symlink(packages, join(folder, 'node_modules'), 'junction');
}

/** The ball according to the framework's state, the controls and the canvas, after the next frame. */
async function look() {
  await new Promise(requestAnimationFrame);
  const find = (selector) => document.querySelector(selector);
  const { canvas } = find('x-paint-panel') ?? {};
  if (!canvas) return null;

  // A copy, because Chromium warns about repeated reads from one canvas.
  const copy = document.createElement('canvas').getContext('2d');
  copy.drawImage(canvas, 0, 0);
  const { data, width } = copy.getImageData(0, 0, 150, 150);
  let size = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] > 64) size = Math.max(size, ((at / 4) % width) + 1);
  }
  const centre = (size >> 1) * (width + 1) * 4;
  const [red, green, blue, alpha] = data.slice(centre, centre + 4);
  const fill = `#${[red, green, blue].map((n) => n.toString(16).padStart(2, '0')).join('')}`;

  return {
    state: JSON.parse(find('pre').textContent),
    controls: {
      size: find('x-slider').value,
      filled: find('x-checkbox').checked,
      color: find('x-color-button').value,
    },
    // An outline covers one more pixel than a fill.
    picture: alpha ? { size, fill } : { size: size - 1 },
    colorDisabled: find('x-color-button').matches(':disabled'),
  };
}

async function expectBall(ball) {
  const { size, filled, color } = ball;
  const picture = filled ? { size, fill: color } : { size };
  const expected = { state: ball, controls: ball, picture, colorDisabled: !filled };
  let seen;
  for (let frame = 0; frame < MAX_FRAMES && !isDeepStrictEqual(seen, expected); frame++) {
    seen = await page.evaluate(look);
  }
  assert.deepEqual(seen, expected);
}

const load = (preset) => page.click(`x-button[action-command=${preset}]`);

before(async () => {
  browser = await puppeteer.launch(await chromiumOptions());
  page = await browser.newPage();
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    // Lit says this in every development build.
    if (message.text().startsWith('Lit is in dev mode')) return;
    if (['error', 'warn', 'assert'].includes(message.type())) complaints.push(message.text());
  });
});
after(() => browser?.close());

it('runs every recipe in the manual', () => {
  assert.deepEqual(Object.keys(recipes), Object.keys(builders));
});

for (const [name, build] of Object.entries(builders)) {
  describe(name, () => {
    let folder;

    before(async () => {
      folder = await mkdtemp(join(tmpdir(), 'swing-recipe-'));
      await writeProject(folder, recipes[name]);
      await build(folder);
    });
    after(() => rm(folder, { recursive: true }));

    beforeEach(async () => {
      complaints = [];
      await page.goto(pathToFileURL(join(folder, 'index.html')).href);
      assert.deepEqual(complaints, []);
      await expectBall(LARGE);
    });
    afterEach(() => assert.deepEqual(complaints, []));

    it('hears action, and passes its state to the controls and the painter', async () => {
      await load('small');
      await expectBall(SMALL);
      await load('large');
      await expectBall(LARGE);
    });

    it('binds a slider through keys, a drag and Escape', async () => {
      await page.focus('x-slider');
      await page.keyboard.press('ArrowRight');
      await expectBall({ ...LARGE, size: 121 });

      const { x, y, width, height } = await (
        await page.$('x-slider >>> [part~=track]')
      ).boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      try {
        await expectBall({ ...LARGE, size: 70 });
        await page.mouse.move(x + width + 20, y, { steps: 4 });
        await expectBall({ ...LARGE, size: 140 });
        await page.keyboard.press('Escape');
      } finally {
        await page.mouse.up();
      }
      await expectBall({ ...LARGE, size: 121 });

      await load('large');
      await expectBall(LARGE);
    });

    it('binds a checkbox, which disables and enables another control', async () => {
      await page.click('x-checkbox');
      await expectBall({ ...LARGE, filled: false });
      await page.keyboard.press('Space');
      await expectBall(LARGE);
      await page.click('x-checkbox');
      await expectBall({ ...LARGE, filled: false });
      await load('large');
      await expectBall(LARGE);
    });

    it('binds a colour that is typed in the popover', async () => {
      await page.click('x-color-button');
      const field = await page.waitForSelector('x-color-button >>> input[part~=field]');
      await field.click({ count: 3 });
      await page.keyboard.type('#369abc\n');
      await expectBall({ ...LARGE, color: '#369abc' });
      await page.keyboard.press('Escape');
      await expectBall({ ...LARGE, color: '#369abc' });

      await load('large');
      await expectBall(LARGE);
    });
  });
}
