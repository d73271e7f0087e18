import { css } from 'lit';
import { chevron } from '../../look/chevron.js';
import { popupStyles, visibleWidth } from '../../look/popup-styles.js';
import {
  controlSize,
  focusRing,
  font,
  hostStyles,
  quietBorder,
  radius,
  tagSelector,
  tint,
} from '../../look/tokens.js';

export const styles = css`
  ${hostStyles}
  ${popupStyles}
  :host {
    display: inline-block;
    flex: none;
    vertical-align: middle;
  }
  :host(:state(context)) {
    display: contents;
  }
  .title {
    border-radius: ${radius};
  }
  .top,
  .lone {
    --_gutter: 10px;
  }
  .lone::part(base) {
    min-height: ${controlSize};
  }
  :is(.top, .lone):is(:focus, :hover:not([disabled]))::part(base) {
    background: ${tint(10)};
    color: inherit;
  }
  :is(.top, .lone):focus-visible:not([aria-expanded='true'])::part(base) {
    ${focusRing}
    outline-offset: -2px;
  }
  :is(.sub, .lone)::part(base)::after {
    ${chevron}
    flex: none;
  }
  .sub::part(base)::after {
    margin-inline-start: 16px;
    rotate: -90deg;
  }
  .sub:dir(rtl)::part(base)::after {
    rotate: 90deg;
  }

  [part='popup'] {
    --_gutter: 28px;
    min-width: min(11em, ${visibleWidth});
    margin: 1px 0;
    padding: 4px;
    outline: none;
    overscroll-behavior: contain;
    font: ${font};
    text-align: start;
    -webkit-user-select: none;
    user-select: none;
    &:popover-open {
      display: flex;
      flex-direction: column;
    }
  }
  .beside {
    margin: 0 2px;
  }
  ::slotted(${tagSelector('x-radio-group')}) {
    flex: none;
  }
  ::slotted(hr) {
    flex: none;
    width: auto;
    margin: 4px 6px !important;
    border: solid ${quietBorder} !important;
    border-width: 1px 0 0 !important;
    opacity: 1 !important;
  }
  @media (forced-colors: active) {
    :is(.sub, .lone)::part(base)::after {
      forced-color-adjust: none;
      background: CanvasText;
    }
  }
`;
