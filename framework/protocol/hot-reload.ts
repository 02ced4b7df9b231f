import type { PreinstalledApp } from './device';

// The edit loop. The dev server sends the whole list of apps at every change, so that a page
// which has missed a message, or has only just connected, still ends up right.

/** An app as the dev server last packed it. */
export interface ServedApp extends PreinstalledApp {
  /** Of its folder. */
  readonly name: string;
  readonly package: string;
  /** Differs whenever the `.tapk` does. */
  readonly version: string;
}

/** On Vite's socket: the page asks with no data, and the server sends a {@link ServedState}. */
export const APPS_MESSAGE = 'tabdroid:apps';

export interface ServedState {
  readonly apps: readonly ServedApp[];
  readonly hasErrors: boolean;
}

/** On the page's window, for its phones: a `CustomEvent` of an {@link AppsChange}. */
export const APPS_EVENT = 'tabdroid-apps-changed';

export interface AppsChange {
  readonly before: readonly ServedApp[];
  readonly after: readonly ServedApp[];
}
