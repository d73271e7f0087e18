import type { ReactiveController, ReactiveElement } from 'lit';
import { ancestry } from './dom.js';
import { readers, redrawReaders, translations } from './locales.js';

let observer: MutationObserver | undefined;

const numberFormats = new Map<string, Intl.NumberFormat>();

function numberFormat(tag: string): Intl.NumberFormat {
  const options = { useGrouping: false, maximumFractionDigits: 20, numberingSystem: 'latn' };
  try {
    return new Intl.NumberFormat(tag, options);
  } catch {
    // `lang` may hold anything.
    return new Intl.NumberFormat('en', options);
  }
}

/** An element's language: the nearest `lang`. The element is drawn again when that changes. */
export class Language implements ReactiveController {
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get tag(): string {
    const nearest = ancestry(this.#host).find((element) => element.hasAttribute('lang'));
    return nearest?.getAttribute('lang')!.toLowerCase() || 'en';
  }

  /** A number as the language writes it, with no digit grouping. */
  number(value: number): string {
    const { tag } = this;
    if (!numberFormats.has(tag)) numberFormats.set(tag, numberFormat(tag));
    return numberFormats.get(tag)!.format(value);
  }

  /** One of a widget's built-in words, with each `{name}` in it filled from `values`. */
  word<Key extends string>(
    english: Record<Key, string>,
    key: Key,
    values: Record<string, unknown> = {},
  ): string {
    let text: string | undefined;
    // Drops one subtag at a time, so that de-AT falls back to de.
    for (let { tag } = this; tag; tag = tag.replace(/-?[^-]*$/, '')) {
      for (const [language, words] of translations) if (language === tag) text ??= words[key];
    }
    return (text ?? english[key])
      .replace(/{(\w+)}/g, (_, name: string) => `${values[name] ?? ''}`)
      .trim();
  }

  hostConnected(): void {
    const host = this.#host;
    readers.add(host);
    observer ??= new MutationObserver(redrawReaders);
    for (const root of [host.ownerDocument, host.getRootNode()]) {
      observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    if (host.hasUpdated) host.requestUpdate();
  }

  hostDisconnected(): void {
    readers.delete(this.#host);
    if (!readers.size) observer?.disconnect();
  }
}
