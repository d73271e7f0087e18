import { css } from 'lit';
import { floating } from '../../look/popup-styles.js';
import {
  controlSize,
  focusRing,
  font,
  hostStyles,
  printsAsShown,
  radius,
  tint,
} from '../../look/tokens.js';

const barSize = css`calc(${controlSize} + 8px)`;

export const windowStyles = css`
  ${hostStyles}
  :host {
    display: contents;
  }
  dialog {
    ${floating}
    /* The viewport's size in the window's own pixels, which a zoom or a scale may change. */
    --_viewport-width: calc(100vw / var(--_scale-x, 1));
    --_viewport-height: calc(100dvh / var(--_scale-y, 1));
    position: fixed;
    inset: 0;
    width: max-content;
    min-width: min(14em, var(--_viewport-width) - 8px);
    max-width: calc(var(--_viewport-width) - 8px);
    max-height: calc(var(--_viewport-height) - 8px);
    overflow: hidden;
    outline: none;
    font: ${font};
    text-align: start;
    white-space: normal;
    &[open] {
      display: flex;
      flex-direction: column;
    }
    &::backdrop {
      background: #0005;
    }
    @media (pointer: coarse) {
      --_touch-size: 40px;
    }
  }
  /* Percentages here are of its own size, so it stays whole in the viewport as either changes. */
  .pinned {
    inset: 0 auto auto 0 !important;
    margin: 0 !important;
    translate: calc(clamp(0px, var(--_left), var(--_viewport-width) - 100%) - var(--_origin-x))
      calc(clamp(0px, var(--_top), var(--_viewport-height) - 100%) - var(--_origin-y));
  }
  .sized {
    width: var(--_width) !important;
    height: var(--_height) !important;
    min-height: calc(3 * ${barSize});
  }

  h2 {
    /* The content sets the width, however long the heading. */
    contain: inline-size;
    flex: none;
    align-content: center;
    min-height: ${barSize};
    max-height: 30dvh;
    margin: 0;
    padding-block: 6px;
    padding-inline: 12px calc(${barSize} + 2px);
    overflow: hidden;
    font-size: 1.08em;
    font-weight: 600;
    cursor: move;
    overflow-wrap: break-word;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  dialog > button {
    ${printsAsShown}
    position: absolute;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: inherit;
    &:focus-visible {
      ${focusRing}
      outline-offset: -2px;
    }
    &::before {
      position: absolute;
      background: currentColor;
      @media (forced-colors: active) {
        forced-color-adjust: none;
        background: CanvasText;
      }
    }
  }
  /* Only for the keyboard: a pointer drags the heading under it. */
  .move {
    inset-block-start: 4px;
    inset-inline: 4px ${barSize};
    width: calc(100% - 4px - ${barSize});
    height: ${controlSize};
    pointer-events: none;
  }
  [part='close'] {
    inset-block-start: 4px;
    inset-inline-end: 4px;
    width: ${controlSize};
    height: ${controlSize};
    &::before {
      content: '';
      inset: calc(50% - 5px);
      clip-path: polygon(
        0 10%,
        10% 0,
        50% 40%,
        90% 0,
        100% 10%,
        60% 50%,
        100% 90%,
        90% 100%,
        50% 60%,
        10% 100%,
        0 90%,
        40% 50%
      );
    }
    &:hover {
      background-image: ${tint(8)};
    }
    &:active {
      background-image: ${tint(18)};
    }
  }
  [part='grip'] {
    inset-block-end: 0;
    inset-inline-end: 0;
    width: 24px;
    height: 24px;
    /* Clear of a button in the corner. */
    clip-path: polygon(42% 0, 100% 0, 100% 100%, 0 100%, 0 42%, 42% 42%);
    cursor: nwse-resize;
    touch-action: none;
    &::before {
      content: '';
      inset: 13px 3px 3px 13px;
      opacity: 0.6;
      clip-path: polygon(
        0 100%,
        100% 0,
        100% 18%,
        18% 100%,
        50% 100%,
        100% 50%,
        100% 68%,
        68% 100%
      );
    }
    &:dir(rtl) {
      cursor: nesw-resize;
      scale: -1 1;
    }
  }
  [part='buttons'] {
    flex: none;
    gap: 6px;
    &[hidden] {
      display: none;
    }
  }
`;
