import type { TypedArray } from '../../content/res/typed-array';
import {
  type Anchor,
  type AxisConstraints,
  type ChainStyle,
  type ChildLayout,
  PARENT_ID,
} from '../../protocol/view/layouts';
import { WRAP_CONTENT } from '../../protocol/view/props';
import { checked, type LayoutParams, MarginLayoutParams } from '../layout-params';

const UNSET = -1;
const CHAIN_STYLES: readonly ChainStyle[] = ['spread', 'spread_inside', 'packed'];
const MATCH_DEFAULTS = ['spread', 'wrap', 'percent'];

type NumberField = {
  [K in keyof ConstraintLayoutParams]: ConstraintLayoutParams[K] extends number ? K : never;
}[keyof ConstraintLayoutParams];
type Reader = (attributes: TypedArray, name: string) => number;

const target: Reader = (a, name) =>
  a.getString(name) === 'parent' ? PARENT_ID : a.getResourceId(name, UNSET);
const float: Reader = (a, name) => a.getFloat(name, 0);
const dimension: Reader = (a, name) => a.getDimension(name, 0);
const limit: Reader = (a, name) =>
  a.getString(name) === 'wrap' ? WRAP_CONTENT : dimension(a, name);
const oneOf =
  (words: readonly string[]): Reader =>
  (a, name) =>
    Math.max(0, words.indexOf(a.getString(name) ?? ''));

/** Each numeric field, its attribute after `layout_`, and how that is read. */
const FIELDS: readonly (readonly [NumberField, string, Reader])[] = [
  ['leftToLeft', 'constraintLeft_toLeftOf', target],
  ['leftToRight', 'constraintLeft_toRightOf', target],
  ['rightToLeft', 'constraintRight_toLeftOf', target],
  ['rightToRight', 'constraintRight_toRightOf', target],
  ['startToStart', 'constraintStart_toStartOf', target],
  ['startToEnd', 'constraintStart_toEndOf', target],
  ['endToStart', 'constraintEnd_toStartOf', target],
  ['endToEnd', 'constraintEnd_toEndOf', target],
  ['topToTop', 'constraintTop_toTopOf', target],
  ['topToBottom', 'constraintTop_toBottomOf', target],
  ['bottomToTop', 'constraintBottom_toTopOf', target],
  ['bottomToBottom', 'constraintBottom_toBottomOf', target],
  ['baselineToBaseline', 'constraintBaseline_toBaselineOf', target],
  ['goneLeftMargin', 'goneMarginLeft', dimension],
  ['goneTopMargin', 'goneMarginTop', dimension],
  ['goneRightMargin', 'goneMarginRight', dimension],
  ['goneBottomMargin', 'goneMarginBottom', dimension],
  ['goneStartMargin', 'goneMarginStart', dimension],
  ['goneEndMargin', 'goneMarginEnd', dimension],
  ['horizontalBias', 'constraintHorizontal_bias', float],
  ['horizontalWeight', 'constraintHorizontal_weight', float],
  ['horizontalChainStyle', 'constraintHorizontal_chainStyle', oneOf(CHAIN_STYLES)],
  ['verticalBias', 'constraintVertical_bias', float],
  ['verticalWeight', 'constraintVertical_weight', float],
  ['verticalChainStyle', 'constraintVertical_chainStyle', oneOf(CHAIN_STYLES)],
  ['matchConstraintDefaultWidth', 'constraintWidth_default', oneOf(MATCH_DEFAULTS)],
  ['matchConstraintPercentWidth', 'constraintWidth_percent', float],
  ['matchConstraintMinWidth', 'constraintWidth_min', limit],
  ['matchConstraintMaxWidth', 'constraintWidth_max', limit],
  ['matchConstraintDefaultHeight', 'constraintHeight_default', oneOf(MATCH_DEFAULTS)],
  ['matchConstraintPercentHeight', 'constraintHeight_percent', float],
  ['matchConstraintMinHeight', 'constraintHeight_min', limit],
  ['matchConstraintMaxHeight', 'constraintHeight_max', limit],
  ['guideBegin', 'constraintGuide_begin', dimension],
  ['guideEnd', 'constraintGuide_end', dimension],
  ['guidePercent', 'constraintGuide_percent', float],
];

/** Layout parameters with constraints. Also known as `ConstraintLayout.LayoutParams`. */
export class ConstraintLayoutParams extends MarginLayoutParams {
  /** As a size: as large as the constraints allow. It is `0dp` in XML. */
  static readonly MATCH_CONSTRAINT = 0;
  static readonly PARENT_ID: number = PARENT_ID;
  static readonly UNSET: number = UNSET;
  static readonly HORIZONTAL = 0;
  static readonly VERTICAL = 1;
  static readonly CHAIN_SPREAD = 0;
  static readonly CHAIN_SPREAD_INSIDE = 1;
  static readonly CHAIN_PACKED = 2;
  static readonly MATCH_CONSTRAINT_SPREAD = 0;
  static readonly MATCH_CONSTRAINT_WRAP = 1;
  static readonly MATCH_CONSTRAINT_PERCENT = 2;

  // Each of these is a sibling's id, PARENT_ID or UNSET.
  leftToLeft = UNSET;
  leftToRight = UNSET;
  rightToLeft = UNSET;
  rightToRight = UNSET;
  startToStart = UNSET;
  startToEnd = UNSET;
  endToStart = UNSET;
  endToEnd = UNSET;
  topToTop = UNSET;
  topToBottom = UNSET;
  bottomToTop = UNSET;
  bottomToBottom = UNSET;
  baselineToBaseline = UNSET;

  // The margins to use when the sibling is gone.
  goneLeftMargin = UNSET;
  goneTopMargin = UNSET;
  goneRightMargin = UNSET;
  goneBottomMargin = UNSET;
  goneStartMargin = UNSET;
  goneEndMargin = UNSET;

  horizontalBias = 0.5;
  verticalBias = 0.5;
  horizontalWeight = UNSET;
  verticalWeight = UNSET;
  horizontalChainStyle = 0;
  verticalChainStyle = 0;
  matchConstraintDefaultWidth = 0;
  matchConstraintDefaultHeight = 0;
  matchConstraintPercentWidth = 1;
  matchConstraintPercentHeight = 1;
  matchConstraintMinWidth = 0;
  matchConstraintMinHeight = 0;
  matchConstraintMaxWidth = 0;
  matchConstraintMaxHeight = 0;
  /** Whether a size of `WRAP_CONTENT` is held within the constraints. */
  constrainedWidth = false;
  constrainedHeight = false;
  /** Width to height, such as `16:9`. `W,` or `H,` before it names the side that follows. */
  dimensionRatio: string | null = null;

  // For a Guideline.
  guideBegin = UNSET;
  guideEnd = UNSET;
  guidePercent = UNSET;
  orientation = UNSET;

  /** @internal Set by a Barrier. */
  barrier: readonly [axis: 0 | 1, barrier: AxisConstraints['barrier']] | null = null;

  constructor(width?: number | LayoutParams, height?: number) {
    super(width, height);
    if (width instanceof ConstraintLayoutParams) this.copy(width);
  }

  /** @internal */
  override read(a: TypedArray): this {
    for (const [field, name, read] of FIELDS)
      if (a.hasValue(`layout_${name}`)) this[field] = read(a, `layout_${name}`);
    if (a.hasValue('layout_constraintWidth_percent')) this.matchConstraintDefaultWidth = 2;
    if (a.hasValue('layout_constraintHeight_percent')) this.matchConstraintDefaultHeight = 2;
    this.constrainedWidth = a.getBoolean('layout_constrainedWidth', false);
    this.constrainedHeight = a.getBoolean('layout_constrainedHeight', false);
    this.dimensionRatio = a.getString('layout_constraintDimensionRatio');
    if (a.hasValue('orientation'))
      this.orientation = Number(a.getString('orientation') === 'vertical');
    return super.read(a);
  }

  /** @internal */
  override toProps(): ChildLayout {
    for (const [field] of FIELDS) checked(this[field], field);
    const isRelative = [this.startToStart, this.startToEnd, this.endToStart, this.endToEnd].some(
      isSet,
    );
    const horizontal: AxisConstraints = {
      ...this.#sizing('horizontal', 'Width'),
      start: isRelative
        ? anchor(this.startToStart, this.startToEnd)
        : anchor(this.leftToLeft, this.leftToRight),
      end: isRelative
        ? anchor(this.endToStart, this.endToEnd)
        : anchor(this.rightToLeft, this.rightToRight),
      goneStart: [this.goneStartMargin, this.goneLeftMargin].find(isSet),
      goneEnd: [this.goneEndMargin, this.goneRightMargin].find(isSet),
    };
    const vertical: AxisConstraints = {
      ...this.#sizing('vertical', 'Height'),
      start: anchor(this.topToTop, this.topToBottom),
      end: anchor(this.bottomToTop, this.bottomToBottom),
      baseline: [this.baselineToBaseline].find(isSet),
      goneStart: [this.goneTopMargin].find(isSet),
      goneEnd: [this.goneBottomMargin].find(isSet),
    };
    const constraints: [AxisConstraints, AxisConstraints] = [horizontal, vertical];
    const guide = this.#guide();
    // A vertical line has a horizontal position.
    if (guide) constraints[this.orientation === 1 ? 0 : 1] = { guide };
    if (this.barrier) constraints[this.barrier[0]] = { barrier: this.barrier[1] };
    return { ...super.toProps(), constraints, ratio: parseRatio(this.dimensionRatio) };
  }

  #sizing(axis: 'horizontal' | 'vertical', side: 'Width' | 'Height'): AxisConstraints {
    const mode = MATCH_DEFAULTS[this[`matchConstraintDefault${side}`]];
    const [min, max] = [this[`matchConstraintMin${side}`], this[`matchConstraintMax${side}`]];
    const [bias, weight] = [this[`${axis}Bias`], this[`${axis}Weight`]];
    const percent = this[`matchConstraintPercent${side}`];
    return {
      bias: bias === 0.5 ? undefined : bias,
      weight: weight >= 0 ? weight : undefined,
      chain: CHAIN_STYLES[this[`${axis}ChainStyle`] || UNSET],
      percent: mode === 'percent' || percent !== 1 ? percent : undefined,
      limited: mode === 'wrap' || max === WRAP_CONTENT || !!this[`constrained${side}`] || undefined,
      min: min > 0 ? min : undefined,
      max: max > 0 ? max : undefined,
    };
  }

  #guide(): AxisConstraints['guide'] {
    if (isSet(this.guidePercent)) return ['percent', this.guidePercent];
    if (isSet(this.guideBegin)) return ['begin', this.guideBegin];
    return isSet(this.guideEnd) ? ['end', this.guideEnd] : undefined;
  }
}

function isSet(value: number): boolean {
  return value !== UNSET;
}

function anchor(toStart: number, toEnd: number): Anchor | undefined {
  if (isSet(toStart)) return [toStart, 'start'];
  return isSet(toEnd) ? [toEnd, 'end'] : undefined;
}

/** As on Android, a ratio that makes no sense is ignored. */
function parseRatio(text: string | null): ChildLayout['ratio'] {
  const [, side = '', width, height = 1] =
    /^(?:([WH]),)?([\d.]+)(?::([\d.]+))?$/.exec(String(text).toUpperCase().replaceAll(' ', '')) ??
    [];
  const value = Number(width) / Number(height);
  if (!(value > 0 && value < Infinity)) return undefined;
  return [value, side === 'W' ? 'width' : side === 'H' ? 'height' : 'either'];
}
