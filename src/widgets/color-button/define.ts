import '../color-chooser/define.js';
import { define } from '../../core/define.js';
import { XColorButton } from './color-button.js';

define('x-color-button', XColorButton);

export { XColorButton };

declare global {
  interface HTMLElementTagNameMap {
    'x-color-button': XColorButton;
  }
}
