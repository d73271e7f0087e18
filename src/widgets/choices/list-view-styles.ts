import { css } from 'lit';
import { ownDirection } from '../../look/own-direction.js';
import { accent, faded, onAccent, tint } from '../../look/tokens.js';

/** The rows of a list and of a combo box. */
export const optionStyles = css`
  [part~='option'],
  [part='group-label'] {
    position: absolute;
    inset-inline: 0;
    align-content: center;
    min-height: var(--_row, var(--_least));
    padding-inline: 7px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    /* Elements that a page has rendered are laid out in the page's direction. */
    &:not(:has(*)) {
      ${ownDirection}
    }
  }
  [role='group'] > [part~='option'] {
    padding-inline-start: 19px;
  }
  [part='group-label'] {
    font-weight: 600;
  }
  [part~='option'][aria-disabled] {
    color: ${faded};
  }
  [part~='option']:hover:not([aria-disabled]) {
    background-image: ${tint(7)};
  }
  .picked {
    background-color: ${accent};
    color: ${onAccent};
  }
  @media (forced-colors: active) {
    .picked {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
    }
    [part~='option'][aria-disabled] {
      color: GrayText;
    }
  }
`;
