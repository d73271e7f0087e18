type Load = () => Promise<unknown>;

/**
 * Runs each loader once, as soon as the page or an open shadow root in it has an element with that
 * tag or attribute. Stops watching when every loader has run.
 */
export function loadOnDemand(byTag: Record<string, Load>, byAttribute: Record<string, Load>): void {
  if (!globalThis.document) return;
  const tags = new Map(Object.entries(byTag));
  const attributes = new Map(Object.entries(byAttribute));
  const watched = { childList: true, subtree: true, attributeFilter: [...attributes.keys()] };
  const awaited = new Set<string>();

  const observer = new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes } of records) {
      if (attributeName) inspect(target as Element);
      for (const node of addedNodes) {
        if (node.nodeType === Node.ELEMENT_NODE) scan(node as Element);
      }
    }
  });

  const isFinished = (): boolean => !tags.size && !attributes.size;

  function load(loaders: Map<string, Load>, name: string): void {
    loaders.get(name)?.().catch(reportError);
    if (loaders.delete(name) && isFinished()) observer.disconnect();
  }

  function inspect(element: Element): void {
    const { localName, shadowRoot } = element;
    if (!customElements.get(localName)) load(tags, localName);
    for (const name of attributes.keys()) if (element.hasAttribute(name)) load(attributes, name);
    if (shadowRoot) watch(shadowRoot);
    else if (localName.includes('-') && !element.matches(':defined')) lookAgainFor(localName);
  }

  /** An upgrade may attach a shadow root, which no observer reports. */
  function lookAgainFor(tag: string): void {
    if (awaited.has(tag)) return;
    awaited.add(tag);
    customElements.whenDefined(tag).then(() => watch(document));
  }

  function scan(element: Element): void {
    inspect(element);
    element.querySelectorAll('*').forEach(inspect);
  }

  function watch(root: Document | ShadowRoot): void {
    if (isFinished()) return;
    observer.observe(root, watched);
    root.querySelectorAll('*').forEach(inspect);
  }

  watch(document);
}
