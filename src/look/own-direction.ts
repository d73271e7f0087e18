import { css } from 'lit';

/** Aligns text as its parent would, even if the text runs the other way. */
export const parentAlignment = css`
  text-align: -webkit-match-parent;
  text-align: match-parent;
`;

/**
 * For a box that shows a value. The value runs in the direction of its first letter, or left to
 * right if it has none, so that a right-to-left page does not turn `#f2a71b` into `f2a71b#`.
 */
export const ownDirection = css`
  unicode-bidi: plaintext;
  ${parentAlignment}
`;
