import '../menu-item/define.js';
import { define } from '../../core/define.js';
import { XMenu } from './menu.js';

define('x-menu', XMenu);

export { XMenu };

declare global {
  interface HTMLElementTagNameMap {
    'x-menu': XMenu;
  }
}
