import * as v from 'valibot';
import type { ConfigurationData } from '../content/res/configuration';
import type { DrawableSpec } from '../content/res/drawable';
import type { WindowStyle } from '../content/res/theme';
import { aidl, oneway, trusted } from '../os/aidl';
import type { ActivityToken, TaskId } from './ids';

/** The screen and its host, as the page finds them. */
export interface DisplayInfo {
  /** The whole screen in CSS pixels, before any rotation by the system. */
  readonly width: number;
  readonly height: number;
  /** The height that the status and navigation bars take together. */
  readonly barsHeight: number;
  readonly pixelRatio: number;
  readonly prefersDark: boolean;
  readonly locale: string;
}

/** All that is on screen. system_server sends it whole whenever it changes. */
export interface Scene {
  /** Bottom first. A window that is not here is hidden, and keeps its views. */
  readonly windows: readonly SceneWindow[];
  readonly configuration: ConfigurationData;
  /** Whether the screen's width and height are swapped. */
  readonly rotated: boolean;
}

export interface SceneWindow {
  readonly token: ActivityToken;
  readonly taskId: TaskId;
  readonly package: string;
  readonly label: string;
  readonly icon: DrawableSpec;
  readonly style: WindowStyle;
  readonly home: boolean;
  /** Only the resumed activity takes input. All others are inert. */
  readonly focused: boolean;
  /** Show the theme and icon until the app's first frame. */
  readonly starting: boolean;
  /** It is on its way out, and stays only until what replaces it has something to show. */
  readonly leaving: boolean;
  readonly animate: boolean;
}

/** What system_server asks of the display. */
export const IDisplay = aidl('display', {
  setScene: trusted.oneway<[scene: Scene]>(),
  /** The port leads straight to the app, and can draw in this one window. */
  attachSurface: trusted.oneway<[token: ActivityToken, packageName: string, port: MessagePort]>(),
  removeSurface: trusted.oneway<[token: ActivityToken]>(),
  showToast: trusted.oneway<[text: string, long: boolean]>(),
  /** What the display has cached of this package's pictures is out of date. */
  forgetPackage: trusted.oneway<[packageName: string]>(),
  /** Answers once the input sent to these windows is handled and their frames are on screen. */
  sync: trusted.call<[tokens: readonly ActivityToken[]]>(),
});

/** What the page tells the window manager. */
export const IWindowManager = aidl('window', {
  setDisplayInfo: trusted.oneway<[info: DisplayInfo]>(),
  /** The first frame after a resume is in the page. */
  windowDrawn: trusted.oneway<[token: ActivityToken]>(),
  /** The app behind a window broke the display's rules. */
  surfaceViolation: trusted.oneway<[token: ActivityToken, reason: string]>(),
  injectKey: trusted.oneway<[keyCode: number]>(),
  /** What a drawable of kind `icon` stands for. */
  getIcon: trusted.call<[packageName: string, icon: string | undefined], DrawableSpec | null>(),
  /** A bitmap, by its path in the package. */
  readResourceFile: trusted.call<[packageName: string, path: string], Uint8Array | null>(),
});

/** What an app may ask of the window manager. */
export const IWindowSession = aidl('window_session', {
  enqueueToast: oneway(v.pipe(v.string(), v.maxLength(1000)), v.boolean()),
});

/** The keys that the system acts on. */
export const KeyCode = { HOME: 3, BACK: 4, MENU: 82, APP_SWITCH: 187 } as const;

/** The action of the intent that asks the home activity to show Recents. */
export const ACTION_SHOW_RECENTS = 'com.tabdroid.action.SHOW_RECENTS';
