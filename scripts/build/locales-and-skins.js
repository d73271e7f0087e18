import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

/** Each is a classic script and a module at once, in ASCII for pages that declare no charset. */
async function locales() {
  const { outputFiles } = await build({
    entryPoints: ['src/locales/*.ts'],
    outdir: resolve('dist/locales'),
    absWorkingDir: process.cwd(),
    bundle: true,
    minify: true,
    format: 'iife',
    charset: 'ascii',
    target: 'es2022',
    write: false,
  });
  return outputFiles.map(({ path, text }) => [path, text]);
}

/** How many separate times one skin may come back, going down through others. */
const MAX_RETURNS = 3;

/**
 * Rewrites `@scope` as a selector for the elements whose nearest skin is `name`, because Firefox
 * lets `::part` rules pass a scope's lower limit.
 */
function withoutScope(css, name) {
  const own = `[data-skin='${name}']`;
  const other = `[data-skin]:not(${own})`;
  const stretches = Array.from({ length: MAX_RETURNS + 1 }, (_, returns) => {
    const start = `${own} ${other} `.repeat(returns) + own;
    return `:is(${start}, ${start} *):not(${start} ${other}, ${start} ${other} *)`;
  });
  return css
    .replaceAll(`@scope (${own}) to ([data-skin])`, `:where(${stretches.join(', ')})`)
    .replaceAll(':where(:scope, :scope *)', '&');
}

/** Only Firefox gets the long selectors, which WebKit is slow to match. */
const forEveryEngine = (css, name) =>
  `@supports not (-moz-appearance: none) {\n${css}}\n\n` +
  `@supports (-moz-appearance: none) {\n${withoutScope(css, name)}}\n`;

/** Each is the shared rules under the skin's name, followed by its own. */
function skins() {
  const shared = readFileSync('src/skins/shared/parts.css', 'utf8');
  return readdirSync('src/skins')
    .filter((file) => file.endsWith('.css'))
    .map((file) => {
      const name = file.replace('.css', '');
      const css = `${shared.replaceAll('NAME', name)}\n${readFileSync(`src/skins/${file}`, 'utf8')}`;
      return [resolve('dist/skins', file), forEveryEngine(css, name)];
    });
}

/** Pairs of an absolute path and its contents. */
export const localesAndSkins = async () => [...(await locales()), ...skins()];
