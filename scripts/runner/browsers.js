import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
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
  return chromeLauncher({
    puppeteer,
    launchOptions: await chromiumOptions(),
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
    launchOptions: { browser: 'firefox', executablePath, timeout: 120_000 },
  });
}

function webkit() {
  const driverPath = find('WEBKIT_DRIVER_PATH', onPath('WebKitWebDriver'));
  if (!driverPath || !onPath('xvfb-run').some((path) => existsSync(path))) {
    fail('Install WebKitGTK and Xvfb (Debian: apt-get install webkit2gtk-driver xvfb xauth).');
  }
  return new WebKitLauncher(driverPath);
}

/** The test runner's launcher for an engine. Exits with advice when the browser is missing. */
export function launcherFor(engine) {
  const launchers = { chromium, firefox, webkit };
  if (!Object.hasOwn(launchers, engine)) {
    fail(`Unknown engine "${engine}"; choose from ${Object.keys(launchers).join(', ')}.`);
  }
  return launchers[engine]();
}
