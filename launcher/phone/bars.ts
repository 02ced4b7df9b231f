import battery from '@material-symbols/svg-400/rounded/battery_android_full-fill.svg?raw';
import signal from '@material-symbols/svg-400/rounded/signal_cellular_4_bar-fill.svg?raw';
import wifi from '@material-symbols/svg-400/rounded/signal_wifi_4_bar-fill.svg?raw';
import { html, svg, type TemplateResult } from 'lit';
import { Color } from '../../framework/content/res/color';
import { KeyCode, type Scene } from '../../framework/protocol/display';
import './clock';
import { symbol } from './symbol';

const KEYS = [
  { name: 'Back', code: KeyCode.BACK, shape: svg`<path d="M17 6v12L6.5 12z" />` },
  { name: 'Home', code: KeyCode.HOME, shape: svg`<circle cx="12" cy="12" r="6.5" />` },
  { name: 'Recents', code: KeyCode.APP_SWITCH, shape: svg`<path d="M6.5 6.5h11v11h-11z" />` },
];

/** Up to this luminance, white has a contrast of 3 to 1, and is what a strong colour calls for. */
const MAX_DARK_LUMINANCE = 0.3;

type Ink = 'on-dark' | 'on-light';

/** For the system's own surfaces: home and the shade. */
export function systemInk(scene: Scene): Ink {
  return scene.configuration.night ? 'on-dark' : 'on-light';
}

/** The bars are clear, and the top opaque window paints behind them. Their ink must suit it. */
export function inkOf(scene: Scene, bar: 'status' | 'navigation'): Ink {
  const top = scene.windows.findLast(({ style, leaving }) => !style.translucent && !leaving);
  if (!top || top.home) return systemInk(scene);
  const { colors, actionBar, dark } = top.style;
  const color =
    (bar === 'status' && actionBar ? colors['app-bar'] : undefined) ?? colors['surface'];
  const isDark = color === undefined ? dark : Color.luminance(color) < MAX_DARK_LUMINANCE;
  return isDark ? 'on-dark' : 'on-light';
}

export function statusBar(scene: Scene, ink: Ink): TemplateResult {
  return html`<div class="status-bar ${ink}">
    <tabdroid-clock lang=${scene.configuration.locale}></tabdroid-clock>
    ${symbol(wifi)}${symbol(signal)}${symbol(battery)}
  </div>`;
}

export function navigationBar(scene: Scene, press: (keyCode: number) => void): TemplateResult {
  // A click must not take the focus from the field that the user is typing in.
  const keepFocus = (event: Event): void => event.preventDefault();
  return html`<div
    class="navigation-bar ${inkOf(scene, 'navigation')}"
    role="group"
    aria-label="System navigation"
    @mousedown=${keepFocus}
  >
    ${KEYS.map(
      ({ name, code, shape }) =>
        html`<button aria-label=${name} @click=${() => press(code)}>
          <svg viewBox="0 0 24 24" aria-hidden="true">${shape}</svg>
        </button>`,
    )}
  </div>`;
}
