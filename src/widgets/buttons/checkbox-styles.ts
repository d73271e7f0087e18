import { css } from 'lit';
import { noteStyles } from '../../look/note-styles.js';
import { checkButtonStyles } from './check-styles.js';

export const styles = css`
  ${checkButtonStyles}
  [part='box']::before {
    clip-path: polygon(14% 53%, 24% 43%, 41% 60%, 76% 22%, 87% 32%, 41% 81%);
  }
  :host(:state(indeterminate)) [part='box']::before {
    clip-path: inset(6px 3px);
  }
  ${noteStyles}
  /* The columns are the box, an action's icon, and the label with the notes under it. */
  :host(:state(annotated)) {
    display: inline-grid;
    grid-template-columns: auto auto minmax(0, 1fr);
  }
  [part='label'],
  .notes {
    grid-column: 3;
  }
  [part='base'] {
    grid-column: 1 / -1;
  }
  .notes {
    max-width: 32em;
    margin-top: -3px;
    padding: 0;
  }
`;
