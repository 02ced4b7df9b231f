import type { Context } from '../content/context';
import type { Drawable } from '../content/res/drawable';
import { IllegalArgumentException } from '../os/exceptions';

// The display kills an app that sends it nonsense, so an honest mistake is caught here first.

/** @internal */
export function finite(value: number, what: string): number {
  if (Number.isFinite(value)) return value;
  throw new IllegalArgumentException(`${what} must be a finite number, but is ${String(value)}`);
}

/** @internal */
export function argb(color: number): number {
  return finite(color, 'A colour, such as 0xff336699 or Color.parseColor("#336699"),') | 0;
}

/** @internal A number is the id of a string resource. */
export function textOf(context: Context, text: string | number | null): string {
  return typeof text === 'number' ? context.getString(text) : String(text ?? '');
}

/** @internal Reads an argument that is either a drawable or the id of one. */
export function drawableOf(context: Context, icon: Drawable | number | null): Drawable | null {
  if (typeof icon !== 'number') return icon ?? null;
  return icon === 0 ? null : context.getDrawable(icon);
}

/** @internal Finds an enum's constant, or says what there is to choose from. */
export function oneOf<T>(value: T, choices: Readonly<Record<string, T>>, what: string): T {
  if (Object.values(choices).includes(value)) return value;
  const names = Object.keys(choices).join(', ');
  throw new IllegalArgumentException(`${String(value)} is not a ${what}; use one of ${names}`);
}

/** @internal Whether an instance has another method of this name than the framework's own. */
export function overrides(instance: object, base: { prototype: object }, name: string): boolean {
  return Reflect.get(instance, name) !== Reflect.get(base.prototype, name);
}
