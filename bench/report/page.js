// Puts the saved figures between the markers of docs/performance.md, and draws its chart.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { fail, root } from '../../scripts/setup.js';
import { markdown } from '../lib/figures.js';
import { load } from '../lib/results.js';
import * as suites from '../suites/index.js';
import { chart } from './chart.js';

const PAGE = join(root, 'docs/performance.md');
const CHART = join(root, 'docs/images/performance.svg');

function replace(page, name, text) {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) fail(`${PAGE} needs ${open} and then ${close}.`);
  return `${page.slice(0, start)}${open}\n\n${text}\n\n${page.slice(end)}`;
}

function conditions({ date, machine: { cpu, cores, gigabytes, system }, browser, versions = {} }) {
  const packages = Object.entries(versions).map(([name, version]) => `\`${name}\` ${version}`);
  const peers = packages.length ? ` Packages: ${packages.join(', ')}.` : '';
  return `Measured on ${date.slice(0, 10)} in Chromium ${browser}: ${cpu}, ${cores} cores, ${gigabytes} GB, ${system}.${peers}`;
}

export async function writePage() {
  const saved = Object.keys(suites)
    .map((name) => [name, load(name)])
    .filter(([, result]) => result);
  if (!saved.length) fail('There are no figures in bench/out. Run "npm run bench" first.');

  let page = readFileSync(PAGE, 'utf8');
  for (const [name, result] of saved) {
    const tables = suites[name].tables(result).map(markdown);
    page = replace(page, name, [...tables, conditions(result)].join('\n\n'));
  }
  const charts = saved.flatMap(([name, result]) => suites[name].charts?.(result) ?? []);
  if (charts.length) {
    mkdirSync(dirname(CHART), { recursive: true });
    writeFileSync(CHART, chart(charts));
    page = replace(
      page,
      'chart',
      '![Bar charts of the tables below. Shorter bars are better.](images/performance.svg)',
    );
  }
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
  console.log(`Wrote ${saved.map(([name]) => name).join(', ')} to docs/performance.md.`);
}
