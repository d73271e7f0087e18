export { css, html } from 'lit';

export type {
  ActionDetail,
  ActionEvent,
  ChangeDetail,
  ChangeEvent,
  ItemDetail,
  ItemEvent,
  Modifiers,
} from './core/events.js';

export { ButtonGroup } from './models/button-group.js';
export { Color, type ColorFormat } from './models/color.js';
export { ColorSelectionModel } from './models/color-selection-model.js';
export { RangeModel, type RangeModelInit } from './models/range-model.js';

export { XButton } from './widgets/button/button.js';
export { XCheckbox } from './widgets/checkbox/checkbox.js';
export { XLayout } from './widgets/layout/layout.js';
export { XRadioButton } from './widgets/radio-button/radio-button.js';
export { XRadioGroup } from './widgets/radio-group/radio-group.js';
export { XRangeSlider } from './widgets/range-slider/range-slider.js';
export { XSlider } from './widgets/slider/slider.js';
export { XToggleButton } from './widgets/toggle-button/toggle-button.js';
