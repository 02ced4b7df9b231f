import type { ColorSpec, DrawableSpec } from '../../content/res/drawable';
import type { Font } from './canvas';
import type { ViewProps } from './props';

// What each kind of widget sends. The display has a check and an effect for every property here.

/**
 * A value that both the user and the app can change. The display counts the user's edits, and
 * drops a write from an app that has not yet seen them all.
 */
export interface Write<T> {
  readonly value: T;
  /** The number of the last edit that the app had seen. */
  readonly seen: number;
}

/** A change that the user made to such a value. */
export interface Edit<T> {
  readonly value: T;
  readonly count: number;
}

type Picture = DrawableSpec | null;

export interface TextProps extends ViewProps {
  text: string;
  hint: string;
  textSize: number;
  textColor: ColorSpec;
  hintColor: ColorSpec;
  font: Font;
  gravity: number;
  allCaps: boolean;
  letterSpacing: number;
  lineSpacing: readonly [extra: number, multiplier: number];
  minLines: number;
  /** Zero for no limit. */
  maxLines: number;
  ellipsize: boolean;
  ems: number;
  maxWidth: number;
  selectable: boolean;
  decoration: 'none' | 'underline' | 'line-through' | 'underline line-through';
  /** Left, top, right, bottom. */
  compound: readonly [Picture, Picture, Picture, Picture];
  compoundPadding: number;
  compoundTint: ColorSpec | null;
  /** The name of the id of the view that this one labels. */
  labelFor: string | null;
}

export const BUTTON_VARIANTS = ['filled', 'tonal', 'elevated', 'outlined', 'text', 'fab'] as const;

export interface ButtonProps extends TextProps {
  variant: (typeof BUTTON_VARIANTS)[number];
  cornerRadius: number;
  strokeColor: ColorSpec;
}

export type Selection = readonly [start: number, end: number];

export interface FieldContent {
  readonly text: string;
  /** Null leaves the caret where the user has it. */
  readonly selection: Selection | null;
}

export const KEYBOARDS = ['text', 'email', 'url', 'tel', 'numeric', 'decimal'] as const;
export const ENTER_KEYS = ['enter', 'go', 'search', 'send', 'next', 'done', 'previous'] as const;

export interface FieldType {
  readonly multiLine: boolean;
  readonly password: boolean;
  readonly keyboard: (typeof KEYBOARDS)[number];
  readonly capitalize: 'none' | 'characters' | 'words' | 'sentences';
  readonly suggestions: boolean;
  readonly enterKey: (typeof ENTER_KEYS)[number];
  /** The only characters that may be typed, or null for any. */
  readonly accepts: string | null;
}

export interface EditTextProps extends TextProps {
  /** The version tells a new write from one that is sent again because its view has moved. */
  content: Write<FieldContent> & { readonly version: number };
  type: FieldType;
  /** Negative for no limit. */
  maxLength: number;
  error: string | null;
  /** What a `TextInputLayout` around it shows. */
  box: FieldBox | null;
  startIcon: FieldIcon | null;
  endIcon: FieldIcon | null;
}

export const ICON_ACTIONS = ['none', 'custom', 'reveal', 'clear'] as const;

export interface FieldIcon {
  /** What a press does. With `none` it is not a button. */
  readonly action: (typeof ICON_ACTIONS)[number];
  /** Null for the action's usual picture. */
  readonly picture: Picture;
  readonly tint: ColorSpec | null;
  /** Empty for the action's usual name. */
  readonly label: string;
}

export interface FieldBox {
  readonly outlined: boolean;
  readonly label: string;
  readonly helper: string;
  readonly error: string;
  readonly counter: string;
}

export interface CheckableProps extends ButtonProps {
  checked: Write<boolean>;
  buttonTint: ColorSpec | null;
  /** Radio buttons with this set exclude their siblings, and the arrow keys move among them. */
  grouped: boolean;
}

export interface CheckedTextProps extends TextProps {
  checked: boolean;
  mark: 'none' | 'single' | 'multiple';
}

export const SCALE_TYPES = [
  'matrix',
  'fitXY',
  'fitStart',
  'fitCenter',
  'fitEnd',
  'center',
  'centerCrop',
  'centerInside',
] as const;

export interface ImageProps extends ViewProps {
  image: {
    readonly picture: Picture;
    readonly tint: ColorSpec | null;
    readonly scaleType: (typeof SCALE_TYPES)[number];
  };
}

export interface ProgressProps extends ViewProps {
  range: readonly [min: number, max: number];
  progress: Write<number>;
  secondaryProgress: number;
  indeterminate: boolean;
  shape: 'bar' | 'small' | 'medium' | 'large' | 'ring';
  tint: ColorSpec | null;
  /** These three are a ring's. */
  ringSize: number;
  ringThickness: number;
  trackColor: ColorSpec | null;
}

export interface DividerProps extends ViewProps {
  color: ColorSpec | null;
  thickness: number;
  insetStart: number;
  insetEnd: number;
}
