import { expect } from '@open-wc/testing';
import { registerLocale } from 'swing-elements';
import 'swing-elements/locales/ar';
import 'swing-elements/locales/de';
import 'swing-elements/locales/es';
import 'swing-elements/locales/fr';
import 'swing-elements/locales/ja';
import 'swing-elements/locales/zh';
import { allByRole, deepAll, deepSettle, deepShown, nameOf } from '../support/deep.js';
import { mount, part } from '../support/dom.js';
import { emptyFrame, navigate } from '../support/frames.js';
import { boxOf, describeTags } from './tags/index.js';

const [shipped] = globalThis[Symbol.for('swing-elements.locales')];
const LANGUAGES = shipped.map(([tag]) => tag);
const KEYS = Object.keys(shipped[0][1]);

async function dialogIn(lang) {
  const { dialog } = await mount(`<x-color-dialog id="dialog" lang="${lang}"></x-color-dialog>`);
  dialog.show();
  await deepSettle(dialog);
  return dialog;
}

const buttonsOf = (dialog) => allByRole(part(dialog, 'buttons'), 'button').map(nameOf);

/** Runs `look` on each of an element's tabs, or once when it has none. */
async function onEveryTab(element, look) {
  await deepSettle(element);
  look();
  for (const tab of allByRole(element, 'tab')) {
    tab.click();
    await deepSettle(element);
    look();
  }
}

describe('registerLocale', () => {
  it('redraws at once, merges, and keeps words as text', async () => {
    const dialog = await dialogIn('nl');
    registerLocale('NL', { ok: 'Goed', cancel: 'Nee' });
    registerLocale('nl', { cancel: '<b>$&</b>' });
    await deepSettle(dialog);
    expect(buttonsOf(dialog)).to.deep.equal(['Reset', '<b>$&</b>', 'Goed']);
  });

  it('falls back word by word, whatever the order of the calls', async () => {
    registerLocale('pt-BR', { ok: 'Beleza' });
    registerLocale('pt', { ok: 'Sim', cancel: 'Cancelar' });
    expect(buttonsOf(await dialogIn('pt-BR-x-rio'))).to.deep.equal(['Reset', 'Cancelar', 'Beleza']);
    expect(buttonsOf(await dialogIn('pt'))).to.deep.equal(['Reset', 'Cancelar', 'Sim']);
    expect(buttonsOf(await dialogIn('pta'))).to.deep.equal(['Reset', 'Cancel', 'OK']);
  });

  it('refuses bad input whole', async () => {
    for (const tag of [undefined, 7, '', 'sv_SE', 'sv-']) {
      expect(() => registerLocale(tag, {})).to.throw(TypeError, 'language tag');
    }
    for (const words of [undefined, null, 'Ja', ['Ja'], new Map()]) {
      expect(() => registerLocale('sv', words)).to.throw(TypeError, 'object of words');
    }
    for (const cancel of [null, 1, ' ']) {
      expect(() => registerLocale('sv', { ok: 'Ja', cancel })).to.throw(TypeError, '"cancel"');
    }
    expect(buttonsOf(await dialogIn('sv'))).to.deep.equal(['Reset', 'Cancel', 'OK']);
  });
});

describe('a locale as a classic script', () => {
  const library = '<script src="/dist/cdn/swing-elements.js"></script>';
  const locale = '<script src="/dist/locales/ja.js"></script>';

  for (const [when, scripts] of Object.entries({
    before: [locale, library],
    after: [library, locale],
  })) {
    it(`works ${when} the library`, async () => {
      const frame = await emptyFrame();
      await navigate(frame, () => {
        frame.srcdoc = `<x-color-button lang="ja"></x-color-button>${scripts.join('')}`;
      });
      const button = frame.contentDocument.querySelector('x-color-button');
      expect(part(button, 'button').getAttribute('aria-label')).to.equal('色');
    });
  }
});

describe('the chooser in a 320 px window', () => {
  for (const lang of LANGUAGES) {
    it(`fits in ${lang}`, async () => {
      const { chooser } = await mount(`<x-color-chooser id="chooser" lang="${lang}" alpha
        dir="${lang === 'ar' ? 'rtl' : 'ltr'}" contrast-with="white" style="width: 304px">
      </x-color-chooser>`);
      await onEveryTab(chooser, () => {
        for (const name of ['base', 'tabs', 'panel', 'preview']) {
          const { scrollWidth, clientWidth } = part(chooser, name);
          expect(scrollWidth, name).to.be.at.most(clientWidth);
        }
        const panel = part(chooser, 'panel');
        expect(panel.scrollHeight).to.be.at.most(panel.clientHeight);
        for (const track of deepShown(chooser, '[part~="track"]')) {
          expect(track.offsetWidth).to.be.at.least(80);
        }
      });
    });
  }
});

const SPOKEN =
  /^(aria-(label|description|roledescription|valuetext)|title|placeholder|alt|data-text)$/;
/** The same in every language: hex colours, and WCAG's grades. */
const NOTATION = /#[\da-f]+|\bA{2,3}\b/g;

function wordsShownBy(element) {
  const texts = [element, ...deepAll(element)].flatMap((node) => [
    ...[...node.attributes].filter(({ name }) => SPOKEN.test(name)),
    ...[...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].filter(
      (child) => child instanceof Text && node.localName !== 'style',
    ),
  ]);
  return texts.flatMap(({ nodeValue }) => nodeValue.replace(NOTATION, '').match(/[a-z]+/gi) ?? []);
}

let pseudoLocales = 0;

describeTags('languages', [], ({ tag, markup, looks }) => {
  it('has no word that a late locale cannot replace', async () => {
    // A bare tag shows what a description's markup leaves out, such as the standard swatches.
    for (const html of [`<${tag}></${tag}>`, ...looks.map((look) => markup(look))]) {
      const lang = `qps-${pseudoLocales++}`;
      const { page } = await mount(`<div id="page" lang="${lang}">${html}</div>`);
      const element = page.querySelector(tag);
      boxOf(element);
      await deepSettle(element);
      registerLocale(lang, Object.fromEntries(KEYS.map((key) => [key, 'жж'])));
      const given = html.match(/[a-z]+/gi);
      await onEveryTab(element, () => {
        expect(wordsShownBy(element).filter((word) => !given.includes(word))).to.deep.equal([]);
      });
      page.remove();
    }
  });
});
