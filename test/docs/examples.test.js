import { expect } from '@open-wc/testing';
import { mount, nextTask } from '../support/dom.js';
import { navigate } from '../support/frames.js';
import { blocksIn, pagesFrom } from './markdown.js';

const checkout = new URL('../../', import.meta.url);
const watch = new URL('../demo/watch.js', import.meta.url);
const LOADS_LIBRARY = /dist\/cdn\/(swing-elements|auto)/;
const LIBRARY = '<script src="dist/cdn/swing-elements.js"></script>';

const read = async (url) => (await fetch(url)).text();
const pages = await pagesFrom(new URL('README.md', checkout), read);

/** Loads markup as a page at the top of the checkout, and lists what went wrong. */
async function problemsOf(markup) {
  const { root } = await mount('');
  const frame = Object.assign(document.createElement('iframe'), { width: 700, height: 520 });
  frame.srcdoc = `<!doctype html><base href="${checkout}"><script src="${watch}"></script>
    ${LOADS_LIBRARY.test(markup) ? '' : LIBRARY}${markup}`;
  await navigate(frame, () => root.append(frame));
  const { document: page, customElements, problems } = frame.contentWindow;

  const undefinedTags = () => [...page.querySelectorAll(':not(:defined)')].map((e) => e.localName);
  // That loader fetches the tags after the page has loaded.
  if (markup.includes('cdn/auto.js')) {
    await Promise.all(undefinedTags().map((tag) => customElements.whenDefined(tag)));
  }
  // Painters run at the next frame.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  await nextTask();
  return [...problems, ...undefinedTags().map((tag) => `<${tag}> is not defined`)];
}

describe('the check of an example', () => {
  const faults = {
    'an error': '<script>missing()</script>',
    'a warning': '<x-slider min="low"></x-slider>',
    'a missing file': '<script src="missing.js"></script>',
    'an unknown tag': '<x-missing></x-missing>',
    'a failing painter': `<x-paint-panel id="panel"></x-paint-panel>
      <script>panel.painter = (g) => g.missing()</script>`,
  };
  for (const [fault, markup] of Object.entries(faults)) {
    it(`notices ${fault}`, async () => expect(await problemsOf(markup)).not.to.be.empty);
  }

  it('finds the examples of the README and the manual', () => {
    for (const name of ['README.md', 'docs/buttons.md']) {
      expect(blocksIn(pages.get(checkout + name), 'html'), name).not.to.be.empty;
    }
  });
});

describe('an HTML example', () => {
  for (const [page, text] of pages) {
    for (const { code, line } of blocksIn(text, 'html')) {
      it(`runs cleanly at ${page.replace(checkout.href, '')}:${line}`, async () => {
        expect(await problemsOf(code)).to.eql([]);
      });
    }
  }
});
