// Runs the unit layer with Node's own test runner.
import { availableParallelism } from 'node:os';
import { run } from 'node:test';
import { inspect } from 'node:util';

const TYPESCRIPT = new URL('./register-typescript.js', import.meta.url);

/** Node's runner has no limit of its own, so an endless loop would hang the run. */
const FILE_TIMEOUT = 120_000;

const indent = (text) => text.replace(/^/gm, '    ');

/** Runs one file in a process of its own. Gives its result, and the text that it should print. */
async function runFile(file) {
  const start = performance.now();
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const titles = [];
  let output = '';

  const testNamePatterns = process.env.TEST_GREP || undefined;
  for await (const { type, data } of run({
    files: [file],
    testNamePatterns,
    timeout: FILE_TIMEOUT,
  })) {
    if (type === 'test:stdout' || type === 'test:stderr') {
      output += data.message;
    } else if (type === 'test:diagnostic' && /^(Error|Warning)/.test(data.message)) {
      // This is how Node tells of an error that comes after its test has ended.
      output += `${data.message}\n`;
    } else if (type === 'test:start') {
      titles[data.nesting] = data.name;
    } else if (type === 'test:pass' && data.details.type !== 'suite') {
      counts[data.skip || data.todo ? 'skipped' : 'passed']++;
    } else if (type === 'test:fail') {
      const { error } = data.details;
      // A suite fails with its tests, which are counted already.
      if (error.failureType === 'subtestsFailed' && counts.failed) continue;
      counts.failed++;
      const title = titles.slice(0, data.nesting + 1).join(' > ');
      output += `\n  ✖ ${title} (${file}:${data.line})\n${indent(inspect(error.cause ?? error, { depth: 6 }))}\n`;
    }
  }
  return { result: { file, ...counts, milliseconds: performance.now() - start }, output };
}

/** Runs the files side by side, and adds each to the report. */
export async function runUnitTests(files, report) {
  // `run()` has no option for the arguments of its processes before Node 22.
  const { NODE_OPTIONS = '' } = process.env;
  process.env.NODE_OPTIONS = `${NODE_OPTIONS} --import=${TYPESCRIPT}`;

  const waiting = [...files];
  async function work() {
    while (waiting.length > 0) {
      const { result, output } = await runFile(waiting.shift());
      console.log(output + report.add(result));
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  process.env.NODE_OPTIONS = NODE_OPTIONS;
}
