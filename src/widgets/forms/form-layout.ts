import type { XElement } from '../../core/element.js';
import { FormMessages } from './form-messages.js';
import { FormRows } from './form-rows.js';

/** What a layout has only while its `type` is `form`. CSS alone aligns the rows. */
export class FormLayout {
  readonly rows = new FormRows();
  readonly messages: FormMessages;

  constructor(host: XElement) {
    this.messages = new FormMessages(host);
  }

  dispose(): void {
    this.rows.set([]);
    this.messages.dispose();
  }
}
