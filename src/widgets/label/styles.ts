import { css } from '@lit/reactive-element';
import { labelStyles } from '../../core/button-styles.js';
import { controlStyles } from '../../core/tokens.js';

export const styles = css`
  ${controlStyles}
  ${labelStyles}
  :host {
    max-width: 100%;
  }
  :host([for]) {
    cursor: default;
  }
`;
