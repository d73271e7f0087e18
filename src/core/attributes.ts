// How the library writes attributes. It records what it generated on a page's elements, since a
// page may clone an element, or morph it back to its original markup, as htmx and Turbo do.
import { postpone, postponedValue } from './construction.js';

interface Generated {
  readonly text: string;
  /** Who called `offerAttribute()`, usually the element itself. Absent after `setAttribute()`. */
  readonly owner?: object;
}

/** Attributes that are derived from state and never hold any, so a removed one is restored. */
const DERIVED = /^(aria-|role$|tabindex$|title$)/;

/** Attributes that may come from a label or an ancestor, which a clone does not share. */
const CONTEXTUAL = ['aria-label', 'aria-disabled', 'aria-invalid'];

const markerFor = (name: string): string => `data-generated-${name}`;

const generated = new WeakMap<Element, Map<string, Generated>>();
let observer: MutationObserver | undefined;

function restore(records: MutationRecord[]): void {
  for (const { target, attributeName } of records) {
    const [element, name] = [target as Element, attributeName!];
    const text = generated.get(element)?.get(name)?.text;
    if (text !== undefined && !element.hasAttribute(name)) element.setAttribute(name, text);
  }
}

/** From now on, restores each generated attribute that is removed from an element. */
export function keepAttributes(element: Element): Map<string, Generated> {
  let attributes = generated.get(element);
  if (!attributes) {
    generated.set(element, (attributes = new Map()));
    (observer ??= new MutationObserver(restore)).observe(element, { attributes: true });
  }
  return attributes;
}

function write(element: Element, name: string, text: string | null): void {
  // A constructor gives only defaults, so the page's markup wins.
  const writeDefault = (): unknown => element.hasAttribute(name) || write(element, name, text);
  if (postpone(element, name, text, writeDefault) || element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

function remember(element: Element, name: string, text: string | null, owner?: object): void {
  if (text === null) generated.get(element)?.delete(name);
  else keepAttributes(element).set(name, { text, owner });
}

/** An attribute's text, including a write that is pending until a constructor returns. */
export const getAttribute = (element: Element, name: string): string | null =>
  postponedValue<string>(element, name) ?? element.getAttribute(name);

/** Sets an attribute, or removes it for `null`. Writes nothing if the text is unchanged. */
export function setAttribute(element: Element, name: string, value: unknown): void {
  const text = value == null ? null : `${value}`;
  if (generated.has(element) && DERIVED.test(name)) {
    remember(element, name, text);
    if (CONTEXTUAL.includes(name)) setMarker(element, name, text);
  }
  write(element, name, text);
}

/** Adds or removes a boolean attribute. An existing attribute keeps its text. */
export function toggleAttribute(element: Element, name: string, on: boolean): void {
  write(element, name, on ? (getAttribute(element, name) ?? '') : null);
}

interface OfferOptions {
  /** Who sets the attribute, if not the element itself. A lender never replaces another's value. */
  lender?: object;
  /** Other values that count as generated, since a clone may have them from its original. */
  replaces?: readonly (string | undefined)[];
}

/**
 * Sets a default for an attribute. The page's own value wins for as long as it is there. `null`
 * removes the default.
 */
export function offerAttribute(
  element: Element,
  name: string,
  value: string | number | null,
  { lender, replaces }: OfferOptions = {},
): void {
  const text = value === null ? null : `${value}`;
  const present = getAttribute(element, name);
  const earlier = generated.get(element)?.get(name);
  const owner = lender ?? element;
  if (earlier && earlier.owner !== owner && earlier.text === present) return;
  const isOurs =
    present === null ||
    present === earlier?.text ||
    // A clone arrives with what was generated on its original.
    (!lender && present === text) ||
    replaces?.includes(present);
  if (isOurs || !lender) remember(element, name, text, owner);
  if (!isOurs) return;
  write(element, name, text);
  if (CONTEXTUAL.includes(name)) setMarker(element, name, text);
}

/**
 * Records a generated value in a `data-` attribute, so that a clone can tell it from the page's.
 */
function setMarker(element: Element, name: string, text: string | null): void {
  // A clone gets the element's own `disabled` too, so its `aria-disabled` stays correct.
  const isCloneSafe = name === 'aria-disabled' && getAttribute(element, 'disabled') !== null;
  remember(element, markerFor(name), isCloneSafe ? null : text);
  write(element, markerFor(name), isCloneSafe ? null : text);
}

/** Removes the generated attributes that `cloneNode()` copied from the original. */
export function dropGenerated(element: Element): void {
  if (!element.hasAttributes()) return;
  for (const name of CONTEXTUAL) {
    const marker = element.getAttribute(markerFor(name));
    if (marker === null) continue;
    if (marker === element.getAttribute(name)) element.removeAttribute(name);
    element.removeAttribute(markerFor(name));
  }
}
