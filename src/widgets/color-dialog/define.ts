import '../color-chooser/define.js';
import { define } from '../../core/define.js';
import { XColorDialog } from './color-dialog.js';

define('x-color-dialog', XColorDialog);

export { XColorDialog };

declare global {
  interface HTMLElementTagNameMap {
    'x-color-dialog': XColorDialog;
  }
}
