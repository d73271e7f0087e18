import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../setup.js';

/** Every page must have one copy of Lit, so it stays outside. Axe is loaded only on demand. */
const EXTERNAL = ['lit', 'lit-html', 'lit-element', '@lit/*', 'axe-core'];

/**
 * Serves the large imports as one file each. Unbundled, they are hundreds of modules, and fetching
 * those again for each test file takes longer than most files' tests.
 */
export function bundlesPlugin({ built, conditions }) {
  const entryPoints = {
    'swing-elements': built ? './dist/index.js' : './src/index.ts',
    '@open-wc/testing': '@open-wc/testing',
    'culori/fn': 'culori/fn',
    'fast-check': 'fast-check',
  };
  const contentsByPath = new Map();

  return {
    name: 'bundles',
    async serverStart() {
      const { outputFiles } = await build({
        absWorkingDir: root,
        entryPoints,
        bundle: true,
        external: EXTERNAL,
        conditions,
        format: 'esm',
        target: 'es2022',
        sourcemap: true,
        outdir: 'bundles',
        // The TypeScript plugin would rewrite a `.js` file, and lose its source map.
        outExtension: { '.js': '.mjs' },
        write: false,
      });
      for (const { path, text } of outputFiles) contentsByPath.set(path, text);
    },
    resolveImport: ({ source }) =>
      Object.hasOwn(entryPoints, source) ? `/bundles/${source}.mjs` : undefined,
    serve: ({ path }) => contentsByPath.get(join(root, path)),
  };
}
