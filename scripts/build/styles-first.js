// gzip looks back only 32 kB, so a bundle is smaller when its style sheets lie together. Bundlers
// lay modules out in the order of their imports, and a style module may run at any time.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import MagicString from 'magic-string';

const isStyles = (path) => /(styles|tokens|button-face)\.[jt]s$/.test(path);

/** What a bundle of everything starts with: other people's code, and then every style module. */
function leadingImports() {
  const styles = readdirSync('src', { recursive: true }).filter(isStyles).sort();
  const paths = ['culori/fn', 'lit/html.js', ...styles.map((path) => resolve('src', path))];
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
