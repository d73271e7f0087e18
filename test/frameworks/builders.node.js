// Turns a folder that holds a recipe into out/app.js: a development build, as only those warn.
import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { compile } from 'svelte/compiler';
import * as vite from 'vite';
import { root } from '../../scripts/setup.js';

const product = { 'swing-elements': join(root, 'dist/index.js') };
const define = { 'process.env.NODE_ENV': '"development"' };

async function bundle(folder, main, { alias, ...options }) {
  const { warnings } = await esbuild.build({
    stdin: { contents: main, loader: 'jsx', resolveDir: folder },
    absWorkingDir: folder,
    outfile: 'out/app.js',
    bundle: true,
    alias: { ...product, ...alias },
    define,
    ...options,
  });
  assert.deepEqual(warnings, []);
}

const react = (major, alias) => (folder) =>
  bundle(
    folder,
    `import { StrictMode, version } from 'react';
     import { createRoot } from 'react-dom/client';
     import App from './App';
     if (parseInt(version) !== ${major}) throw new Error('This is React ' + version);
     createRoot(document.querySelector('app-root')).render(<StrictMode><App /></StrictMode>);`,
    { jsx: 'automatic', jsxDev: true, alias },
  );

/** With Vite, because the recipe includes its configuration. */
async function vue(folder) {
  const entry = join(folder, 'main.js');
  await writeFile(
    entry,
    `import { createApp } from 'vue';
     import App from './App.vue';
     createApp(App).mount('app-root');`,
  );
  // Vite takes the kind of build from here, whatever its mode.
  process.env.NODE_ENV = 'development';
  await vite.build({
    root: folder,
    configLoader: 'native',
    customLogger: { ...vite.createLogger('error'), warn: assert.fail, warnOnce: assert.fail },
    logLevel: 'warn',
    define,
    resolve: { alias: product },
    build: {
      lib: { entry, name: 'app', formats: ['iife'], fileName: () => 'app.js' },
      outDir: 'out',
      minify: false,
      rollupOptions: { treeshake: false },
    },
  });
}

const sveltePlugin = {
  name: 'svelte',
  setup(build) {
    build.onLoad({ filter: /\.svelte$/ }, async ({ path }) => {
      const { js, warnings } = compile(await readFile(path, 'utf8'), { filename: path, dev: true });
      return { contents: js.code, warnings: warnings.map(({ message }) => ({ text: message })) };
    });
  },
};

const svelte = (folder) =>
  bundle(
    folder,
    `import { mount } from 'svelte';
     import App from './App.svelte';
     mount(App, { target: document.querySelector('app-root') });`,
    { plugins: [sveltePlugin], conditions: ['development'] },
  );

const angular = (folder) =>
  bundle(
    folder,
    `import '@angular/compiler';
     import { bootstrapApplication } from '@angular/platform-browser';
     import { App } from './app.ts';
     bootstrapApplication(App);`,
    { tsconfigRaw: { compilerOptions: { experimentalDecorators: true } } },
  );

/** By heading in the manual. */
export const builders = {
  'React 19': react(19),
  'React 18': react(18, { react: 'react-18', 'react-dom': 'react-dom-18' }),
  'Vue 3': vue,
  'Svelte 5': svelte,
  Angular: angular,
};
