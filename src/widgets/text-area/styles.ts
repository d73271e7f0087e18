import { css } from '@lit/reactive-element';
import { fieldStyles, tallFieldStyles } from '../../core/field/styles.js';
import { controlSize } from '../../core/tokens.js';

export const styles = css`
  ${fieldStyles}
  ${tallFieldStyles}
  [part='input'] {
    padding-block: calc((${controlSize} - 1lh) / 2 - 1px);
    resize: none;
  }
`;
