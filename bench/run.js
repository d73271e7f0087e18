import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { markdown } from './lib/figures.js';
import { openLab } from './lib/lab.js';
import { save } from './lib/results.js';
import { writePage } from './report/page.js';
import * as suites from './suites/index.js';

const machine = {
  cpu: cpus()[0]?.model.trim(),
  cores: availableParallelism(),
  gigabytes: Math.round(totalmem() / 2 ** 30),
  system: type(),
};

async function runSuite(name, lab, options) {
  const [started, loadAtStart] = [Date.now(), loadavg()[0]];
  const figures = await suites[name].measure(lab, options);
  const load = [loadAtStart, loadavg()[0]];
  save(name, { date: new Date().toISOString(), machine, browser: lab.version, load, ...figures });
  for (const table of suites[name].tables(figures)) console.log(`\n${markdown(table)}`);
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(
    `\nSaved bench/out/${name}.json after ${seconds} s, at a load of ${load[1].toFixed(1)}.\n`,
  );
}

export async function run(options) {
  if (options.suites.length) {
    const lab = await openLab();
    try {
      for (const name of options.suites) await runSuite(name, lab, options);
    } finally {
      await lab.close();
    }
  }
  if (options.write) await writePage();
}
