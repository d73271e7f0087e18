/** @type {'chromium' | 'firefox' | 'webkit'} */
export const engine = document.documentElement.dataset.engine;

/**
 * Skips the running test in the given engines and prints why. Mocha's context is `this` in a
 * `function`: `it('...', function () { skipIn(this, ['webkit'], 'It has no ...'); })`.
 */
export function skipIn(context, engines, reason) {
  if (!reason) throw new Error('skipIn() needs a reason.');
  if (![engines].flat().includes(engine)) return;
  // In a `before` hook, the whole suite is skipped.
  const { test, currentTest } = context;
  const skipped = test.title.startsWith('"before all"') ? test.parent : (currentTest ?? test);
  console.log(`Skipped in ${engine}: ${skipped.fullTitle()}: ${reason}`);
  context.skip();
}
