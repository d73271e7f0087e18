// gzip looks back only 32 kB, so a bundle is smaller when its style sheets lie together. Bundlers
// lay modules out in the order of their imports, and a style module may run at any time.
import { readdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import MagicString from 'magic-string';

const isStyles = (path) => /(styles|tokens|button-face)\.[jt]s$/.test(path);

/** The order in which the widgets compress best, found by search. Any others follow. */
const KIN = `layout tool-bar radio-button toggle-button button menu-item radio-group label checkbox
  color-chooser spinner color-swatches slider color-button text-area tabbed-pane range-slider
  scroll-bar list color-dialog text-field menu combo-box menu-bar scroll-pane paint-panel`.split(
  /\s+/,
);

/** What a bundle of everything starts with: other people's code, every style module, the classes. */
function leadingImports() {
  const rank = (path) => (path.startsWith('core') ? -1 : KIN.indexOf(basename(dirname(path))));
  const styles = readdirSync('src', { recursive: true }).filter(isStyles).sort();
  const ours = [
    ...styles.sort((a, b) => rank(a) - rank(b)),
    ...KIN.map((name) => `widgets/${name}/${name}.ts`),
  ];
  const paths = ['culori/fn', 'lit/html.js', ...ours.map((path) => resolve('src', path))];
  return paths.map((path) => `import ${JSON.stringify(path)};`).join('');
}

/** Moves each module's imports of styles to its top. With `entry`, that module imports them all. */
export const stylesFirst = (entry) => ({
  name: 'styles-first',
  transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    const output = new MagicString(code);
    if (entry && id === resolve(entry)) output.prepend(leadingImports());
    for (const { type, source, start, end } of this.parse(code).body) {
      if (type !== 'ImportDeclaration' || !isStyles(source.value)) continue;
      output.appendLeft(0, code.slice(start, end)).remove(start, end);
    }
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
  },
});
