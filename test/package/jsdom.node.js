import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { JSDOM, VirtualConsole } from 'jsdom';

test('a checkbox can be created, connected and checked in jsdom', async () => {
  // An error in a constructor or a callback is reported, not thrown.
  const errors = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', ({ message }) =>
    errors.push(message),
  );
  const { window } = new JSDOM('<!doctype html>', { runScripts: 'outside-only', virtualConsole });
  window.eval(readFileSync(new URL('../../dist/cdn/swing-elements.js', import.meta.url), 'utf8'));

  const checkbox = window.document.createElement('x-checkbox');
  checkbox.textContent = 'Bold';
  window.document.body.append(checkbox);
  await checkbox.updateComplete;
  assert.deepEqual(errors, []);
  assert.ok(checkbox instanceof window.SwingElements.XCheckbox);
  assert.equal(checkbox.checked, false);

  checkbox.click();
  assert.equal(checkbox.checked, true);
  checkbox.checked = false;
  await checkbox.updateComplete;
  assert.equal(checkbox.checked, false);

  checkbox.remove();
  assert.deepEqual(errors, []);
});
