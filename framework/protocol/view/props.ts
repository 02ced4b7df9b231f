import type { ColorSpec, DrawableSpec } from '../../content/res/drawable';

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
  clickable: boolean;
  padding: Edges;
  background: DrawableSpec | null;
  layout: LayoutProps;
}

export interface TextProps extends ViewProps {
  text: string;
  textSize: number;
  textColor: ColorSpec;
  gravity: number;
}

export interface EditTextProps extends TextProps {
  hint: string;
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
