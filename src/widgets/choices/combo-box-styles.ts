import { css } from 'lit';
import { chevron } from '../../look/chevron.js';
import { ownDirection } from '../../look/own-direction.js';
import { popupStyles, visibleHeight, visibleWidth } from '../../look/popup-styles.js';
import { radius } from '../../look/tokens.js';
import { fieldStyles } from '../text/field-styles.js';
import { optionStyles } from './list-view-styles.js';
import { rowViewStyles, widest } from './row-view-styles.js';

export const styles = css`
  ${fieldStyles}
  ${rowViewStyles}
  ${optionStyles}
  ${popupStyles}
  [part='field'] {
    text-align: start;
    cursor: default;
  }
  [part='input'] {
    ${ownDirection}
    padding-inline-end: 0;
    text-overflow: ellipsis;
  }
  div[part='input'] {
    box-sizing: content-box;
    align-content: center;
    overflow: hidden;
    white-space: nowrap;
    -webkit-user-select: none;
    user-select: none;
    &:empty::before {
      content: attr(data-placeholder);
      opacity: 0.66;
    }
    &::after {
      ${widest}
      min-width: 3em;
      padding-inline-end: 4px;
    }
  }
  [part='arrow'] {
    display: grid;
    flex: none;
    place-content: center;
    width: 24px;
    &::before {
      ${chevron}
    }
  }
  [popover] {
    min-width: min(var(--_anchor-width), ${visibleWidth});
    max-height: min(10 * var(--_row, var(--_least)) + 2px, ${visibleHeight} - 6px);
    border-radius: ${radius};
  }
  .sheet::after {
    max-width: 30em;
    padding-inline: 21px;
  }
  [part~='option'][part] {
    padding-inline-end: 20px;
  }
  [part~='selected']::after {
    content: '';
    position: absolute;
    inset-block-start: calc(50% - 6px);
    inset-inline-end: 5px;
    width: 12px;
    height: 12px;
    background: currentColor;
    clip-path: polygon(8% 53%, 18% 43%, 39% 63%, 82% 17%, 93% 27%, 39% 84%);
    forced-color-adjust: none;
  }
`;
