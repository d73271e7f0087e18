import type { CSSResultGroup } from 'lit';
import { elementsOn, isRightToLeft, isShown, part, setAttribute } from '../../core/dom.js';
import { XElement } from '../../core/element.js';
import { hasCommandKey } from '../../core/keys.js';
import { keyword, text, type Settings } from '../../core/settings.js';
import { styles } from './styles.js';

const FOCUSABLE = 'button,input:not([type=hidden]),select,textarea,a[href],[tabindex]';
const USES_ARROWS = 'input:read-write,textarea,[role=slider],[type=range],[role=listbox]';
const USES_UP_AND_DOWN = 'select,[role=combobox],[aria-haspopup=menu]';

/** The controls in an element, at any depth, but not the ones in those. */
const controlsIn = (parent: Element): HTMLElement[] =>
  [...parent.children].flatMap((child) =>
    child.matches(FOCUSABLE) || child.shadowRoot?.delegatesFocus
      ? (child as HTMLElement)
      : controlsIn(child),
  );

const isEnabled = (control: Element): boolean => !control.matches(':disabled,[aria-disabled=true]');
const isUsable = (control: Element): boolean => isEnabled(control) && isShown(control);

/**
 * A row or column of controls with one tab stop. What does not fit wraps.
 *
 * @tag x-tool-bar
 */
export class XToolBar extends XElement {
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    label: text(),
    orientation: keyword('horizontal', 'vertical'),
  };

  /** Names the bar for screen readers. */
  declare label: string;
  /** Whether the controls form a row or a column. */
  declare orientation: 'horizontal' | 'vertical';

  readonly #slot = part('base', 'slot');
  // A group of buttons writes `tabindex` too. Here the bar has the last word.
  readonly #mutations = new MutationObserver(() => this.#syncStop());
  /** A style sheet may hide the tab stop, and only a change of size tells. */
  readonly #resizes = globalThis.ResizeObserver && new ResizeObserver(() => this.#syncStop());
  /** For each control, whether it came with a `tabindex`. */
  readonly #managed = new Map<HTMLElement, boolean>();
  #stop?: HTMLElement;

  constructor() {
    super();
    // While capturing: a radio button would take the arrows for its group.
    this.addEventListener('keydown', this.#handleKey, true);
    this.addEventListener('focusin', (event) => {
      this.#stop = this.#controlOn(event) ?? this.#stop;
      this.#syncStop();
    });
  }

  override focus(options?: FocusOptions): void {
    this.#syncStop();
    this.#stop?.focus(options);
  }

  #controlOn(event: Event): HTMLElement | undefined {
    const path = event.composedPath();
    return controlsIn(this).find((control) => path.includes(control));
  }

  #handleKey(event: KeyboardEvent): void {
    const path = elementsOn(event);
    const inPopup = path
      .slice(0, path.indexOf(this))
      .some((node) => node.matches('[popover],:state(open)'));
    if (event.defaultPrevented || hasCommandKey(event) || inPopup) return;
    const controls = controlsIn(this).filter(isUsable);
    const at = controls.indexOf(this.#controlOn(event)!);
    const vertical = this.orientation === 'vertical';
    const forward = isRightToLeft(this) ? -1 : 1;
    let next: HTMLElement | undefined;
    if (path[0].matches(USES_ARROWS) || (vertical && path[0].matches(USES_UP_AND_DOWN))) {
      // Such a control keeps its arrows, so Tab leads on to its neighbour.
      if (event.code === 'Tab' || event.key === 'Tab')
        next = controls[at + (event.shiftKey ? -1 : 1)];
    } else {
      const moves: Record<string, number> = vertical
        ? { ArrowUp: at - 1, ArrowDown: at + 1 }
        : { ArrowLeft: at - forward, ArrowRight: at + forward };
      const to = { ...moves, Home: 0, End: -1 }[event.key];
      if (to !== undefined) next = controls.at(to % controls.length);
    }
    if (!next) return;
    event.preventDefault();
    next.focus();
  }

  #syncStop(): void {
    const controls = this.isConnected ? controlsIn(this) : [];
    const present = new Set(controls);
    for (const [control, had] of this.#managed) {
      if (present.has(control)) continue;
      this.#managed.delete(control);
      if (!control.closest('x-tool-bar') || !this.isConnected)
        setAttribute(control, 'tabindex', had ? 0 : null);
    }
    if (!present.has(this.#stop!) || !isUsable(this.#stop!)) {
      const lost = this.#stop;
      this.#stop = controls.find(isUsable) ?? controls.find(isEnabled);
      // A button that disables itself, as Undo does, would drop the focus.
      if (lost && lost === (this.getRootNode() as Document).activeElement) {
        (controls.slice(controls.indexOf(lost)).find(isUsable) ?? this.#stop)?.focus();
      }
    }
    for (const control of controls) {
      if (!this.#managed.has(control)) this.#managed.set(control, control.hasAttribute('tabindex'));
      setAttribute(control, 'tabindex', control === this.#stop ? 0 : -1);
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const attributeFilter = ['tabindex', 'disabled', 'aria-disabled', 'hidden'];
    this.#mutations.observe(this, { subtree: true, childList: true, attributeFilter });
    this.#resizes?.observe(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#mutations.disconnect();
    this.#resizes?.disconnect();
    this.#syncStop();
  }

  protected override draw(): void {
    if (!this.hasUpdated) this.renderRoot.append(this.#slot);
    this.#slot.className = this.orientation;
    this.offerAttribute('role', 'toolbar');
    this.offerAttribute('aria-label', this.label || null);
    this.offerAttribute('aria-orientation', this.orientation);
    if (this.#resizes) this.#syncStop();
  }
}
