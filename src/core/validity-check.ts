// An `invalid` event does not say what caused it, so the library notes each check that it starts.

/** A control's own `checkValidity()` or `reportValidity()`, or the submission of a form. */
type Check = 'check' | 'report' | 'submit';

/** The check that is running, or `undefined` if the library has started none. */
export let currentCheck: Check | undefined;

export function runCheck<Result>(check: Check, run: () => Result): Result {
  const outer = currentCheck;
  currentCheck = check;
  try {
    return run();
  } finally {
    currentCheck = outer;
  }
}
