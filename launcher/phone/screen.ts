import type { DisplayInfo } from '../../framework/protocol/display';

export const STATUS_BAR_HEIGHT = 28;
export const NAVIGATION_BAR_HEIGHT = 48;

const DARK = '(prefers-color-scheme: dark)';
/** A window that is being dragged to a new size relaunches activities once, at the end. */
const RESIZE_SETTLE_MS = 150;
/** How long a soft keyboard may take to slide away. */
const KEYBOARD_CLOSE_MS = 500;

/**
 * The screen that fits `element`, and what the browser prefers. A page that turns the element to
 * follow a rotated screen sets `--tabdroid-turned: 1`, so that the turn is not counted twice.
 */
export function measureDisplay(element: HTMLElement): DisplayInfo {
  const [across, down] = [element.clientWidth, element.clientHeight];
  const turned = getComputedStyle(element).getPropertyValue('--tabdroid-turned').trim() === '1';
  const [width, height] = turned ? [down, across] : [across, down];
  return {
    width: width || 390,
    height: height || 844,
    barsHeight: STATUS_BAR_HEIGHT + NAVIGATION_BAR_HEIGHT,
    pixelRatio: devicePixelRatio,
    prefersDark: matchMedia(DARK).matches,
    locale: browserLocale(),
  };
}

/** Some systems report a name, such as `en-US@posix`, that `Intl` refuses. */
function browserLocale(): string {
  try {
    return Intl.getCanonicalLocales(navigator.language)[0] ?? 'en-US';
  } catch {
    return 'en-US';
  }
}

export interface ScreenListener {
  /** The room for the screen, at once at each change. */
  onBox(box: { width: number; height: number }): void;
  /** Only lasting changes, since each may relaunch activities. */
  onInfo(info: DisplayInfo): void;
}

/** Follows the element's size and the browser's preferences until `signal` aborts. */
export function watchScreen(
  element: HTMLElement,
  listener: ScreenListener,
  signal: AbortSignal,
): void {
  let box = { width: 0, height: 0 };
  let reported = '';
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** False while the element is hidden, or only cut short by a soft keyboard. */
  function takeBox(): boolean {
    const { clientWidth: width, clientHeight: height } = element;
    if (width === 0 || height === 0) return false;
    if (width === box.width && height < box.height && isTyping()) return false;
    listener.onBox((box = { width, height }));
    return true;
  }

  function report(): void {
    clearTimeout(timer);
    const last = reported && (JSON.parse(reported) as DisplayInfo);
    const size = takeBox() || !last ? {} : { width: last.width, height: last.height };
    const info = { ...measureDisplay(element), ...size };
    if (JSON.stringify(info) === reported) return;
    reported = JSON.stringify(info);
    listener.onInfo(info);
  }

  function reportAfter(delayMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(report, delayMs);
  }

  function watchPixelRatio(): void {
    const onChange = (): void => {
      reportAfter(RESIZE_SETTLE_MS);
      watchPixelRatio();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', onChange, { once: true, signal });
  }

  const observer = new ResizeObserver(() => {
    const wasWide = box.width > box.height;
    if (!takeBox()) return;
    if (reported && wasWide === box.width > box.height) reportAfter(RESIZE_SETTLE_MS);
    else report();
  });
  observer.observe(element);
  watchPixelRatio();
  matchMedia(DARK).addEventListener('change', report, { signal });
  addEventListener('languagechange', report, { signal });
  const afterTyping = (): void => {
    if (element.clientHeight !== box.height) reportAfter(KEYBOARD_CLOSE_MS);
  };
  addEventListener('focusout', afterTyping, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    clearTimeout(timer);
  });
}

function isTyping(): boolean {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active?.matches(':read-write') ?? false;
}
