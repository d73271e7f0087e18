// Puts the header, the source and the event log around the page's <main>.
(() => {
  const { gallery } = window;
  const { make } = gallery;
  const here = location.pathname.split('/').pop() || 'index.html';

  function header() {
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
      { className: 'site-header' },
      make('a', { className: 'site-name', href: 'index.html' }, 'swing-elements'),
      make('button', { className: 'site-button', popoverTargetElement: nav }, 'Pages'),
      nav,
    );
  }

  function build() {
    document.body.prepend(header());
    if (document.querySelector('.specimen')) gallery.showSpecimens();
    else document.body.append(gallery.programSource());
    document.body.append(gallery.eventLog());
  }

  // The sidebar can be longer than the window.
  addEventListener('load', () => {
    const current = document.querySelector('.site-header [aria-current]');
    if (current) current.closest('header').scrollTop = current.offsetTop - innerHeight * 0.75;
  });

  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', build);
  else build();
})();
