// Takes the README's picture of Paint.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './runner/browsers.js';
import { build, root } from './setup.js';

const path = join(root, 'docs/paint.png');

build();
const browser = await puppeteer.launch(await chromiumOptions());
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1000, height: 790 });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.goto(pathToFileURL(join(root, 'demo/paint.html')).href);
  // Clear around the card, so that its corners suit a dark page too.
  await page.addStyleTag({ content: 'body { background: none }' });
  await page.$eval('#paper', (paper) => paper.toBlob());
  await (await page.$('#program')).screenshot({ path, omitBackground: true });
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
}
