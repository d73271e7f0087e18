import { css } from 'lit';
import { border } from '../../look/tokens.js';
import { listBoxStyles } from './list-box-styles.js';
import { optionStyles } from './list-view-styles.js';

export const styles = css`
  ${listBoxStyles}
  ${optionStyles}
  :host([aria-disabled='true']) [part~='option'] {
    background-image: none;
  }
  :host([aria-disabled='true']) .picked {
    background-color: color-mix(in srgb, ${border} 25%, transparent);
    color: inherit;
  }
`;
