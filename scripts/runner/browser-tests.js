// Runs the browser layer with Web Test Runner.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { root } from '../setup.js';
import { browserReporter } from './browser-reporter.js';
import { bundlesPlugin } from './bundles-plugin.js';
import { commandsPlugin } from './commands.js';
import { freePort } from './free-port.js';
import { packagePlugin } from './package-plugin.js';

// Given `localhost` or 127.0.0.1, the runner listens on every interface.
const hostname = process.platform === 'linux' ? '127.0.0.2' : 'localhost';

/** Serves `/dist/FILE?bytes` as it was built. The plugins rewrite every script. */
function builtBytes(context, next) {
  if (context.querystring !== 'bytes' || !/^\/dist(\/[\w-]+)+\.\w+$/.test(context.path))
    return next();
  context.body = readFileSync(join(root, context.path));
}

/**
 * Deals the files out to the browsers in turn. Giving each file to the first free browser would be a
 * little quicker, but then the order would differ from run to run, and a failure might not repeat.
 */
function deal(files, launchers) {
  return launchers.slice(0, files.length).map((launcher, turn) => ({
    name: `browser ${turn + 1}`,
    browsers: [launcher],
    files: files.filter((_, index) => index % launchers.length === turn),
  }));
}

/** Starts the files in the launchers' browsers. The runner ends the process after the last one. */
export async function startBrowserTests(files, { launchers, engine, built, report }) {
  const conditions = ['browser', built ? 'production' : 'development'];
  const config = {
    rootDir: root,
    groups: deal(files, launchers),
    hostname,
    port: await freePort(hostname),
    browsers: launchers,
    concurrentBrowsers: launchers.length,
    concurrency: 1, // The pages of one browser share the focus and the clipboard.
    nodeResolve: { exportConditions: conditions },
    middleware: [builtBytes],
    plugins: [
      bundlesPlugin({ built, conditions }),
      packagePlugin({ built }),
      esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') }),
      commandsPlugin(),
    ],
    staticLogging: true,
    reporters: [defaultReporter({ reportTestProgress: false }), browserReporter(report)],
    filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
    browserStartTimeout: 120_000,
    testsStartTimeout: 60_000,
    testsFinishTimeout: 600_000,
    testFramework: {
      config: { timeout: 60_000, ...(process.env.TEST_GREP && { grep: process.env.TEST_GREP }) },
    },
    // Once an earlier file has removed a frame that had the focus, WebKit gives it to no frame.
    testRunnerHtml: (testFramework) => `<!doctype html>
      <html lang="en" data-engine="${engine}">
        <head><meta charset="utf-8"><title>Tests</title><script>focus()</script></head>
        <body><script type="module" src="${testFramework}"></script></body>
      </html>`,
  };
  // The runner closes its browsers on SIGINT alone.
  process.once('SIGTERM', () => process.emit('SIGINT'));
  await startTestRunner({ config, readCliArgs: false, readFileConfig: false });
}
