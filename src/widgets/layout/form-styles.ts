import { css } from 'lit';
import { controlSize, font, quietBorder, tagSelector } from '../../look/tokens.js';

/** The padding that puts a line of text on the baseline of a control. */
const linePadding = css`calc((${controlSize} - 1lh) / 2)`;

// A size container takes no width from its content, so it gets an intrinsic one. The host's grid
// track keeps that width from becoming a minimum.
const outermost = css`
  :host(:state(form)) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  :host(:state(form):not(:state(form-row))) [part='base'] {
    container-type: inline-size;
    contain-intrinsic-inline-size: 420px;
  }
  :host(:not(:state(form-row))) .form {
    --_label-row: 2 / -1;
    --_label-padding: ${linePadding};
    --_label-gap: var(--_hgap);
    --_label-pull: 0px;
    grid-template-columns:
      [label-start] fit-content(45%) [label-end control-start] minmax(0, 1fr)
      [value-start] auto [value-end control-end];
    padding: var(--_form-padding, 12px);
  }
  :host(:not(:state(form-row))) .framed > .form {
    padding: 0;
  }
`;

const labelsAbove = css`
  --_label-row: 1;
  --_label-padding: 0 3px;
  --_label-gap: 0px;
  --_label-pull: calc(-1 * var(--_vgap));
  grid-template-columns:
    [label-start control-start] minmax(0, 1fr)
    [value-start] auto [value-end label-end control-end];
`;

// Labels go above their controls below 360 pixels, of which a frame's padding and border take 22.
const narrow = css`
  @container (width < 360px) {
    :host(:not(:state(form-row))) :not(.framed) > .form {
      ${labelsAbove}
    }
  }
  @container (width < 338px) {
    :host(:not(:state(form-row))) .framed > .form {
      ${labelsAbove}
    }
  }
`;

// A nested form's frame would push its rows out of line, so its title gets a rule beside it
// instead.
const nested = css`
  :host(:state(form):state(form-row)),
  :host(:state(form):state(form-row)) [part] {
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
  }
  :host(:state(form):state(form-row)) .framed {
    padding: 6px 0 0;
    border: 0;
    > [part='label'] {
      display: flex;
      align-items: center;
      gap: 6px;
      &::after {
        content: '';
        flex: auto;
        border-top: 1px solid ${quietBorder};
      }
    }
  }
`;

// The page's `* { margin: 0; padding: 0 }` would beat a rule for slotted children, hence
// !important.
const rows = css`
  .form {
    display: grid;
    align-content: start;
    align-items: start;
    row-gap: var(--_vgap);
    @media (pointer: coarse) {
      --_touch-size: 40px;
    }
  }
  .announcement {
    position: fixed;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .form > * {
    --_form-padding: initial;
  }
  .form ::slotted(*) {
    grid-column: control;
    min-width: 0;
  }
  .form ::slotted(:is(:state(labelled), :state(form), p, hr, h1, h2, h3, h4, h5, h6)),
  .form ::slotted(:is(fieldset, details, ${tagSelector('x-tabbed-pane')})) {
    grid-column: 1 / -1;
  }
  .form ::slotted(:is(p, hr, h1, h2, h3, h4, h5, h6)) {
    margin: 0;
  }
  .form ::slotted(:is(label, ${tagSelector('x-label')})[for]) {
    --x-control-size: 0px;
    grid-column: label;
    align-self: baseline;
    margin-bottom: var(--_label-pull) !important;
    padding-block: var(--_label-padding) !important;
    padding-inline-end: var(--_label-gap) !important;
    color: var(--x-text);
    font: ${font};
    overflow-wrap: break-word;
  }
  .form ::slotted(:is(input, select, textarea, button, output)) {
    box-sizing: border-box;
    align-self: baseline;
    justify-self: stretch;
    min-height: ${controlSize};
    margin: 0;
    font: ${font};
  }
  .form ::slotted(:is(textarea, select[multiple], select[size], [type='range'], [type='color'])) {
    align-self: start;
  }
  .form ::slotted(:is(input, select, textarea)) {
    width: 100%;
  }
  .form ::slotted(textarea) {
    padding-block: calc(${linePadding} - 1px);
  }
  .form ::slotted(output) {
    padding-block: ${linePadding};
  }
  .form ::slotted(:is(progress, meter)) {
    width: 100%;
    height: ${controlSize};
  }
  .form ::slotted(input:is([type='checkbox'], [type='radio'])) {
    align-self: start;
    width: 16px;
    height: 16px;
    min-height: 0;
    margin-block: calc(${controlSize} / 2 - 8px);
  }
  .form ::slotted(:is(button, input:is([type='button'], [type='submit'], [type='reset']))),
  .form ::slotted(:is(${tagSelector('x-button')}, ${tagSelector('x-toggle-button')})),
  .form ::slotted(:is(${tagSelector('x-checkbox')}, ${tagSelector('x-radio-button')})) {
    justify-self: start;
    width: auto;
  }
`;

/**
 * The columns are named `label` and `control`. The last track of `control` is also named `value`.
 */
export const formStyles = [outermost, narrow, nested, rows];
