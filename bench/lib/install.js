import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root } from '../../scripts/setup.js';

const here = join(root, 'bench');

function manifestIn(...folders) {
  const path = join(here, ...folders, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

/** Runs `npm ci` in bench/ unless every package is there, in the version that is pinned. */
export function installPeers() {
  const pinned = Object.entries(manifestIn().dependencies);
  if (pinned.every(([name, version]) => manifestIn('node_modules', name).version === version))
    return;

  console.log('Installing the peers...');
  const command = 'npm ci --ignore-scripts --no-audit --no-fund';
  const { status } = spawnSync(command, { cwd: here, stdio: 'inherit', shell: true });
  if (status !== 0) fail(`"${command}" failed in bench/.`);
}
