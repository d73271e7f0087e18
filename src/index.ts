import './widgets/button/define.js';
import './widgets/checkbox/define.js';
import './widgets/color-button/define.js';
import './widgets/color-chooser/define.js';
import './widgets/color-dialog/define.js';
import './widgets/color-swatches/define.js';
import './widgets/layout/define.js';
import './widgets/paint-panel/define.js';
import './widgets/radio-group/define.js';
import './widgets/range-slider/define.js';
import './widgets/slider/define.js';
import './widgets/toggle-button/define.js';

export * from './classes.js';
