import { css } from 'lit';
import { ink, quietBorder, radius, surface } from './tokens.js';

/** The look of whatever floats above the page. */
export const floating = css`
  padding: 0;
  border: 1px solid ${quietBorder};
  border-radius: calc(${radius} * 1.5);
  background: ${surface};
  box-shadow: 0 6px 24px #0004;
  color: ${ink};
`;

/** What `placePopup` needs: a box that it can move, whose size does not depend on where it is. */
export const placed = css`
  inset: 0 auto auto 0;
  width: max-content;
`;

/** The size of what is on screen, in a popup's own pixels. `placePopup` keeps it up to date. */
export const visibleWidth = css`var(--_visible-width, 100vw)`;
export const visibleHeight = css`var(--_visible-height, 100dvh)`;

/** A popover that `placePopup` puts by its anchor, with its margin as the gap. */
export const popupStyles = css`
  [popover] {
    ${floating}
    ${placed}
    max-width: ${visibleWidth};
    max-height: ${visibleHeight};
    margin: 3px 0;
  }
`;
