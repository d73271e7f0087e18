import { css } from 'lit';
import { chevron } from '../../look/chevron.js';
import { paneEdge } from '../../look/field-box.js';
import { ownDirection } from '../../look/own-direction.js';
import { accent, border, danger, faded, onAccent, radius, tint } from '../../look/tokens.js';
import { listBoxStyles } from '../choices/list-box-styles.js';

export const styles = css`
  ${listBoxStyles}
  [part='field'] {
    ${paneEdge}
  }
  [part='viewport'] {
    border-radius: var(--_pane-edge, calc(${radius} - 1px));
    --_indent: calc(var(--_least) * 2 / 3);
  }
  /* A width that followed the labels would jump whenever a node opened. */
  .sheet::after {
    width: 16em;
    padding: 0;
  }
  [role='treeitem'] {
    position: absolute;
    inset-inline: 0;
    display: flex;
    align-items: center;
    min-height: var(--_row, var(--_least));
    padding-inline-end: 7px;
    white-space: nowrap;
    /* The guides. Past a depth they stop growing, to leave room for the text. */
    &::before {
      content: '';
      flex: none;
      align-self: stretch;
      width: min(var(--_depth) * var(--_indent), 60%);
      background: linear-gradient(
          to left,
          color-mix(in srgb, currentColor 20%, transparent) 1px,
          transparent 0
        )
        calc(var(--_least) / 2 + 0.5px - var(--_indent)) / var(--_indent);
    }
    &:dir(rtl)::before {
      scale: -1 1;
    }
    &:hover:not([aria-disabled]) {
      background-image: ${tint(7)};
    }
    &[aria-disabled] {
      color: ${faded};
    }
    &[aria-selected='true'] {
      background-color: ${accent};
      color: ${onAccent};
    }
  }
  [part='expander'] {
    display: grid;
    flex: none;
    place-content: center;
    align-self: stretch;
    width: var(--_least);
    margin-inline-end: -2px;
  }
  [aria-expanded] > [part='expander']::before {
    ${chevron}
    opacity: 0.75;
  }
  [aria-expanded='false'] > [part='expander'] {
    &::before {
      rotate: -90deg;
    }
    &:dir(rtl)::before {
      rotate: 90deg;
    }
  }
  [aria-expanded]:not([aria-disabled]) > [part='expander']:hover::before {
    opacity: 1;
  }
  [role='treeitem'][aria-busy] > [part='expander']::before {
    content: '';
    width: 8px;
    height: 8px;
    border: 2px dotted;
    border-radius: 50%;
    background: none;
    clip-path: none;
    @media (prefers-reduced-motion: no-preference) {
      animation: turn 1.5s linear infinite;
    }
  }
  @keyframes turn {
    to {
      transform: rotate(1turn);
    }
  }
  [part='icon'] {
    display: grid;
    flex: none;
    place-items: center;
    min-width: 16px;
    margin-inline-end: 6px;
    > :is(img, svg) {
      width: 16px;
      height: 16px;
      object-fit: contain;
    }
  }
  [part='text'],
  [part='failure'] {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [part='text'] {
    flex: auto;
    /* Elements that a page has rendered are laid out in the page's direction. */
    &:not(:has(*)) {
      ${ownDirection}
    }
  }
  [part='failure'] {
    padding-inline: 8px 2px;
    font-style: italic;
    [aria-selected='false'] > & {
      color: ${danger};
    }
  }
  slot[name='empty']:not([hidden]) {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    padding: 8px;
    overflow: hidden;
    color: color-mix(in srgb, currentColor 70%, transparent);
    text-align: center;
    pointer-events: none;
  }
  ::slotted([slot='empty']) {
    pointer-events: auto;
  }
  :host([aria-disabled='true']) [role='treeitem'] {
    background-image: none;
    &[aria-selected='true'] {
      background-color: color-mix(in srgb, ${border} 25%, transparent);
      color: inherit;
    }
  }
  @media (forced-colors: active) {
    [role='treeitem'] {
      &::before {
        forced-color-adjust: none;
        background-image: linear-gradient(to left, GrayText 1px, transparent 0);
      }
      &[aria-selected='true'] {
        forced-color-adjust: none;
        background: Highlight;
        color: HighlightText;
      }
      &[aria-disabled] {
        color: GrayText;
      }
    }
    [aria-selected='true']:not([aria-busy]) > [part='expander'][part]::before {
      background: HighlightText;
    }
  }
`;
