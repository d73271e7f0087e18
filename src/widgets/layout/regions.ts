import { css, html } from 'lit';

/** The slots of a border layout, for a box of class `border`. Their order is the tab order. */
export const regions = html`<div class="top">
    <slot name="north"></slot><slot name="page-start"></slot>
  </div>
  <div class="middle">
    <slot name="line-start"><!----></slot>
    <slot name="west"><!----></slot>
    <div class="center"><slot name="center"></slot><slot></slot></div>
    <slot name="east"><!----></slot>
    <slot name="line-end"><!----></slot>
  </div>
  <div class="bottom"><slot name="south"></slot><slot name="page-end"></slot></div>`;

// Each outer region has an empty track on its inner side. CSS puts a gap only between two tracks,
// so the gap appears only while the region has a visible child.
export const regionStyles = css`
  .border {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / 100%;
  }
  .top,
  .bottom {
    display: flex;
    flex-direction: column;
    gap: var(--_vgap);
  }
  .border > .top::after,
  .border > .bottom::before {
    content: '';
  }
  .middle {
    display: flex;
  }
  .border > .middle > * {
    display: grid;
    place-items: stretch;
    gap: var(--_vgap) var(--_hgap);
    min-height: 0;
  }
  .border > .middle ::slotted(*) {
    min-height: 0;
  }
  .center {
    flex: 1 1 0;
    grid-template-columns: 100%;
    min-width: 0;
  }
  .middle > slot {
    grid-template-columns: 0;
  }
  /* Line -3 opens a column before the empty one, and line 2 a column after it. */
  [name='line-start'] {
    --_column: -3;
    order: -2;
  }
  [name='west'] {
    --_column: -3;
  }
  [name='east'] {
    --_column: 2;
  }
  [name='line-end'] {
    --_column: 2;
    order: 2;
  }
  /* Tests the host, since WebKit's :dir() is wrong on slots that are added later. */
  :host(:dir(rtl)) [name='east'] {
    --_column: -3;
    order: -1;
  }
  :host(:dir(rtl)) [name='west'] {
    --_column: 2;
    order: 1;
  }
  .border > .middle > slot::slotted(*) {
    grid-column: var(--_column);
  }
`;
