import type { ColorSpec } from '../../content/res/drawable';
import type { LayoutProps, ViewProps } from './props';

// What each kind of layout sends, and what its children may ask of it.

/** The most rows or columns that a table or grid can have. */
export const MAX_TRACKS = 1000;

/** In a rule or constraint, the parent. Any other target is a sibling's `android:id`. */
export const PARENT_ID = 0;

/** Something for each axis. */
export type Both<T> = readonly [horizontal: T, vertical: T];

/** A RelativeLayout's rules for one axis. Numbers are siblings' ids. */
export interface AxisRules {
  readonly before?: number;
  readonly after?: number;
  readonly alignStart?: number;
  readonly alignEnd?: number;
  readonly baseline?: number;
  readonly parentStart?: boolean;
  readonly parentEnd?: boolean;
  readonly center?: boolean;
  readonly parentIfMissing?: boolean;
}

/** An edge of the parent or of a sibling. */
export type Anchor = readonly [target: number, edge: 'start' | 'end'];

export type ChainStyle = 'spread' | 'spread_inside' | 'packed';

/** A ConstraintLayout's constraints for one axis. */
export interface AxisConstraints {
  readonly start?: Anchor;
  readonly end?: Anchor;
  readonly baseline?: number;
  readonly goneStart?: number;
  readonly goneEnd?: number;
  readonly bias?: number;
  readonly weight?: number;
  readonly chain?: ChainStyle;
  /** With a size of 0: the share of the parent to take. */
  readonly percent?: number;
  /** Its content's size, but no more than the constraints leave. */
  readonly limited?: boolean;
  readonly min?: number;
  readonly max?: number;
  /** Makes it a guideline, this many pixels from the start or end, or this share of the way. */
  readonly guide?: readonly ['begin' | 'end' | 'percent', number];
  /** Makes it a barrier, at the furthest such edge of these siblings. */
  readonly barrier?: {
    readonly edge: 'start' | 'end';
    readonly ids: readonly number[];
    readonly margin: number;
  };
}

/** A child's place on one axis of a table or grid. With no `start` it takes the next free one. */
export interface CellSpec {
  readonly start?: number;
  readonly span: number;
  readonly weight?: number;
}

/** All that a view may ask of a parent. Each kind of parent reads its own part. */
export interface ChildLayout extends LayoutProps {
  readonly gravity?: number;
  readonly weight?: number;
  readonly cell?: Both<CellSpec>;
  readonly rules?: Both<AxisRules>;
  readonly constraints?: Both<AxisConstraints>;
  /** Width over height, and the one that follows from the other, if that was stated. */
  readonly ratio?: readonly [value: number, derived: 'width' | 'height' | 'either'];
  /** In a CoordinatorLayout: it is an app bar, goes below one, or sits on a sibling's edge. */
  readonly behavior?: 'appBar' | 'scrolling';
  readonly anchor?: readonly [id: number, gravity: number];
}

export interface GroupProps extends ViewProps {
  clipChildren: boolean;
}

export interface LinearLayoutProps extends GroupProps {
  vertical: boolean;
  gravity: number;
  weightSum: number;
  baselineAligned: boolean;
}

/** A layout whose children name one another. */
export interface SiblingLayoutProps extends GroupProps {
  /** The `android:id` of each child, in order. */
  childIds: readonly number[];
}

export interface RelativeLayoutProps extends SiblingLayoutProps {
  gravity: number;
}

export type Columns = 'all' | readonly number[];

export interface TableLayoutProps extends LinearLayoutProps {
  stretch: Columns;
  shrink: Columns;
  collapse: readonly number[];
}

export interface GridLayoutProps extends GroupProps {
  vertical: boolean;
  /** 0 where it is not set. */
  columnCount: number;
  rowCount: number;
  defaultMargins: boolean;
}

/** The end is wherever that is once the frame is laid out. */
export type ScrollRequest = {
  readonly to: number | 'end';
  readonly smooth: boolean;
};

export interface ScrollViewProps extends GroupProps {
  horizontal: boolean;
  fillViewport: boolean;
  scrollbar: boolean;
  /** Where it was when it last left a window. */
  offset: number;
  scroll: ScrollRequest;
}

export interface CardViewProps extends GroupProps {
  radius: number;
  cardColor: ColorSpec | null;
  cardElevation: number;
  strokeWidth: number;
  strokeColor: ColorSpec | null;
}

export interface MissingViewProps extends GroupProps {
  className: string;
}
