import * as v from 'valibot';
import { aidl, oneway, trusted } from '../../os/aidl';
import type { LayoutProps } from './props';

/** Names a view within its window. */
export type ViewId = number;

/** The window itself, whose children are the decor and any dialogs. */
export const ROOT_VIEW_ID: ViewId = 0;

/**
 * One change to a window's views. There is no operation to remove or move one: a view is where
 * the last list of children put it, and is gone if a frame leaves it with no parent.
 *
 * Many views ask the same of their parents, so a `layout` property is sent as a number, which
 * counts the `layout` operations of the same frame from 0.
 */
export type ViewOperation =
  | readonly [op: 'create', id: ViewId, kind: string, props: object, children?: readonly ViewId[]]
  | readonly [op: 'update', id: ViewId, props: object]
  | readonly [op: 'children', id: ViewId, children: readonly ViewId[]]
  | readonly [op: 'layout', layout: LayoutProps];

/** Something that the user did to a view. */
export interface ViewEvent {
  readonly id: ViewId;
  readonly type: string;
  readonly detail?: unknown;
}

/**
 * An app that is this many frames ahead of the screen holds its changes back, so that they merge.
 * The display tells it how many it has shown, in a `FRAMES_SHOWN` event for the root.
 */
export const MAX_FRAMES_AHEAD = 4;
export const FRAMES_SHOWN = 'framesShown';

/** In characters. A window filled with views in one go takes about a fifth of this. */
export const MAX_FRAME_LENGTH = 2 ** 25;

/** What an app asks of the display, through the port of one window. */
export const ISurface = aidl('surface', {
  /**
   * A task's worth of `ViewOperation`s, as JSON: it parses faster than objects clone, and can be
   * measured first. The flag marks the first frame after a resume.
   */
  frame: oneway(v.string(), v.boolean()),
});

/** What the display tells the app behind a window. */
export const IWindow = aidl('window_client', {
  /** Answers once the events are handled and every change so far is sent. */
  dispatchEvents: trusted.call<[events: readonly ViewEvent[]]>(),
});
