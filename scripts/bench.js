// The peers have their own package in bench/, so that `npm ci` does not fetch them.
import { installPeers } from '../bench/lib/install.js';
import { readOptions } from '../bench/lib/options.js';
import { build, installIfMissing } from './setup.js';

const options = readOptions();
installIfMissing();
installPeers();
if (options.build && options.suites.length) build();

// Imported late, since it needs what was just installed.
const { run } = await import('../bench/run.js');
await run(options);
