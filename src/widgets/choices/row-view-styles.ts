import { css } from 'lit';
import { controlSize } from '../../look/tokens.js';

/** Makes an element as wide as the lines of its `data-widest`, and no higher. */
export const widest = css`
  content: attr(data-widest) / '';
  display: block;
  height: 0;
  overflow: hidden;
  visibility: hidden;
  white-space: pre;
`;

/** The element that scrolls, and the sheet of rows inside it. */
export const rowViewStyles = css`
  [role='listbox'],
  [role='tree'] {
    --_least: max(24px, ${controlSize} - 4px);
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    outline: none;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }
  .sheet {
    position: relative;
    overflow: clip;
    &::after {
      ${widest}
      padding-inline: 14px;
    }
  }
`;
