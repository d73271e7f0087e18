// Puts the header, the switches, the source and the event log around the page's <main>.
(() => {
  const { gallery } = window;
  const { make } = gallery;
  const here = location.pathname.split('/').pop() || 'index.html';

  /** A native button, since only that can open a popover without also dismissing it. */
  const opener = (label, popoverTargetElement) => make('button', { popoverTargetElement }, label);

  function header(switches) {
    const link = ([href, title]) =>
      make('a', { href, ariaCurrent: href === here ? 'page' : null }, title);
    const section = ([heading, pages]) =>
      make(
        'div',
        { role: 'group', ariaLabel: heading },
        make('span', { ariaHidden: 'true' }, heading),
        ...Object.entries(pages).map(link),
      );
    // A popover on a narrow screen. On a wide one the styles keep it in view as a sidebar.
    const nav = make(
      'nav',
      { ariaLabel: 'Gallery', popover: 'auto' },
      ...Object.entries(gallery.pages).map(section),
    );
    return make(
      'header',
      { className: 'site-header', lang: 'en' },
      make('a', { className: 'site-name', href: 'index.html' }, 'swing-elements'),
      opener('Pages', nav),
      nav,
      opener('Look', switches),
    );
  }

  function build() {
    const switches = gallery.switches();
    document.body.prepend(header(switches), switches);
    if (document.querySelector('.specimen')) gallery.showSpecimens();
    else document.body.append(gallery.programSource());
    document.body.append(gallery.eventLog());
    gallery.markProse();
  }

  // The sidebar can be longer than the window.
  addEventListener('load', () => {
    const current = document.querySelector('.site-header [aria-current]');
    if (current) current.closest('header').scrollTop = current.offsetTop - innerHeight * 0.75;
  });

  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', build);
  else build();
})();
