import { html, type TemplateResult } from 'lit';
import { isMac } from '../../behaviors/keys.js';
import { wordIn } from '../../i18n/language.js';
import { readers } from '../../i18n/translations.js';
import { Action } from '../commands/action.js';
import { words } from './words.js';

type Way = 'undo' | 'redo';

const ARROWS = {
  undo: 'M7 4 3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8',
  redo: 'M13 4l3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 0 0 8 16h4',
};

const arrow = (way: Way): TemplateResult =>
  html`<svg
    class="directional"
    viewBox="0 0 20 20"
    width="18"
    height="18"
    fill="none"
    stroke="currentColor"
    stroke-width="1.5"
    stroke-linecap="round"
    stroke-linejoin="round"
  >
    <path d=${ARROWS[way]} />
  </svg>`;

const redoKeys = (): string =>
  !isMac() && navigator.platform.startsWith('Win') ? 'Mod+Y' : 'Mod+Shift+Z';

/** Weak, so that a history which nobody has any more can be collected. */
const actions = new Set<WeakRef<UndoAction>>();
let observer: MutationObserver | undefined;

function rewordAll(): void {
  for (const reference of actions) {
    const action = reference.deref();
    if (action) action.reword();
    else actions.delete(reference);
  }
}

/** Keeps an `Action` in step with one end of a history, in the page's language. */
export class UndoAction {
  readonly action: Action;
  readonly #way: Way;
  #stepLabel = '';
  #lastLabel = '';

  constructor(way: Way, perform: () => void) {
    this.#way = way;
    this.action = new Action({
      command: way,
      accelerator: way === 'undo' ? 'Mod+Z' : redoKeys(),
      icon: () => arrow(way),
      perform,
    });
    actions.add(new WeakRef(this));
    readers.add(rewordAll);
    observer ??= new MutationObserver(rewordAll);
    observer.observe(document.documentElement, { attributeFilter: ['lang'] });
  }

  /** `step` is what it would undo or redo. */
  offer(step?: { label?: string }): void {
    this.action.disabled = !step;
    this.#stepLabel = step?.label ?? '';
    this.reword();
  }

  /** A label that the page has given stays. */
  reword(): void {
    if (this.action.label !== this.#lastLabel) return;
    const language = document.documentElement.lang.toLowerCase();
    const step = this.#stepLabel;
    const key = step ? (`${this.#way}Step` as const) : this.#way;
    this.action.label = this.#lastLabel = wordIn(language, words, key, { step });
  }
}
