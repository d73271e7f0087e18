import { css } from 'lit';
import { chevron } from '../../look/chevron.js';
import {
  accent,
  border,
  controlSize,
  controlStyles,
  faded,
  focusRing,
  radius,
  tint,
} from '../../look/tokens.js';

const thickness = css`calc(${controlSize} * 4 / 7)`;

// The base's inline axis runs along the bar, so one set of rules serves every direction.
export const styles = css`
  ${controlStyles}
  :host {
    max-width: 100%;
    -webkit-user-select: none;
    user-select: none;
    touch-action: none;
  }
  [part='base'] {
    display: flex;
    flex: auto;
    min-inline-size: 0;
    min-block-size: ${thickness};
    border-radius: ${radius};
    background: ${tint(7)};
  }
  .vertical {
    direction: ltr;
    writing-mode: vertical-lr;
  }
  :host(:focus-visible) [part='base'] {
    ${focusRing}
  }
  [part~='arrow'] {
    display: grid;
    flex: none;
    place-content: center;
    inline-size: ${thickness};
    border-radius: inherit;
    &::before {
      ${chevron}
      rotate: -90deg;
      scale: 0.8;
    }
  }
  :is([part~='decrease']:dir(ltr), [part~='increase']:dir(rtl))::before {
    rotate: 90deg;
  }
  .vertical [part~='increase'][part]::before {
    rotate: none;
  }
  .vertical [part~='decrease'][part]::before {
    rotate: 180deg;
  }
  [part='track'] {
    display: flex;
    flex: auto;
    inline-size: 128px;
    min-inline-size: 0;
    &::before {
      content: '';
      flex: var(--_at);
    }
    &::after {
      content: '';
      flex: calc(1 - var(--_at));
    }
  }
  [part='thumb'] {
    min-inline-size: min(20px, 100%);
    border-block: 3px solid transparent;
    border-radius: 99px;
    background: ${border} padding-box;
  }
  :host(:not([aria-disabled='true'])) {
    [part~='arrow']:hover {
      background: ${tint(12)};
    }
    [part='thumb']:hover {
      background-image: ${tint(30)};
    }
  }
  :host(:state(adjusting)) [part='thumb'] {
    background-color: ${accent};
  }
  :host([aria-disabled='true']) [part='base'] {
    color: ${faded};
  }
  :host([aria-disabled='true']) [part='thumb'] {
    background-color: ${faded};
  }
  @media (forced-colors: active) {
    [part='base'] {
      border: 1px solid;
    }
    [part='thumb'] {
      forced-color-adjust: none;
      background-color: CanvasText;
    }
  }
`;
