/** Registers a tag, unless there is no DOM or another copy of the library came first. */
export function define(element: CustomElementConstructor & { builtInTag: string }): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  const tag = element.builtInTag;
  if (!registry || registry.get(tag)) return;
  // A class can be registered only once, and the page may have registered it under another name.
  const subclass = (): CustomElementConstructor =>
    class extends element {
      static override readonly builtInTag = tag;
    };
  registry.define(tag, registry.getName?.(element) ? subclass() : element);
}
