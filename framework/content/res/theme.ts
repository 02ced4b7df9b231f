import * as v from 'valibot';
import { Argb } from './drawable';
import type { XmlElement } from './resource-table';
import type { Resources } from './resources';
import { TypedArray } from './typed-array';

/** What a view's constructor is given of its element in a layout. */
export type AttributeSet = Pick<XmlElement, 'attributes'>;

/** What a theme says of a window. system_server reads it too, before the app runs. */
export const WindowStyle = v.object({
  /** What lies beneath shows through, and so stays visible. True of dialogs too. */
  translucent: v.boolean(),
  floating: v.boolean(),
  noDisplay: v.boolean(),
  actionBar: v.boolean(),
  dark: v.boolean(),
  /** Material 3 colour roles that the theme sets, such as `primary` and `on-surface`. */
  colors: v.record(v.pipe(v.string(), v.regex(/^[a-z-]{1,40}$/)), Argb),
});
export type WindowStyle = v.InferOutput<typeof WindowStyle>;

const MAX_STYLE_DEPTH = 50;

/** The values of `?attr` references, and the defaults of views' attributes. */
export class Theme {
  readonly #resources: Resources;
  readonly #items: Record<string, string> = {};
  /** The framework's theme that this one descends from. */
  readonly #base: string;

  /** @internal */
  constructor(resources: Resources, reference: string | undefined) {
    this.#resources = resources;
    for (let depth = 0; reference && depth < MAX_STYLE_DEPTH; depth++) {
      const style = resources.lookUp(reference);
      if (style?.kind !== 'style') break;
      this.#items = { ...style.items, ...this.#items };
      reference = style.parent;
    }
    this.#base = reference ?? '';
  }

  /** An element's attributes, with its style applied and references resolved. */
  obtainStyledAttributes(set: AttributeSet | null): TypedArray {
    return new TypedArray(this.#resources, set?.attributes ?? {});
  }

  /** @internal */
  get windowStyle(): WindowStyle {
    const items = this.obtainStyledAttributes({ attributes: this.#items });
    const floating = items.getBoolean('windowIsFloating', /\bDialog\b/.test(this.#base));
    const noDisplay = items.getBoolean('windowNoDisplay', /\bNoDisplay\b/.test(this.#base));
    const translucent = items.getBoolean('windowIsTranslucent', /\bTranslucent\b/.test(this.#base));
    return {
      translucent: translucent || floating || noDisplay,
      floating,
      noDisplay,
      actionBar: !floating && !/\bNo(ActionBar|TitleBar)\b/.test(this.#base),
      dark: this.#resources.configuration.night,
      colors: {},
    };
  }
}
