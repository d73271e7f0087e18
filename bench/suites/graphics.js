// What `Graphics` adds to the same drawing on a bare context.
import { medians, show, verdict } from '../lib/figures.js';

const MOST_TIMES = 1.2;
const WARM_UPS = 3;
const WAYS = ['graphics', 'bare'];

export async function measure(lab, { n, rounds = 21, timeout = 120 }) {
  const path = await lab.addPage({ imports: ['./page/graphics.js'] });
  const shapes = n * 10;
  return lab.withPage(path, timeout, async ({ call }) => {
    const different = await call('prepare', shapes);
    const samples = { graphics: [], bare: [] };
    for (let round = -WARM_UPS; round < rounds; round++) {
      for (const way of round % 2 ? WAYS : WAYS.toReversed()) {
        const times = await call('paint', way);
        if (round >= 0) samples[way].push(times);
      }
    }
    return { rounds, shapes, different, samples };
  });
}

export function tables({ shapes, different, samples }) {
  const [ours, bare] = WAYS.map((way) => medians(samples[way]));
  const parts = {
    total: 'Calls and rasterising',
    calls: 'Calls alone',
    rasterising: 'Rasterising alone',
  };
  return [
    {
      title: `${show(shapes, 0)} shapes take at most ${MOST_TIMES} times as long as on a bare context`,
      rows: [
        ['Part', '`Graphics`, ms', 'Bare, ms', 'Times', 'Result'],
        ...Object.entries(parts).map(([part, title]) => {
          const times = ours[part] / bare[part];
          return [
            title,
            show(ours[part], 1),
            show(bare[part], 1),
            show(times, 2),
            verdict(times <= MOST_TIMES),
          ];
        }),
      ],
      remarks: [`The two pictures differ in ${show(different * 100, 2)}% of their pixels.`],
    },
  ];
}
