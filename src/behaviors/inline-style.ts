import { noChange, type ElementPart } from 'lit';
import { directive, Directive } from 'lit/directive.js';

type Declarations = Record<string, string | null | undefined>;

class InlineStyle extends Directive {
  #last?: Declarations;

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- It gives the directive its type.
  render(declarations: Declarations): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [declarations]: [Declarations]): unknown {
    for (const name in declarations) {
      const value = declarations[name];
      if (value !== this.#last?.[name])
        (element as HTMLElement).style.setProperty(name, value ?? '');
    }
    this.#last = declarations;
    return noChange;
  }
}

/**
 * Sets CSS properties one by one, for an element that changes in every frame of a drag. The browser
 * then need not match its rules again. Lit's `styleMap` violates a strict Content Security Policy.
 */
export const inlineStyle = directive(InlineStyle);
