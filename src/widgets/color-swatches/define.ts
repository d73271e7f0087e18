import { define } from '../../core/define.js';
import { XColorSwatches } from './color-swatches.js';

define('x-color-swatches', XColorSwatches);

export { XColorSwatches };

declare global {
  interface HTMLElementTagNameMap {
    'x-color-swatches': XColorSwatches;
  }
}
