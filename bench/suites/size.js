// Gzipped bytes beside other libraries. The budgets are in scripts/size.js.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/setup.js';
import { contenders, isStyledRival, titleOf } from '../contenders.js';
import { bundle, versions } from '../lib/bundle.js';
import { lowest, show, verdict } from '../lib/figures.js';

const CONTROLS = ['button', 'checkbox', 'radio', 'slider'];
const SETS = {
  Button: ['button'],
  'Four controls': CONTROLS,
  'With a chooser': [...CONTROLS, 'color'],
};

async function weigh({ widgets }, set, theme) {
  if (!set.every((widget) => widgets[widget] && !widgets[widget].partial)) return undefined;
  const { js, css } = await bundle(
    set.flatMap((widget) => widgets[widget].imports),
    theme,
  );
  return [js, css]
    .filter(Boolean)
    .reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0);
}

export async function measure(lab, options) {
  const names = options.names.filter(
    (name) => !contenders[name].reference && contenders[name].widgets.button,
  );
  const sizes = {};
  for (const name of names) {
    const contender = contenders[name];
    const size = (sizes[name] = {});
    for (const set in SETS) size[set] = await weigh(contender, SETS[set]);
    // What the theme adds to the four controls, so that code they share is counted once.
    if (contender.theme)
      size.theme = (await weigh(contender, CONTROLS, contender.theme)) - size['Four controls'];
  }
  const budgets = spawnSync(process.execPath, [join(root, 'scripts/size.js')], {
    stdio: 'inherit',
  });
  return { versions: versions(names), sizes, isWithinBudgets: budgets.status === 0 };
}

export function tables({ sizes, isWithinBudgets }) {
  const columns = [...Object.keys(SETS), 'theme'];
  const rivals = Object.keys(sizes).filter((name) => isStyledRival(name));
  const targets = Object.keys(SETS).flatMap((set) => {
    const rival = lowest(rivals, (name) => sizes[name][set]);
    if (!rival || !sizes.ours) return [];
    const [ours, limit] = [sizes.ours[set], sizes[rival][set]];
    return [[`${set}, against ${titleOf(rival)}`, show(ours), show(limit), verdict(ours < limit)]];
  });
  return [
    {
      title: 'Gzipped bytes',
      rows: [
        ['Library', ...Object.keys(SETS), 'Theme, extra'],
        ...Object.entries(sizes).map(([name, size]) => [
          titleOf(name),
          ...columns.map((column) => show(size[column])),
        ]),
      ],
    },
    {
      title: 'Targets for size',
      rows: [
        ['Target', 'Ours', 'Below', 'Result'],
        ...targets,
        ['The budgets of `npm run size`', '', '', verdict(isWithinBudgets)],
      ],
    },
  ];
}

export const charts = ({ sizes }) =>
  ['Button', 'Four controls'].map((set) => ({
    title: `${set}: gzipped kB`,
    bars: Object.entries(sizes).map(([name, size]) => ({ name, value: size[set] / 1000 })),
  }));
