type Registry = [
  translations: [tag: string, words: Record<string, string>][],
  readers: Set<{ requestUpdate(): void }>,
];

/**
 * Every translation, the newest first, and the connected elements that read them. They are global
 * because a locale's file carries its own copy of this module, and may load before the library.
 */
export const [translations, readers] = ((globalThis as Record<symbol, Registry>)[
  Symbol.for('swing-elements.locales')
] ??= [[], new Set()]);

export function redrawReaders(): void {
  for (const reader of readers) reader.requestUpdate();
}

/** `tag` is in lower case. */
export function addWords(tag: string, words: Record<string, string>): void {
  translations.unshift([tag, words]);
  redrawReaders();
}
