const SLOWEST_SHOWN = 10;

const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(1)} s`;

/**
 * The results of a run, from both layers. A file's result is
 * `{ file, passed, failed, skipped, milliseconds }`.
 */
export class Report {
  #results = [];
  #unfinished;

  constructor(files) {
    this.#unfinished = new Set(files);
  }

  /** Records a file's result, and gives the line to print for it. */
  add(result) {
    const { file, passed, failed } = result;
    this.#results.push(result);
    this.#unfinished.delete(file);
    return `${failed ? 'FAIL' : 'ok  '} ${file} (${passed}/${passed + failed})`;
  }

  /** A file that never finished counts as one failure, so that a run that is cut short fails. */
  get totals() {
    const sum = (outcome) => this.#results.reduce((total, result) => total + result[outcome], 0);
    return {
      passed: sum('passed'),
      failed: sum('failed') + this.#unfinished.size,
      skipped: sum('skipped'),
    };
  }

  /** The end of a run's output. Its last line is the totals. */
  summary() {
    const { passed, failed, skipped } = this.totals;
    const failedFiles = this.#results.filter(({ failed }) => failed).map(({ file }) => `  ${file}`);
    const paragraphs = [
      this.#results.length > 1 && ['Slowest files:', ...this.#slowest()],
      failedFiles.length > 0 && ['Failed files:', ...failedFiles],
      this.#unfinished.size > 0 && [`Files that did not finish: ${this.#unfinished.size}`],
      [`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`],
    ];
    return paragraphs
      .filter(Boolean)
      .map((lines) => `\n${lines.join('\n')}`)
      .join('\n');
  }

  #slowest() {
    return this.#results
      .toSorted((one, other) => other.milliseconds - one.milliseconds)
      .slice(0, SLOWEST_SHOWN)
      .map(({ file, milliseconds }) => `${seconds(milliseconds).padStart(9)}  ${file}`);
  }
}
