export { css, html } from 'lit';

export { Action, type ActionInit } from './widgets/commands/action.js';
export type { ChoiceOptions, ColorChangeDetail } from './widgets/color/color-control.js';
export { ColorChooserPanel } from './widgets/color/panel.js';
export type {
  ActionDetail,
  ActionEvent,
  ChangeDetail,
  ChangeEvent,
  ItemDetail,
  ItemEvent,
  Modifiers,
} from './core/events.js';
export { registerLocale } from './i18n/register-locale.js';
export type { Item } from './behaviors/choices.js';

export { UndoManager, type UndoManagerInit } from './widgets/commands/undo-manager.js';
export type { UndoStep } from './widgets/commands/undo-step.js';

export { ButtonGroup } from './models/button-group.js';
export { Color, type ColorFormat } from './models/color.js';
export { ColorSelectionModel } from './models/color-selection-model.js';
export { RangeModel, type RangeModelInit } from './models/range-model.js';

export { XButton } from './widgets/buttons/button.js';
export { XCheckbox } from './widgets/buttons/checkbox.js';
export { XColorButton } from './widgets/color/color-button.js';
export { XColorChooser } from './widgets/color/color-chooser.js';
export { XColorDialog } from './widgets/color/color-dialog.js';
export { XColorSwatches } from './widgets/color/color-swatches.js';
export { XComboBox } from './widgets/choices/combo-box.js';
export { XLabel } from './widgets/text/label.js';
export { XLayout } from './widgets/layout/layout.js';
export { XList } from './widgets/choices/list.js';
export { XMenuBar } from './widgets/menus/menu-bar.js';
export { XMenuItem } from './widgets/menus/menu-item.js';
export { XMenu } from './widgets/menus/menu.js';
export type { FontMetrics } from './widgets/painting/fonts.js';
export { Graphics } from './widgets/painting/graphics.js';
export { XPaintPanel } from './widgets/painting/paint-panel.js';
export { XProgressBar } from './widgets/panes/progress-bar.js';
export { XRadioButton } from './widgets/buttons/radio-button.js';
export { XRadioGroup } from './widgets/buttons/radio-group.js';
export { XRangeSlider } from './widgets/sliders/range-slider.js';
export { XScrollBar } from './widgets/panes/scroll-bar.js';
export { XScrollPane } from './widgets/panes/scroll-pane.js';
export { XSlider } from './widgets/sliders/slider.js';
export { XSpinner } from './widgets/text/spinner.js';
export { XSplitPane, type SplitChangeDetail } from './widgets/panes/split-pane.js';
export { XTabbedPane } from './widgets/panes/tabbed-pane.js';
export { XTable } from './widgets/table/table.js';
export type {
  CellChange,
  TableActionDetail,
  TableChangeDetail,
  TableColumn,
  TableColumnState,
  TableItemDetail,
  TableRange,
  TableSortKey,
} from './widgets/table/table-types.js';
export { CustomField } from './widgets/text/custom-field.js';
export { XTextArea } from './widgets/text/text-area.js';
export { XTextField } from './widgets/text/text-field.js';
export { XToggleButton } from './widgets/buttons/toggle-button.js';
export { XToolBar } from './widgets/panes/tool-bar.js';
export { XTree, type TreeToggleEvent } from './widgets/tree/tree.js';
export type { TreeEntry, TreeItem } from './widgets/tree/tree-node.js';
export type { PaintActionDetail, PaintChangeDetail, Point } from './widgets/painting/pointing.js';
export { XDialog, type DialogCloseEvent } from './widgets/windows/dialog.js';
export { XFrame } from './widgets/windows/frame.js';
export type { ConfirmOptions, InputOptions, MessageOptions } from './widgets/windows/questions.js';
