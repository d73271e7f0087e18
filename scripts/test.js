import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { build, fail, installIfMissing, root } from './setup.js';

const USAGE = 'Usage: npm test -- [--engine chromium|firefox|webkit] [--built] [files or globs...]';

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: { engine: { type: 'string' }, built: { type: 'boolean' } },
    });
  } catch (error) {
    fail(`${error.message}\n${USAGE}`);
  }
}

const { values, positionals: files } = readArguments();
process.chdir(root);

// The runner would pass over a misspelt name without a word.
const missing = files.find((file) => !/[*?{[]/.test(file) && !existsSync(file));
if (missing) fail(`There is no file ${missing}.\n${USAGE}`);

installIfMissing();
if (files.length === 0 || (values.built && !existsSync('dist/index.js'))) build();

if (values.engine) process.env.TEST_ENGINE = values.engine;
if (values.built) process.env.TEST_BUILT = '1';

const { startTestRunner } = await import('@web/test-runner');
// The runner closes its browser on SIGINT alone.
process.once('SIGTERM', () => process.emit('SIGINT'));
await startTestRunner({ argv: files });
