import { css } from 'lit';

/** A small arrow that points down, as the content of a `::before`. */
export const chevron = css`
  content: '';
  width: 10px;
  height: 6px;
  background: currentColor;
  clip-path: polygon(0 18%, 11% 0, 50% 64%, 89% 0, 100% 18%, 50% 100%);
  forced-color-adjust: preserve-parent-color;
  @media (forced-colors: active) {
    forced-color-adjust: none;
    background: CanvasText;
  }
`;
