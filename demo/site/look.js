// The switches for skin, dark, direction and language. The choice is kept from page to page.
(() => {
  const { gallery } = window;
  const { make } = gallery;
  const page = document.documentElement;
  const STORAGE_KEY = 'swing-elements-gallery';

  const SKINS = { default: 'Default', metal: 'Metal', nimbus: 'Nimbus', classic: 'Classic' };
  const LANGUAGES = {
    en: 'English',
    de: 'Deutsch',
    fr: 'Français',
    es: 'Español',
    ja: '日本語',
    zh: '中文',
    ar: 'العربية',
  };
  /** What stays English, and so left to right, whatever is chosen for the controls. */
  const PROSE = 'main > :is(h1, p), main > section > :is(h2, p), .site-english';

  function recall() {
    let stored;
    try {
      stored = JSON.parse(localStorage.getItem(STORAGE_KEY));
    } catch {
      // Storage may be refused, or hold anything.
    }
    const { skin, language, dark, rtl } = stored ?? {};
    return {
      skin: Object.keys(SKINS).includes(skin) ? skin : 'default',
      language: Object.keys(LANGUAGES).includes(language) ? language : 'en',
      // Until it is switched, the system decides.
      dark: typeof dark === 'boolean' ? dark : undefined,
      rtl: rtl === true,
    };
  }

  const look = recall();

  function remember() {
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(look));
    } catch {
      // The choice then lasts for this page only.
    }
  }

  const loaded = new Set();

  function loadOnce(file) {
    if (loaded.has(file)) return;
    loaded.add(file);
    const url = gallery.url(`../../dist/${file}`);
    document.head.append(
      file.endsWith('.css')
        ? make('link', { rel: 'stylesheet', href: url, blocking: 'render' })
        : make('script', { src: url, blocking: 'render' }),
    );
  }

  function apply() {
    const { skin, language, dark, rtl } = look;
    page.lang = language;
    page.dir = rtl ? 'rtl' : 'ltr';
    if (dark !== undefined) page.style.colorScheme = dark ? 'dark' : 'light';
    if (skin === 'default') delete page.dataset.skin;
    else loadOnce(`skins/${(page.dataset.skin = skin)}.css`);
    if (language !== 'en') loadOnce(`locales/${language}.js`);
  }

  function choice(name, ariaLabel, buttons) {
    const properties = { name, ariaLabel, value: look[name], orientation: 'horizontal' };
    return make('x-radio-group', properties, ...buttons);
  }

  gallery.switches = () => {
    const system = matchMedia('(prefers-color-scheme: dark)');
    const skin = choice(
      'skin',
      'Skin',
      Object.entries(SKINS).map(([value, name]) => make('x-toggle-button', { value }, name)),
    );
    const language = choice(
      'language',
      'Language',
      Object.entries(LANGUAGES).map(([value, title]) =>
        make('x-toggle-button', { value, title }, value.toUpperCase()),
      ),
    );
    const dark = make('x-checkbox', { name: 'dark' }, 'Dark');
    const rtl = make('x-checkbox', { name: 'rtl' }, 'Right to left');

    function show() {
      apply();
      skin.value = look.skin;
      language.value = look.language;
      dark.checked = look.dark ?? system.matches;
      rtl.checked = look.rtl;
    }
    show();
    system.addEventListener('change', show);
    // Back may bring a page out of the browser's cache, with the choice that it was left with.
    addEventListener('pageshow', ({ persisted }) => {
      if (!persisted) return;
      Object.assign(look, recall());
      show();
    });

    const panel = make(
      'section',
      { className: 'site-switches site-english', ariaLabel: 'Look', popover: 'auto' },
      skin,
      language,
      dark,
      rtl,
    );
    panel.addEventListener('change', ({ target, detail }) => {
      // Arabic brings its direction with it, and takes it away again.
      if (target === language && [look.language, detail.value].includes('ar')) {
        look.rtl = detail.value === 'ar';
      }
      look[target.name] = target.checked ?? detail.value;
      remember();
      show();
    });
    return panel;
  };

  gallery.markProse = () => {
    for (const element of document.querySelectorAll(PROSE)) {
      Object.assign(element, { lang: 'en', dir: 'ltr' });
    }
  };

  apply();
})();
