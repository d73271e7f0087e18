import { readdirSync, readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import { letters } from './shared-names.js';

const PRIVATE_PROPERTY = /--_[a-z][a-z-]*/g;

/** Shortens the `--_name` properties. They inherit, so each keeps a name of its own everywhere. */
export function shortPrivateProperties() {
  const sources = readdirSync('src', { recursive: true }).filter((path) => path.endsWith('.ts'));
  const text = sources.sort().map((path) => readFileSync(`src/${path}`, 'utf8'));
  const names = [...new Set(text.join().match(PRIVATE_PROPERTY))];
  return {
    name: 'short-private-properties',
    transform(code, id) {
      if (!id.endsWith('.ts')) return null;
      const output = new MagicString(code);
      output.replace(PRIVATE_PROPERTY, (name) => `--_${letters(names.indexOf(name))}`);
      return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
    },
  };
}
