import { css } from 'lit';
import { danger } from './tokens.js';

/** A control's message and hint. */
export const noteStyles = css`
  .notes {
    order: 1;
    /* A long note wraps, rather than make its control as long as itself. */
    min-width: 100%;
    max-width: 18em;
    padding-top: 3px;
    font-size: 0.92em;
    line-height: 1.35;
    overflow-wrap: anywhere;
  }
  [part='hint'] {
    color: color-mix(in srgb, currentColor 72%, transparent);
  }
  .notes > [part='message'] {
    color: ${danger};
  }
`;
