import { IllegalArgumentException } from '../../os/exceptions';
import { PARENT_ID } from '../../protocol/view/layouts';
import { MATCH_PARENT, WRAP_CONTENT } from '../../protocol/view/props';
import { View } from '../view';
import type { ConstraintLayout } from './constraint-layout';
import { ConstraintLayoutParams } from './constraint-params';

/** By Android's number for each: its name in a constraint's field, and its margin. */
const SIDES: Partial<Record<number, readonly [string, string | null]>> = {
  1: ['Left', 'leftMargin'],
  2: ['Right', 'rightMargin'],
  3: ['Top', 'topMargin'],
  4: ['Bottom', 'bottomMargin'],
  5: ['Baseline', null],
  6: ['Start', 'leftMargin'],
  7: ['End', 'rightMargin'],
};

function sideOf(side: number): readonly [string, string | null] {
  const found = SIDES[side];
  if (found) return found;
  throw new IllegalArgumentException(`${side} is not a side, such as ConstraintSet.TOP`);
}

/** Constraints by view id, to be built up in code and then applied to a `ConstraintLayout`. */
export class ConstraintSet {
  static readonly PARENT_ID: number = PARENT_ID;
  static readonly MATCH_CONSTRAINT = 0;
  static readonly MATCH_PARENT: number = MATCH_PARENT;
  static readonly WRAP_CONTENT: number = WRAP_CONTENT;
  static readonly LEFT = 1;
  static readonly RIGHT = 2;
  static readonly TOP = 3;
  static readonly BOTTOM = 4;
  static readonly BASELINE = 5;
  static readonly START = 6;
  static readonly END = 7;
  static readonly CHAIN_SPREAD = 0;
  static readonly CHAIN_SPREAD_INSIDE = 1;
  static readonly CHAIN_PACKED = 2;

  readonly #params = new Map<number, ConstraintLayoutParams>();

  /** Starts from the constraints that a layout's children have now. */
  clone(layout: ConstraintLayout): void {
    this.#params.clear();
    for (let index = 0; index < layout.getChildCount(); index++) {
      const child = layout.getChildAt(index);
      if (child.getId() === View.NO_ID) continue;
      this.#params.set(
        child.getId(),
        new ConstraintLayoutParams(child.getLayoutParams() ?? undefined),
      );
    }
  }

  applyTo(layout: ConstraintLayout): void {
    for (let index = 0; index < layout.getChildCount(); index++) {
      const child = layout.getChildAt(index);
      const params = this.#params.get(child.getId());
      if (params) child.setLayoutParams(new ConstraintLayoutParams(params));
    }
  }

  /** Ties a side of one view to a side of another, or of `PARENT_ID`. */
  connect(id: number, side: number, targetId: number, targetSide: number, margin?: number): void {
    const [from, to] = [sideOf(side)[0].toLowerCase(), sideOf(targetSide)[0]];
    const params = this.#of(id);
    if (!(`${from}To${to}` in params))
      throw new IllegalArgumentException(
        `A view's ${from} cannot be tied to a ${to.toLowerCase()}`,
      );
    this.#untie(params, side);
    Reflect.set(params, `${from}To${to}`, targetId);
    if (margin !== undefined) this.setMargin(id, side, margin);
  }

  /** Drops the constraint on one side, or with no side, all that is known of the view. */
  clear(id: number, side?: number): void {
    if (side === undefined) return void this.#params.delete(id);
    this.#untie(this.#of(id), side);
    this.setMargin(id, side, 0);
  }

  centerHorizontally(id: number, targetId: number): void {
    for (const side of [ConstraintSet.START, ConstraintSet.END])
      this.connect(id, side, targetId, side, 0);
  }

  centerVertically(id: number, targetId: number): void {
    for (const side of [ConstraintSet.TOP, ConstraintSet.BOTTOM])
      this.connect(id, side, targetId, side, 0);
  }

  setMargin(id: number, side: number, margin: number): void {
    const [, field] = sideOf(side);
    if (field) Reflect.set(this.#of(id), field, margin);
  }

  constrainWidth(id: number, width: number): void {
    this.#of(id).width = width;
  }

  constrainHeight(id: number, height: number): void {
    this.#of(id).height = height;
  }

  constrainPercentWidth(id: number, percent: number): void {
    this.#of(id).matchConstraintPercentWidth = percent;
  }

  constrainPercentHeight(id: number, percent: number): void {
    this.#of(id).matchConstraintPercentHeight = percent;
  }

  setDimensionRatio(id: number, ratio: string | null): void {
    this.#of(id).dimensionRatio = ratio;
  }

  setHorizontalBias(id: number, bias: number): void {
    this.#of(id).horizontalBias = bias;
  }

  setVerticalBias(id: number, bias: number): void {
    this.#of(id).verticalBias = bias;
  }

  setHorizontalWeight(id: number, weight: number): void {
    this.#of(id).horizontalWeight = weight;
  }

  setVerticalWeight(id: number, weight: number): void {
    this.#of(id).verticalWeight = weight;
  }

  setHorizontalChainStyle(id: number, style: number): void {
    this.#of(id).horizontalChainStyle = style;
  }

  setVerticalChainStyle(id: number, style: number): void {
    this.#of(id).verticalChainStyle = style;
  }

  #of(id: number): ConstraintLayoutParams {
    const params = this.#params.get(id) ?? new ConstraintLayoutParams();
    this.#params.set(id, params);
    return params;
  }

  #untie(params: ConstraintLayoutParams, side: number): void {
    const prefix = `${sideOf(side)[0].toLowerCase()}To`;
    for (const field of Object.keys(params))
      if (field.startsWith(prefix)) Reflect.set(params, field, ConstraintLayoutParams.UNSET);
  }
}
