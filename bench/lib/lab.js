// A browser, and a server for the pages that are measured in it.
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { chromiumOptions } from '../../scripts/runner/browsers.js';
import { root } from '../../scripts/setup.js';
import { bundle } from './bundle.js';

export class Timeout extends Error {}

async function serve(files) {
  const fromDisk = sirv(root, { dev: true });
  const server = createServer((request, response) => {
    const { url } = request;
    if (!files.has(url)) return fromDisk(request, response);
    response.writeHead(200, {
      'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html',
    });
    response.end(files.get(url));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return server.unref();
}

export async function openLab() {
  const files = new Map();
  const server = await serve(files);
  const origin = `http://127.0.0.1:${server.address().port}`;
  const { executablePath, args, timeout } = await chromiumOptions();
  const browser = await chromium.launch({ executablePath, args, timeout });
  const context = await browser.newContext({ viewport: { width: 800, height: 600 } });
  await context.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  // Keeps the window open, which makes each later page cheaper to open.
  await context.newPage();

  return {
    version: browser.version(),

    /** Serves a page with a bundle of `imports`, and returns its path. */
    async addPage({ imports, theme, head = '', body = '' }) {
      const path = `/page-${files.size}`;
      const { js, css } = await bundle(imports, theme);
      files.set(`${path}.js`, js);
      files.set(
        path,
        `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
        <style>${css} body { font-family: sans-serif }</style>${head}
        <script type="module" src="${path}.js"></script><body>${body}`,
      );
      return path;
    },

    /** Runs `work` on a fresh page, which is closed even if it hangs. */
    async withPage(path, seconds, work) {
      const page = await context.newPage();
      page.setDefaultTimeout(0);
      let timer;
      const failure = new Promise((_, reject) => {
        page.on('pageerror', reject);
        timer = setTimeout(reject, seconds * 1000, new Timeout(`took over ${seconds} s`));
      });
      try {
        const visit = page.goto(origin + path).then(() => toolsFor(page));
        return await Promise.race([visit.then(work), failure]);
      } finally {
        clearTimeout(timer);
        await page.close();
      }
    },

    async close() {
      await browser.close();
      server.close();
    },
  };
}

async function toolsFor(page) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  return {
    page,
    cdp,
    /** Calls a method of the page's `bench`. */
    call: (...call) =>
      page.evaluate(([method, ...args]) => globalThis.bench[method](...args), call),
    /** The milliseconds that the main thread has worked so far. */
    async cpu() {
      const { metrics } = await cdp.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    },
  };
}

/** Notes a failure on its case. Slowness is a result; anything else also fails the run. */
export async function attempt(entry, work) {
  try {
    await work;
  } catch (error) {
    entry.error = error.message.split('\n')[0];
    if (!(error instanceof Timeout)) process.exitCode = 1;
  }
}
