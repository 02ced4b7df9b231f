// What apps get from this folder.
export { Color } from './color';
export { Configuration } from './configuration';
export { ColorDrawable, ColorStateList, Drawable } from './drawable';
export { GradientDrawable } from './gradient-drawable';
export { android } from './platform';
export { NotFoundException, Resources } from './resources';
export { type AttributeSet, Theme } from './theme';
export { TypedArray } from './typed-array';
export { type DisplayMetrics, TypedValue } from './typed-value';
