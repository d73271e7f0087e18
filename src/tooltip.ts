import { tooltips, type Tipped } from './core/tooltip-hook.js';
import { syncTooltip } from './core/tooltip.js';

tooltips.sync = syncTooltip;

// Controls that were upgraded before this module came have the browser's tooltip so far.
for (const element of globalThis.document?.querySelectorAll<Tipped>('[tooltip][title]') ?? []) {
  if (element.title !== element.tooltip) continue;
  element.removeAttribute('title');
  syncTooltip(element);
}
