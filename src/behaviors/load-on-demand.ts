import { tooltips } from '../core/tooltip-hook.js';

type Load = () => Promise<unknown>;

/**
 * Runs each loader once, as soon as the page or an open shadow root in it has an element with that
 * tag. Stops watching when every loader has run. Tooltips load when a control first has one.
 */
export function loadOnDemand(byTag: Record<string, Load>, loadTooltips: Load): void {
  if (!globalThis.document) return;
  const pendingLoaders = new Map(Object.entries(byTag));
  const awaitedTags = new Set<string>();

  // Once loaded, the tooltip module replaces this hook with its own.
  tooltips.sync = (element) => void loadTooltips().then(() => tooltips.sync(element), reportError);

  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) {
      for (const node of addedNodes) {
        if (node.nodeType === Node.ELEMENT_NODE) scan(node as Element);
      }
    }
  });

  function load(tag: string): void {
    pendingLoaders.get(tag)?.().catch(reportError);
    if (pendingLoaders.delete(tag) && !pendingLoaders.size) observer.disconnect();
  }

  function inspect(element: Element): void {
    const { localName, shadowRoot } = element;
    if (!customElements.get(localName)) load(localName);
    if (shadowRoot) watch(shadowRoot);
    else if (localName.includes('-') && !element.matches(':defined')) rescanWhenDefined(localName);
  }

  /** An upgrade may attach a shadow root, which no observer reports. */
  function rescanWhenDefined(tag: string): void {
    if (awaitedTags.has(tag)) return;
    awaitedTags.add(tag);
    customElements.whenDefined(tag).then(() => watch(document));
  }

  function scan(element: Element): void {
    inspect(element);
    element.querySelectorAll('*').forEach(inspect);
  }

  function watch(root: Document | ShadowRoot): void {
    if (!pendingLoaders.size) return;
    observer.observe(root, { childList: true, subtree: true });
    root.querySelectorAll('*').forEach(inspect);
  }

  watch(document);
}
