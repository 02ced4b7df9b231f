import { css, unsafeCSS } from 'lit';
import themeCss from '../../framework/display/theme.css?inline';
import { NAVIGATION_BAR_HEIGHT, STATUS_BAR_HEIGHT } from '../phone/screen';
import systemCss from '../phone/system.css?inline';

/** The system's own dialog, with a list of permissions. */
export const promptStyles = [
  ...[themeCss, systemCss].map(unsafeCSS),
  css`
    .scrim {
      --inset-top: ${STATUS_BAR_HEIGHT}px;
      --inset-bottom: ${NAVIGATION_BAR_HEIGHT}px;
      color-scheme: light;
      text-align: start;
    }
    .night {
      color-scheme: dark;
    }
    /* A label is the app's own text, and must not push the package's name out of sight. */
    h2 {
      flex: none;
      max-height: 2.54em;
      overflow: hidden;
    }
    #body {
      display: grid;
      gap: 12px;
      overflow: auto;
    }
    .subject {
      font-size: 0.9em;
      text-align: center;
    }
    h3 {
      margin: 0;
      font: inherit;
      font-weight: 500;
    }
    ul {
      margin: -4px 0 0;
      padding: 0;
      list-style: none;
    }
    li {
      padding: 8px 0;
      border-top: 1px solid var(--md-outline-variant);
      color: var(--md-on-surface-variant);
      font-size: 0.9em;
    }
    .actions {
      min-height: 40px;
    }
  `,
];
