import { define } from '../../core/define.js';
import { XCheckbox } from './checkbox.js';

define('x-checkbox', XCheckbox);

export { XCheckbox };

declare global {
  interface HTMLElementTagNameMap {
    'x-checkbox': XCheckbox;
  }
}
