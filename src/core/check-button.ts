import { css } from '@lit/reactive-element';
import { abstractButtonStyles } from './button-styles.js';
import { part } from './dom.js';
import {
  accent,
  border,
  controlSize,
  danger,
  focusRing,
  onAccent,
  quietBorder,
  radius,
  surface,
} from './tokens.js';

/** A checkbox or radio button's box and label. An icon goes in front, and hides the box. */
export const createBoxAndLabel = (): HTMLElement[] => [part('box'), part('label', 'slot')];

/** Each tag shapes the mark, which is the box's `::before`. */
export const checkButtonStyles = css`
  ${abstractButtonStyles}
  [part='base'] {
    min-width: 24px;
    column-gap: 0;
  }
  [part='label'] {
    align-self: baseline;
    padding-block: calc((${controlSize} - 1lh) / 2);
    padding-inline-end: 7px;
  }
  [part='box'],
  [part='icon'] {
    margin-inline-end: 7px;
    border-radius: min(${radius}, 4px);
  }
  [part='box'] {
    flex: none;
    align-self: start;
    width: 16px;
    height: 16px;
    margin-block: calc((${controlSize} - 16px) / 2);
    border: 1px solid ${border};
    background: ${surface};
    color: ${onAccent};
  }
  slot + [part='box'] {
    display: none;
  }
  .start > slot,
  .end > slot {
    align-self: center;
  }
  .end > :first-child {
    margin-inline: 7px 0;
  }
  :is(.top, .bottom) > [part] {
    align-self: center;
    margin: 0;
    padding: 0;
  }
  .wordless > [part] {
    margin: 0;
    padding: 0;
  }
  :host(:hover:not([aria-disabled='true'])) [part='box'] {
    border-color: ${accent};
  }
  :host(:state(pressed)) [part='box'] {
    filter: brightness(0.85);
  }
  :host(:is(:state(checked), :state(indeterminate))) [part='box'] {
    border-color: ${accent};
    background: ${accent};
    &::before {
      content: '';
      display: block;
      height: 100%;
      background: currentColor;
    }
  }
  :host([aria-disabled='true']) [part='box'][part] {
    border-color: ${quietBorder};
    background: color-mix(in srgb, ${border} 15%, transparent);
    color: inherit;
  }
  :host([aria-invalid='true']) [part='box'] {
    border-color: ${danger};
    box-shadow: 0 0 0 1px ${danger};
  }
  :host(:focus-visible) [part='base'] > :first-child {
    ${focusRing}
  }
  @media (forced-colors: active) {
    [part='box']::before {
      forced-color-adjust: none;
      color: CanvasText;
    }
    :host([aria-disabled='true']) [part='box']::before {
      color: GrayText;
    }
  }
`;
