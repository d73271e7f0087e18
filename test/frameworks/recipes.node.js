// Reads the recipes out of the manual, so that what is tested is what people copy.
import { readFileSync } from 'node:fs';

const manual = readFileSync(new URL('../../docs/frameworks.md', import.meta.url), 'utf8');

/** Code blocks by file name, which each gives in a comment on its first line. */
function filesIn(text) {
  const entries = [...text.matchAll(/^```\w*\r?\n(.*?)^```/gms)].map(([, code]) => {
    const name = /^(?:\/\/|<!--) ([\w.-]+\.\w+)/.exec(code)?.[1];
    if (!name) throw new Error(`This block of docs/frameworks.md names no file:\n${code}`);
    return [name, code];
  });
  return Object.fromEntries(entries);
}

const [introduction, ...sections] = manual.split(/^## /m);

/** For each heading, its own files and the introduction's. */
export const recipes = Object.fromEntries(
  sections.map((text) => [/.*/.exec(text)[0], { ...filesIn(introduction), ...filesIn(text) }]),
);
