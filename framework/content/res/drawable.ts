import * as v from 'valibot';

/** A colour as Android packs it: 0xAARRGGBB, signed or not. */
export const Argb = v.pipe(v.number(), v.integer());

/** A colour for the display. */
export const ColorSpec = Argb;
export type ColorSpec = v.InferOutput<typeof ColorSpec>;

/** A picture described in numbers and names. It has no place for markup or a URL. */
export const DrawableSpec = v.variant('kind', [
  v.object({ kind: v.literal('color'), color: ColorSpec }),
  /** A package's icon, which the display gets from system_server. Without `icon`, the default. */
  v.object({ kind: v.literal('icon'), package: v.string(), icon: v.optional(v.string()) }),
]);
export type DrawableSpec = v.InferOutput<typeof DrawableSpec>;

/** Something that can be drawn: a background, an image or an icon. */
export class Drawable {
  /** @internal */
  readonly spec: DrawableSpec;

  /** @internal */
  constructor(spec: DrawableSpec) {
    this.spec = spec;
  }
}

/** A plain colour. */
export class ColorDrawable extends Drawable {
  constructor(color: number) {
    super({ kind: 'color', color });
  }
}

/** A colour that may depend on a view's state. */
export class ColorStateList {
  /** @internal */
  readonly spec: ColorSpec;

  /** @internal */
  constructor(spec: ColorSpec) {
    this.spec = spec;
  }

  static valueOf(color: number): ColorStateList {
    return new ColorStateList(color);
  }

  getDefaultColor(): number {
    return this.spec;
  }
}
