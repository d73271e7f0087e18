// Compiled against the installed package, with each kind of decorator, and then imported.
import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import * as suite from 'swing-elements';

@customElement('my-counter')
export class Counter extends suite.XButton {
  static override styles = [
    suite.XButton.styles,
    css`
      b {
        color: red;
      }
    `,
  ];

  @property({ type: Number }) accessor count = 0;

  constructor() {
    super();
    this.variant = 'primary';
    this.addController({ hostUpdated: () => this.toggleState('counted', this.count > 0) });
    this.addEventListener(
      'action',
      ({ detail }) => (this.count += detail.modifiers.shift ? 10 : 1),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
  }

  override formResetCallback(): void {
    super.formResetCallback();
    this.count = 0;
  }

  protected override get formValue(): string {
    return `${this.count}`;
  }

  protected override shouldUpdate(changed: PropertyValues<this>): boolean {
    return super.shouldUpdate(changed);
  }

  protected override update(changed: PropertyValues<this>): void {
    if (changed.has('count') || changed.has('variant')) this.syncForm();
    super.update(changed);
  }

  protected override firstUpdated(changed: PropertyValues<this>): void {
    super.firstUpdated(changed);
  }
}

export class MyButton extends suite.XButton {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyCheckbox extends suite.XCheckbox {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyColorButton extends suite.XColorButton {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyColorChooser extends suite.XColorChooser {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyColorDialog extends suite.XColorDialog {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyColorSwatches extends suite.XColorSwatches {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyComboBox extends suite.XComboBox {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyDialog extends suite.XDialog {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyFrame extends suite.XFrame {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyLabel extends suite.XLabel {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyLayout extends suite.XLayout {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyList extends suite.XList {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyTree extends suite.XTree {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyMenuBar extends suite.XMenuBar {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyMenuItem extends suite.XMenuItem {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyMenu extends suite.XMenu {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyPaintPanel extends suite.XPaintPanel {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyProgressBar extends suite.XProgressBar {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyRadioButton extends suite.XRadioButton {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyRadioGroup extends suite.XRadioGroup {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyRangeSlider extends suite.XRangeSlider {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyScrollBar extends suite.XScrollBar {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyScrollPane extends suite.XScrollPane {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MySlider extends suite.XSlider {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MySpinner extends suite.XSpinner {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MySplitPane extends suite.XSplitPane {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyTabbedPane extends suite.XTabbedPane {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyTable extends suite.XTable {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyTextArea extends suite.XTextArea {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyRating extends suite.CustomField<number> {
  parseValue(input: unknown): number | undefined {
    return Number(input) || undefined;
  }
  renderControl(): TemplateResult {
    const next = (this.value ?? 0) + 1;
    return html`<button part="input" @click=${() => this.commitValue(next)}></button>`;
  }
}

export class MyTextField extends suite.XTextField {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyToggleButton extends suite.XToggleButton {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}

export class MyToolBar extends suite.XToolBar {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
  }
  protected override render(): TemplateResult {
    return html`<b>${super.render()}</b>`;
  }
  protected override updated(changed: PropertyValues<this>): void {
    super.updated(changed);
  }
}
