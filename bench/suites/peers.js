// Creating, updating and memory, beside other libraries.
import { contenders, isRival, isStyledRival, titleOf } from '../contenders.js';
import { versions } from '../lib/bundle.js';
import { lowest, medians, show, verdict } from '../lib/figures.js';
import { instancesOf } from '../lib/instances.js';
import { widgets } from '../widgets.js';

/** A peer this many times slower than the quickest, at both steps, is sampled only once. */
const FAR_BEHIND = 2;

const hasRival = (widget) =>
  Object.keys(contenders).some((name) => contenders[name].widgets[widget] && isRival(name, widget));

function best(cases, figure, counts = isRival) {
  const rivals = cases.filter(({ name, widget }) => counts(name, widget));
  return lowest(rivals, ({ median }) => median[figure]);
}

const isFarBehind = ({ name, widget, median }, cases) =>
  isRival(name, widget) &&
  ['create', 'update'].every((step) => median[step] > FAR_BEHIND * best(cases, step)?.median[step]);

export async function measure(lab, { names, n, all, rounds = 3, timeout = 15, ...options }) {
  const groups = [];
  for (const widget of options.widgets.filter(hasRival)) {
    const count = widgets[widget].count ?? n;
    const cases = names
      .filter((name) => contenders[name].widgets[widget])
      .map((name) => ({ name, widget, n: count, samples: [], median: {} }));
    const pages = new Map();
    console.error(`peers: ${widget}`);
    for (const entry of cases) {
      pages.set(entry, await instancesOf(lab, entry.name, widget, timeout));
      await pages.get(entry).check(entry);
    }
    for (let round = 0; round < rounds; round++) {
      // Each round starts one contender further on.
      for (const entry of cases.map((_, i) => cases[(i + round) % cases.length])) {
        if (!all && isFarBehind(entry, cases)) continue;
        await pages.get(entry).sample(entry);
        entry.median = medians(entry.samples);
      }
    }
    if (cases.length) groups.push({ widget, n: count, cases });
  }
  return { rounds, versions: versions(names), groups };
}

function targets({ widget, cases }) {
  const { title, timesLit } = widgets[widget];
  const [ours, lit] = ['ours', 'lit'].map((name) => cases.find((entry) => entry.name === name));
  if (!ours) return [];
  const row = (target, figure, limit, digits) => [
    title,
    target,
    show(figure, digits),
    show(limit, digits),
    verdict(figure <= limit),
  ];
  const against = (target, figure, rival) =>
    rival
      ? [row(`${target} ${titleOf(rival.name)}`, ours.median[figure], rival.median[figure])]
      : [];
  return [
    ...(timesLit && lit
      ? [row('Create, times bare Lit', ours.median.create / lit.median.create, timesLit, 2)]
      : []),
    ...against('Create, ms, against', 'create', best(cases, 'create')),
    ...against('Update, ms, against', 'update', best(cases, 'update')),
    ...against('Heap, bytes, against', 'jsHeap', best(cases, 'jsHeap', isStyledRival)),
  ];
}

function figures({ widget, n, cases }) {
  const creating = (samples) => samples.map(({ create }) => create).filter(Number.isFinite);
  const range = (times) =>
    `${show(Math.min(...times))} to ${show(Math.max(...times))} (${times.length})`;
  return {
    title: `${widgets[widget].title}: ${show(n, 0)} ${n === 1 ? 'instance' : 'instances'}`,
    rows: [
      ['Library', 'Create, ms', 'Range (samples)', 'Update, ms', 'Heap each, bytes', 'Nodes each'],
      ...cases.map(({ name, median, samples }) => [
        titleOf(name),
        show(median.create),
        range(creating(samples)),
        show(median.update),
        show(median.jsHeap, 0),
        show(median.nodes, 0),
      ]),
    ],
    remarks: cases.flatMap(({ name, error }) =>
      [error, contenders[name].widgets[widget].note]
        .filter(Boolean)
        .map((remark) => `${titleOf(name)}: ${remark}.`),
    ),
  };
}

export const tables = ({ groups }) => [
  ...groups.map(figures),
  {
    title: 'Targets beside the peers',
    rows: [['Widget', 'Target', 'Ours', 'At most', 'Result'], ...groups.flatMap(targets)],
  },
];

export const charts = ({ groups }) =>
  groups.flatMap(({ widget, n, cases }) =>
    ['create', 'update'].map((step) => ({
      title: `${widgets[widget].title}: ${step} ${show(n, 0)}, ms`,
      bars: cases
        .filter(({ name }) => name === 'ours' || isRival(name, widget))
        .map(({ name, median }) => ({ name, value: median[step] })),
    })),
  );
