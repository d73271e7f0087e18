import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../setup.js';

/** All that the gallery's pages load. They reach it by relative addresses alone. */
const SITE_FOLDERS = ['demo', 'dist/cdn', 'dist/skins', 'dist/locales'];

const FRONT_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=demo/index.html">
<title>swing-elements</title>
<a href="demo/index.html">The gallery</a>
</html>
`;

/** Copies the gallery, and the built files that it needs, into `folder`. */
export function writeSite(folder) {
  for (const name of SITE_FOLDERS) {
    if (!existsSync(join(root, name))) throw new Error(`There is no ${name}. Run "npm run build".`);
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  writeFileSync(join(folder, 'index.html'), FRONT_PAGE);
}
