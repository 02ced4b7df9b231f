import { classForName } from '../content/class-names';
import type { Context } from '../content/context';
import type { XmlElement } from '../content/res/resource-table';
import type { AttributeSet } from '../content/res/theme';
import { RuntimeException } from '../os/exceptions';
import type { View } from './view';
import { ViewGroup } from './view-group';

/** @internal */
export type ViewClass = new (context: Context, attrs: AttributeSet | null) => View;

/** A layout could not be turned into views. */
export class InflateException extends RuntimeException {
  override name = 'InflateException';
}

const builtIn = new Map<string, ViewClass>();

/** @internal The widgets are registered, not imported, so that the launcher need not load them. */
export function registerViews(classes: Record<string, ViewClass>): void {
  for (const [tag, type] of Object.entries(classes)) builtIn.set(tag, type);
}

/** Makes the views that a `res/layout` file describes. */
export class LayoutInflater {
  readonly #context: Context;

  private constructor(context: Context) {
    this.#context = context;
  }

  static from(context: Context): LayoutInflater {
    return new LayoutInflater(context);
  }

  /** @returns `root` if the layout was attached to it, else the layout's own top view */
  inflate(layoutId: number, root: ViewGroup | null, attachToRoot = root !== null): View {
    const view = this.#create(this.#context.getResources().getXml(layoutId), root);
    if (!root || !attachToRoot) return view;
    root.addView(view);
    return root;
  }

  #create(element: XmlElement, parent: ViewGroup | null): View {
    const Type = builtIn.get(element.tag) ?? (classForName(element.tag) as ViewClass | undefined);
    if (!Type)
      throw new InflateException(`Line ${element.line}: there is no view class ${element.tag}`);
    const view = new Type(this.#context, element);
    if (parent)
      view.setLayoutParams(
        parent.generateDefaultLayoutParams().read(this.#context.obtainStyledAttributes(element)),
      );
    if (view instanceof ViewGroup)
      for (const child of element.children) view.addView(this.#create(child, view));
    return view;
  }
}
