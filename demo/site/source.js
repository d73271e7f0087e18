// Shows markup as it was written: a specimen's, or a whole program's.
(() => {
  const { gallery } = window;
  const { make } = gallery;

  /** Attributes that hold text, so that an empty value means something. */
  const TEXT_ATTRIBUTES = ['alt', 'label', 'panels', 'value'];

  /** Undoes what serialising does to boolean attributes and to empty SVG shapes. */
  const tidy = (markup) =>
    markup
      .replaceAll(/\s([\w-]+)=""(?=[\s>])/g, (all, name) =>
        TEXT_ATTRIBUTES.includes(name) ? all : all.slice(0, -3),
      )
      .replaceAll(/><\/(circle|ellipse|path|rect|use)>/g, ' />');

  function dedent(text) {
    const lines = text
      .replace(/^\s*\n/, '')
      .trimEnd()
      .split('\n');
    const indent = new RegExp(`^ {0,${lines[0].search(/\S/)}}`);
    return lines.map((line) => line.replace(indent, '')).join('\n');
  }

  const TOKEN =
    /(?<comment><!--.*?-->|(?<=\s)\/\/ .*)|(?<string>"[^"\n]*"|(?<!\w)'[^'\n]*'|`[^`\n]*`)|(?<tag>(?<=<\/?)[a-z][\w-]*)|(?<keyword>\b(?:const|let|function|return|(?:if|for)(?= \())\b)|\w+|[^]/g;

  function highlight(text) {
    const code = make('code');
    for (const { 0: token, groups } of text.matchAll(TOKEN)) {
      const kind = Object.keys(groups).find((name) => groups[name]);
      code.append(kind ? make('span', { className: `site-${kind}` }, token) : token);
    }
    code.normalize();
    return code;
  }

  function listing(text) {
    const copy = make('button', { className: 'site-button', hidden: !navigator.clipboard }, 'Copy');
    copy.addEventListener('click', async () => {
      copy.textContent = await navigator.clipboard.writeText(text).then(
        () => 'Copied',
        () => 'Not allowed',
      );
      setTimeout(() => (copy.textContent = 'Copy'), 1500);
    });
    const pre = make('pre', { tabIndex: 0 }, highlight(text));
    return make('div', { className: 'site-listing' }, pre, copy);
  }

  gallery.showSpecimens = () => {
    const written = gallery.written.querySelectorAll('.specimen');
    document.querySelectorAll('.specimen').forEach((specimen, index) => {
      specimen.after(listing(dedent(tidy(written[index].innerHTML))));
    });
  };

  gallery.programSource = () => {
    const outer = (selector) =>
      [...document.querySelectorAll(selector)].map((element) => `    ${element.outerHTML}`);
    const text = [
      '    <!doctype html>\n    <meta charset="utf-8">',
      ...outer('head > style'),
      `    ${tidy(gallery.written.outerHTML)}`,
      ...outer('body > script'),
    ].join('\n\n');
    return make(
      'section',
      { className: 'site-source', ariaLabel: 'Source' },
      make('h2', {}, 'Source'),
      listing(dedent(text)),
    );
  };
})();
