import { css } from 'lit';
import { captionStyles, stackedCaptionStyles } from '../../look/caption-styles.js';
import { fieldBox, fieldFocus, fieldInvalid } from '../../look/field-box.js';
import { controlSize, controlStyles, faded, quietBorder, surface } from '../../look/tokens.js';

/** A label beside a box. */
export const fieldStyles = css`
  ${controlStyles}
  ${captionStyles}
  :host {
    max-width: 100%;
  }
  /* It is the text that finds its own direction. The label stays on the page's side. */
  :host([dir='auto' i]) {
    direction: inherit;
  }
  [part='base'] {
    display: flex;
    flex: auto;
    align-items: center;
    gap: 3px 8px;
    min-width: 0;
  }
  [part='label'] {
    cursor: default;
  }
  [part='field'] {
    ${fieldBox}
    position: relative;
    display: flex;
    flex: 1 1000 auto;
    min-width: 3em;
    min-height: ${controlSize};
    &:focus-within {
      ${fieldFocus}
    }
    &:has(> [aria-invalid='true']) {
      ${fieldInvalid}
    }
  }
  [part='input'] {
    flex: auto;
    min-width: 0;
    margin: 0;
    padding: 0 7px;
    border: 0;
    border-radius: inherit;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    &::placeholder {
      color: color-mix(in srgb, currentColor 66%, transparent);
      opacity: 1;
    }
  }
  /* The native width differs by font and engine, so preload.css could not reserve it. */
  :where(input[part='input'], textarea[part='input']) {
    box-sizing: content-box;
    width: calc(var(--_characters, 20) * 1ch);
  }
  [part='field']:has(> [readonly]) {
    background: color-mix(in srgb, currentColor 5%, ${surface});
  }
  :host([aria-disabled='true']) [part='label'] {
    color: ${faded};
  }
  :host([aria-disabled='true']) [part='field'] {
    border-color: ${quietBorder};
    background: color-mix(in srgb, ${surface} 50%, transparent);
    color: ${faded};
  }
  @media (forced-colors: active) {
    :host([aria-disabled='true']) [part][part] {
      border-color: GrayText;
      color: GrayText;
    }
  }
`;

/**
 * Lets a browser lay out a typed character without the other rows of a form layout, whose columns
 * are shared. For that the input must have size containment, and must not be a flex item.
 */
export const isolatedInputStyles = css`
  :host(:state(form-row)) [part='field'] {
    display: block;
    align-content: center;
  }
  :host(:state(form-row)) [part='input'] {
    display: block;
    contain: size layout;
    contain-intrinsic-height: 1lh;
    box-sizing: border-box;
    width: calc(var(--_characters, 20) * 1ch + 14px);
    min-width: 100%;
    max-width: 100%;
    height: 100%;
    min-height: max(1lh, ${controlSize} - 2px);
  }
`;

/** For a box of several lines: the label goes above it. */
export const tallFieldStyles = css`
  ${stackedCaptionStyles}
  [part='base'] {
    flex-direction: column;
    align-items: stretch;
    min-height: 0;
  }
`;
