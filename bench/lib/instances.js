// Creates, updates and removes many instances of one contender's widget.
import { join } from 'node:path';
import { contenders } from '../contenders.js';
import { attempt } from './lab.js';
import { out } from './results.js';

const HEAD = `<style>
  .column { display: flex; flex-direction: column; align-items: start; gap: 4px }
  .slider > *, .range > * { width: 300px }
</style><script type="module" src="/bench/page/instances.js"></script>`;

const markup = ({ item, wrap = (items) => items }, n) =>
  wrap(Array.from({ length: n }, (_, i) => item(i)).join(''));

async function memory(cdp) {
  await cdp.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await cdp.send('Runtime.getHeapUsage');
  const { nodes } = await cdp.send('Memory.getDOMCounters');
  return { jsHeap: usedSize, blinkHeap: embedderHeapUsedSize, nodes };
}

/** Both methods take a case, `{ n, samples }`, and leave its `error` when they fail. */
export async function instancesOf(lab, name, widget, timeout) {
  const { theme, inert, shell = (stage) => stage, widgets } = contenders[name];
  const spec = widgets[widget];
  const body = shell(`<div id="stage" class="column ${widget}"></div>`);
  const path = await lab.addPage({ imports: spec.imports, theme, head: HEAD, body });
  const changes = ['select', 'update'].filter((step) => spec[step]);

  /** Saves pictures of two instances, and requires each timed change to alter them. */
  async function check({ page, call }) {
    const shoot = (step) =>
      page.screenshot({ path: join(out, `${name}-${widget}-${step}.png`), animations: 'disabled' });
    await call('prepareCreate', markup(spec, 2));
    await call('run');
    await call('verify', spec.update[0], 2);
    let before = await shoot('create');
    for (const step of changes) {
      await call('prepareSet', spec[step]);
      await call('run');
      const after = await shoot(step);
      if (after.equals(before) && !inert) throw new Error(`${step} changed no pixel`);
      before = after;
    }
  }

  /** Fills `result` step by step, so that a timeout keeps what was measured before it. */
  async function sample({ cdp, call, cpu }, { n, remove }, result) {
    async function time(step, prepare, argument) {
      await call(prepare, argument);
      const start = await cpu();
      result[`${step}Settled`] = await call('run');
      result[step] = (await cpu()) - start;
    }
    // One instance first, to keep fonts, templates and stylesheet parsing out of the figures.
    for (const html of [markup(spec, 1), '']) {
      await call('prepareCreate', html);
      await call('run');
    }
    const empty = await memory(cdp);
    await time('create', 'prepareCreate', markup(spec, n));
    const full = await memory(cdp);
    for (const key in full) result[key] = (full[key] - empty[key]) / n;
    await call('verify', spec.update[0], n);
    for (const step of changes) await time(step, 'prepareSet', spec[step]);
    if (remove) await time('remove', 'prepareCreate', '');
  }

  return {
    check: (entry) => attempt(entry, lab.withPage(path, timeout, check)),
    async sample(entry) {
      if (entry.error) return;
      const result = {};
      await attempt(
        entry,
        lab.withPage(path, timeout, (tools) => sample(tools, entry, result)),
      );
      entry.samples.push({ ...result });
    },
  };
}
