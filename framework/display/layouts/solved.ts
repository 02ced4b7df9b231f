import type { AxisConstraints } from '../../protocol/view/layouts';
import { WRAP_CONTENT } from '../../protocol/view/props';
import type { MirroredView } from '../views/renderer';
import {
  type Axis,
  edgesOn,
  hasBaseline,
  isDefinite,
  isGone,
  layoutOf,
  roomIn,
  sizeOf,
  X,
  Y,
} from './axis';
import { alignmentOf } from './gravity';
import type { LayoutJob } from './layout-pass';
import { constraintSolver } from './solvers/constraints';
import { ruleSolver } from './solvers/rules';
import { type Box, type Item, smallestFit, type Solver } from './solvers/solver';

/** With more children than this, finding which overlap is not worth its cost. */
const MAX_COMPARED = 200;

/** Measures a layout's children for a solver, and puts them where it says. */
abstract class SolvedLayout implements LayoutJob {
  protected readonly children: readonly MirroredView[];
  /** For each axis, once it is solved. */
  protected readonly boxes: (readonly Box[] | undefined)[] = [];
  readonly #items: Item[][] = [];
  #measured = new Set<MirroredView>();
  #probed = new Set<MirroredView>();
  #isDefinite = false;

  constructor(protected readonly view: MirroredView) {
    this.children = view.children;
  }

  /** Whether the size of a child's content matters, in a parent whose own size is settled. */
  protected abstract wraps(child: MirroredView, axis: Axis): boolean;

  protected abstract solverFor(items: readonly Item[], axis: Axis): Solver;

  loosen(axis: Axis): void {
    if (axis === X) this.boxes.length = 0;
    this.#isDefinite = isDefinite(this.view, axis);
    const shown = this.children.filter((child) => !isGone(child));
    const isLoose = (child: MirroredView) =>
      this.wraps(child, axis) || (!this.#isDefinite && layoutOf(child)[axis.size] <= 0);
    this.#measured = new Set(shown.filter(isLoose));
    this.#probed = new Set(axis === Y && shown.some(usesBaseline) ? shown.filter(hasBaseline) : []);
    for (const child of shown) {
      const { style, classList } = child.element;
      const size = layoutOf(child)[axis.size];
      if (this.#measured.has(child)) style[axis.size] = axis === X ? 'max-content' : '';
      else if (size > 0) style[axis.size] = `${size}px`;
      if (this.#measured.has(child)) classList.add(`loose-${axis.size}`);
      if (this.#probed.has(child)) classList.add('probed');
    }
  }

  measure(axis: Axis): () => void {
    const ids = (this.view.props['childIds'] ?? []) as readonly number[];
    const items = (this.#items[axis.index] = this.children.map((child, index): Item => {
      const layout = layoutOf(child);
      return {
        id: ids[index] ?? -1,
        gone: isGone(child),
        size: layout[axis.size],
        // Rounded down, a line of text would lose its last word.
        natural: this.#measured.has(child) ? Math.ceil(sizeOf(child.element, axis)) : 0,
        margins: edgesOn(layout.margins, axis),
        // The browser has lined their baselines up, so the higher its top, the lower its baseline.
        baseline: this.#probed.has(child) ? -child.element.offsetTop : undefined,
      };
    }));
    const wanted = this.#isDefinite ? 0 : smallestFit(items, this.solverFor(items, axis));
    return () => {
      for (const { element } of this.#probed) element.classList.remove('probed');
      for (const { element } of this.#measured) element.classList.remove(`loose-${axis.size}`);
      this.view.element.style.setProperty(`contain-intrinsic-${axis.size}`, `${wanted}px`);
    };
  }

  solve(axis: Axis): () => void {
    // A ratio can make a width follow from a height.
    const again = axis === Y && this.children.some((child) => layoutOf(child).ratio);
    const writes = (again ? [Y, X] : [axis]).map((each) => this.#solve(each));
    return () => {
      for (const write of writes) write();
      if (axis === Y) this.#markOverlaps();
    };
  }

  #solve(axis: Axis): () => void {
    const [origin, extent] = roomIn(this.view.element, axis);
    const { boxes } = this.solverFor(this.#items[axis.index] ?? [], axis)(extent);
    this.boxes[axis.index] = boxes;
    return () =>
      boxes.forEach(({ start, size }, index) => {
        const { style } = this.children[index]!.element;
        style[axis.start] = `${origin + start}px`;
        style[axis.size] = `${size}px`;
      });
  }

  /** Only a child that covers another has touches to let through. */
  #markOverlaps(): void {
    const overlap = (a: number, b: number): boolean =>
      this.boxes.every((boxes = []) => {
        const [one, other] = [boxes[a]!, boxes[b]!];
        return one.start < other.start + other.size && other.start < one.start + one.size;
      });
    this.children.forEach(({ element }, index, all) => {
      const covers =
        all.length > MAX_COMPARED || all.some((_, under) => under < index && overlap(index, under));
      element.classList.toggle('stacked', covers);
    });
  }
}

function usesBaseline(child: MirroredView): boolean {
  const { rules, constraints } = layoutOf(child);
  return (rules?.[1].baseline ?? constraints?.[1].baseline) !== undefined;
}

export class RelativeJob extends SolvedLayout {
  protected wraps(child: MirroredView, axis: Axis): boolean {
    return layoutOf(child)[axis.size] === WRAP_CONTENT;
  }

  protected solverFor(items: readonly Item[], axis: Axis): Solver {
    const alignment = alignmentOf(this.view.props['gravity'] as number | undefined)[axis.gravity];
    const rulesOf = (index: number) => layoutOf(this.children[index]!).rules?.[axis.index] ?? {};
    return ruleSolver(
      items.map((item, index) => ({ ...item, rules: rulesOf(index) })),
      alignment === 'center' ? 0.5 : Number(alignment === 'end'),
    );
  }
}

export class ConstraintJob extends SolvedLayout {
  protected wraps(child: MirroredView, axis: Axis): boolean {
    const size = layoutOf(child)[axis.size];
    const constraints = constraintsOf(child, axis);
    return size === WRAP_CONTENT || (size === 0 && (!isTied(constraints) || !!constraints.limited));
  }

  protected solverFor(items: readonly Item[], axis: Axis): Solver {
    return constraintSolver(
      items.map((item, index) => {
        const constraints = constraintsOf(this.children[index]!, axis);
        return { ...item, constraints, ...this.#byRatio(index, axis, constraints) };
      }),
    );
  }

  /** What a child's ratio and its other side make of this one. */
  #byRatio(index: number, axis: Axis, constraints: AxisConstraints): object | undefined {
    const child = this.children[index]!;
    const layout = layoutOf(child);
    if (!layout.ratio || layout[axis.size] !== 0) return undefined;
    const [ratio, stated] = layout.ratio;
    const other = axis === X ? Y : X;
    const otherSize = this.boxes[other.index]?.[index]?.size ?? layout[other.size];
    if (otherSize <= 0) return undefined;
    const size = axis === X ? otherSize * ratio : otherSize / ratio;
    const isHeld = (each: Axis) => {
      const held = constraintsOf(child, each);
      return isTied(held) || held.percent !== undefined;
    };
    if (layout[other.size] !== 0 || stated === axis.size) return { size };
    if (stated !== 'either') return undefined;
    if (!isHeld(axis)) return axis === Y || isHeld(Y) ? { size } : undefined;
    // Held on both axes, it is as large as fits.
    return isHeld(other)
      ? { natural: size, constraints: { ...constraints, max: size } }
      : undefined;
  }
}

function constraintsOf(child: MirroredView, axis: Axis): AxisConstraints {
  return layoutOf(child).constraints?.[axis.index] ?? {};
}

function isTied({ start, end }: AxisConstraints): boolean {
  return start !== undefined && end !== undefined;
}
