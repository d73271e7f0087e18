// Real input, sent by the browser itself. A target is an element, or {x, y} in the viewport.
import { executeServerCommand } from '@web/test-runner-commands';
import { instantly } from './clock.js';
import { engine } from './engine.js';

const send = async (...command) => (await executeServerCommand('input', command)).value;

const keyName = (key) => (key === 'Space' ? ' ' : key);

function pointOf(target) {
  if (!target.getBoundingClientRect) return { x: Math.round(target.x), y: Math.round(target.y) };
  target.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = target.getBoundingClientRect();
  return pointOf({ x: x + width / 2, y: y + height / 2 });
}

/** Presses and releases a key or a chord: 'Enter', 'Space', 'Shift+Tab', 'Alt+s'. */
export const press = (chord) => send('press', chord.split(/\+(?=.)/).map(keyName));
export const keyDown = (key) => send('keyDown', keyName(key));
export const keyUp = (key) => send('keyUp', keyName(key));
/** No pause comes between the keys, however slowly they arrive. */
export const type = (text) => instantly(() => send('type', text));

/** `button` is 'left', 'middle' or 'right'. However slow a click is, it never becomes a hold. */
export const click = (target, button = 'left') =>
  instantly(() => send('click', pointOf(target), button));
export const moveTo = (target) => send('moveTo', pointOf(target));
export const mouseDown = (button = 'left') => send('mouseDown', button);
export const mouseUp = (button = 'left') => send('mouseUp', button);
/** Turns the wheel over a target, downwards for positive `pixels`. The scrolling may follow later. */
export const wheel = (target, pixels) => send('wheel', pointOf(target), pixels);

/** Releases whatever is held, parks the mouse in the corner, and ends any emulation. */
export async function resetInput() {
  await send('reset');
  // A Tab past the last control moves the focus to Firefox's toolbar.
  if (engine === 'firefox' && !document.hasFocus()) await send('refocus');
  if (touching) await touch('cancel');
  if (emulating) await emulate();
  if (hasTouchScreen) await touchScreen(false);
  if (isPinched) await pinchZoom(1);
}

// The next file runs in the same browser, and must not find the mouse where this one left it.
after(resetInput);

/** The pixels of an element, as the browser painted them. */
export async function screenshot(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  // WebKit's driver takes the last frame that was painted.
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const png = await fetch(`data:image/png;base64,${await send('screenshot')}`);
  const viewport = await createImageBitmap(await png.blob());
  const context = new OffscreenCanvas(viewport.width, viewport.height).getContext('2d');
  context.drawImage(viewport, 0, 0);
  const { x, y, width, height } = element.getBoundingClientRect();
  const scale = viewport.height / innerHeight;
  return context.getImageData(...[x, y, width, height].map((length) => Math.round(length * scale)));
}

// The rest is Chromium's alone.

let touching = false;
let emulating = false;
let penDown = false;
let hasTouchScreen = false;
let isPinched = false;

function devTools(method, parameters = {}) {
  if (engine !== 'chromium') throw new Error(`${method} needs Chromium; use skipIn().`);
  return send('devTools', method, parameters);
}

export async function collectGarbage() {
  // The last frame's layout and paint still point at removed nodes.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  await devTools('HeapProfiler.collectGarbage');
}

/** `phase` is 'start', 'move', 'end' or 'cancel'; `targets` has one entry for each finger. */
export async function touch(phase, targets = []) {
  const type = { start: 'touchStart', move: 'touchMove', end: 'touchEnd', cancel: 'touchCancel' };
  const down = phase === 'start' || phase === 'move';
  const touchPoints = down ? [targets].flat().map((at, id) => ({ ...pointOf(at), id })) : [];
  await devTools('Input.dispatchTouchEvent', { type: type[phase], touchPoints });
  touching = down;
}

/** Makes a finger the main pointer, so that `(pointer: coarse)` matches. */
export async function touchScreen(enabled = true) {
  await devTools('Emulation.setTouchEmulationEnabled', { enabled });
  hasTouchScreen = enabled;
  await new Promise(requestAnimationFrame);
}

/** Magnifies the page as two fingers do, which leaves its layout as it is. */
export async function pinchZoom(pageScaleFactor) {
  await devTools('Emulation.setPageScaleFactor', { pageScaleFactor });
  isPinched = pageScaleFactor !== 1;
  await new Promise(requestAnimationFrame);
}

/** A touch that never becomes a long press. */
export const tap = (target) =>
  instantly(async () => {
    await touch('start', target);
    await touch('end');
  });

/** `phase` is 'start', 'move' or 'end'. */
export function pen(phase, target, pressure = 0.5) {
  if (phase !== 'move') penDown = phase === 'start';
  return devTools('Input.dispatchMouseEvent', {
    type: { start: 'mousePressed', move: 'mouseMoved', end: 'mouseReleased' }[phase],
    ...pointOf(target),
    pointerType: 'pen',
    button: penDown || phase === 'end' ? 'left' : 'none',
    buttons: penDown ? 1 : 0,
    clickCount: phase === 'move' ? 0 : 1,
    force: penDown ? pressure : 0,
  });
}

/**
 * Emulates the given settings and restores those left out. `forcedColors` and `reducedMotion` take
 * `true` or their media query's value; `cpu` is how many times slower to run.
 */
export async function emulate(settings = {}) {
  const { colorScheme, forcedColors, reducedMotion, pixelRatio = 1, cpu = 1 } = settings;
  const features = Object.entries({
    'prefers-color-scheme': colorScheme,
    'forced-colors': forcedColors === true ? 'active' : forcedColors,
    'prefers-reduced-motion': reducedMotion === true ? 'reduce' : reducedMotion,
  }).map(([name, value]) => ({ name, value: value || '' }));
  await devTools('Emulation.setEmulatedMedia', { features });
  await devTools('Emulation.setCPUThrottlingRate', { rate: cpu });
  await send('pixelRatio', pixelRatio);
  emulating = Object.keys(settings).length > 0;
  await new Promise(requestAnimationFrame);
}

/**
 * What the accessibility tree holds for an element: `role`, `name`, `description`, `value`,
 * `ignored`, and states such as `checked`, `pressed`, `disabled` and `invalid`. The tree's 'true'
 * and 'false' become booleans.
 */
export async function accessibleNode(element) {
  window.inspectedElement = element;
  try {
    const { result } = await devTools('Runtime.evaluate', { expression: 'inspectedElement' });
    const { objectId } = result;
    const tree = await devTools('Accessibility.getPartialAXTree', {
      objectId,
      fetchRelatives: false,
    });
    await devTools('Runtime.releaseObject', { objectId });
    const [{ role, name, description, value, ignored, properties = [] }] = tree.nodes;
    const states = properties.map(({ name, value: { value } }) => [
      name,
      value === 'true' || value === 'false' ? value === 'true' : value,
    ]);
    return {
      ...Object.fromEntries(states),
      role: role?.value,
      name: name?.value ?? '',
      description: description?.value ?? '',
      value: value?.value,
      ignored,
    };
  } finally {
    delete window.inspectedElement;
  }
}

/** Runs `work` while one accessibility tree follows every change, as it does for a screen reader. */
export async function withAccessibility(work) {
  await devTools('Accessibility.enable');
  try {
    await work();
  } finally {
    await devTools('Accessibility.disable');
  }
}

/** The drawing commands of the page as Chromium prints it. */
export async function printed(options) {
  const { data } = await devTools('Page.printToPDF', options);
  const pdf = atob(data);
  const streams = [...pdf.matchAll(/\/FlateDecode\s+\/Length (\d+)>> stream\n/g)].map(
    ({ 0: start, 1: length, index }) => pdf.substr(index + start.length, length),
  );
  const inflate = (stream) => {
    const bytes = new Blob([Uint8Array.from(stream, (character) => character.charCodeAt(0))]);
    return new Response(bytes.stream().pipeThrough(new DecompressionStream('deflate'))).text();
  };
  const texts = await Promise.all(streams.map(inflate));
  return texts.filter((text) => / cm\n/.test(text)).join('');
}
