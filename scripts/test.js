import { existsSync } from 'node:fs';
import { chosenFiles, readOptions } from './runner/options.js';
import { Report } from './runner/report.js';
import { isBrowserTest, isUnitTest } from './runner/test-files.js';
import { runUnitTests } from './runner/unit-tests.js';
import { watchTests } from './runner/watch.js';
import { build, installIfMissing, root } from './setup.js';

async function runOnce(options) {
  const files = chosenFiles(options);
  const browserFiles = files.filter(isBrowserTest);

  // A missing browser or a broken build should stop the run before any test.
  let launchers;
  if (browserFiles.length > 0) {
    // Imported late, because a fresh clone has only just installed what this needs.
    const { launchersFor } = await import('./runner/browsers.js');
    launchers = await launchersFor(options.engine, options.browsers);
    if (options.patterns.length === 0 || options.built || !existsSync('dist/index.js')) build();
  }

  const report = new Report(files);
  process.once('exit', () => {
    // Web Test Runner buffers `console`, and does not flush it when a run is cut short.
    process.stdout.write(`${report.summary()}\n`);
    if (report.totals.failed) process.exitCode = 1;
  });

  await runUnitTests(files.filter(isUnitTest), report);
  if (launchers) {
    const { startBrowserTests } = await import('./runner/browser-tests.js');
    await startBrowserTests(browserFiles, { ...options, launchers, report });
  }
}

process.chdir(root);
const options = readOptions();
installIfMissing();
await (options.watch ? watchTests(options) : runOnce(options));
