import type { ColorSpec, DrawableSpec } from '../../content/res/drawable';
import type { DisplayList } from './canvas';

// What each kind of view sends. The display has a check and an effect for every property here.

/** Left, top, right, bottom. */
export type Edges = readonly [number, number, number, number];

export const MATCH_PARENT = -1;
export const WRAP_CONTENT = -2;

/** What a view asks of its parent. Each kind of parent may read more than this. */
export interface LayoutProps {
  readonly width: number;
  readonly height: number;
  readonly margins?: Edges;
}

export interface ViewProps {
  /** The name of its `android:id`. */
  testId: string | null;
  visibility: 'visible' | 'invisible' | 'gone';
  enabled: boolean;
  selected: boolean;
  activated: boolean;
  description: string | null;
  tooltip: string | null;
  /** Whether assistive technology is to pass over it. */
  decorative: boolean;
  liveRegion: 'off' | 'polite' | 'assertive';
  /** What the framework's own subclasses of a layout are to assistive technology. */
  groupRole: 'radiogroup';
  clickable: boolean;
  longClickable: boolean;
  focusable: 'no' | 'keyboard' | 'touch';
  /** Counts requests, so that each is acted on once. A negative one gives the focus up. */
  focus: number;
  wantsTouches: boolean;
  wantsKeys: boolean;
  padding: Edges;
  minWidth: number;
  minHeight: number;
  /** What a custom view's `onMeasure` asked for. It counts where the layout says to wrap. */
  measured: readonly [width: number, height: number];
  background: DrawableSpec | null;
  backgroundTint: ColorSpec | null;
  alpha: number;
  elevation: number;
  translationX: number;
  translationY: number;
  rotation: number;
  scaleX: number;
  scaleY: number;
  drawing: DisplayList;
  layout: LayoutProps;
}

/** Left and top within the parent, then width and height. */
export type Bounds = readonly [left: number, top: number, width: number, height: number];

/** A click. The bounds save a handler that reads its view's size from having to ask first. */
export interface ClickDetail {
  readonly cause: 'pointer' | 'longPress' | 'key';
  readonly bounds: Bounds;
}

export interface TouchDetail {
  /** Counts first fingers down. Every view that hears of one gesture hears the same number. */
  readonly gesture: number;
  /** As `MotionEvent.getAction`. */
  readonly action: number;
  readonly pointers: readonly (readonly [id: number, x: number, y: number])[];
  /** Where the view's corner is in the window. */
  readonly origin: readonly [x: number, y: number];
  readonly time: number;
  readonly downTime: number;
}

/** A key in the browser's words. The app has the table of Android's codes. */
export interface KeyDetail {
  readonly down: boolean;
  readonly code: string;
  readonly key: string;
  readonly repeat: number;
  readonly modifiers: readonly [shift: boolean, alt: boolean, ctrl: boolean, meta: boolean];
}

/** An unseen node through which a window asks for frame ticks and for its views' bounds. */
export interface PulseProps {
  /** Each new number asks for one `tick` event. */
  tick: number;
  /** Each new number asks for a `layout` event that answers it. */
  measure: { readonly request: number; readonly all: boolean };
  /** The views whose bounds are to be sent whenever they change. */
  watched: readonly number[] | 'all';
}

export interface LayoutDetail {
  /** The latest `measure` request. */
  readonly request: number;
  readonly changed: readonly (readonly [id: number, bounds: Bounds])[];
}

/** The bits of a gravity. Each axis is 3 bits: specified, pull before, pull after. */
export const GravityBits = {
  center_horizontal: 0x01,
  left: 0x03,
  right: 0x05,
  fill_horizontal: 0x07,
  center_vertical: 0x10,
  top: 0x30,
  bottom: 0x50,
  fill_vertical: 0x70,
  center: 0x11,
  fill: 0x77,
  start: 0x800003,
  end: 0x800005,
} as const;
