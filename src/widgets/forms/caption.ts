// A caption is what stands around a control: its label with a mnemonic, its hint and its message.
// A control gets one from a mixin here, and lays it out with `captionStyles`.
import type { PropertyValues } from 'lit';
import { mnemonicSettings } from '../../behaviors/mnemonics.js';
import type { XElement } from '../../core/element.js';
import type { Class } from '../../core/mixin.js';
import { text, type Settings } from '../../core/settings.js';
import { CaptionView, labelMnemonic, needsCaptionView } from './caption-view.js';

export { descriptionOf } from './caption-view.js';

/** What `hinted()` adds to a class. */
export declare abstract class HintMembers {
  /** A line of help below it, which also describes it to screen readers. */
  hint: string;
}

/** What `captioned()` adds to a class. */
export declare abstract class CaptionMembers extends HintMembers {
  /** Shows and speaks a name. */
  label: string;
  /** The letter that focuses it together with Alt. */
  mnemonic: string;
  /** Which character of the label to underline, from 0. By default the mnemonic's first. */
  mnemonicIndex: number;
}

/** Whether an element's class comes from one of these mixins. */
export const hasCaption = (element: Element): element is XElement & HintMembers =>
  labelMnemonic in element;

/**
 * The part of `captioned()` that gives a hint, a message and a row in a form layout. It is for a
 * control whose label is its own content, or takes no mnemonic.
 */
export function hinted<Base extends Class<XElement>>(base: Base): Base & Class<HintMembers> {
  abstract class Hinted extends (base as unknown as typeof XElement) {
    static override settings: Settings = { ...super.settings, hint: text() };

    declare hint: string;

    /** Created on demand, so that a control with nothing to show stays cheap. */
    #view?: CaptionView;

    get [labelMnemonic](): string {
      return '';
    }

    protected override update(changed: PropertyValues): void {
      if (needsCaptionView(this)) this.#view ??= new CaptionView(this);
      this.#view?.beforeRender();
      super.update(changed);
    }
  }
  return Hinted as never;
}

/** Gives a control a whole caption. The control renders the `label` itself, as its part `label`. */
export function captioned<Base extends Class<XElement>>(base: Base): Base & Class<CaptionMembers> {
  abstract class Captioned extends hinted(base as unknown as typeof XElement) {
    static override settings: Settings = { ...super.settings, label: text(), ...mnemonicSettings };

    declare mnemonic: string;

    get [labelMnemonic](): string {
      return this.mnemonic;
    }
  }
  return Captioned as never;
}
