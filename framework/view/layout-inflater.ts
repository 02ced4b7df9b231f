import { classForName } from '../content/class-names';
import type { Context } from '../content/context';
import type { XmlElement } from '../content/res/resource-table';
import type { AttributeSet } from '../content/res/theme';
import { RuntimeException } from '../os/exceptions';
import { Log } from '../os/log';
import { messageOf } from '../os/throwable';
import { simpleTagName } from '../protocol/view/tags';
import { MissingView } from './layouts/missing-view';
import { View } from './view';
import { ViewGroup } from './view-group';

/** @internal */
export type ViewClass = new (context: Context, attrs: AttributeSet | null) => View;

/** A layout could not be turned into views. The message gives the file and the line. */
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

  getContext(): Context {
    return this.#context;
  }

  /** An inflater whose views have another context, and so another theme. */
  cloneInContext(context: Context): LayoutInflater {
    return new LayoutInflater(context);
  }

  /**
   * @param root reads the `layout_*` attributes of the layout's top view; with null they are lost
   * @returns `root` if the layout was attached to it, else the layout's own top view
   */
  inflate<T extends View = View>(
    layoutId: number,
    root: ViewGroup | null = null,
    attachToRoot = root !== null,
  ): T {
    const file = new LayoutFile(this.#context, layoutId, []);
    if (!root || !attachToRoot) return file.inflate(root) as T;
    file.inflateInto(root);
    return root as View as T;
  }
}

/** One file, while it is being inflated. */
class LayoutFile {
  readonly #root: XmlElement;

  constructor(
    private readonly context: Context,
    private readonly id: number,
    /** The layouts that led here through `<include>`. */
    private readonly includers: readonly number[],
  ) {
    this.#root = context.getResources().getXml(id);
  }

  inflate(parent: ViewGroup | null): View {
    return this.#at(this.#root, () => this.#createView(this.#root, parent));
  }

  /** @returns the view that was added, or null for a `<merge>` */
  inflateInto(parent: ViewGroup, layoutFrom?: XmlElement): View | null {
    if (this.#root.tag === 'merge') {
      this.#inflateChildren(this.#root, parent);
      return null;
    }
    return this.#at(this.#root, () => {
      const view = this.#createView(this.#root, parent, layoutFrom);
      parent.addView(view);
      return view;
    });
  }

  #createView(element: XmlElement, parent: ViewGroup | null, layoutFrom = element): View {
    const view = this.#instantiate(element);
    if (parent) view.setLayoutParams(parent.generateLayoutParams(layoutFrom));
    this.#inflateChildren(element, view);
    view['onFinishInflate']();
    return view;
  }

  #instantiate(element: XmlElement): View {
    const { tag, attributes } = element;
    if (tag === 'merge')
      throw new Error('<merge> must be the top element, and be attached to a ViewGroup');
    if (tag === 'include') throw new Error('<include> cannot be the top element');
    const name = tag === 'view' ? attributes['class'] : tag;
    if (!name) throw new Error('<view> needs a class attribute');
    const Type = builtIn.get(simpleTagName(name)) ?? (classForName(name) as ViewClass | undefined);
    if (!Type) {
      Log.w('LayoutInflater', `${this.#where(element)}: there is no view class ${name}`);
      return new MissingView(this.context, element, name);
    }
    if (Type !== View && !(Type.prototype instanceof View))
      throw new Error(`${name} does not extend View`);
    return new Type(this.context, element);
  }

  #inflateChildren(element: XmlElement, parent: View): void {
    for (const child of element.children) {
      this.#at(child, () => {
        if (child.tag === 'requestFocus') parent.requestFocus();
        else if (child.tag === 'tag') this.#tag(child, parent);
        else if (!(parent instanceof ViewGroup))
          throw new Error(`<${element.tag}> is not a ViewGroup, so it cannot hold <${child.tag}>`);
        else if (child.tag === 'include') this.#include(child, parent);
        else parent.addView(this.#createView(child, parent));
      });
    }
  }

  #tag(element: XmlElement, view: View): void {
    const a = this.context.obtainStyledAttributes(element);
    view.setTag(a.getResourceId('id', 0), a.getString('value'));
  }

  #include(element: XmlElement, parent: ViewGroup): void {
    const a = this.context.obtainStyledAttributes(element);
    const id = a.getResourceId('layout', 0);
    if (!id) throw new Error('<include> needs a layout, such as layout="@layout/row"');
    const includers = [...this.includers, this.id];
    if (includers.includes(id)) throw new Error('a layout cannot include itself');
    // As on Android, the tag's own layout_* count only if it gives both sizes.
    const overrides = a.hasValue('layout_width') && a.hasValue('layout_height');
    const file = new LayoutFile(this.context, id, includers);
    const view = file.inflateInto(parent, overrides ? element : undefined);
    if (a.hasValue('id')) view?.setId(a.getResourceId('id', View.NO_ID));
    const visibility = a.getString('visibility');
    if (visibility === null) return;
    view?.setVisibility({ gone: View.GONE, invisible: View.INVISIBLE }[visibility] ?? View.VISIBLE);
  }

  /** Blames an element for whatever `work` throws, unless one within it has the blame already. */
  #at<T>(element: XmlElement, work: () => T): T {
    try {
      return work();
    } catch (cause) {
      if (cause instanceof InflateException) throw cause;
      const message = `${this.#where(element)}: Error inflating <${element.tag}>: ${messageOf(cause)}`;
      throw new InflateException(message, { cause });
    }
  }

  #where({ line }: XmlElement): string {
    return `res/layout/${this.context.getResources().getResourceEntryName(this.id)}.xml:${line}`;
  }
}
