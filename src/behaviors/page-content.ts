import { nothing, render, type RootPart } from 'lit';

/** A directive's callback is the page's code, and its error must not leave rows half drawn. */
function setConnected(part: RootPart, isConnected: boolean): void {
  try {
    part.setConnected(isConnected);
  } catch (error) {
    reportError(error);
  }
}

/**
 * What a page's functions have rendered in the rows of one tag. Lit tells async directives when
 * their element's own template leaves the document, but knows nothing of rows that are built by hand.
 */
export class PageContent {
  readonly #parts = new Map<HTMLElement, RootPart>();
  #isConnected = true;

  /** Renders or updates a container's content. Even if this throws, `release()` must follow. */
  render(content: unknown, container: HTMLElement): void {
    // The part is made first, since content that throws may already have started a directive.
    if (!this.#parts.has(container)) {
      this.#parts.set(container, render(nothing, container, { isConnected: this.#isConnected }));
    }
    render(content, container);
  }

  /** Disconnects a container's content for good. The container must not be rendered into again. */
  release(container: HTMLElement): void {
    const part = this.#parts.get(container);
    this.#parts.delete(container);
    if (part) setConnected(part, false);
  }

  /** Call when the tag leaves the document or comes back. */
  setConnected(isConnected: boolean): void {
    if (isConnected === this.#isConnected) return;
    this.#isConnected = isConnected;
    for (const part of this.#parts.values()) setConnected(part, isConnected);
  }
}
