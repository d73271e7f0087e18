import { css } from 'lit';
import { captionStyles, stackedCaptionStyles } from '../../../look/caption-styles.js';
import { chevron } from '../../../look/chevron.js';
import { fieldBox, paneEdge } from '../../../look/field-box.js';
import { ownDirection } from '../../../look/own-direction.js';
import {
  accent,
  border,
  controlSize,
  controlStyles,
  danger,
  onAccent,
  quietBorder,
  radius,
  surface,
  tint,
} from '../../../look/tokens.js';

const rule = css`color-mix(in srgb, ${border} 22%, transparent)`;
const muted = css`color-mix(in srgb, currentColor 72%, transparent)`;

const frame = css`
  :host {
    display: flex;
    min-width: 0;
    min-height: 0;
    max-width: 100%;
  }
  :host(:state(annotated)) {
    display: grid;
  }
  /* The header is as high as a control, and must be on its label's baseline despite the border. */
  :host(:state(form-row)) [part='field'] {
    margin-top: -1px;
  }
  /* Its one column keeps a wide table from widening what is around it. */
  [part='base'] {
    display: grid;
    flex: auto;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 0;
  }
  [part='label'] {
    margin-bottom: 3px;
  }
  [part='field'] {
    ${fieldBox}
    ${paneEdge}
    --_least: max(24px, ${controlSize} - 4px);
    position: relative;
    isolation: isolate;
    display: flex;
    grid-row: 2;
    flex-direction: column;
  }
  [part='viewport'] {
    flex: auto;
    height: calc(var(--_rows) * var(--_row, var(--_least)) + ${controlSize});
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    border-radius: var(--_pane-edge, calc(${radius} - 1px));
    outline: none;
    background: ${surface};
    font-variant-numeric: tabular-nums;
    cursor: default;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }
  slot {
    position: absolute;
    inset: ${controlSize} 16px 16px;
    display: grid;
    place-content: center;
    overflow: hidden;
    color: ${muted};
    text-align: center;
    pointer-events: none;
  }
  ::slotted(*) {
    pointer-events: auto;
  }
  [part='message'] {
    position: absolute;
    z-index: 3;
    inset: auto 8px 8px;
    width: fit-content;
    margin-inline: auto;
    padding: 3px 8px;
    border-radius: ${radius};
    background: ${danger};
    color: light-dark(#fff, #330d0d);
    pointer-events: none;
    &.above {
      inset-block: 2px auto;
    }
  }
  [role='status'] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  [hidden][hidden] {
    display: none;
  }
`;

const header = css`
  .head {
    position: sticky;
    z-index: 2;
    top: 0;
    min-height: ${controlSize};
    background: color-mix(in srgb, currentColor 5%, ${surface});
    &::after {
      content: '';
      position: absolute;
      z-index: 1;
      inset: auto 0 0;
      border-bottom: 1px solid ${quietBorder};
    }
  }
  [aria-busy] > .head::after {
    border-bottom: 2px solid ${accent};
    animation: busy 0.6s 0.2s infinite alternate backwards;
  }
  @keyframes busy {
    from {
      opacity: 0.15;
    }
  }
  [part='header'] {
    position: relative;
    display: flex;
    align-items: center;
    gap: 5px;
    contain: inline-size;
    border-inline-end: 1px solid ${rule};
    font-weight: 600;
    &.number {
      flex-direction: row-reverse;
    }
    &.boolean {
      justify-content: center;
    }
  }
  [data-drag='move'] {
    cursor: grabbing;
    > [tabindex] {
      background-image: ${tint(12)};
    }
  }
  .label {
    unicode-bidi: plaintext;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .arrow {
    display: none;
    flex: none;
    align-items: center;
    gap: 1px;
    font-size: 10px;
    &[data-direction] {
      display: flex;
    }
    &::before {
      ${chevron}
    }
    &[data-direction='ascending']::before {
      rotate: 180deg;
    }
    &::after {
      content: attr(data-rank);
    }
  }
  .grip {
    position: absolute;
    inset-block: 0;
    inset-inline-end: -1px;
    width: 8px;
    touch-action: none;
    @media (pointer: coarse) {
      width: 18px;
    }
  }
  .grip,
  [data-drag='resize'] {
    cursor: col-resize;
  }
`;

const body = css`
  .head,
  .sheet {
    min-width: var(--_width);
  }
  .sheet {
    position: relative;
    overflow: clip;
  }
  [role='row'] {
    display: grid;
    grid-template-columns: var(--_tracks);
    white-space: nowrap;
  }
  [part~='row'] {
    position: absolute;
    inset-inline: 0;
    min-height: var(--_row, var(--_least));
    contain: content;
    background-color: ${surface};
  }
  [part='header'],
  [part~='cell'] {
    min-width: 0;
    padding-inline: 8px;
    outline: none;
    scroll-margin-inline-start: var(--_pinned);
  }
  [part~='cell'] {
    align-content: center;
    overflow: clip;
    text-overflow: ellipsis;
    &.boolean {
      text-align: center;
    }
  }
  /* Elements that a page has rendered are laid out in the page's direction. */
  [part~='cell']:where(:not(.number, .boolean)),
  .content:not(:has(*)) {
    ${ownDirection}
  }
  .number[part~='cell'],
  x-spinner.editor::part(input) {
    text-align: end;
  }
  /* With a direction of its own, a number's end would be on the right. */
  :host(:dir(rtl)) .number[part~='cell'],
  :host(:dir(rtl)) x-spinner.editor::part(input) {
    unicode-bidi: plaintext;
    text-align: left;
  }
  .by-cell [part~='cell'] {
    border: solid ${rule};
    border-width: 0;
    border-block-end-width: 1px;
    border-inline-end-width: 1px;
  }
  .pinned[part] {
    position: sticky;
    z-index: 1;
    background: inherit;
    scroll-margin: 0;
    &:not(:has(+ .pinned)) {
      border-inline-end: 1px solid ${quietBorder};
    }
  }
  [part][part~='selected'] {
    background-color: color-mix(in srgb, ${accent} 22%, ${surface});
  }
  @media (hover: hover) {
    [part='header']:hover,
    :not(.by-cell) > * > [part~='row']:hover {
      background-image: ${tint(6)};
    }
  }
  [role='row'] > :focus-visible,
  .by-cell [part~='cell']:focus {
    outline: 2px solid ${accent};
    outline-offset: -2px;
  }
  .box,
  .swatch {
    display: inline-block;
    width: 14px;
    height: 14px;
    border: 1px solid ${border};
    border-radius: min(${radius}, 3px);
    vertical-align: -2px;
  }
  /* In the line, it would change sides with the direction of the text. */
  .swatch {
    float: inline-start;
    margin-block-start: calc(0.5lh - 7px);
    margin-inline-end: 6px;
    forced-color-adjust: none;
  }
  .box[data-checked] {
    border-color: ${accent};
    background: ${accent};
    color: ${onAccent};
    &::before {
      content: '';
      display: block;
      height: 100%;
      background: currentColor;
      clip-path: polygon(14% 53%, 24% 43%, 41% 60%, 76% 22%, 87% 32%, 41% 81%);
    }
  }
  /* What cannot be changed is a bare tick, or nothing. */
  .box[data-fixed] {
    border: 0;
    background: none;
    color: inherit;
    scale: 1.2;
  }
`;

const editing = css`
  [contenteditable] {
    -webkit-user-select: text;
    user-select: text;
    &:not([data-composing]) {
      caret-color: transparent;
    }
  }
  [part~='cell']:not(.pinned)[tabindex] {
    position: relative;
  }
  .editor {
    position: absolute;
    inset: 0;
    background: ${surface};
    text-align: start;
    white-space: normal;
    -webkit-user-select: text;
    user-select: text;
    &::part(base) {
      align-items: stretch;
      min-height: 0;
    }
    &::part(field),
    &::part(button) {
      flex: auto;
      min-width: 0;
      min-height: 0;
      border-radius: 0;
      outline-offset: -2px;
    }
    &::part(message) {
      display: none;
    }
  }
  x-text-field.editor::part(input) {
    ${ownDirection}
  }
  x-checkbox.editor {
    &::part(base) {
      align-self: stretch;
      justify-content: center;
    }
    &::part(box) {
      align-self: center;
      margin: 0;
    }
    &::part(label) {
      display: none;
    }
  }
`;

export const styles = css`
  ${controlStyles}
  ${captionStyles}
  ${stackedCaptionStyles}
  ${frame}
  ${header}
  ${body}
  ${editing}
  @media (prefers-reduced-motion) {
    [aria-busy] > .head::after {
      animation: none;
    }
  }
  @media (forced-colors: active) {
    [part][part~='selected'] {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
      &:focus,
      > :focus {
        outline-color: HighlightText;
      }
    }
    .box[role] {
      forced-color-adjust: none;
      border-color: currentColor;
      background: none;
      color: inherit;
    }
    [part='message'] {
      border: 1px solid;
    }
  }
`;
