// What a page downloads for each entry point, gzipped, checked against size-budgets.json.
// With `--update`, it first sets every budget to the measured size plus about 5%.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import { entryPoints } from './manifest/public-names.js';
import { build, fail, root } from './setup.js';

/** The most gzipped bytes allowed. They guard against accidents only, so raise them with a feature. */
const BUDGETS_FILE = 'scripts/size-budgets.json';

const CONTROLS = ['button', 'checkbox', 'radio-group', 'slider'];

/** Bundles of several tags. */
const SETS = {
  'four controls': CONTROLS,
  'four controls and chooser': [...CONTROLS, 'color-chooser'],
};

/** What only tools read, and the second names of the locales and the skins. */
const NOT_MEASURED = /\.json$|\/dist\/(locales|skins)\//;
/** What a page loads without a bundler. */
const SERVED_AS_IS = /\.css$|\/dist\/cdn\//;

const withMargin = (bytes) => Math.ceil((bytes * 1.05) / 100) * 100;

function programFor(entry) {
  // This entry has no side effects, so a bare import of it would bundle nothing.
  if (entry === 'swing-elements/classes') return `export * from '${entry}';`;
  const imports = SETS[entry]?.map((name) => `swing-elements/${name}`) ?? [entry];
  return imports.map((name) => `import '${name}';`).join('');
}

/** A module is bundled with Lit, and minified by esbuild. */
async function downloadFor(entry) {
  if (SERVED_AS_IS.test(entry)) return readFileSync(new URL(import.meta.resolve(entry)));
  const { outputFiles } = await esbuild.build({
    stdin: { contents: programFor(entry), resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    // The typings for frameworks are empty modules, and esbuild warns of importing those.
    logOverride: { 'ignored-bare-import': 'silent' },
    write: false,
  });
  return outputFiles[0].contents;
}

const printRow = (entry, ...cells) =>
  console.log(entry.padEnd(46), ...cells.map((cell) => cell.toLocaleString('en').padStart(9)));

const { values: options } = parseArgs({ options: { update: { type: 'boolean' } } });
process.chdir(root);
build();

const published = entryPoints().filter((entry) => !NOT_MEASURED.test(entry));
const entries = [...published.sort(), ...Object.keys(SETS)];
const budgets = options.update ? {} : JSON.parse(readFileSync(BUDGETS_FILE, 'utf8'));
const problems = [];

printRow('Entry', 'Minified', 'Gzip', 'Budget', 'Gzip + 5%');
for (const entry of entries) {
  const code = await downloadFor(entry);
  const gzipped = gzipSync(code, { level: 9 }).length;
  if (options.update) budgets[entry] = withMargin(gzipped);
  const budget = budgets[entry];
  printRow(entry, code.length, gzipped, budget ?? '', withMargin(gzipped));
  if (typeof budget !== 'number') problems.push(`${entry} has no budget.`);
  else if (gzipped > budget) problems.push(`${entry} is over its budget.`);
}
for (const entry of Object.keys(budgets)) {
  if (!entries.includes(entry)) problems.push(`${entry} has a budget, but is no entry.`);
}

if (options.update) writeFileSync(BUDGETS_FILE, `${JSON.stringify(budgets, null, 2)}\n`);
if (problems.length) {
  fail(`${problems.join('\n')}\nEdit ${BUDGETS_FILE}, or run \`npm run size -- --update\`.`);
}
