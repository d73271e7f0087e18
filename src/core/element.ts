import { LitElement, type PropertyValues } from 'lit';
import { warnIgnored } from '../models/describe.js';
import { dropGenerated, keepAttributes, setAttribute, toggleAttribute } from './attributes.js';
import { beginConstruction, endConstruction } from './construction.js';
import type { EventMap, EventType, eventTypes, Listener } from './event-types.js';
import { attributeOf, type Settings } from './settings.js';
import { adoptCopies } from './style-sheets.js';

type ElementClass = typeof XElement;

/** For each class, the setting behind each of its attributes. */
const settingNames = new WeakMap<object, Map<string, string>>();

/** `__lookupSetter__` is the only built-in that searches the whole prototype chain for a setter. */
const hasSetter = (prototype: object, name: string): unknown =>
  (prototype as { __lookupSetter__(name: string): unknown }).__lookupSetter__(name);

/** The library's own class that a class is, or extends. */
const builtInClassOf = (type: ElementClass): ElementClass =>
  Object.hasOwn(type, 'builtInTag') ? type : builtInClassOf(Object.getPrototypeOf(type));

/**
 * The base of every tag: a `LitElement` with settings. Unlike Lit's reactive properties, settings
 * check their input and take effect at once, so that state is right before the next render.
 *
 * Lit lets a subclass override `willUpdate()`, `firstUpdated()` and `updated()` without calling
 * `super`. So a tag does its own work before and after a render in `update()`.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export abstract class XElement extends LitElement {
  /**
   * The name under which the library registers the class.
   * @internal
   */
  static readonly builtInTag: string = '';

  /**
   * Each entry is an attribute and a property. The property's accessors are generated, unless the
   * class has its own, which then pass their input through `readSetting()`.
   * @internal
   */
  static settings: Settings = {};

  static override get observedAttributes(): string[] {
    const litAttributes = super.observedAttributes;
    const names = new Map<string, string>();
    settingNames.set(this, names);
    for (const [name, setting] of Object.entries(this.settings)) {
      const attribute = attributeOf(name, setting);
      if (attribute) names.set(attribute, name);
      if (!hasSetter(this.prototype, name)) XElement.#defineAccessors(this.prototype, name);
    }
    // A subclass may declare a setting again as a reactive property, and then Lit reads it.
    for (const attribute of litAttributes) names.delete(attribute);
    return [...litAttributes, ...names.keys()];
  }

  /**
   * Performs the pending update of each of these elements that is an `XElement`.
   * @internal
   */
  static renderPending(elements: Element[]): void {
    for (const element of elements) if (element instanceof XElement) element.renderNow();
  }

  static #defineAccessors(prototype: XElement, name: string): void {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: XElement): unknown {
        return this.#getSetting(name);
      },
      set(this: XElement, input: unknown): void {
        this.#setSetting(name, input);
      },
    });
  }

  declare readonly [eventTypes]: EventMap;

  #values?: Record<string, unknown>;
  /** In a subclass: the value of each setting at the last update. */
  readonly #lastValues?: Map<string, unknown>;
  /** The properties that a page assigned before the upgrade, until the first connection. */
  #preUpgradeValues?: Map<string, unknown>;
  // Not attached lazily: that fails once the element is in a frame where its tag is not defined.
  readonly #internals = super.attachInternals();
  #states?: CustomStateSet;
  #hasConnected = false;
  #updating = false;

  constructor() {
    super();
    dropGenerated(this);
    keepAttributes(this);
    if (builtInClassOf(this.#class) === this.#class) return;
    this.#lastValues = new Map();
    // Before the subclass's constructor assigns its defaults over them.
    this.#savePreUpgradeValues();
    beginConstruction(this);
  }

  get #class(): ElementClass {
    return this.constructor as ElementClass;
  }

  /** False during an upgrade, when more attributes may still arrive. */
  protected get hasConnected(): boolean {
    return this.#hasConnected;
  }

  /** The platform hands out internals only once, and a subclass may need them too. */
  override attachInternals(): ElementInternals {
    return this.#internals;
  }

  /** Switches a `:state()`. */
  protected toggleState(name: string, on: boolean): void {
    // Chromium restyles everything inside even for a state that is already there.
    if (on === !!this.#states?.has(name)) return;
    // jsdom has no states.
    (this.#states = this.#internals.states)?.[on ? 'add' : 'delete'](name);
  }

  /**
   * The value that `input` means for a setting, or `undefined` and a warning when it means none.
   */
  protected readSetting<T>(name: string, input: unknown): T | undefined {
    const { fallback, read } = this.#class.settings[name];
    let value;
    try {
      value = input == null ? fallback : read(input);
    } catch {
      // Some objects cannot even be turned into text.
    }
    if (value === undefined) this.warnOfSetting(name, input);
    return value as T | undefined;
  }

  protected warnOfSetting(name: string, input: unknown): void {
    const attribute = attributeOf(name, this.#class.settings[name]);
    warnIgnored(`<${this.localName}>`, attribute || name, input);
  }

  /** Runs as soon as a setting with generated accessors has a new value. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  protected settingChanged(name: string): void {}

  /** The first rendered element that has this part name. */
  protected findPart<Part extends Element = HTMLElement>(name: string): Part | null {
    return this.renderRoot?.querySelector<Part>(`[part~='${name}']`) ?? null;
  }

  /** Performs a pending update at once, for a method that needs the rendered result. */
  protected renderNow(): void {
    if (this.isConnected && this.#hasConnected && !this.#updating) this.performUpdate();
  }

  /**
   * Renders at once, for a tag that a page may use as soon as it is connected. A subclass's own
   * `render()` is left to Lit's timing, since it may depend on the subclass's
   * `connectedCallback()`.
   */
  protected renderOnConnection(): void {
    if (this.render === builtInClassOf(this.#class).prototype.render) this.renderNow();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const property = settingNames.get(this.#class)?.get(name);
    // Calls the prototype's setter, to keep an own property that was assigned before the upgrade.
    if (property) Reflect.set(Object.getPrototypeOf(this), property, value, this);
    else super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    if (!this.#hasConnected) {
      const { builtInTag } = this.#class;
      // This state lets skins and parents select a subclass, whatever its tag name.
      if (builtInTag && builtInTag !== this.localName) this.toggleState(builtInTag, true);
      endConstruction(this);
      this.#savePreUpgradeValues();
      for (const [name, value] of this.#preUpgradeValues ?? []) Reflect.set(this, name, value);
      this.#preUpgradeValues = undefined;
      this.#hasConnected = true;
    }
    super.connectedCallback();
  }

  adoptedCallback(): void {
    if (this.shadowRoot) adoptCopies(this.shadowRoot, this.#class.elementStyles);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    const root = this.shadowRoot ?? this.attachShadow(this.#class.shadowRootOptions);
    adoptCopies(root, this.#class.elementStyles);
    return root;
  }

  protected override performUpdate(): void {
    if (this.isUpdatePending) this.#reportChangedSettings();
    this.#updating = true;
    try {
      super.performUpdate();
    } finally {
      this.#updating = false;
    }
  }

  protected override update(changed: PropertyValues): void {
    // `willUpdate()` may have changed more.
    this.#reportChangedSettings();
    super.update(changed);
  }

  #getSetting(name: string): unknown {
    return this.#values?.[name] ?? this.#class.settings[name].fallback;
  }

  #setSetting(name: string, input: unknown): void {
    const setting = this.#class.settings[name];
    const old = this.#getSetting(name);
    const value = this.readSetting(name, input);
    if (value === undefined) return;
    (this.#values ??= {})[name] = value;
    if (setting.reflects) {
      const attribute = attributeOf(name, setting) as string;
      if (typeof value === 'boolean') toggleAttribute(this, attribute, value);
      else setAttribute(this, attribute, input == null ? null : value);
    }
    if (value === old) return;
    this.requestUpdate(name, old);
    this.settingChanged(name);
  }

  /**
   * Adds to Lit's changed properties the settings that derive from other state, as a slider's value
   * does from its model. Only a subclass needs them, so only a subclass pays for the comparison.
   */
  #reportChangedSettings(): void {
    const last = this.#lastValues;
    if (!last) return;
    for (const [name, { isSame = Object.is }] of Object.entries(this.#class.settings)) {
      const value: unknown = Reflect.get(this, name);
      if (last.has(name) && isSame(value, last.get(name))) continue;
      this.requestUpdate(name, last.get(name));
      last.set(name, value);
    }
  }

  /**
   * A property that was assigned before the upgrade is an own property, which hides the accessor.
   */
  #savePreUpgradeValues(): void {
    const prototype = Object.getPrototypeOf(this);
    for (const name of Object.keys(this) as (keyof this & string)[]) {
      if (!(name in prototype) || !hasSetter(prototype, name)) continue;
      this.#preUpgradeValues ??= new Map();
      if (!this.#preUpgradeValues.has(name)) this.#preUpgradeValues.set(name, this[name]);
      delete this[name];
    }
  }
}

// Only narrows the types of two inherited methods.
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface XElement {
  addEventListener<Type extends EventType>(
    type: Type,
    listener: Listener<this, Type>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...given: Parameters<HTMLElement['addEventListener']>): void;
  removeEventListener<Type extends EventType>(
    type: Type,
    listener: Listener<this, Type>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...given: Parameters<HTMLElement['removeEventListener']>): void;
}
