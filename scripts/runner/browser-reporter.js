import { fromRoot } from './test-files.js';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

const wasLeftOut = (test) => process.env.TEST_GREP && !test.passed && !test.error;

function count(session) {
  const tests = testsOf(session.testResults);
  const outcomes = tests.map((test) =>
    test.skipped || wasLeftOut(test) ? 'skipped' : test.passed ? 'passed' : 'failed',
  );
  // A file that does not load, or never finishes, has no failed test to show for it.
  const isFiltered = tests.some(wasLeftOut) && !session.errors.length;
  if (!session.passed && !isFiltered && !outcomes.includes('failed')) outcomes.push('failed');

  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const outcome of outcomes) totals[outcome]++;
  return totals;
}

/** Adds each finished file to the report, and prints its line. */
export function browserReporter(report) {
  const runStart = performance.now();
  // A browser starts a file as soon as it has finished the one before.
  const lastFinishByBrowser = new Map();
  return {
    reportTestFileResults({ logger, sessionsForTestFile: [session], testFile }) {
      const now = performance.now();
      const milliseconds = now - (lastFinishByBrowser.get(session.browser) ?? runStart);
      lastFinishByBrowser.set(session.browser, now);
      logger.log(report.add({ file: fromRoot(testFile), ...count(session), milliseconds }));
    },
  };
}
