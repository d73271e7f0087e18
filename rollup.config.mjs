import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { minify } from 'terser';
import {
  constAsLet,
  globalEntry,
  litWithoutDom,
  shortConstants,
  shortPrivateNames,
  typescript,
} from './scripts/build/plugins.js';
import { autoEntry, chunkName } from './scripts/build/auto-entry.js';
import { compactSyntax } from './scripts/build/compact-syntax.js';
import { minifyTemplates } from './scripts/build/minify-templates.js';
import { preloadSheet } from './scripts/build/preload-sheet.js';
import { shortPrivateProperties } from './scripts/build/private-properties.js';
import { stylesFirst } from './scripts/build/styles-first.js';
import { widgetNames } from './scripts/build/widget-names.js';

const { name, version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const preamble = `/*! ${name} ${version}, MIT. Includes Lit, (c) 2017 Google LLC, BSD-3-Clause, and culori, (c) 2018 Dan Burzo, MIT. */`;

/** Inlining a function where it is called would make it anew on each call, and compresses worse. */
const compress = { passes: 2, reduce_funcs: false, collapse_vars: false };

/**
 * Folds constants, which a page's bundler may not do, and keeps the names and the layout. The terser
 * plugin would start a worker for each of these small modules.
 */
const simplifyModules = {
  name: 'simplify-modules',
  renderChunk: (code) =>
    minify(code, {
      ecma: 2022,
      module: true,
      sourceMap: true,
      compress: { ...compress },
      mangle: false,
      format: { beautify: true, indent_level: 2, preserve_annotations: true },
    }),
};

const modules = {
  input: [
    'src/index.ts',
    'src/classes.ts',
    'src/tooltip.ts',
    ...widgetNames().map((widget) => `src/widgets/${widget}/define.ts`),
  ],
  external: (id) => Object.keys(dependencies).some((name) => `${id}/`.startsWith(`${name}/`)),
  plugins: [
    preloadSheet(),
    typescript(),
    minifyTemplates(),
    shortPrivateProperties(),
    compactSyntax(),
    stylesFirst(),
    simplifyModules,
  ],
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
};

const standalone = (file, format, ...plugins) => ({
  input: 'src/index.ts',
  plugins: [
    ...plugins,
    typescript(),
    minifyTemplates(),
    shortPrivateProperties(),
    compactSyntax(),
    stylesFirst('src/index.ts'),
    litWithoutDom(),
    nodeResolve({ exportConditions: ['node', 'production'] }),
    shortConstants(),
    constAsLet(),
    shortPrivateNames(),
    terser({
      ecma: 2022,
      compress,
      format: { ascii_only: true, comments: false, preamble },
    }),
  ],
  output: {
    dir: 'dist/cdn',
    entryFileNames: file,
    chunkFileNames: chunkName,
    format,
    sourcemap: true,
  },
});

export default [
  modules,
  standalone('swing-elements.js', 'iife', globalEntry('SwingElements')),
  standalone('swing-elements.esm.js', 'es'),
  standalone('auto.js', 'es', autoEntry()),
];
