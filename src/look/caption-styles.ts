import { css } from 'lit';
import { noteStyles } from './note-styles.js';
import { controlSize } from './tokens.js';

/**
 * Makes a control a grid of its label, itself and its notes. The label and the control are children
 * of the shadow root, or of a part `base` there. A form layout lends it its columns.
 */
export const captionStyles = css`
  ${noteStyles}
  :host([aria-keyshortcuts]) [part~='label']::highlight(x-mnemonic) {
    text-decoration: underline;
  }
  :host(:is(:state(annotated), :state(form-row))) {
    display: inline-grid;
    grid-template:
      auto minmax(0, 1fr) auto / [label-start] auto [label-end control-start] minmax(0, 1fr)
      [value-start] auto [value-end control-end];
    align-items: stretch;
    gap: 0;
  }
  :host(:is(:state(annotated), :state(form-row))) > [part='base'] {
    display: contents;
  }
  :where(:host(:is(:state(annotated), :state(form-row)))) > *,
  :where(:host(:is(:state(annotated), :state(form-row))) > [part='base']) > * {
    grid-area: 2 / control;
  }
  :host(:is(:state(annotated), :state(form-row))) [part='label']:where(:not(button *)) {
    grid-area: 2 / label;
    align-self: start;
    margin: 0;
    padding-block: calc((${controlSize} - 1lh) / 2);
    padding-inline-end: 8px;
    overflow-wrap: break-word;
  }
  .notes {
    grid-area: 3 / control;
  }
  :host(:state(form-row)) {
    display: grid;
    /* A label of several lines runs on into the last row, and so does not stretch the control. */
    grid-template: auto auto auto 1fr / subgrid;
    max-width: none;
  }
  :host(:state(form-row)) [part='label']:not(button *) {
    grid-row: var(--_label-row);
    min-width: 0;
    padding-block: var(--_label-padding);
    padding-inline-end: var(--_label-gap);
    font-weight: inherit;
    text-align: start;
  }
`;

/** After `captionStyles`, for a control whose label is above it, unless a form layout has it. */
export const stackedCaptionStyles = css`
  :host(:state(form-row)) {
    grid-template-rows: auto minmax(0, 1fr) auto;
  }
  :host(:state(annotated):not(:state(form-row))) {
    grid-template-columns: [label-start control-start] minmax(0, 1fr) [label-end control-end];
  }
  :host(:state(annotated):not(:state(form-row))) > [part='base'] > [part='label'] {
    grid-row: 1;
    padding: 0 0 3px;
  }
`;
