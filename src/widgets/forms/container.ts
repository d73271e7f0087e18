import type { XElement } from '../../core/element.js';
import type { Class } from '../../core/mixin.js';
import type { Settings } from '../../core/settings.js';
import { ContainerValues, valuesSetting } from './container-values.js';
import { contentOf } from './content.js';
import { checkValidityOf, reportValidityOf } from './validation.js';

/** What `container()` adds to a class. */
export declare abstract class ContainerMembers {
  /**
   * The values of the named controls inside, fit for JSON. Assigning it fires nothing, and leaves
   * alone the names that it lacks.
   * @attribute values
   */
  get values(): Record<string, unknown>;
  set values(input: object | null);

  /** Whether every control inside is valid. Each that is not gets an `invalid` event. */
  checkValidity(): boolean;
  /** As `checkValidity()`, and it reveals and focuses the first invalid control. */
  reportValidity(): boolean;
}

/** Lets an element read, fill and check the page's controls inside it, with no `<form>`. */
export function container<Base extends Class<XElement>>(
  base: Base,
): Base & Class<ContainerMembers> {
  abstract class Container
    extends (base as unknown as typeof XElement)
    implements ContainerMembers
  {
    static override settings: Settings = { ...super.settings, values: valuesSetting };

    readonly #values = new ContainerValues(this);

    get values(): Record<string, unknown> {
      return this.#values.read();
    }
    set values(input: object | null) {
      const values = this.readSetting<object | null>('values', input);
      if (values) this.#values.assign(values);
    }

    checkValidity(): boolean {
      return checkValidityOf(contentOf(this));
    }

    reportValidity(): boolean {
      this.renderNow();
      return reportValidityOf(contentOf(this));
    }
  }
  return Container as never;
}
