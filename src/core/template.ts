import { render, type ReactiveElement } from 'lit';

/** Renders a Lit template as an element's shadow content. */
export function renderTemplate(host: ReactiveElement, template: unknown): void {
  render(template, host.renderRoot, { host });
}
