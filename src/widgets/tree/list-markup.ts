import { collapse } from '../../core/dom.js';
import { flag } from '../../core/settings.js';
import { listItem, type TreeEntry } from './tree-node.js';

const ATTRIBUTES = ['data-value', 'data-expanded', 'data-disabled', 'data-icon'];

const isList = (node: Node): node is Element =>
  ['ul', 'ol'].includes((node as Element).localName) && !(node as Element).slot;

const itemsIn = (parent: Element): HTMLLIElement[] =>
  [...parent.children]
    .filter(isList)
    .flatMap((list) => [...list.children].filter((it) => it.localName === 'li') as HTMLLIElement[]);

function entryOf(element: HTMLLIElement): TreeEntry {
  const { value, expanded, disabled, icon } = element.dataset;
  // Frameworks leave comments among the text.
  const labelNodes = [...element.childNodes].filter(
    (node) => !isList(node) && node.nodeName !== '#comment',
  );
  const entry = {
    [listItem]: element,
    label: collapse(labelNodes.map((node) => node.textContent).join('')),
    value,
    expanded: flag.read(expanded),
    disabled: flag.read(disabled),
    icon,
  };
  return entry;
}

/** Reads a tree's items from the nested `<ul>` and `<ol>` elements inside it. */
export class ListMarkup {
  readonly #host: HTMLElement;
  readonly #observer: MutationObserver;
  #isStale = true;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#observer = new MutationObserver(() => {
      this.#isStale = true;
      onChange();
    });
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ATTRIBUTES,
    });
  }

  /**
   * Whether the markup has changed since it was read, including changes that the observer has yet
   * to report.
   */
  get isStale(): boolean {
    return (this.#isStale ||= this.#observer.takeRecords().length > 0);
  }

  read(): TreeEntry[] {
    this.#observer.takeRecords();
    this.#isStale = false;
    const root: TreeEntry = {};
    const queue: [Element, TreeEntry][] = [[this.#host, root]];
    for (const [element, entry] of queue) {
      entry.children = itemsIn(element).map((child) => {
        const childEntry = entryOf(child);
        queue.push([child, childEntry]);
        return childEntry;
      });
    }
    return root.children as TreeEntry[];
  }
}
