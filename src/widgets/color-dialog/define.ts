import '../color-chooser/define.js';
import { XColorDialog } from './color-dialog.js';

export { XColorDialog };

declare global {
  interface HTMLElementTagNameMap {
    'x-color-dialog': XColorDialog;
  }
}
