import { css } from 'lit';
import { visibleHeight, visibleWidth } from '../../look/popup-styles.js';
import {
  controlSize,
  focusRing,
  hostStyles,
  quietBorder,
  radius,
  surface,
  tint,
} from '../../look/tokens.js';

export const styles = css`
  ${hostStyles}
  :host {
    display: flex;
  }
  [part='base'] {
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    align-items: center;
    align-content: start;
    gap: 4px;
    min-width: 0;
    padding: 4px;
  }
  .vertical {
    flex-flow: column;
    align-items: stretch;
    overflow: hidden auto;
  }
  .vertical ::slotted(*) {
    flex: none;
  }
  ::slotted(hr) {
    align-self: stretch;
    width: auto;
    height: auto !important;
    margin: 3px !important;
    border: solid ${quietBorder} !important;
    border-width: 0 0 0 1px !important;
    opacity: 1 !important;
  }
  .vertical ::slotted(hr) {
    border-width: 1px 0 0 !important;
  }

  .room {
    display: contents;
  }
  /* These tracks ask for the room of all the controls, and make do with any. */
  .folds {
    display: grid;
    flex: auto;
    grid-template: minmax(0, auto) / minmax(0, auto);
    min-width: 0;
    ::slotted(*) {
      flex: none;
    }
  }
  .folds > [part='base'] {
    position: relative;
    flex-wrap: nowrap;
    min-width: calc(${controlSize} + 8px);
    min-height: calc(${controlSize} + 8px);
    overflow: clip;
  }
  .folds > [part='base'][popover] {
    position: fixed;
    inset: 0 auto auto 0;
    flex-wrap: wrap;
    width: var(--_anchor-width);
    max-width: ${visibleWidth};
    max-height: ${visibleHeight};
    margin: 0;
    overflow: auto;
    border: 0;
    background: ${surface};
    box-shadow:
      0 0 0 1px ${quietBorder},
      0 6px 24px #0004;
    color: inherit;
    /* It shows in forced colours. */
    outline: 1px solid transparent;
    &.horizontal {
      padding-inline-end: calc(${controlSize} + 4px);
    }
    &.vertical {
      height: var(--_length);
      padding-bottom: calc(${controlSize} + 4px);
    }
  }
  [part='more'] {
    position: absolute;
    inset-block-start: 4px;
    inset-inline-end: 4px;
    display: grid;
    place-content: center;
    width: ${controlSize};
    height: ${controlSize};
    padding: 0;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: var(--x-text);
    &:not(.needed) {
      visibility: hidden;
    }
    /* Three dots. */
    &::before {
      content: '';
      width: 3px;
      height: 3px;
      border-radius: 50%;
      background: currentColor;
      box-shadow:
        -5px 0,
        5px 0;
      forced-color-adjust: none;
      print-color-adjust: exact;
    }
    &:hover,
    &[aria-expanded='true'] {
      background-image: ${tint(10)};
    }
    &:focus-visible {
      ${focusRing}
    }
  }
  .vertical > [part='more'] {
    inset-block: auto 4px;
    inset-inline: 4px auto;
  }
  @media (pointer: coarse) {
    .folds {
      --_touch-size: 40px;
    }
  }
`;
