// Reads doc comment lines of the form `@kind {Type} name - Description`.
const LINE = /^(?:\{(?<type>.+)\} )?(?<name>\S*?) ?- (?<description>.+)$/;

/** The entries of one kind in a comment. The default slot has the name `''`. */
export function docTags(comment, kind) {
  const text = comment.replace(/\*\/\s*$/, '').replace(/\s*\n\s*\*?\s*/g, ' ');
  return text
    .split(/ (?=@[a-z])/)
    .filter((entry) => entry.startsWith(`@${kind} `))
    .map((entry) => {
      const found = LINE.exec(entry.slice(kind.length + 2).trim());
      if (!found) throw new Error(`Write "${entry.trim()}" as "@${kind} name - Description".`);
      const { name, type, description } = found.groups;
      return { name, ...(type && { type: { text: type } }), description };
    });
}

/** One entry for each name: the last, in the place of the first. */
export const lastOfEach = (entries) => [
  ...new Map(entries.map((entry) => [entry.name, entry])).values(),
];
