import type { ReactiveController, ReactiveElement } from 'lit';
import { builtIn } from '../models/built-in.js';
import { perLanguage } from './per-language.js';

const hosts = new Set<ReactiveElement>();
let observer: MutationObserver | undefined;

/** Renders again every connected element that has a language. */
export function redrawAll(): void {
  for (const host of hosts) host.requestUpdate();
}

const numberFormat = (options: Intl.NumberFormatOptions): ((tag: string) => Intl.NumberFormat) =>
  perLanguage(
    (tag) =>
      new Intl.NumberFormat(tag, { useGrouping: false, numberingSystem: 'latn', ...options }),
  );

const decimalFormat = numberFormat({ maximumFractionDigits: 20 });
const percentFormat = numberFormat({ style: 'percent', maximumFractionDigits: 0 });

/** The nearest `lang`, through slots and shadow roots. */
function languageOf(element?: Element): string | undefined {
  if (!element) return;
  const parent = builtIn(element, 'assignedSlot') ?? builtIn(element, 'parentElement');
  return (
    builtIn(element, 'getAttribute').call(element, 'lang') ??
    languageOf(parent ?? (builtIn(element, 'parentNode') as ShadowRoot | null)?.host)
  );
}

/** Writes numbers in an element's language: the nearest `lang`. The element renders again when that changes. */
export class Numerals implements ReactiveController {
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get tag(): string {
    return languageOf(this.#host)?.toLowerCase() || 'en';
  }

  /** A number as the page's `format` words it, or else as the language does, with no grouping. */
  number(value: number, format?: ((value: number) => string) | null): string {
    try {
      if (format) return String(format(value));
    } catch (error) {
      reportError(error);
    }
    // Every language writes these alike, and a page's first `Intl` object takes some 20 ms to make.
    if (Number.isSafeInteger(value) && value >= 0) return `${value}`;
    return decimalFormat(this.tag).format(value);
  }

  /** A whole number of percent, as the language writes it. */
  percentage(percent: number): string {
    return percentFormat(this.tag).format(percent / 100);
  }

  hostConnected(): void {
    const host = this.#host;
    hosts.add(host);
    observer ??= new MutationObserver(redrawAll);
    for (const root of [host.ownerDocument, host.getRootNode()]) {
      observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    if (host.hasUpdated) host.requestUpdate();
  }

  hostDisconnected(): void {
    hosts.delete(this.#host);
    if (!hosts.size) observer?.disconnect();
  }
}
