import { css } from '@lit/reactive-element';
import { checkButtonStyles } from '../../core/check-button.js';

export const styles = css`
  ${checkButtonStyles}
  [part='box'] {
    border-radius: 50%;
    &::before {
      clip-path: circle(3px);
    }
  }
`;
