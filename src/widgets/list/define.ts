import { define } from '../../core/define.js';
import { XList } from './list.js';

define('x-list', XList);

export { XList };

declare global {
  interface HTMLElementTagNameMap {
    'x-list': XList;
  }
}
