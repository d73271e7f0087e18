// The package as its users get it: installed in a project outside the checkout.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import puppeteer from 'puppeteer-core';
import { widgetNames } from '../../scripts/build/widget-names.js';
import { chromiumOptions } from '../../scripts/runner/browsers.js';
import { root } from '../../scripts/setup.js';

const COLOR = ['button', 'color-chooser', 'color-dialog', 'color-swatches', 'slider'];

/** The other tags that an entry may bring in. One that is not listed brings in none. */
const NEEDS = {
  'color-button': COLOR,
  'color-chooser': COLOR,
  'color-dialog': COLOR,
  dialog: ['button', 'combo-box', 'text-field'],
  menu: ['menu-item'],
  'menu-bar': ['menu', 'menu-item'],
  'radio-group': ['radio-button'],
  table: ['checkbox', 'spinner', 'text-field'],
};

const scratch = mkdtempSync(join(tmpdir(), 'swing-elements-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

function run(cwd, command, ...parameters) {
  const { status, stdout, stderr, error } = spawnSync(command, parameters, {
    cwd,
    encoding: 'utf8',
  });
  assert.equal(status, 0, `${command} ${parameters.join(' ')}\n${error ?? stdout + stderr}`);
}

const tool = (name) => join(root, 'node_modules/.bin', name);

function install(project, source) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
}

const bundle = (project, contents) =>
  esbuild.build({
    stdin: { contents, resolveDir: project },
    absWorkingDir: project,
    outdir: 'out',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });

async function bundlesAndRuns(project) {
  const { outputFiles } = await bundle(
    project,
    `import 'swing-elements/dist/preload.css';
     import 'swing-elements/checkbox';
     import { Color } from 'swing-elements';
     document.querySelector('x-color-chooser').color = Color.parse('tomato');`,
  );
  const output = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  assert.match(output('.css'), /x-checkbox/);

  const browser = await puppeteer.launch(await chromiumOptions());
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.setContent(`<form>
      <x-checkbox name="bold">Bold</x-checkbox><x-color-chooser name="ink"></x-color-chooser>
    </form>`);
    await page.addScriptTag({ content: output('.js') });
    await page.click('x-checkbox');
    const sent = await page.$eval('form', (form) => Object.fromEntries(new FormData(form)));
    assert.deepEqual({ errors, sent }, { errors: [], sent: { bold: 'on', ink: '#ff6347' } });
  } finally {
    await browser.close();
  }
}

describe('installed from npm pack', () => {
  const project = join(scratch, 'packed');
  const dist = join(project, 'node_modules/swing-elements/dist');
  let tarball;

  before(() => {
    run(root, 'npm', 'pack', '--pack-destination', scratch);
    tarball = join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
    install(project, tarball);
  });

  test('bundles and runs', () => bundlesAndRuns(project));

  test('passes publint', () => run(root, tool('publint'), 'run', tarball, '--strict'));

  test('passes are-the-types-wrong', () => {
    const entries = ['.', 'classes', 'tooltip', ...widgetNames()];
    run(
      root,
      tool('attw'),
      tarball,
      '--profile',
      'esm-only',
      '--no-definitely-typed',
      '--entrypoints',
      ...entries,
    );
  });

  test('gives tags and their events the right types', () => {
    copyFileSync(new URL('types.ts', import.meta.url), join(project, 'types.ts'));
    const options =
      '--noEmit --strict --skipDefaultLibCheck --target es2022 --module nodenext'.split(' ');
    run(project, tool('tsc'), ...options, 'types.ts');
  });

  for (const [kind, flag] of [
    ['standard', '--experimentalDecorators=false'],
    ['experimental', '--experimentalDecorators'],
  ]) {
    test(`lets TypeScript subclass every tag, with ${kind} decorators`, () => {
      const source = readFileSync(new URL('subclasses.ts', import.meta.url), 'utf8');
      const extended = [...source.matchAll(/extends suite\.(\w+)/g)].map(([, name]) => name);
      const className = (name) => `X${name.replace(/(?:^|-)(.)/g, (_, it) => it.toUpperCase())}`;
      assert.deepEqual(
        new Set(extended),
        new Set([...widgetNames().map(className), 'CustomField']),
      );

      writeFileSync(join(project, 'subclasses.mts'), source);
      const options = '--strict --noImplicitOverride --target es2022 --module nodenext'.split(' ');
      run(project, tool('tsc'), ...options, ...flag.split('='), 'subclasses.mts');
      const program = `await import('./subclasses.mjs');
        const attributes = customElements.get('my-counter').observedAttributes;
        if (!['count', 'variant'].every((name) => attributes.includes(name))) process.exit(1);`;
      run(project, process.execPath, '--input-type=module', '-e', program);
    });
  }

  for (const name of widgetNames()) {
    test(`swing-elements/${name} brings in only the widgets that it needs`, async () => {
      const { metafile } = await bundle(project, `import 'swing-elements/${name}';`);
      const paths = Object.keys(Object.values(metafile.outputs)[0].inputs);
      const found = paths
        .flatMap((path) => path.match(/dist\/(?:entries|widgets\/[^/]+)\/([^/]+)\.js$/)?.[1] ?? [])
        .filter((file) => widgetNames().includes(file));
      assert.deepEqual(new Set(found), new Set([name, ...(NEEDS[name] ?? [])]));
    });
  }

  const scriptsIn = (folders) =>
    readdirSync(dist, { recursive: true }).filter(
      (path) => folders.test(path) && path.endsWith('.js'),
    );
  const read = (path) => readFileSync(join(dist, path), 'utf8');

  test('has source maps that hold the source', () => {
    for (const path of scriptsIn(/^(entries|widgets|behaviors|core|look|i18n|models|cdn)\b/)) {
      assert.match(read(path), /sourceMappingURL=/, path);
      const { sources, sourcesContent } = JSON.parse(read(`${path}.map`));
      assert.equal(sourcesContent.filter(Boolean).length, sources.length, path);
    }
  });

  test('has minified templates in the bundles', () => {
    const code = scriptsIn(/^cdn\b/)
      .map(read)
      .join('');
    assert.match(code, /:host\{/);
    assert.doesNotMatch(code, /:host \{/);
  });

  test('has modules with their comments, and typings with their protected members', () => {
    const modules = scriptsIn(/^(widgets|core)\b/);
    const protectedIn = (text) => text.match(/(?<=^ +protected [a-z ]*?)\w+(?=[(<:?;]| =)/gm) ?? [];
    // A mixin's members are declared apart, but for those that it overrides.
    const mixins = {
      'form-control.js': ['form-members', 'control', 'element'],
      'caption.js': ['element'],
    };
    let members = 0;
    for (const path of modules) {
      const source = readFileSync(join(root, 'src', path.replace(/js$/, 'ts')), 'utf8');
      const comment = source.match(/^\/\*\* .* \*\/(?=\nexport (class|function) )/m)?.[0] ?? '';
      assert.ok(read(path).includes(comment), path);
      const declaring = mixins[path.split(/[/\\]/).pop()]?.map((name) => `core/${name}.js`) ?? [
        path,
      ];
      const declared = declaring.flatMap((it) => protectedIn(read(it.replace(/js$/, 'd.ts'))));
      const meant = protectedIn(source.replace(/@internal(?:(?!\*\/)[^])*\*\/\n.*/g, ''));
      assert.deepEqual(
        meant.filter((name) => !declared.includes(name)),
        [],
        path,
      );
      members += meant.length;
    }
    assert.ok(members > 0);
  });
});

const skip = !existsSync(join(root, '.git')) && 'this copy is not a git repository';

test('installed from a git URL, the last commit bundles and runs', { skip }, async () => {
  const project = join(scratch, 'cloned');
  install(project, `git+${pathToFileURL(root)}`);
  await bundlesAndRuns(project);
});
