// Reading and writing text files.
(() => {
  const MAX_BYTES = 100_000;

  function decode(bytes) {
    try {
      return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch {
      return null;
    }
  }

  window.Editor.files = {
    /** Resolves to `{ name, text, lineEnd }`, or to `{ problem }`. */
    async read(file) {
      const { name } = file;
      if (file.size > MAX_BYTES)
        return { problem: `${name} is larger than ${MAX_BYTES / 1000} kB.` };
      const bytes = await file.arrayBuffer().catch(() => null);
      if (!bytes) return { problem: `${name} could not be read.` };
      const text = decode(bytes);
      if (text === null || text.includes('\0')) return { problem: `${name} is not UTF-8 text.` };
      // A text area knows only one line end, so the file's own is kept for saving.
      const lineEnd = /\r\n?|\n/.exec(text)?.[0];
      return { name, lineEnd, text: text.replaceAll(/\r\n?/g, '\n') };
    },

    write({ name, text, lineEnd }) {
      const file = new Blob([text.replaceAll('\n', lineEnd)], { type: 'application/octet-stream' });
      const href = URL.createObjectURL(file);
      Object.assign(document.createElement('a'), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    },
  };
})();
