import { css } from 'lit';
import { captionStyles } from '../../look/caption-styles.js';
import { fieldBox, fieldInvalid } from '../../look/field-box.js';
import { popupStyles, visibleWidth } from '../../look/popup-styles.js';
import {
  controlSize,
  controlStyles,
  faded,
  focusRing,
  quietBorder,
  radius,
  tint,
} from '../../look/tokens.js';
import { hairline, overChequers, solid } from './swatch-styles.js';

export const styles = css`
  ${controlStyles}
  ${captionStyles}
  ${popupStyles}
  :host {
    max-width: 100%;
  }
  button {
    ${fieldBox}
    display: flex;
    flex: auto;
    align-items: center;
    min-height: ${controlSize};
    margin: 0;
    padding: 3px;
    font: inherit;
    &:enabled:hover {
      background-image: ${tint(8)};
    }
    &:enabled:is(:active, [aria-expanded='true']) {
      background-image: ${tint(18)};
    }
    &:focus-visible {
      ${focusRing}
    }
    &:disabled {
      border-color: ${quietBorder};
      color: ${faded};
    }
  }
  :host([aria-invalid='true']) button {
    ${fieldInvalid}
  }
  [part='swatch'] {
    ${overChequers(solid(css`currentColor`))}
    flex: 1 0 auto;
    align-self: stretch;
    width: calc(${controlSize} * 1.25);
    border-radius: calc(${radius} * 0.6);
    box-shadow: ${hairline};
    :disabled > & {
      opacity: 0.45;
    }
  }
  button > [part='label']:not(:empty) {
    padding-inline: 8px;
  }
  :host([aria-disabled='true']) > [part='label'] {
    color: ${faded};
  }
  x-color-chooser {
    --_frame: transparent;
    width: min(320px, ${visibleWidth} - 18px);
  }
`;
