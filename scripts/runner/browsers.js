import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { fail } from '../setup.js';
import { WebKitLauncher } from './webkit-launcher.js';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const CHROMIUM_ARGUMENTS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Parts of Chromium that no test uses, and that cost processor time at each start or new page. */
const COSTLY_FEATURES = [
  'BackForwardCache',
  'SpareRendererForSitePerProcess',
  'InitialWebUI',
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
];

/** By default, Puppeteer has the browser report every request and every DevTools issue. */
const UNOBSERVED = { networkEnabled: false, issuesEnabled: false };

const MOST_BROWSERS = 6;

const onPath = (...names) =>
  names.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );

const installedApps = (macName, windowsPath) => [
  `/Applications/${macName}`,
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((variable) => process.env[variable])
    .map((variable) => join(process.env[variable], windowsPath)),
];

/** The program that an environment variable names, or else the first candidate that exists. */
function find(variable, candidates) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) fail(`${variable} is ${chosen}, which does not exist.`);
  return chosen || candidates.find((path) => existsSync(path));
}

/** The Chromium that npm installed, if it runs here: it is for Linux, and needs libnss3. */
async function packagedChromium() {
  if (process.platform !== 'linux') return;
  const { default: chromium } = await import('@sparticuz/chromium');
  const path = await chromium.executablePath();
  if (spawnSync(path, ['--version']).status === 0) return path;
}

/** Puppeteer's launch options for Chromium. Exits with advice when it is missing. */
export async function chromiumOptions() {
  const installed = find('CHROME_PATH', [
    ...onPath(...CHROMIUM_NAMES),
    ...installedApps(
      'Google Chrome.app/Contents/MacOS/Google Chrome',
      'Google/Chrome/Application/chrome.exe',
    ),
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ]);
  const executablePath = installed ?? (await packagedChromium());
  if (!executablePath) {
    fail('Install Chrome or Chromium (Debian: apt-get install chromium), or set CHROME_PATH.');
  }
  return {
    executablePath,
    headless: installed ? true : 'shell',
    args: CHROMIUM_ARGUMENTS,
    timeout: 120_000,
  };
}

async function chromium() {
  const options = await chromiumOptions();
  return chromeLauncher({
    puppeteer,
    launchOptions: {
      ...options,
      ...UNOBSERVED,
      args: [
        ...options.args,
        `--disable-features=${COSTLY_FEATURES}`,
        // A function that waits for the background compiler keeps its objects alive, which on a busy
        // machine would look like a leak to the tests that collect garbage.
        '--js-flags=--no-concurrent-recompilation',
      ],
    },
    async createPage({ context }) {
      const page = await context.newPage();
      // Or a Tab past the last control would leave the next test file without focus.
      await page.emulateFocusedPage(true);
      return page;
    },
  });
}

function firefox() {
  const executablePath = find('FIREFOX_PATH', [
    ...onPath('firefox', 'firefox-esr'),
    ...installedApps('Firefox.app/Contents/MacOS/firefox', 'Mozilla Firefox/firefox.exe'),
  ]);
  if (!executablePath) {
    fail('Install Firefox (Debian: apt-get install firefox-esr), or set FIREFOX_PATH.');
  }
  return chromeLauncher({
    puppeteer,
    launchOptions: { ...UNOBSERVED, browser: 'firefox', executablePath, timeout: 120_000 },
  });
}

function webkit() {
  const driverPath = find('WEBKIT_DRIVER_PATH', onPath('WebKitWebDriver'));
  if (!driverPath || !onPath('xvfb-run').some((path) => existsSync(path))) {
    fail('Install WebKitGTK and Xvfb (Debian: apt-get install webkit2gtk-driver xvfb xauth).');
  }
  return new WebKitLauncher(driverPath);
}

/** Chromium spends much of a test waiting for the next frame, so two can share a core. */
const usualCount = (engine) =>
  Math.min(availableParallelism() * (engine === 'chromium' ? 2 : 1), MOST_BROWSERS);

/** The test runner's launchers, one for each browser. Exits with advice when it is missing. */
export async function launchersFor(engine, count = usualCount(engine)) {
  const engines = { chromium, firefox, webkit };
  if (!Object.hasOwn(engines, engine)) {
    fail(`Unknown engine "${engine}"; choose from ${Object.keys(engines).join(', ')}.`);
  }
  const launchers = [];
  while (launchers.length < count) launchers.push(await engines[engine]());
  return launchers;
}
