import { css, unsafeCSS } from 'lit';
import theme from '../../framework/display/theme.css?inline';

/** Material 3's basic dialog, over a scrim. */
export const promptStyles = [
  unsafeCSS(theme),
  css`
    :host {
      position: absolute;
      inset: 0;
      z-index: 1;
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      place-items: center;
      padding: 48px 32px;
      border-radius: 36px;
      background: #00000052;
    }
    [role='dialog'] {
      color-scheme: light;
      display: flex;
      flex-direction: column;
      box-sizing: border-box;
      width: min(100%, 340px);
      max-height: 100%;
      padding: 24px;
      border-radius: 28px;
      background: var(--md-surface-container-high);
      color: var(--md-on-surface-variant);
      box-shadow: 0 4px 12px #0004;
      font:
        14px/20px Roboto,
        system-ui,
        sans-serif;
      text-align: start;
      overflow-wrap: anywhere;
    }
    [role='dialog'].night {
      color-scheme: dark;
    }
    /* A label is the app's own text, and must not push the package's name out of sight. */
    h2 {
      flex: none;
      max-height: 64px;
      margin: 0 0 8px;
      overflow: hidden;
      color: var(--md-on-surface);
      font-size: 24px;
      font-weight: 400;
      line-height: 32px;
    }
    #body {
      overflow: auto;
    }
    p {
      margin: 8px 0;
    }
    .package {
      margin: 0 0 16px;
      font-size: 12px;
    }
    h3 {
      margin: 16px 0 0;
      color: var(--md-on-surface);
      font: inherit;
      font-weight: 500;
    }
    ul {
      margin: 8px 0 0;
      padding: 0;
      list-style: none;
    }
    li {
      padding: 8px 0;
      border-top: 1px solid var(--md-outline-variant);
      font-size: 12px;
    }
    footer {
      display: flex;
      flex: none;
      justify-content: end;
      gap: 8px;
      height: 40px;
      margin-top: 16px;
    }
    button {
      min-width: 48px;
      padding: 0 12px;
      border: 0;
      border-radius: 20px;
      background: none;
      color: var(--md-primary);
      font: inherit;
      font-weight: 500;
      cursor: pointer;
    }
    button:hover,
    button:focus-visible {
      outline-color: var(--md-primary);
      background: color-mix(in srgb, currentColor 10%, transparent);
    }
  `,
];
