// What apps get from this folder.
export { Color } from './color';
export { Configuration } from './configuration';
export { ColorDrawable, ColorStateList, Drawable } from './drawable';
export { NotFoundException, Resources } from './resources';
export { type AttributeSet, Theme } from './theme';
export { TypedArray } from './typed-array';
