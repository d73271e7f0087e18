// Puts the header, the source and the event log around the page's <main>.
(() => {
  const { gallery } = window;
  const { make } = gallery;
  const here = location.pathname.split('/').pop() || 'index.html';

  function header() {
    const link = ([href, title]) =>
      make('a', { href, ariaCurrent: href === here ? 'page' : null }, title);
    const groups = Object.entries(gallery.pages).flatMap(([heading, pages]) => [
      make('span', {}, heading),
      ...Object.entries(pages).map(link),
    ]);
    return make(
      'header',
      { className: 'site-header' },
      make('a', { className: 'site-name', href: 'index.html' }, 'swing-elements'),
      make('nav', { ariaLabel: 'Gallery' }, ...groups),
    );
  }

  function build() {
    document.body.prepend(header());
    if (document.querySelector('.specimen')) gallery.showSpecimens();
    else document.body.append(gallery.programSource());
    document.body.append(gallery.eventLog());
  }

  // On a narrow screen the navigation is one scrolling row.
  addEventListener('load', () => {
    const current = document.querySelector('.site-header [aria-current]');
    if (current) current.parentElement.scrollLeft = current.offsetLeft - 48;
  });

  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', build);
  else build();
})();
