import { css } from 'lit';
import { chevron } from '../../look/chevron.js';
import { messageStyles } from '../../look/field-box.js';
import { faded, quietBorder, tint } from '../../look/tokens.js';
import { fieldStyles } from './field-styles.js';

export const styles = css`
  ${fieldStyles}
  ${messageStyles}
  [part='input'] {
    box-sizing: content-box;
    width: calc(var(--_characters) * 1ch + 2px);
    font-variant-numeric: tabular-nums;
  }
  [part='field'] > [part='message'] {
    inset-block-start: calc(100% + 4px);
    inset-inline-start: 0;
  }
  .arrows {
    display: flex;
    flex: none;
    flex-direction: column;
    overflow: hidden;
    border-inline-start: 1px solid ${quietBorder};
    border-radius: inherit;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  button {
    display: grid;
    flex: auto;
    place-content: center;
    width: 20px;
    margin: 0;
    padding: 0;
    border: 0;
    outline: none;
    background: none;
    color: inherit;
    touch-action: none;
    &::before {
      ${chevron}
      scale: 0.85;
    }
    &[aria-disabled] {
      color: ${faded};
    }
    &:hover:not([aria-disabled]) {
      background-image: ${tint(10)};
    }
    &:active:not([aria-disabled]) {
      background-image: ${tint(20)};
    }
  }
  [part~='increase']::before {
    rotate: 180deg;
  }
  @media (pointer: coarse) {
    .arrows {
      flex-direction: row-reverse;
    }
    button {
      width: 34px;
    }
  }
`;
