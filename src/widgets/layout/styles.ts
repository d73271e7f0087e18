import { css } from 'lit';
import {
  focusRing,
  font,
  hostStyles,
  printsAsShown,
  quietBorder,
  radius,
} from '../../look/tokens.js';
import { formStyles } from './form-styles.js';
import { regionStyles } from './regions.js';

const frame = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  /* A column of 100%, unlike one of 1fr, passes its content's minimum width up to the host. */
  [part='base'] {
    display: grid;
    grid-template: auto minmax(0, 1fr) / 100%;
    flex: auto;
    min-height: 0;
    /* For a page that gives the host another display. */
    height: 100%;
  }
  .framed {
    padding: 8px 10px 10px;
    border: 1px solid ${quietBorder};
    border-radius: calc(${radius} * 1.5);
  }
  .framed > [part='label'] {
    margin-bottom: 6px;
    color: var(--x-text);
    font: ${font};
    font-weight: 600;
    overflow-wrap: break-word;
  }
  [part='content']:not(.border) div {
    display: contents;
  }
`;

const folding = css`
  .framed > button[part='label'] {
    ${printsAsShown}
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 24px;
    margin: -3px 0 3px;
    padding: 0;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: var(--x-text, currentColor);
    text-align: start;
    @media (pointer: coarse) {
      min-height: 40px;
    }
    &:focus-visible {
      ${focusRing}
    }
    &::before {
      content: '';
      flex: none;
      width: 10px;
      height: 6px;
      background: currentColor;
      clip-path: polygon(0 18%, 11% 0, 50% 64%, 89% 0, 100% 18%, 50% 100%);
      @media (forced-colors: active) {
        forced-color-adjust: none;
        background: ButtonText;
      }
    }
  }
  :host(:state(collapsed)) .framed > button[part='label'] {
    margin-bottom: -5px;
    &::before {
      rotate: -90deg;
    }
  }
  :host(:state(collapsed):dir(rtl)) .framed > button[part='label']::before {
    rotate: 90deg;
  }
  :host(:state(collapsed)) [part='content'] {
    height: 0;
    padding: 0;
  }
`;

const flow = css`
  /* Swing ignores the last gap when it wraps, so a row may reach one gap into the margins. */
  .flow {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    align-self: start;
    gap: var(--_vgap) var(--_hgap);
    width: calc(100% - var(--_hgap));
    margin-inline: var(--_hgap);
    padding-block: var(--_vgap);
  }
  /* In a form layout the form supplies the margins, and all controls start at the same edge. */
  :host(:state(form-row):not(:state(labelled))) .flow {
    width: 100%;
    margin: 0;
    padding: 0;
  }
  .flow ::slotted(*) {
    max-width: calc(100% - var(--_hgap));
  }
  .flow-center {
    justify-self: unsafe center;
    justify-content: center;
  }
  .flow-left {
    justify-self: unsafe left;
    justify-content: left;
  }
  .flow-right {
    justify-self: unsafe right;
    justify-content: right;
  }
  .flow-leading {
    justify-self: unsafe start;
    justify-content: start;
  }
  .flow-trailing {
    justify-self: unsafe end;
    justify-content: end;
  }
`;

const grid = css`
  .grid {
    display: grid;
    grid-template-rows: repeat(var(--_rows), minmax(0, 1fr));
    grid-auto-rows: minmax(0, 1fr);
    grid-auto-columns: minmax(0, 1fr);
    place-items: stretch;
    gap: var(--_vgap) var(--_hgap);
  }
  .grid-wrapped {
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
  }
  .grid-one-row {
    grid-auto-flow: column;
  }
`;

const box = css`
  .box {
    display: flex;
    gap: var(--_vgap) var(--_hgap);
  }
  .box-vertical {
    flex-direction: column;
  }
  /* A child keeps its height, unless the page gives it a flex. Then it may shrink and scroll. */
  .box-vertical ::slotted(*) {
    flex-shrink: 0;
    min-height: 0;
  }
`;

export const styles = [hostStyles, frame, folding, flow, regionStyles, grid, box, formStyles];
