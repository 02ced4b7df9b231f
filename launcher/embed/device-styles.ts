import { css } from 'lit';

export const deviceStyles = css`
  :host {
    display: block;
    width: 390px;
    height: 844px;
    border-radius: 24px;
  }
  :host([inspector]) {
    container-type: size;
    width: 100%;
  }
  :host([hidden]) {
    display: none;
  }
  .parts {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    border-radius: inherit;
  }
  .inspecting {
    grid-template-columns: minmax(0, 390px) minmax(0, 1fr);
    gap: 16px;
  }
  @container (width < 760px) {
    :host([inspector]) .inspecting {
      grid-template: 100% 100% / minmax(0, 1fr);
      overflow: auto;
    }
  }
  /* Where there is room, the phone turns with its screen. */
  @container (width >= 760px) and (aspect-ratio >= 3 / 2) {
    .inspecting:has([rotated]) {
      grid-template-columns: 100cqh minmax(0, 1fr);
    }
    .inspecting > .phone:has([rotated]) {
      --tabdroid-turned: 1;
      align-self: center;
      height: 390px;
    }
  }
  .phone,
  tabdroid-inspector {
    border-radius: inherit;
    overflow: clip;
  }
  .phone {
    position: relative;
    font:
      14px/1.43 'Tabdroid Roboto',
      Roboto,
      system-ui,
      sans-serif;
  }
  [role='alert'],
  .drop-hint {
    position: absolute;
    z-index: 1;
    margin: 0;
  }
  [role='alert'] {
    inset: auto 24px 80px;
    padding: 14px 16px;
    border-radius: 4px;
    background: #322f35;
    color: #f5eff7;
    white-space: pre-line;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .drop-hint {
    inset: 0;
    display: grid;
    place-items: center;
    border: 3px dashed #d0bcff;
    border-radius: inherit;
    background: #21005dcc;
    color: #fff;
    font-size: 22px;
    pointer-events: none;
  }
`;
