/** Registers a tag, unless there is no DOM or another copy of the library came first. */
export function define(tag: string, element: CustomElementConstructor): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  if (!registry || registry.get(tag)) return;
  // A class takes only one name, and a page may have given it its own.
  registry.define(tag, registry.getName?.(element) ? class extends element {} : element);
}
