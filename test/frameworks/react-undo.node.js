/* global document, undoManager -- in the functions that run in the page */
import assert from 'node:assert/strict';
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/runner/browsers.js';
import { builders } from './builders.node.js';

const PAGE = '<!doctype html><app-root></app-root><script src="out/app.js"></script>';
const APP = `
import { useEffect, useRef, useState } from 'react';
import { UndoManager } from 'swing-elements';

window.undoManager = new UndoManager();

export default function App() {
  const [state, setState] = useState({
    line: '', text: '', count: '', size: 'a', ticked: false, pick: 'a', tags: [],
  });
  const form = useRef();
  useEffect(() => undoManager.track(form.current), []);
  const set = (name, value) => setState((old) => ({ ...old, [name]: value }));
  const bind = (name) => ({ name, value: state[name], onChange: (e) => set(name, e.target.value) });
  const toggle = (tag, on) => set('tags', on ? [...state.tags, tag] : state.tags.filter((it) => it !== tag));
  return (
    <form ref={form}>
      <input {...bind('line')} />
      <textarea {...bind('text')} />
      <input type="number" {...bind('count')} />
      <select {...bind('size')}><option>a</option><option>b</option></select>
      <input type="checkbox" name="ticked" checked={state.ticked}
        onChange={(e) => set('ticked', e.target.checked)} />
      {['a', 'b'].map((it) => (
        <span key={it}>
          <input type="radio" {...bind('pick')} value={it} checked={state.pick === it} />
          <input type="checkbox" name="tags" value={it} checked={state.tags.includes(it)}
            onChange={(e) => toggle(it, e.target.checked)} />
        </span>
      ))}
      <pre>{JSON.stringify(state)}</pre>
    </form>
  );
}`;

/** A control, the keys that change it, and the state that they bring. */
const EDITS = [
  ['[name=line]', 'ab', { line: 'ab' }],
  ['[name=text]', 'cd', { text: 'cd' }],
  ['[name=count]', '12', { count: '12' }],
  ['[name=size]', 'b', { size: 'b' }],
  ['[name=ticked]', ' ', { ticked: true }],
  ['[name=pick][value=b]', ' ', { pick: 'b' }],
  ['[name=tags][value=b]', ' ', { tags: ['b'] }],
];

let browser;
before(async () => (browser = await puppeteer.launch(await chromiumOptions())));
after(() => browser?.close());

for (const name of ['React 19', 'React 18']) {
  describe(`undo of the native controls of ${name}`, () => {
    let folder, page;

    before(async () => {
      folder = await mkdtemp(join(tmpdir(), 'swing-undo-'));
      await writeFile(join(folder, 'App.jsx'), APP);
      await writeFile(join(folder, 'index.html'), PAGE);
      const packages = fileURLToPath(new URL('node_modules', import.meta.url));
      await symlink(packages, join(folder, 'node_modules'), 'junction');
      await builders[name](folder);
      page = await browser.newPage();
    });
    after(() => rm(folder, { recursive: true }));

    const look = () =>
      page.evaluate(() => ({
        state: JSON.parse(document.querySelector('pre').textContent),
        controls: [...new FormData(document.querySelector('form'))],
      }));

    for (const [selector, keys, change] of EDITS) {
      it(`takes the state along for ${selector}`, async () => {
        await page.goto(pathToFileURL(join(folder, 'index.html')).href);
        await page.waitForFunction(() => document.querySelector('pre'));
        const first = await look();
        await page.type(selector, keys);
        const edited = await look();
        assert.deepEqual(edited.state, { ...first.state, ...change });
        await page.evaluate(() => undoManager.undo());
        assert.deepEqual(await look(), first);
        await page.evaluate(() => undoManager.redo());
        assert.deepEqual(await look(), edited);
      });
    }
  });
}
