import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

const CACHE = 'node_modules/.cache/swing-elements/manifest.json';

function hashOfInputs() {
  const sources = ['src', 'scripts/manifest', 'scripts/build'].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /\.[jt]s$/.test(name))
      .map((name) => `${folder}/${name}`),
  );
  const hash = createHash('sha256');
  for (const path of [...sources, 'package.json', 'package-lock.json', 'tsconfig.json']) {
    if (existsSync(path)) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

async function generate() {
  const { analyse } = await import('./analyse.js');
  const { editorData } = await import('./editor-data.js');
  const { frameworkTypes } = await import('./framework-types.js');
  const { manifest, exportNames } = await analyse();
  return {
    'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
    ...editorData(manifest),
    ...frameworkTypes(manifest, exportNames),
  };
}

/** The manifest and what is made from it, as contents by path in dist/. */
export async function manifestFiles() {
  const hash = hashOfInputs();
  const cached = existsSync(CACHE) && JSON.parse(readFileSync(CACHE, 'utf8'));
  if (cached.hash === hash) return cached.files;

  const files = await generate();
  const draft = `${CACHE}.${process.pid}.tmp`;
  mkdirSync(dirname(CACHE), { recursive: true });
  writeFileSync(draft, JSON.stringify({ hash, files }));
  renameSync(draft, CACHE);
  return files;
}
