import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import type { TypedArray } from '../../content/res/typed-array';
import { IllegalArgumentException } from '../../os/exceptions';
import type { AxisRules, ChildLayout, RelativeLayoutProps } from '../../protocol/view/layouts';
import { GravityBits } from '../../protocol/view/props';
import { readGravity } from '../gravity';
import { type LayoutParams, MarginLayoutParams } from '../layout-params';
import { NODE, type ViewNode } from '../view-node';
import { Layout, sendChildIds } from './layout';

const [X, Y] = [[0], [1]] as const;
const TRUE = -1;

/** By Android's number for each: its attribute, its axes, and its meaning. Start and end come last, and so win. */
const RULES: readonly (readonly [string, readonly (0 | 1)[], keyof AxisRules])[] = [
  ['toLeftOf', X, 'before'],
  ['toRightOf', X, 'after'],
  ['above', Y, 'before'],
  ['below', Y, 'after'],
  ['alignBaseline', Y, 'baseline'],
  ['alignLeft', X, 'alignStart'],
  ['alignTop', Y, 'alignStart'],
  ['alignRight', X, 'alignEnd'],
  ['alignBottom', Y, 'alignEnd'],
  ['alignParentLeft', X, 'parentStart'],
  ['alignParentTop', Y, 'parentStart'],
  ['alignParentRight', X, 'parentEnd'],
  ['alignParentBottom', Y, 'parentEnd'],
  ['centerInParent', [0, 1], 'center'],
  ['centerHorizontal', X, 'center'],
  ['centerVertical', Y, 'center'],
  ['toStartOf', X, 'before'],
  ['toEndOf', X, 'after'],
  ['alignStart', X, 'alignStart'],
  ['alignEnd', X, 'alignEnd'],
  ['alignParentStart', X, 'parentStart'],
  ['alignParentEnd', X, 'parentEnd'],
];

const isFlag = (rule: keyof AxisRules): boolean => rule === 'center' || rule.startsWith('parent');

/** Layout parameters with rules. Also known as `RelativeLayout.LayoutParams`. */
export class RelativeLayoutParams extends MarginLayoutParams {
  /** Whether the parent stands in for a sibling that is missing or gone. */
  alignWithParent = false;
  readonly #rules: number[];

  constructor(width?: number | LayoutParams, height?: number) {
    super(width, height);
    const source = width instanceof RelativeLayoutParams ? width : null;
    this.#rules = source ? [...source.#rules] : RULES.map(() => 0);
    this.alignWithParent = source?.alignWithParent ?? false;
  }

  /** @param subject a sibling's id, for a verb that needs one, such as `RelativeLayout.BELOW` */
  addRule(verb: number, subject: number = TRUE): void {
    if (!RULES[verb])
      throw new IllegalArgumentException(`${verb} is not a rule, such as RelativeLayout.BELOW`);
    this.#rules[verb] = subject | 0;
  }

  removeRule(verb: number): void {
    this.addRule(verb, 0);
  }

  /** A sibling's id, `RelativeLayout.TRUE`, or 0 if the rule is not set. */
  getRule(verb: number): number {
    return this.#rules[verb] ?? 0;
  }

  getRules(): number[] {
    return this.#rules;
  }

  /** @internal */
  override read(a: TypedArray): this {
    for (const [verb, [name, , rule]] of RULES.entries()) {
      const attribute = `layout_${name}`;
      if (!isFlag(rule)) this.addRule(verb, a.getResourceId(attribute, 0));
      else if (a.getBoolean(attribute, false)) this.addRule(verb);
    }
    this.alignWithParent = a.getBoolean('layout_alignWithParentIfMissing', false);
    return super.read(a);
  }

  /** @internal */
  override toProps(): ChildLayout {
    const axis = (): Record<string, number | boolean> =>
      this.alignWithParent ? { parentIfMissing: true } : {};
    const rules = [axis(), axis()] as const;
    for (const [verb, [, axes, rule]] of RULES.entries()) {
      const subject = this.getRule(verb) | 0;
      if (subject !== 0) for (const each of axes) rules[each][rule] = isFlag(rule) || subject;
    }
    return { ...super.toProps(), rules };
  }
}

/** Places each child by rules that name its siblings or the parent. */
export class RelativeLayout extends Layout {
  static override readonly LayoutParams: typeof RelativeLayoutParams = RelativeLayoutParams;
  static readonly TRUE: number = TRUE;
  static readonly LEFT_OF = 0;
  static readonly RIGHT_OF = 1;
  static readonly ABOVE = 2;
  static readonly BELOW = 3;
  static readonly ALIGN_BASELINE = 4;
  static readonly ALIGN_LEFT = 5;
  static readonly ALIGN_TOP = 6;
  static readonly ALIGN_RIGHT = 7;
  static readonly ALIGN_BOTTOM = 8;
  static readonly ALIGN_PARENT_LEFT = 9;
  static readonly ALIGN_PARENT_TOP = 10;
  static readonly ALIGN_PARENT_RIGHT = 11;
  static readonly ALIGN_PARENT_BOTTOM = 12;
  static readonly CENTER_IN_PARENT = 13;
  static readonly CENTER_HORIZONTAL = 14;
  static readonly CENTER_VERTICAL = 15;
  static readonly START_OF = 16;
  static readonly END_OF = 17;
  static readonly ALIGN_START = 18;
  static readonly ALIGN_END = 19;
  static readonly ALIGN_PARENT_START = 20;
  static readonly ALIGN_PARENT_END = 21;

  /** @internal */
  declare readonly [NODE]: ViewNode<RelativeLayoutProps>;

  constructor(context: Context, attrs: AttributeSet | null = null, defStyleAttr = 0) {
    super(context, attrs, defStyleAttr);
    this[NODE].kind = 'relative';
    sendChildIds(this);
    const a = attrs && context.obtainStyledAttributes(attrs);
    if (a?.hasValue('gravity')) this[NODE].set('gravity', readGravity(a, 'gravity', 0));
  }

  getGravity(): number {
    return this[NODE].props.gravity ?? GravityBits.start | GravityBits.top;
  }

  /** Moves the children together, once the rules have placed them. */
  setGravity(gravity: number): void {
    this[NODE].set('gravity', gravity | 0);
  }

  override generateDefaultLayoutParams(): RelativeLayoutParams {
    return new RelativeLayoutParams();
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested classes, as types
export declare namespace RelativeLayout {
  type LayoutParams = RelativeLayoutParams;
}
