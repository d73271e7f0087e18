// Every name that a page can depend on, one to a line.
import { readdirSync, readFileSync } from 'node:fs';
import { declarationsOf } from './analyse.js';

export const NAMES_FILE = 'public-names.txt';

export const committedNames = () => readFileSync(NAMES_FILE, 'utf8').split(/\r?\n/).filter(Boolean);

/** The entries of `exports` that lead to a file, with each `*` filled in from dist/. */
export function entryPoints() {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const built = readdirSync('dist', { recursive: true })
    .map((path) => `./dist/${path.replaceAll('\\', '/')}`)
    .filter((path) => /\.(js|css|json)$/.test(path));
  return Object.entries(exports).flatMap(([entry, target]) => {
    const file = target?.default ?? target;
    if (typeof file !== 'string') return [];
    // What lies deeper than a `*` is a chunk, whose name may change.
    const pattern = new RegExp(`^${file.replaceAll('.', '\\.').replace('*', '([^/]+)')}$`);
    return ['./package.json', ...built]
      .map((path) => pattern.exec(path))
      .filter(Boolean)
      .map(([, star]) => `${name}${entry.slice(1).replace('*', star)}`);
  });
}

function namesIn(declaration) {
  const owner = declaration.tagName ?? declaration.name;
  const list = (kind, entries = []) =>
    entries.map(({ name }) => `${owner} ${kind} ${name || '(default)'}`);
  const kindOf = (member) =>
    `${member.static ? 'static ' : ''}${member.kind === 'field' ? 'property' : 'method'}`;
  return [
    ...(declaration.tagName ? [`tag ${owner}`] : []),
    ...(declaration.members ?? []).flatMap((member) => list(kindOf(member), [member])),
    ...list('attribute', declaration.attributes),
    ...list('event', declaration.events),
    ...list('slot', declaration.slots),
    ...list('part', declaration.cssParts),
    ...list('state', declaration.cssStates),
    ...(declaration.cssProperties ?? []).map(({ name }) => `token ${name}`),
  ];
}

/** Today's names. The entry points need a build. */
export const publicNames = ({ manifest, exportNames }) => [
  ...entryPoints().map((entry) => `entry ${entry}`),
  ...exportNames.map((name) => `export ${name}`),
  ...declarationsOf(manifest).flatMap(namesIn),
];
