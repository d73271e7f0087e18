import { html, type TemplateResult } from 'lit';
import { isMac } from '../../behaviors/keys.js';
import { wordIn } from '../../i18n/language.js';
import { readers } from '../../i18n/translations.js';
import { Action } from './action.js';
import { words } from './words.js';

type Direction = 'undo' | 'redo';

const ARROWS = {
  undo: 'M7 4 3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8',
  redo: 'M13 4l3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 0 0 8 16h4',
};

const arrow = (direction: Direction): TemplateResult =>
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
    <path d=${ARROWS[direction]} />
  </svg>`;

const redoKeys = (): string =>
  !isMac() && navigator.platform.startsWith('Win') ? 'Mod+Y' : 'Mod+Shift+Z';

/** Weak references, so that an unused history can be garbage-collected. */
const actions = new Set<WeakRef<UndoAction>>();
let observer: MutationObserver | undefined;

function updateLabels(): void {
  for (const reference of actions) {
    const action = reference.deref();
    if (action) action.updateLabel();
    else actions.delete(reference);
  }
}

/** The `Action` that undoes or redoes a history's next step, labelled in the page's language. */
export class UndoAction {
  readonly action: Action;
  readonly #direction: Direction;
  #stepLabel = '';
  #generatedLabel = '';

  constructor(direction: Direction, perform: () => void) {
    this.#direction = direction;
    this.action = new Action({
      command: direction,
      accelerator: direction === 'undo' ? 'Mod+Z' : redoKeys(),
      icon: () => arrow(direction),
      perform,
    });
    actions.add(new WeakRef(this));
    readers.add(updateLabels);
    observer ??= new MutationObserver(updateLabels);
    observer.observe(document.documentElement, { attributeFilter: ['lang'] });
  }

  /** `step` is what the action would undo or redo. Without one, the action is disabled. */
  setStep(step?: { label?: string }): void {
    this.action.disabled = !step;
    this.#stepLabel = step?.label ?? '';
    this.updateLabel();
  }

  /** Leaves alone a label that the page has assigned. */
  updateLabel(): void {
    if (this.action.label !== this.#generatedLabel) return;
    const language = document.documentElement.lang.toLowerCase();
    const step = this.#stepLabel;
    const key = step ? (`${this.#direction}Step` as const) : this.#direction;
    this.action.label = this.#generatedLabel = wordIn(language, words, key, { step });
  }
}
