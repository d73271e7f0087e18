// `npm run reference`: writes the reference pages, and adds new public names to their list. It
// never takes a name off the list, since that breaks pages and must be done on purpose.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { root } from '../setup.js';
import { analyse } from './analyse.js';
import { committedNames, NAMES_FILE, publicNames } from './public-names.js';
import { REFERENCE, referencePages } from './reference.js';

process.chdir(root);
const analysis = await analyse();

const pages = await referencePages(analysis.manifest);
mkdirSync(REFERENCE, { recursive: true });
for (const file of readdirSync(REFERENCE)) if (!pages[file]) rmSync(`${REFERENCE}/${file}`);
for (const [file, text] of Object.entries(pages)) writeFileSync(`${REFERENCE}/${file}`, text);

const names = [...new Set([...committedNames(), ...publicNames(analysis)])].sort();
writeFileSync(NAMES_FILE, `${names.join('\n')}\n`);
console.log(`Wrote ${Object.keys(pages).length} pages and ${names.length} public names.`);
