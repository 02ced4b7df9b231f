import type { Context } from '../../content/context';
import type { Drawable } from '../../content/res/drawable';
import { Bundle } from '../../os/bundle';
import { AndroidRuntimeException } from '../../os/exceptions';
import { Handler } from '../../os/handler';
import type { WindowInput } from '../../protocol/view/chrome';
import { KeyEvent } from '../../view/input/key-event';
import type { MotionEvent } from '../../view/input/motion-event';
import type { LayoutInflater } from '../../view/layout-inflater';
import type { LayoutParams } from '../../view/layout-params';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import type { ViewRoot } from '../../view/view-root';
import type { Decor } from './decor';
import { Layer } from './layer';
import { getToolkit, hasToolkit } from './toolkit';

/** @internal The activity or dialog that a window belongs to. */
export interface WindowOwner {
  readonly kind: 'activity' | 'dialog' | 'alertdialog';
  /** The input that it has a use for. */
  listens(): WindowInput[];
  dispatchKeyEvent(event: KeyEvent): unknown;
  dispatchTouchEvent?(event: MotionEvent): unknown;
  onUserInteraction?(): void;
  onTouchOutside(): void;
  onContentChanged?(): void;
  /** The window is about to be drawn for the first time. */
  onAttached?(): void;
  onDetached?(): void;
  onFocusChanged?(hasFocus: boolean): void;
  /** The activity has been destroyed beneath it. */
  onOrphaned?(): void;
}

/** What an activity or a dialog draws in: a background, a title or app bar, and the content. */
export class Window {
  static readonly FEATURE_NO_TITLE = 1;
  static readonly FEATURE_ACTION_BAR = 8;
  static readonly ID_ANDROID_CONTENT = 0x01020002;

  /** @internal */
  readonly layer: Layer;
  /** @internal */
  readonly owner: WindowOwner;
  /** @internal The activity's connection to the display. A dialog borrows its activity's. */
  readonly root: ViewRoot;
  /** @internal */
  title = '';
  /** @internal Whether the activity has a parent, and so an Up button. */
  hasParent = false;
  /** @internal */
  isDestroyed = false;
  readonly #context: Context;
  readonly #features = new Set<number>();
  #decor: Decor | undefined;
  #isActive = true;
  #hasFocus = false;

  /** @internal */
  constructor(context: Context, root: ViewRoot, owner: WindowOwner) {
    this.#context = context;
    this.root = root;
    this.owner = owner;
    this.layer = new Layer({
      pressKey(keyCode) {
        owner.dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_DOWN, keyCode));
        owner.dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_UP, keyCode));
      },
      onTouchOutside: () => owner.onTouchOutside(),
      onCoveredChanged: () => this.#updateFocus(),
      onOrphaned: () => owner.onOrphaned?.(),
    });
  }

  getContext(): Context {
    return this.#context;
  }

  getLayoutInflater(): LayoutInflater {
    return getToolkit().inflaterOf(this.#context);
  }

  /** The top view, which holds the app bar and the frame with the id `android.R.id.content`. */
  getDecorView(): ViewGroup {
    return this.decor.view;
  }

  /** Replaces the content with a layout or a view. */
  setContentView(content: number | View, params?: LayoutParams): void {
    this.decor.setContent(content, params);
    this.owner.onContentChanged?.();
  }

  /** Adds a view on top of the content. */
  addContentView(view: View, params?: LayoutParams): void {
    this.decor.content.addView(view, params);
    this.owner.onContentChanged?.();
  }

  findViewById<T extends View = View>(id: number): T {
    return this.decor.view.findViewById<T>(id);
  }

  getCurrentFocus(): View | null {
    return this.#decor?.view.findFocus() ?? null;
  }

  /** `FEATURE_NO_TITLE` leaves the app bar or title out. Call it before `setContentView`. */
  requestFeature(featureId: number): boolean {
    if (this.#decor)
      throw new AndroidRuntimeException('requestFeature() must be called before adding content');
    this.#features.add(featureId);
    return true;
  }

  hasFeature(featureId: number): boolean {
    return this.#features.has(featureId);
  }

  /**
   * Does nothing, whatever the flags: the phone never sleeps or locks, and its bars always show.
   * `FLAG_SECURE` keeps a window out of neither Recents nor a screenshot.
   */
  addFlags(_flags: number): void {}

  /** Does nothing, as {@link Window.addFlags} does nothing. */
  clearFlags(_flags: number): void {}

  /** Does nothing: the browser decides when a keyboard shows, and how the page makes room. */
  setSoftInputMode(_mode: number): void {}

  /** Whether it is a card above another window. */
  isFloating(): boolean {
    return this.owner.kind !== 'activity' || this.#context.getTheme().windowStyle.floating;
  }

  setTitle(title: string): void {
    this.title = String(title ?? '');
    this.#decor?.showTitle();
  }

  setBackgroundDrawable(background: Drawable | null): void {
    this.decor.view.setBackground(background);
  }

  setBackgroundDrawableResource(id: number): void {
    this.setBackgroundDrawable(this.#context.getDrawable(id));
  }

  /** The state of the views that have ids. */
  saveHierarchyState(): Bundle {
    return this.#decor?.saveState() ?? new Bundle();
  }

  restoreHierarchyState(state: Bundle): void {
    this.#decor?.restoreState(state);
  }

  /** @internal The theme and the features are read when this is first asked for. */
  get decor(): Decor {
    return (this.#decor ??= getToolkit().createDecor(this));
  }

  /** @internal */
  get hasFocus(): boolean {
    return this.#hasFocus;
  }

  /** @internal Whether the activity is resumed. A window has the focus only then. */
  setActive(isActive: boolean): void {
    this.#isActive = isActive;
    this.#updateFocus();
  }

  /** @internal The activity has been resumed, or the dialog shown. */
  show(): void {
    const { layer, root, owner } = this;
    const isActivity = owner.kind === 'activity';
    if (!layer.isShowing) {
      if (hasToolkit()) this.decor.prepare();
      owner.onAttached?.();
      layer.show(root, this.#context, { atBottom: isActivity });
    }
    if (isActivity) root.reportNextDraw();
    this.setActive(true);
  }

  /** @internal */
  hide(): void {
    if (!this.layer.isShowing) return;
    this.layer.hide();
    this.#hasFocus = false;
    this.owner.onDetached?.();
  }

  /** @internal The activity has been destroyed. The root may go on, under a new instance. */
  destroy(): void {
    this.isDestroyed = true;
    for (const layer of Layer.allIn(this.root).toReversed()) {
      if (layer === this.layer) continue;
      layer.owner.onOrphaned?.();
      layer.hide();
    }
    this.hide();
    const { content } = this.root;
    for (const node of [...content.children]) content.remove(node);
  }

  /** It is posted, so a pause that only brackets a new intent costs the window nothing. */
  #updateFocus(): void {
    new Handler(this.root.host.looper).post(() => {
      const { isShowing, node } = this.layer;
      const hasFocus = isShowing && this.#isActive && !node.props.covered;
      if (hasFocus === this.#hasFocus) return;
      this.#hasFocus = hasFocus;
      this.owner.onFocusChanged?.(hasFocus);
    });
  }
}
