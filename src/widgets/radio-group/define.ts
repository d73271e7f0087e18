import '../radio-button/define.js';
import { define } from '../../core/define.js';
import { XRadioGroup } from './radio-group.js';

define('x-radio-group', XRadioGroup);

export { XRadioGroup };

declare global {
  interface HTMLElementTagNameMap {
    'x-radio-group': XRadioGroup;
  }
}
