// The command line of `npm test`.
import { parseArgs } from 'node:util';
import { fail } from '../setup.js';
import { allTestFiles, isUnitTest, selects } from './test-files.js';

const USAGE = `Usage: npm test -- [options] [files, folders or globs...]
  --engine NAME  chromium (the default), firefox or webkit
  --browsers N   how many browsers run side by side
  --built        test dist/ in place of src/
  --unit         run the unit tests alone
  --watch        run again after each change`;

const refuse = (message) => fail(`${message}\n${USAGE}`);

function parse() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        engine: { type: 'string', default: 'chromium' },
        browsers: { type: 'string' },
        built: { type: 'boolean' },
        unit: { type: 'boolean' },
        watch: { type: 'boolean' },
      },
    });
  } catch (error) {
    refuse(error.message);
  }
}

/** The test files that the options choose. */
export function chosenFiles({ patterns, unit }) {
  return allTestFiles()
    .filter((file) => !unit || isUnitTest(file))
    .filter((file) => patterns.length === 0 || patterns.some((pattern) => selects(pattern, file)));
}

/** Exits with the usage when an argument is wrong. */
export function readOptions() {
  const { values, positionals: patterns } = parse();
  if (values.browsers !== undefined && !/^[1-9]\d*$/.test(values.browsers)) {
    refuse(`--browsers takes a whole number from 1, not "${values.browsers}".`);
  }
  for (const pattern of patterns) {
    if (chosenFiles({ ...values, patterns: [pattern] }).length > 0) continue;
    refuse(`There is no ${values.unit ? 'unit test' : 'test'} file at ${pattern}.`);
  }
  return { ...values, browsers: values.browsers && Number(values.browsers), patterns };
}
