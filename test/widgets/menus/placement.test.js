import { expect, nextFrame } from '@open-wc/testing';
import { violations } from '../../support/axe.js';
import { click, resetInput } from '../../support/input.js';
import { BAR, boxOf, expectOnScreen, mountPage, popupOf, titleOf, walk } from './page.js';

afterEach(resetInput);

const items = (count) =>
  Array.from({ length: count }, (_, at) => `<x-menu-item id="n${at}">No. ${at}</x-menu-item>`).join(
    '',
  );

function expectApart(menu) {
  const [a, b] = [boxOf(menu), titleOf(menu).getBoundingClientRect()];
  const overlap = Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
  expect(overlap, 'the overlap with its title').to.be.below(2);
}

describe('the place of a menu', () => {
  for (const [dir, start, end] of [
    ['ltr', 'left', 'right'],
    ['rtl', 'right', 'left'],
  ]) {
    it(`is below its title, and a submenu's is beside it, ${dir}`, async () => {
      const { file, recent, letter } = await mountPage(
        `<div dir="${dir}" style="margin: 0 280px">${BAR}</div>`,
      );
      await walk('Alt+f fresh file', 'r letter file recent');
      const title = titleOf(file).getBoundingClientRect();
      expect(boxOf(file)[start]).to.be.closeTo(title[start], 2);
      expect(boxOf(file).top).to.be.closeTo(title.bottom, 2);
      expect(boxOf(recent)[start]).to.be.closeTo(boxOf(file)[end], 6);
      expect(letter.getBoundingClientRect().top).to.be.closeTo(
        recent.getBoundingClientRect().top,
        2,
      );
    });

    it(`is on screen at any point, ${dir}`, async () => {
      const { menu } = await mountPage(`<x-menu id="menu" dir="${dir}">${items(5)}</x-menu>`);
      menu.showAt(350, 100);
      expect(boxOf(menu)[start]).to.be.closeTo(350, 2);
      for (const x of [-50, innerWidth - 5, 9999]) {
        for (const y of [-50, innerHeight - 5]) {
          menu.showAt(x, y);
          await nextFrame();
          expectOnScreen(popupOf(menu));
        }
      }
    });
  }

  it('is on screen from a corner, and outside a box that clips', async () => {
    const { file, recent, memo, log } = await mountPage(
      `<div style="position: fixed; right: 0; bottom: 0; overflow: hidden">${BAR}</div>`,
    );
    await walk('Alt+f fresh file', 'r letter file recent');
    for (const menu of [file, recent]) {
      expectOnScreen(popupOf(menu));
      expectApart(menu);
    }
    await click(memo);
    expect(log.take()).to.deep.equal(['memo action']);
  });

  it('is on screen with a label wider than that', async () => {
    const { menu } = await mountPage(
      `<x-menu id="menu" label="Wide"><x-menu-item id="wide">${'Wide '.repeat(99)}</x-menu-item></x-menu>`,
    );
    await walk('Tab menu', 'Enter wide menu');
    expectOnScreen(popupOf(menu));
    expectApart(menu);
  });
});

describe('a long menu', () => {
  it('scrolls, and keeps its title and the focused item in view', async () => {
    const { root, menu, n0, n59 } = await mountPage(
      `<x-menu id="menu" label="Long">${items(60)}</x-menu>`,
    );
    await walk('Tab menu', 'ArrowUp n59 menu');
    for (const element of [popupOf(menu), n59]) expectOnScreen(element);
    expectApart(menu);
    await walk('ArrowDown n0 menu');
    expectOnScreen(n0);
    expect(await violations(root)).to.deep.equal([]);
  });

  it('scrolls as a submenu, beside its title', async () => {
    const { sub, n59 } = await mountPage(
      `<x-menu id="menu" label="Short"><x-menu id="sub" label="Long">${items(60)}</x-menu></x-menu>`,
    );
    await walk('Tab menu', 'Enter sub menu', 'Enter n0 menu sub', 'End n59 menu sub');
    for (const element of [popupOf(sub), n59]) expectOnScreen(element);
    expectApart(sub);
  });

  it('scrolls at a point', async () => {
    const { menu, n59 } = await mountPage(`<x-menu id="menu">${items(60)}</x-menu>`);
    menu.showAt(200, 300);
    await walk('End n59 menu');
    for (const element of [popupOf(menu), n59]) expectOnScreen(element);
  });
});
