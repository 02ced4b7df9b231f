import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import { finite } from '../arguments';
import type { LayoutParams } from '../layout-params';
import { View } from '../view';
import { NODE } from '../view-node';
import { ConstraintLayoutParams } from './constraint-params';

/** @internal Has a helper act on the views that it names. */
export const UPDATE = Symbol('update');

/** An empty view, to keep others apart. */
export class Space extends View {
  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    this[NODE].kind = 'space';
  }
}

/** An unseen line in a `ConstraintLayout`, to which views can be constrained. */
export class Guideline extends Space {
  setGuidelineBegin(margin: number): void {
    this.#move({ guideBegin: margin });
  }

  setGuidelineEnd(margin: number): void {
    this.#move({ guideEnd: margin });
  }

  /** From 0 to 1. */
  setGuidelinePercent(ratio: number): void {
    this.#move({ guidePercent: ratio });
  }

  #move(to: Partial<ConstraintLayoutParams>): void {
    const params = new ConstraintLayoutParams(this.getLayoutParams() ?? undefined);
    this.setLayoutParams(
      Object.assign(params, { guideBegin: -1, guideEnd: -1, guidePercent: -1 }, to),
    );
  }
}

/** An unseen view in a `ConstraintLayout` that acts on the siblings that it names. */
export abstract class ConstraintHelper extends Space {
  #ids: number[] = [];

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    const names = context.obtainStyledAttributes(attrs).getString('constraint_referenced_ids');
    const ids = names?.split(',').map((name) => context.getResources().idOf(`@id/${name.trim()}`));
    this.#ids = ids?.filter(Boolean) ?? [];
  }

  getReferencedIds(): number[] {
    return [...this.#ids];
  }

  setReferencedIds(ids: readonly number[]): void {
    this.#ids = ids.map((id) => id | 0);
    this[UPDATE]();
  }

  /** @internal */
  abstract [UPDATE](): void;

  protected override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this[UPDATE]();
  }
}

/** Shows and hides the views that it names, together. */
export class Group extends ConstraintHelper {
  override setVisibility(visibility: number): void {
    super.setVisibility(visibility);
    this[UPDATE]();
  }

  /** @internal */
  [UPDATE](): void {
    const parent = this.getParent();
    if (!parent) return;
    for (const id of this.getReferencedIds()) {
      const view: View | null = parent.findViewById(id);
      if (view && view.getVisibility() !== this.getVisibility())
        view.setVisibility(this.getVisibility());
    }
  }
}

/** By Android's number for each. */
const DIRECTIONS = [
  ['left', 0, 'start'],
  ['right', 0, 'end'],
  ['top', 1, 'start'],
  ['bottom', 1, 'end'],
  ['', 0, 'start'],
  ['start', 0, 'start'],
  ['end', 0, 'end'],
] as const;

/** A guideline that follows the furthest edge of the views that it names. */
export class Barrier extends ConstraintHelper {
  static readonly LEFT = 0;
  static readonly RIGHT = 1;
  static readonly TOP = 2;
  static readonly BOTTOM = 3;
  static readonly START = 5;
  static readonly END = 6;

  #type: number;
  #margin: number;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    const a = context.obtainStyledAttributes(attrs);
    const direction = a.getString('barrierDirection');
    this.#type = Math.max(
      0,
      DIRECTIONS.findIndex(([name]) => name === direction),
    );
    this.#margin = a.getDimension('barrierMargin', 0);
  }

  getType(): number {
    return this.#type;
  }

  /** Which edge it follows, such as `Barrier.END`. */
  setType(type: number): void {
    this.#type = type;
    this[UPDATE]();
  }

  getMargin(): number {
    return this.#margin;
  }

  setMargin(margin: number): void {
    this.#margin = finite(margin, 'A margin');
    this[UPDATE]();
  }

  override setLayoutParams(params: LayoutParams): void {
    const [, axis, edge] = DIRECTIONS[this.#type] ?? DIRECTIONS[0];
    if (params instanceof ConstraintLayoutParams)
      params.barrier = [axis, { edge, ids: this.getReferencedIds(), margin: this.#margin }];
    super.setLayoutParams(params);
  }

  /** @internal */
  [UPDATE](): void {
    const params = this.getLayoutParams();
    if (params) this.setLayoutParams(params);
  }
}
