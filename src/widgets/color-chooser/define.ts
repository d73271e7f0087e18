import '../button/define.js';
import '../color-dialog/define.js';
import '../color-swatches/define.js';
import '../slider/define.js';
import { define } from '../../core/define.js';
import { XColorChooser } from './color-chooser.js';

define('x-color-chooser', XColorChooser);

export { XColorChooser };

declare global {
  interface HTMLElementTagNameMap {
    'x-color-chooser': XColorChooser;
  }
}
