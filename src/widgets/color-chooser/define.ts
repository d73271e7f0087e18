import '../button/define.js';
import '../color-swatches/define.js';
import '../slider/define.js';
import { define } from '../../core/define.js';
import { XColorDialog } from '../color-dialog/color-dialog.js';
import { XColorChooser } from './color-chooser.js';

define('x-color-chooser', XColorChooser);
// Each of the two needs the other.
define('x-color-dialog', XColorDialog);

export { XColorChooser };

declare global {
  interface HTMLElementTagNameMap {
    'x-color-chooser': XColorChooser;
  }
}
