import { css } from 'lit';
import { focusRing } from '../../look/tokens.js';
import { windowStyles } from './window-styles.js';

const own = css`
  /* Text would otherwise make a dialog as wide as its longest paragraph. */
  dialog:not(.sized) {
    max-width: min(56em, var(--_viewport-width) - 8px);
  }
  [part='content'] {
    flex: 1 1 auto;
    min-height: 0;
    padding: 4px 12px 12px;
    overflow: auto;
    overflow-wrap: break-word;
    overscroll-behavior: contain;
    &:focus-visible {
      ${focusRing}
      outline-offset: -2px;
    }
  }
  /* A lone child, such as a layout or a text area, takes the room that resizing adds. */
  .lone {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  /* The dialog's own padding lines a form up with its title and buttons. */
  [part='content'] ::slotted(x-layout) {
    --_form-padding: 0px;
  }
  .lone ::slotted(p) {
    margin: 0;
  }
  [part='buttons'] {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    align-self: end;
    max-width: 100%;
    padding: 4px 12px 12px;
  }
  /* Its buttons set how narrow a person can make it. */
  .sized {
    min-width: min-content;
    > h2 {
      min-width: 12em;
    }
    > [part='content'] {
      contain: inline-size;
    }
  }
  [name='buttons']::slotted(*) {
    min-width: min(5.5em, 16vw);
    overflow-wrap: anywhere;
  }
`;

export const styles = [windowStyles, own];
