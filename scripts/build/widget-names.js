import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../setup.js';

/** Each NAME that has an entry `swing-elements/NAME`. */
export function widgetNames() {
  const widgets = join(root, 'src/widgets');
  return readdirSync(widgets).filter((name) => existsSync(join(widgets, name, 'define.ts')));
}
