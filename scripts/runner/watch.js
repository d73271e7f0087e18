// Watch mode. Each run is a new process, so it sees every change and keeps nothing from the last.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync, watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { affectedFiles } from './affected-files.js';
import { chosenFiles } from './options.js';
import { isUnitTest } from './test-files.js';

const WATCHED = ['src', 'test'];

/** An editor saves in several steps, and may save several files. */
const MILLISECONDS_TO_SETTLE = 200;

/** Editors also write backups and swap files, which must not start a run. */
const isSource = (name) => /^[^.#].*\.(ts|js|css|html|json)$/.test(name);

function foldersFrom(folder) {
  const inner = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .flatMap(({ name }) => foldersFrom(`${folder}/${name}`));
  return [folder, ...inner];
}

/** On Linux, Node's recursive watcher loses a file that an editor saves by replacing it. */
function watchFolders(onChange) {
  const watchers = new Map();
  function watchTree(top) {
    for (const folder of foldersFrom(top)) {
      watchers.get(folder)?.close();
      watchers.set(
        folder,
        watch(folder, (_, name) => noticed(`${folder}/${name}`, name)),
      );
    }
  }
  function noticed(path, name) {
    if (isSource(name)) onChange(path);
    else if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) watchTree(path);
  }
  WATCHED.forEach(watchTree);
}

async function runTests(files, { engine, browsers, built }) {
  if (files.length === 0) return;
  const flags = [`--engine=${engine}`, browsers && `--browsers=${browsers}`, built && '--built'];
  const run = spawn(process.execPath, ['scripts/test.js', ...flags.filter(Boolean), ...files], {
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  const stop = () => run.kill();
  process.once('exit', stop);
  await once(run, 'exit');
  process.off('exit', stop);
}

/** Runs until it is interrupted. Without named files, it begins with the unit tests alone. */
export async function watchTests(options) {
  const isNamed = options.patterns.length > 0;
  const changed = new Set();
  let wake;
  watchFolders((file) => {
    changed.add(file);
    wake?.();
  });
  // A signal would otherwise end this process without its `exit` event, and leave a run going.
  process.once('SIGTERM', () => process.exit());

  let files = chosenFiles(options).filter((file) => isNamed || isUnitTest(file));
  for (;;) {
    await runTests(files, options);
    console.log('\nWaiting for a change in src/ or test/. Press Ctrl+C to stop.');
    if (changed.size === 0) await new Promise((resolve) => (wake = resolve));
    await sleep(MILLISECONDS_TO_SETTLE);
    console.log(`\nChanged: ${[...changed].join(', ')}`);
    files = affectedFiles([...changed], chosenFiles(options), { isNamed });
    changed.clear();
  }
}
