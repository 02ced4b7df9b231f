import type { Context } from '../content/context';
import { ColorDrawable, type Drawable } from '../content/res/drawable';
import type { Resources } from '../content/res/resources';
import type { AttributeSet } from '../content/res/theme';
import type { ViewProps } from '../protocol/view/props';
import { readEdges } from './edges';
import type { LayoutParams } from './layout-params';
import type { ViewGroup } from './view-group';
import { NODE, ViewNode } from './view-node';

export type OnClickListener = (view: View) => unknown;

/** @internal */
export const PARENT = Symbol('parent');

const VISIBILITIES = { visible: 0, invisible: 4, gone: 8 } as const;

/** A rectangle on the screen. It lives in the app's process, and the page mirrors it as DOM. */
export class View {
  static readonly NO_ID = -1;
  static readonly VISIBLE: number = VISIBILITIES.visible;
  static readonly INVISIBLE: number = VISIBILITIES.invisible;
  static readonly GONE: number = VISIBILITIES.gone;

  /** @internal */
  readonly [NODE]: ViewNode<ViewProps> = new ViewNode();
  /** @internal */
  [PARENT]: ViewGroup | null = null;
  readonly #context: Context;
  #id = View.NO_ID;
  #layoutParams: LayoutParams | null = null;
  #onClick: OnClickListener | null = null;

  constructor(context: Context, attrs: AttributeSet | null = null) {
    this.#context = context;
    this[NODE].on('click', () => this.isEnabled() && this.performClick());
    if (!attrs) return;
    const a = context.obtainStyledAttributes(attrs);
    const padding = readEdges(a, 'padding');
    const visibility = a.getString('visibility') as ViewProps['visibility'] | null;
    if (a.hasValue('id')) this.setId(a.getResourceId('id', View.NO_ID));
    if (a.hasValue('background')) this.setBackground(a.getDrawable('background'));
    if (a.hasValue('enabled')) this.setEnabled(a.getBoolean('enabled', true));
    if (padding) this.setPadding(...padding);
    if (visibility) this.setVisibility(VISIBILITIES[visibility]);
  }

  getContext(): Context {
    return this.#context;
  }

  getResources(): Resources {
    return this.#context.getResources();
  }

  getId(): number {
    return this.#id;
  }

  setId(id: number): void {
    this.#id = id;
    this[NODE].set(
      'testId',
      id >= 0x01000000 ? this.getResources().getResourceEntryName(id) : null,
    );
  }

  /** This view or the first beneath it with that id. As in Java, the result is null if none has. */
  findViewById<T extends View = View>(id: number): T {
    return (id === this.#id ? this : null) as unknown as T;
  }

  getParent(): ViewGroup | null {
    return this[PARENT];
  }

  getLayoutParams(): LayoutParams | null {
    return this.#layoutParams;
  }

  setLayoutParams(params: LayoutParams): void {
    this.#layoutParams = params;
    this[NODE].set('layout', params.toProps());
  }

  getVisibility(): number {
    return VISIBILITIES[this[NODE].props.visibility ?? 'visible'];
  }

  setVisibility(visibility: number): void {
    this[NODE].set(
      'visibility',
      visibility === View.GONE ? 'gone' : visibility === View.INVISIBLE ? 'invisible' : 'visible',
    );
  }

  isEnabled(): boolean {
    return this[NODE].props.enabled ?? true;
  }

  setEnabled(enabled: boolean): void {
    this[NODE].set('enabled', enabled);
  }

  setPadding(left: number, top: number, right: number, bottom: number): void {
    this[NODE].set('padding', [left, top, right, bottom]);
  }

  setBackground(background: Drawable | null): void {
    this[NODE].set('background', background?.spec ?? null);
  }

  setBackgroundColor(color: number): void {
    this.setBackground(new ColorDrawable(color));
  }

  setOnClickListener(listener: OnClickListener | null): void {
    this.#onClick = listener;
    this[NODE].set('clickable', true);
  }

  /** Calls the click listener. False if there is none. */
  performClick(): boolean {
    this.#onClick?.(this);
    return this.#onClick !== null;
  }
}
