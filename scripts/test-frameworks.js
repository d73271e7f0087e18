// The frameworks have an install of their own, so that the main one stays small.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build, fail, installIfMissing, root } from './setup.js';

function run(command) {
  const cwd = join(root, 'test/frameworks');
  const { status } = spawnSync(command, { cwd, stdio: 'inherit', shell: true });
  if (status !== 0) fail(`"${command}" failed.`);
}

installIfMissing();
build();
run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
run('node --test --test-reporter=spec --test-concurrency=1 frameworks.node.js react-undo.node.js');
