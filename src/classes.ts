export { css, html } from 'lit';

export { Action, type ActionInit } from './core/action.js';
export type { ChoiceOptions, ColorChangeDetail } from './core/color/color-control.js';
export { ColorChooserPanel } from './core/color/panel.js';
export type {
  ActionDetail,
  ActionEvent,
  ChangeDetail,
  ChangeEvent,
  ItemDetail,
  ItemEvent,
  Modifiers,
} from './core/events.js';
export { registerLocale } from './core/register-locale.js';
export type { Item } from './core/list/choices.js';

export { ButtonGroup } from './models/button-group.js';
export { Color, type ColorFormat } from './models/color.js';
export { ColorSelectionModel } from './models/color-selection-model.js';
export { RangeModel, type RangeModelInit } from './models/range-model.js';

export { XButton } from './widgets/button/button.js';
export { XCheckbox } from './widgets/checkbox/checkbox.js';
export { XColorButton } from './widgets/color-button/color-button.js';
export { XColorChooser } from './widgets/color-chooser/color-chooser.js';
export { XColorDialog } from './widgets/color-dialog/color-dialog.js';
export { XColorSwatches } from './widgets/color-swatches/color-swatches.js';
export { XComboBox } from './widgets/combo-box/combo-box.js';
export { XLabel } from './widgets/label/label.js';
export { XLayout } from './widgets/layout/layout.js';
export { XList } from './widgets/list/list.js';
export { XMenuBar } from './widgets/menu-bar/menu-bar.js';
export { XMenuItem } from './widgets/menu-item/menu-item.js';
export { XMenu } from './widgets/menu/menu.js';
export type { FontMetrics } from './widgets/paint-panel/fonts.js';
export { Graphics } from './widgets/paint-panel/graphics.js';
export { XPaintPanel } from './widgets/paint-panel/paint-panel.js';
export { XRadioButton } from './widgets/radio-button/radio-button.js';
export { XRadioGroup } from './widgets/radio-group/radio-group.js';
export { XRangeSlider } from './widgets/range-slider/range-slider.js';
export { XScrollBar } from './widgets/scroll-bar/scroll-bar.js';
export { XScrollPane } from './widgets/scroll-pane/scroll-pane.js';
export { XSlider } from './widgets/slider/slider.js';
export { XSpinner } from './widgets/spinner/spinner.js';
export { XTabbedPane } from './widgets/tabbed-pane/tabbed-pane.js';
export { XTextArea } from './widgets/text-area/text-area.js';
export { XTextField } from './widgets/text-field/text-field.js';
export { XToggleButton } from './widgets/toggle-button/toggle-button.js';
export { XToolBar } from './widgets/tool-bar/tool-bar.js';
export type {
  PaintActionDetail,
  PaintChangeDetail,
  Point,
} from './widgets/paint-panel/pointing.js';
