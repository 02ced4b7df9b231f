import { finite } from './arguments';
import { Choreographer } from './choreographer';
import type { View } from './view';

/** Maps the fraction of the time that has passed to the fraction of the way to have gone. */
export type TimeInterpolator = (fraction: number) => number;

type Property = 'Alpha' | 'TranslationX' | 'TranslationY' | 'Rotation' | 'ScaleX' | 'ScaleY';

interface Animation {
  readonly values: Map<Property, readonly [from: number, to: number]>;
  onStart?: () => unknown;
  onEnd?: () => unknown;
}

const accelerateDecelerate: TimeInterpolator = (fraction) => (1 - Math.cos(fraction * Math.PI)) / 2;

/**
 * Animates a view's properties. It starts by itself, at the next frame.
 *
 * @example
 * ```ts
 * view.animate().alpha(0).setDuration(200).withEndAction(() => view.setVisibility(View.GONE));
 * ```
 */
export class ViewPropertyAnimator {
  readonly #view: View;
  readonly #running = new Set<Animation>();
  #next: Animation | null = null;
  #duration = 300;
  #startDelay = 0;
  #interpolator = accelerateDecelerate;

  /** @internal */
  constructor(view: View) {
    this.#view = view;
  }

  alpha(value: number): this {
    return this.#animate('Alpha', value);
  }

  alphaBy(change: number): this {
    return this.alpha(this.#view.getAlpha() + change);
  }

  translationX(value: number): this {
    return this.#animate('TranslationX', value);
  }

  translationXBy(change: number): this {
    return this.translationX(this.#view.getTranslationX() + change);
  }

  translationY(value: number): this {
    return this.#animate('TranslationY', value);
  }

  translationYBy(change: number): this {
    return this.translationY(this.#view.getTranslationY() + change);
  }

  rotation(value: number): this {
    return this.#animate('Rotation', value);
  }

  rotationBy(change: number): this {
    return this.rotation(this.#view.getRotation() + change);
  }

  scaleX(value: number): this {
    return this.#animate('ScaleX', value);
  }

  scaleXBy(change: number): this {
    return this.scaleX(this.#view.getScaleX() + change);
  }

  scaleY(value: number): this {
    return this.#animate('ScaleY', value);
  }

  scaleYBy(change: number): this {
    return this.scaleY(this.#view.getScaleY() + change);
  }

  /** In milliseconds; 300 at first. It is kept for later animations of this view. */
  setDuration(duration: number): this {
    this.#duration = finite(duration, 'The duration');
    return this;
  }

  setStartDelay(delay: number): this {
    this.#startDelay = finite(delay, 'The start delay');
    return this;
  }

  /** Null is linear. */
  setInterpolator(interpolator: TimeInterpolator | null): this {
    this.#interpolator = interpolator ?? ((fraction) => fraction);
    return this;
  }

  withStartAction(action: () => unknown): this {
    this.#prepare().onStart = action;
    return this;
  }

  /** Not run if the animation is cancelled. */
  withEndAction(action: () => unknown): this {
    this.#prepare().onEnd = action;
    return this;
  }

  /** Ends the description of one animation, so that another can follow with other settings. */
  start(): void {
    const animation = this.#next;
    if (!animation) return;
    this.#next = null;
    this.#running.add(animation);
    const [duration, interpolator] = [this.#duration, this.#interpolator];
    let startTime: number | undefined;
    const step = (nanos: number): unknown => {
      if (!this.#running.has(animation)) return;
      if (startTime === undefined) animation.onStart?.();
      startTime ??= nanos;
      const fraction = duration > 0 ? (nanos - startTime) / 1e6 / duration : 1;
      for (const [property, [from, to]] of animation.values)
        this.#view[`set${property}`](
          fraction < 1 ? from + (to - from) * interpolator(fraction) : to,
        );
      if (fraction < 1) return Choreographer.getInstance().postFrameCallback(step);
      this.#running.delete(animation);
      return animation.onEnd?.();
    };
    Choreographer.getInstance().postFrameCallbackDelayed(step, this.#startDelay);
  }

  /** Stops where it has got to. */
  cancel(): void {
    this.#next = null;
    this.#running.clear();
  }

  #animate(property: Property, to: number): this {
    for (const other of this.#running)
      if (other.values.delete(property) && other.values.size === 0) this.#running.delete(other);
    this.#prepare().values.set(property, [this.#view[`get${property}`](), finite(to, property)]);
    return this;
  }

  #prepare(): Animation {
    if (!this.#next) queueMicrotask(() => this.start());
    return (this.#next ??= { values: new Map() });
  }
}
