import { isBrowserTest, isUnitTest } from './test-files.js';

/** The folder of browser tests that belongs to a file: its family's, or else its layer's. */
function testFolderOf(file) {
  const [, layer, family] = file.split('/');
  return layer === 'widgets' ? `test/widgets/${family}/` : `test/${layer}/`;
}

/**
 * Which of the chosen test files watch mode runs after some files have changed. A test file affects
 * itself alone. Any other file affects all that were named on the command line. If none were, it
 * affects the unit tests and its own folder's browser tests, since all of them would take minutes.
 */
export function affectedFiles(changedFiles, chosenFiles, { isNamed }) {
  function affects(changed, test) {
    if (isUnitTest(changed) || isBrowserTest(changed)) return changed === test;
    return isNamed || isUnitTest(test) || test.startsWith(testFolderOf(changed));
  }
  return chosenFiles.filter((test) => changedFiles.some((changed) => affects(changed, test)));
}
