import type { Color } from '../../models/color.js';
import { requireColor } from './choosing.js';

export interface ColorDialogOptions {
  heading?: string;
  /** The colour to start from; white by default. */
  color?: Color | string | null;
  alpha?: boolean;
  panels?: string;
}

export function showDialog(options: ColorDialogOptions): Promise<Color | null> {
  const { heading, alpha, panels } = options;
  const color = requireColor(options.color ?? '#fff', 'showDialog');
  const dialog = Object.assign(document.createElement('x-color-dialog'), { heading });
  document.body.append(dialog);
  Object.assign(dialog.chooser, { alpha, panels, color });
  return dialog.showModal().finally(() => dialog.remove());
}
