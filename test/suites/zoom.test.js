import { expect, nextFrame } from '@open-wc/testing';
import 'swing-elements';
import { deepPart, deepSettle } from '../support/deep.js';
import { mount, part } from '../support/dom.js';
import { skipIn } from '../support/engine.js';
import { emulate, pinchZoom, press, resetInput } from '../support/input.js';
import { tips, untilTip } from '../support/tooltips.js';
import { all, cell, drag, drawn, header, numbered, scroll } from '../widgets/table/support.js';

afterEach(resetInput);

/** The CSS zoom of what the running test shows. */
let zoom;
beforeEach(() => (zoom = 1));

/** A box in the viewport's pixels. WebKit leaves the zoom out. */
function boxOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return new DOMRect(...[x, y, width, height].map((n) => (element.currentCSSZoom ? n : n * zoom)));
}

function pointAt(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = boxOf(element);
  return { x: Math.round(x + width * across), y: Math.round(y + height * down) };
}

const dragBy = (from, x, y) => drag(from, { x: from.x + x, y: from.y + y });
const find = (host, selector) => host.shadowRoot.querySelector(selector);

for (const { style, factor, dir, isOnTag } of [
  { style: 'zoom: 1.5', factor: 1.5, dir: 'ltr' },
  { style: 'zoom: 0.5', factor: 0.5, dir: 'rtl', isOnTag: true },
  { style: 'scale: 1.5', factor: 1.5, dir: 'rtl' },
  { style: 'transform: scale(0.5)', factor: 0.5, dir: 'ltr', isOnTag: true },
]) {
  describe(`a drag with ${style} on ${isOnTag ? 'the tag' : 'an ancestor'}, ${dir}`, () => {
    const forward = dir === 'rtl' ? -1 : 1;
    /** A share of a width from its inline start, as a share from its left. */
    const along = (share) => (dir === 'rtl' ? 1 - share : share);

    async function show(tag, attributes = '', content = '', size = 'width: 400px') {
      zoom = style.startsWith('zoom') ? factor : 1;
      const transform = `${style}; transform-origin: 0 0`;
      const { subject } = await mount(`
        <div dir="${dir}" style="width: 400px; height: 300px; margin: 20px; ${isOnTag ? '' : transform}">
          <${tag} id="subject" ${attributes} style="${size}; ${isOnTag ? transform : ''}">${content}</${tag}>
        </div>`);
      await deepSettle(subject);
      return subject;
    }

    async function showTable(length = 50) {
      const table = await show('x-table', 'aria-label="Rows" selection-mode="cells"');
      table.columns = ['id', 'name', 'a', 'b'].map((key) => ({ key, width: 90 }));
      table.items = numbered(length);
      await drawn(table);
      return table;
    }

    const selectedCells = (table) =>
      all(table, '[part="cell selected"]').map(
        (it) => `${it.parentNode.ariaRowIndex - 2}:${it.ariaColIndex - 1}`,
      );

    for (const [length, top] of [
      [50, 0],
      [400_000, 1e8],
    ]) {
      it(`selects a range among ${length} rows`, async () => {
        const table = await showTable(length);
        if (top) await scroll(table, { top });
        const row = top ? length - 3 : 4;
        await drag(pointAt(cell(table, row, 1)), pointAt(cell(table, row + 1, 2), 0.5, 0.8));
        expect(selectedCells(table)).to.eql([row, row + 1].flatMap((it) => [`${it}:1`, `${it}:2`]));
      });
    }

    it('resizes a column', async () => {
      const table = await showTable();
      await dragBy(pointAt(header(table, 0).querySelector('.grip')), forward * 40 * factor, 0);
      expect(table.columnState[0].width).to.equal(130);
    });

    it('moves a column', async () => {
      const table = await showTable();
      await drag(pointAt(header(table, 0)), pointAt(header(table, 2)));
      expect(table.columnState.map(({ key }) => key)).to.eql(['name', 'a', 'id', 'b']);
    });

    for (const tag of ['x-slider', 'x-range-slider']) {
      it(`moves the thumb of ${tag}`, async () => {
        const slider = await show(tag, 'aria-label="Size" step="10"');
        await drag(pointAt(part(slider, 'thumb')), pointAt(part(slider, 'track'), along(0.3)));
        expect([slider.value].flat()[0]).to.equal(30);
      });
    }

    it('moves the thumb of a scroll bar', async () => {
      const bar = await show('x-scroll-bar', 'aria-label="Place" orientation="horizontal"');
      const from = pointAt(part(bar, 'thumb'));
      await dragBy(from, forward * 60, 0);
      expect(pointAt(part(bar, 'thumb')).x).to.be.closeTo(from.x + forward * 60, 4);
    });

    it('pages a scroll bar towards the pointer', async () => {
      const bar = await show('x-scroll-bar', 'aria-label="Place" orientation="horizontal"');
      bar.value = 50;
      await bar.updateComplete;
      await dragBy(pointAt(part(bar, 'track'), along(0.4)), 0, 0);
      expect(bar.value).to.be.below(50);
    });

    it('moves the divider of a split pane', async () => {
      const pane = await show('x-split-pane', '', '<p>A</p><p>B</p>', 'height: 99px');
      const from = pointAt(part(pane, 'divider'));
      await dragBy(from, 40, 0);
      expect(pointAt(part(pane, 'divider')).x).to.be.closeTo(from.x + 40, 1);
    });

    it('moves the thumb of a colour area', async () => {
      const chooser = await show('x-color-chooser', 'panels="hsv" value="#ff0000"');
      const area = deepPart(chooser, 'area');
      const to = pointAt(area, 0.25, 0.4);
      await drag(pointAt(area), to);
      const { x, y } = pointAt(area.querySelector('.thumb'));
      expect(Math.hypot(x - to.x, y - to.y)).to.be.below(8 * factor);
    });

    it('reports the point in a paint panel', async () => {
      const panel = await show('x-paint-panel', 'interactive aria-label="Map"');
      await drag(pointAt(panel), pointAt(panel, 0.25, 0.8));
      expect(panel.point.x).to.be.closeTo(100, 1.5);
      expect(panel.point.y).to.be.closeTo(120, 1.5);
    });

    for (const method of ['show', 'showModal']) {
      async function showDialog() {
        const dialog = await show('x-dialog', 'heading="Find" resizable', 'Text');
        dialog[method]();
        await nextFrame();
        return [dialog, () => boxOf(part(dialog, 'dialog'))];
      }

      it(`moves a dialog after ${method}(), as far as the viewport's corner`, async () => {
        const [dialog, box] = await showDialog();
        const before = box();
        await dragBy(pointAt(part(dialog, 'heading')), 30, -20);
        expect(box().left).to.be.closeTo(before.left + 30, 1);
        expect(box().top).to.be.closeTo(before.top - 20, 1);
        const { clientWidth } = document.documentElement;
        await drag(pointAt(part(dialog, 'heading')), { x: clientWidth - 9, y: innerHeight - 9 });
        expect(box().right).to.be.closeTo(clientWidth, 1);
        expect(box().bottom).to.be.closeTo(innerHeight, 1);
      });

      it(`resizes a dialog after ${method}()`, async () => {
        const [dialog, box] = await showDialog();
        const before = box();
        await dragBy(pointAt(part(dialog, 'grip')), forward * 40, 90);
        const start = dir === 'rtl' ? 'right' : 'left';
        expect(box()[start]).to.be.closeTo(before[start], 1);
        expect(box().width).to.be.closeTo(before.width + 40, 1);
        expect(box().height).to.be.closeTo(before.height + 90, 1);
      });
    }
  });
}

for (const tag of ['x-table', 'x-list', 'x-tree']) {
  describe(`400,000 rows of ${tag}`, function () {
    this.timeout(60_000);
    const items = Array.from({ length: 400_000 }, (_, id) => ({ value: `${id}`, label: `R${id}` }));

    async function show(cssZoom) {
      zoom = cssZoom;
      const { subject } = await mount(
        `<${tag} id="subject" aria-label="Rows" rows="3" style="zoom: ${zoom}"></${tag}>`,
      );
      if (tag === 'x-table') subject.columns = [{ key: 'label' }];
      subject.items = items;
      await drawn(subject);
      return [subject, find(subject, '.sheet').parentNode];
    }

    const labelsInView = (viewport) =>
      [...viewport.querySelector('.sheet').children]
        .filter((row) => pointAt(row).y > boxOf(viewport).top)
        .filter((row) => pointAt(row).y < boxOf(viewport).bottom)
        .map(({ textContent }) => textContent);

    async function scrollTo(viewport, share) {
      viewport.scrollTop = share * viewport.scrollHeight;
      viewport.dispatchEvent(new Event('scroll'));
      await nextFrame();
    }

    for (const cssZoom of [5, 0.5]) {
      it(`scroll to the last under a zoom of ${cssZoom}`, async () => {
        const [, viewport] = await show(cssZoom);
        await scrollTo(viewport, 1);
        expect(labelsInView(viewport).at(-1)).to.equal('R399999');
      });
    }

    it('fit the limit on a height at five device pixels to one', async function () {
      skipIn(this, ['firefox', 'webkit'], 'Only Chromium can be given another pixel ratio.');
      await emulate({ pixelRatio: 5 });
      const [, viewport] = await show(1);
      // An emulated ratio does not lower the limit as a real one does.
      expect(viewport.scrollHeight * 5).to.be.below(2 ** 25);
      await scrollTo(viewport, 1);
      expect(labelsInView(viewport).at(-1)).to.equal('R399999');
    });

    it('keep their place when the zoom changes', async () => {
      const [subject, viewport] = await show(1);
      await scrollTo(viewport, 0.9);
      const before = +labelsInView(viewport)[0].slice(1);
      subject.style.zoom = zoom = 5;
      await drawn(subject);
      expect(+labelsInView(viewport)[0].slice(1)).to.be.closeTo(before, 1);
      await scrollTo(viewport, 1);
      expect(labelsInView(viewport).at(-1)).to.equal('R399999');
    });
  });
}

describe('under pinch zoom', () => {
  const LONG = 'A label that is too long for the part of the page that is on screen';
  const items = `<x-menu-item>${LONG}</x-menu-item>`.repeat(20);
  const popupOf = (host) => find(host, '[popover]');

  before(function () {
    skipIn(this, ['firefox', 'webkit'], 'Only Chromium can be pinched by a test.');
  });

  async function show(markup) {
    const { host } = await mount(
      `<div style="position: absolute; left: 500px; top: 400px">${markup}</div>`,
    );
    await pinchZoom(3);
    host.parentNode.scrollIntoView({ block: 'center', inline: 'center' });
    await nextFrame();
    expect(Math.min(visualViewport.offsetLeft, visualViewport.offsetTop)).to.be.above(100);
    return host;
  }

  async function expectOnScreen(popup) {
    await nextFrame();
    await nextFrame();
    const { offsetLeft, offsetTop, width, height } = visualViewport;
    const { left, right, top, bottom } = boxOf(popup);
    expect(popup.matches(':popover-open')).to.equal(true);
    for (const x of [left, right]) expect(x - offsetLeft).to.be.within(-1, width + 1);
    for (const y of [top, bottom]) expect(y - offsetTop).to.be.within(-1, height + 1);
  }

  for (const [name, markup] of Object.entries({
    'a combo box': `<x-combo-box id="host" style="width: 90px">${`<option>${LONG}</option>`.repeat(20)}</x-combo-box>`,
    'a colour button': '<x-color-button id="host"></x-color-button>',
    'a menu': `<x-menu id="host" label="Edit">${items}</x-menu>`,
  })) {
    it(`the popup of ${name} is on screen`, async () => {
      const host = await show(markup);
      host.focus();
      await press('Enter');
      await expectOnScreen(popupOf(host));
    });
  }

  it('a menu at a point is on screen', async () => {
    const host = await show(`<x-menu id="host"><x-menu-item>Cut</x-menu-item></x-menu>`);
    host.showAt(0, 0);
    await expectOnScreen(popupOf(host));
  });

  it('a tooltip is on screen', async () => {
    await show(`<x-button id="host" tooltip="${LONG}">Save</x-button>`);
    await press('Tab');
    await untilTip(LONG);
    await expectOnScreen(tips()[0]);
  });
});
