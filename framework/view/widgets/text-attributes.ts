import type { TypedArray } from '../../content/res/typed-array';
import { GravityBits } from '../../protocol/view/props';
import type { TextProps } from '../../protocol/view/widgets';
import { readFont } from '../graphics/typeface';
import { readGravity } from '../gravity';
import type { ViewNode } from '../view-node';

/** The values of `textAlignment`, at the indexes of their constants. */
const ALIGNMENTS = ['inherit', 'gravity', 'textStart', 'textEnd', 'center', 'viewStart', 'viewEnd'];
const HORIZONTAL_BITS = 0x800007;

/** @internal A text alignment takes the place of a gravity's horizontal part. */
export function alignGravity(gravity: number, alignment: number): number {
  const { start, end, center_horizontal } = GravityBits;
  const horizontal = [undefined, undefined, start, end, center_horizontal, start, end][alignment];
  return horizontal === undefined ? gravity : (gravity & ~HORIZONTAL_BITS) | horizontal;
}

/** @internal The attributes that a `textAppearance` may hold. */
export function readAppearance(a: TypedArray, node: ViewNode<TextProps>): void {
  if (a.hasValue('textSize')) node.set('textSize', a.getDimension('textSize', 14));
  if (a.hasValue('textAllCaps')) node.set('allCaps', a.getBoolean('textAllCaps', false));
  if (a.hasValue('letterSpacing')) node.set('letterSpacing', a.getFloat('letterSpacing', 0));
  const color = a.getColorStateList('textColor');
  if (color) node.set('textColor', color.spec);
  const hintColor = a.getColorStateList('textColorHint');
  if (hintColor) node.set('hintColor', hintColor.spec);
  const font = readFont(a);
  if (font) node.set('font', font);
}

/** @internal The attributes that place text in its view. */
export function readTextLayout(a: TypedArray, node: ViewNode<TextProps>): void {
  const alignment = ALIGNMENTS.indexOf(a.getString('textAlignment') ?? '');
  const gravity = alignGravity(readGravity(a, 'gravity', 0), alignment);
  if (gravity) node.set('gravity', gravity);

  const isSingleLine = a.getBoolean('singleLine', false);
  const lines = a.getInt('lines', 0);
  const minLines = a.getInt('minLines', lines);
  const maxLines = isSingleLine ? 1 : a.getInt('maxLines', lines);
  if (minLines > 0) node.set('minLines', minLines);
  if (maxLines > 0) node.set('maxLines', maxLines);
  const ellipsize = a.getString('ellipsize') ?? (isSingleLine ? 'end' : 'none');
  if (ellipsize !== 'none') node.set('ellipsize', true);

  const extra = a.getDimension('lineSpacingExtra', 0);
  const multiplier = a.getFloat('lineSpacingMultiplier', 1);
  if (extra !== 0 || multiplier !== 1) node.set('lineSpacing', [extra, multiplier]);
  if (a.hasValue('ems')) node.set('ems', a.getInt('ems', 0));
  if (a.hasValue('maxWidth')) node.set('maxWidth', a.getDimension('maxWidth', 0));
  if (a.getBoolean('textIsSelectable', false)) node.set('selectable', true);
}

const COMPOUND_ATTRIBUTES = [
  ['drawableStart', 'drawableStartCompat', 'drawableLeft', 'drawableLeftCompat'],
  ['drawableTop', 'drawableTopCompat'],
  ['drawableEnd', 'drawableEndCompat', 'drawableRight', 'drawableRightCompat'],
  ['drawableBottom', 'drawableBottomCompat'],
];

/** @internal The pictures beside the text. */
export function readCompound(a: TypedArray, node: ViewNode<TextProps>): void {
  const [left = null, top = null, right = null, bottom = null] = COMPOUND_ATTRIBUTES.map(
    (names) => {
      const name = names.find((each) => a.hasValue(each));
      return name ? a.getDrawable(name)?.spec : null;
    },
  );
  if (left ?? top ?? right ?? bottom) node.set('compound', [left, top, right, bottom]);
  if (a.hasValue('drawablePadding'))
    node.set('compoundPadding', a.getDimension('drawablePadding', 0));
  const tint = a.getColorStateList('drawableTint');
  if (tint) node.set('compoundTint', tint.spec);
}
