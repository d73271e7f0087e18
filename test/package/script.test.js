import { expect, fixture, html, oneEvent } from '@open-wc/testing';
import * as published from 'swing-elements/classes';
import { click, resetInput } from '../support/input.js';

const SCRIPT = '<script src="/dist/cdn/swing-elements.js"></script>';
const MODULE = '<script type="module" src="/dist/cdn/swing-elements.esm.js"></script>';
const TAGS = Object.keys(published)
  .filter((name) => /^X[A-Z]/.test(name))
  .map((name) => [name.replace(/\B[A-Z]/g, '-$&').toLowerCase(), name]);

/** Loads a page that has nothing but the given scripts and a form. */
async function openPage(scripts) {
  const frame = await fixture(html`<iframe title="Page" width="500" height="200"></iframe>`);
  frame.srcdoc = `<!doctype html>
    <script>
      window.errors = [];
      addEventListener('error', (event) => errors.push(event.message ?? 'Failed to load'), true);
      addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
    </script>
    ${scripts}
    <form>
      <x-layout>
        <x-button action-command="clear">Clear</x-button>
        <x-checkbox name="bold">Bold</x-checkbox>
      </x-layout>
    </form>`;
  while (!frame.contentDocument.forms.length || frame.contentDocument.readyState !== 'complete') {
    await oneEvent(frame, 'load');
  }
  return frame.contentWindow;
}

function clickIn(page, selector) {
  const frame = page.frameElement.getBoundingClientRect();
  const { x, y, width, height } = page.document.querySelector(selector).getBoundingClientRect();
  return click({ x: frame.x + x + width / 2, y: frame.y + y + height / 2 });
}

describe('the built script in a plain page', () => {
  afterEach(resetInput);

  const pages = {
    'the script': SCRIPT,
    'the module': MODULE,
    'the script twice': SCRIPT + SCRIPT,
    'the script and the module': SCRIPT + MODULE,
  };
  for (const [name, scripts] of Object.entries(pages)) {
    it(`gives working controls with ${name}`, async () => {
      const page = await openPage(scripts);
      const log = [];
      for (const type of ['action', 'item', 'change']) {
        page.document.addEventListener(type, (event) => log.push(event));
      }

      await clickIn(page, 'x-button');
      expect(log.splice(0).map(({ detail }) => detail.command)).to.eql(['clear']);
      await clickIn(page, 'x-checkbox');
      expect(log.map(({ type }) => type)).to.have.members(['action', 'item', 'change']);
      expect(new page.FormData(page.document.forms[0]).get('bold')).to.equal('on');
      expect([...page.errors]).to.eql([]);
    });
  }

  it("sets the global to the package's exports", async () => {
    const { SwingElements } = await openPage(SCRIPT);
    expect(Object.keys(SwingElements)).to.have.members(Object.keys(published));
    expect(SwingElements).to.include.keys('XButton', 'ButtonGroup', 'html', 'css');
  });

  it('keeps the registered classes in the global when it is loaded twice', async () => {
    const { SwingElements, customElements } = await openPage(SCRIPT + SCRIPT);
    expect(TAGS).to.not.be.empty;
    for (const [tag, name] of TAGS) {
      expect(customElements.get(tag) === SwingElements[name], tag).to.equal(true);
    }
  });
});
