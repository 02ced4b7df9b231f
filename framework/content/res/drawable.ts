import { fade } from './color';
import {
  colorInState,
  type ColorSpec,
  type Condition,
  type DrawableSpec,
  firstMatch,
  intrinsicSize,
  MAX_STATES,
  StateBit,
  tinted,
} from './drawable-spec';
import { platformReference } from './platform';

export { Argb, ColorSpec, DrawableSpec } from './drawable-spec';

/** Something that can be drawn: a background, an image or an icon. */
export class Drawable {
  #content: DrawableSpec;
  #tint: ColorStateList | null = null;
  #callback: (() => void) | null = null;
  /** @internal Left, top, right and bottom: what a view takes as its padding from a background. */
  readonly padding: readonly [number, number, number, number] | undefined;

  /** @internal */
  constructor(spec: DrawableSpec, padding?: Drawable['padding']) {
    this.#content = spec;
    this.padding = padding;
  }

  /** @internal */
  get spec(): DrawableSpec {
    return this.#tint ? tinted(this.#content, this.#tint.spec) : this.#content;
  }

  /** @internal The picture before any tint. */
  protected get content(): DrawableSpec {
    return this.#content;
  }

  /** @internal */
  protected set content(spec: DrawableSpec) {
    this.#content = spec;
    this.invalidateSelf();
  }

  /** In pixels, or -1 if it has no size of its own, as a colour has none. */
  getIntrinsicWidth(): number {
    return Math.round(intrinsicSize(this.#content)[0]);
  }

  getIntrinsicHeight(): number {
    return Math.round(intrinsicSize(this.#content)[1]);
  }

  /** Paints its outline in one colour. */
  setTint(color: number): void {
    this.setTintList(ColorStateList.valueOf(color));
  }

  setTintList(tint: ColorStateList | null): void {
    this.#tint = tint;
    this.invalidateSelf();
  }

  /** Returns this drawable, which already shares its state with no other. */
  mutate(): this {
    return this;
  }

  /** What to run when it changes. The view that shows it sets this. */
  setCallback(callback: (() => void) | null): void {
    this.#callback = callback;
  }

  invalidateSelf(): void {
    this.#callback?.();
  }
}

/** A plain colour. */
export class ColorDrawable extends Drawable {
  constructor(color = 0) {
    super({ kind: 'color', color: color | 0 });
  }

  getColor(): number {
    return this.content.kind === 'color' ? colorInState(this.content.color, 0) : 0;
  }

  setColor(color: number): void {
    this.content = { kind: 'color', color: color | 0 };
  }
}

const STATES = new Map<string, number>([
  ['state_pressed', StateBit.pressed],
  ['state_focused', StateBit.focused],
  ['state_checked', StateBit.checked],
  ['state_selected', StateBit.selected],
  ['state_activated', StateBit.selected],
  ['state_hovered', StateBit.hovered],
]);

/** @internal Reads pairs such as `state_pressed` and true. Null if they can never all hold. */
export function conditionOf(states: Iterable<readonly [string, boolean]>): Condition | null {
  let [on, off] = [0, 0];
  for (const [name, wanted] of states) {
    const bit = STATES.get(name);
    if (name === 'state_enabled') {
      if (wanted) off |= StateBit.disabled;
      else on |= StateBit.disabled;
    } else if (bit === undefined) {
      // A window that shows is taken to have the focus. No other state is ever entered.
      if (wanted !== (name === 'state_window_focused')) return null;
    } else if (wanted) on |= bit;
    else off |= bit;
  }
  return { on, off };
}

function conditionOfIds(ids: readonly number[]): Condition | null {
  return conditionOf(
    ids.map((id) => [platformReference(Math.abs(id))?.split('/')[1] ?? '', id > 0]),
  );
}

/** A colour that may depend on a view's state. */
export class ColorStateList {
  #spec: ColorSpec;

  /**
   * The first colour whose states all hold is used. A negative state must not hold:
   * `new ColorStateList([[-android.R.attr.state_enabled], []], [Color.GRAY, Color.RED])`.
   */
  constructor(states: readonly (readonly number[])[], colors: readonly number[]) {
    this.#spec = states.slice(0, MAX_STATES).flatMap((ids, index) => {
      const condition = conditionOfIds(ids);
      return condition ? [{ ...condition, color: (colors[index] ?? 0) | 0 }] : [];
    });
  }

  static valueOf(color: number): ColorStateList {
    return ColorStateList.of(color | 0);
  }

  /** @internal */
  static of(spec: ColorSpec): ColorStateList {
    const list = new ColorStateList([], []);
    list.#spec = spec;
    return list;
  }

  /** @internal */
  get spec(): ColorSpec {
    return this.#spec;
  }

  /** The colour of a view that is enabled and at rest. */
  getDefaultColor(): number {
    return colorInState(this.#spec, 0);
  }

  /** @param stateSet the states that hold, such as `android.R.attr.state_enabled` */
  getColorForState(stateSet: readonly number[], defaultColor: number): number {
    if (typeof this.#spec === 'number') return this.#spec;
    const { on = 0, off = 0 } = conditionOfIds(stateSet) ?? {};
    return firstMatch(this.#spec, on | (~off & StateBit.disabled))?.color ?? defaultColor;
  }

  isStateful(): boolean {
    return typeof this.#spec !== 'number' && this.#spec.some(({ on, off }) => on | off);
  }

  /** A copy in which every colour has this alpha, from 0 to 255. */
  withAlpha(alpha: number): ColorStateList {
    const change = (color: number): number => fade(color | 0xff000000, alpha / 255);
    return ColorStateList.of(
      typeof this.#spec === 'number'
        ? change(this.#spec)
        : this.#spec.map((item) => ({ ...item, color: change(item.color) })),
    );
  }
}
