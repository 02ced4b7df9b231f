import type { Context } from '../content/context';
import type { AttributeSet } from '../content/res/theme';
import type { Bundle } from '../os/bundle';
import type { Runnable } from '../os/message';
import type { DisplayList } from '../protocol/view/canvas';
import type { Bounds } from '../protocol/view/props';
import { InteractiveView } from './base/interactive-view';
import { ATTACH, BOUNDS, DRAWS, LAID_OUT } from './base/measured-view';
import { Pulse } from './base/pulse';
import { RunQueue } from './base/run-queue';
import { READ } from './base/styled-view';
import { PARENT, TreeView } from './base/tree-view';
import { Choreographer } from './choreographer';
import type { Canvas } from './graphics/canvas';
import { ATTACH_CHANGED, HANDLE_EVENT, NODE } from './view-node';
import { ViewPropertyAnimator } from './view-property-animator';
import type { ViewRoot } from './view-root';

export type { OnClickListener } from './base/interactive-view';
export { PARENT };

/** Told when a view enters or leaves a window. */
export interface OnAttachStateChangeListener {
  onViewAttachedToWindow?(view: View): unknown;
  onViewDetachedFromWindow?(view: View): unknown;
}

type Recorder = (width: number, height: number, draw: (canvas: Canvas) => void) => DisplayList;

let record: Recorder | undefined;

/** @internal Graphics are registered, not imported, so that the launcher need not load them. */
export function registerRecorder(recorder: Recorder): void {
  record = recorder;
}

/** A view that is invalidated again this soon after drawing waits for the display's next frame. */
const MIN_DRAW_INTERVAL_MS = 4;

/** A rectangle on the screen. It lives in the app's process, and the page mirrors it as DOM. */
export class View extends InteractiveView {
  static readonly FOCUS_LEFT = 0x11;
  static readonly FOCUS_UP = 0x21;
  static readonly FOCUS_RIGHT = 0x42;
  static readonly FOCUS_DOWN = 0x82;
  static readonly TEXT_ALIGNMENT_GRAVITY = 1;
  static readonly TEXT_ALIGNMENT_TEXT_START = 2;
  static readonly TEXT_ALIGNMENT_TEXT_END = 3;
  static readonly TEXT_ALIGNMENT_CENTER = 4;
  static readonly TEXT_ALIGNMENT_VIEW_START = 5;
  static readonly TEXT_ALIGNMENT_VIEW_END = 6;

  /** The window that it was last told it is in. */
  #root: ViewRoot | null = null;
  #isTopOfTree = false;
  #isSaveEnabled = true;
  #runQueue: RunQueue | undefined;
  #animator: ViewPropertyAnimator | undefined;
  #attachListeners: Set<OnAttachStateChangeListener> | undefined;
  #isDrawQueued = false;
  #isDrawing = false;
  #drawnAt = -Infinity;
  /** The size of the last drawing, or null if there has been none in this window. */
  #drawnSize: string | null = null;

  constructor(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr: number | string = 0,
  ) {
    super(context);
    this[NODE].owner = this;
    if (!attrs && !defStyleAttr) return;
    const a = context.obtainStyledAttributes(attrs, null, defStyleAttr);
    const { setId, setTag } = TreeView.prototype;
    if (a.hasValue('id')) setId.call(this, a.getResourceId('id', View.NO_ID));
    if (a.hasValue('tag')) Reflect.apply(setTag, this, [a.getString('tag')]);
    this.#isSaveEnabled = a.getBoolean('saveEnabled', true);
    this[READ](a);
  }

  /** Runs `work` on the main thread, once the view is in a window and views know their sizes. */
  post(work: Runnable): boolean {
    return this.postDelayed(work, 0);
  }

  postDelayed(work: Runnable, delayMillis: number): boolean {
    (this.#runQueue ??= new RunQueue(this)).post(work, delayMillis);
    return true;
  }

  /** Runs `work` at the display's next frame. */
  postOnAnimation(work: Runnable): void {
    Choreographer.getInstance().postFrameCallback(work);
  }

  removeCallbacks(work: Runnable): boolean {
    this.#runQueue?.remove(work);
    Choreographer.getInstance().removeFrameCallback(work);
    return true;
  }

  animate(): ViewPropertyAnimator {
    return (this.#animator ??= new ViewPropertyAnimator(this));
  }

  /** Has `onDraw` run again: once, however often this is called. From `onDraw`, at the next frame. */
  invalidate(): void {
    const root = this.#root;
    if (!root || this.#drawnSize === null || this.#isDrawQueued) return;
    this.#isDrawQueued = true;
    const { looper } = root.host;
    const draw = () => looper.guard(() => this.#isDrawQueued && this.#draw());
    if (this.#isDrawing || looper.now() - this.#drawnAt < MIN_DRAW_INTERVAL_MS)
      Pulse.of(root).requestTick(draw);
    else queueMicrotask(draw);
  }

  /** The same as `invalidate`, since a process has one thread. */
  postInvalidate(): void {
    this.invalidate();
  }

  postInvalidateDelayed(delayMillis: number): void {
    this.postDelayed(() => this.invalidate(), delayMillis);
  }

  postInvalidateOnAnimation(): void {
    this.postOnAnimation(() => this.invalidate());
  }

  /** Does nothing: any view that overrides `onDraw` is drawn. */
  setWillNotDraw(_willNotDraw: boolean): void {}

  /** Does nothing: the browser passes a scroll on to the parent once a view reaches its end. */
  setNestedScrollingEnabled(_enabled: boolean): void {}

  /** Makes it the last child of its parent, and so the one on top. */
  bringToFront(): void {
    this[PARENT]?.bringChildToFront(this);
  }

  isSaveEnabled(): boolean {
    return this.#isSaveEnabled;
  }

  /** Whether its state is saved with the activity's. It needs an id too. */
  setSaveEnabled(enabled: boolean): void {
    this.#isSaveEnabled = Boolean(enabled);
  }

  addOnAttachStateChangeListener(listener: OnAttachStateChangeListener): void {
    (this.#attachListeners ??= new Set()).add(listener);
  }

  removeOnAttachStateChangeListener(listener: OnAttachStateChangeListener): void {
    this.#attachListeners?.delete(listener);
  }

  /** Override it to draw, over the background and under any text or children. */
  protected onDraw(_canvas: Canvas): void {}

  /** Runs when the view and all its children have been made from XML. */
  protected onFinishInflate(): void {}

  protected onAttachedToWindow(): void {}

  protected onDetachedFromWindow(): void {}

  /** What to keep when the activity is recreated. Only a view with an id is asked. */
  protected onSaveInstanceState(): Bundle | null {
    return null;
  }

  /** Given what `onSaveInstanceState` returned, after the activity's `onStart`. */
  protected onRestoreInstanceState(_state: Bundle | null): void {}

  /** @internal */
  [DRAWS](): boolean {
    return this.onDraw !== View.prototype.onDraw;
  }

  /** @internal */
  override [HANDLE_EVENT](type: string, detail: never): unknown {
    if (type === 'bounds') return (this[BOUNDS] = detail as Bounds);
    return type === 'laidOut' ? this.#laidOut() : super[HANDLE_EVENT](type, detail);
  }

  /** @internal */
  [ATTACH_CHANGED](attached: boolean): void {
    const root = attached ? this[NODE].root : this.#root;
    if (!root || attached === (this.#root !== null)) return;
    this.#root = attached ? root : null;
    this.#drawnSize = null;
    this.#isDrawQueued = false;
    if (attached) this.#isTopOfTree = !this[PARENT];
    if (this.#isTopOfTree) Choreographer.getInstance().trackWindow(root, attached);
    if (attached) this.onAttachedToWindow();
    else this.onDetachedFromWindow();
    this[ATTACH](root, attached);
    this.#runQueue?.release();
    if (!this.#attachListeners) return;
    for (const listener of [...this.#attachListeners])
      listener[attached ? 'onViewAttachedToWindow' : 'onViewDetachedFromWindow']?.(this);
  }

  #laidOut(): void {
    if (this[LAID_OUT]() && this[DRAWS]() && this.#drawnSize !== this.#size()) this.#draw();
  }

  #size(): string {
    return `${this.getWidth()}x${this.getHeight()}`;
  }

  #draw(): void {
    if (!this.#root || !record) return;
    const [width, height] = [this.getWidth(), this.getHeight()];
    this.#isDrawQueued = false;
    this.#drawnSize = this.#size();
    if (width === 0 || height === 0) return;
    this.#drawnAt = this.#root.host.looper.now();
    this.#isDrawing = true;
    this[NODE].set(
      'drawing',
      record(width, height, (canvas) => this.onDraw(canvas)),
    );
    this.#isDrawing = false;
  }
}
