import { css } from 'lit';
import { radius } from '../../look/tokens.js';
import { fieldStyles, tallFieldStyles } from '../text/field-styles.js';
import { rowViewStyles } from './row-view-styles.js';

/** A scroller of rows in a labelled box, as a list and a tree are. */
export const listBoxStyles = css`
  ${fieldStyles}
  ${tallFieldStyles}
  ${rowViewStyles}
  [part='field'] {
    flex-direction: column;
    min-width: min(8em, 100%);
  }
  /* A row is a little shorter than a control, and the first must be on its label's baseline. */
  :host(:state(form-row)) [part='field'] {
    margin-top: 1px;
  }
  :is([role='listbox'], [role='tree']) {
    flex: auto;
    height: calc(var(--_rows) * var(--_row, var(--_least)));
    min-height: 0;
    border-radius: calc(${radius} - 1px);
  }
  :is([role='listbox'], [role='tree']):focus-visible [part~='active'] {
    outline: 1px dashed;
    outline-offset: -3px;
  }
  /* Browsers make any scrolling element a tab stop, which a disabled one must not be. */
  :is([role='listbox'], [role='tree'])[aria-disabled] {
    overflow: hidden;
  }
`;
