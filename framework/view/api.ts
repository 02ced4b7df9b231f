// What apps get from this folder.
import { Canvas } from './graphics/canvas';
import { registerViews } from './layout-inflater';
import { LAYOUT_TAGS } from './layouts/tags';
import { registerRecorder } from './view';
import { WIDGET_TAGS } from './widgets/tags';

export type { OnFocusChangeListener } from './base/focusable-view';
export type {
  OnClickListener,
  OnKeyListener,
  OnLongClickListener,
  OnTouchListener,
} from './base/interactive-view';
export { MeasureSpec } from './base/measure-spec';
export type { OnLayoutChangeListener } from './base/measured-view';
export { type OnGlobalLayoutListener, ViewTreeObserver } from './base/view-tree-observer';
export { Choreographer, type FrameCallback } from './choreographer';
export * from './graphics/api';
export { Gravity } from './gravity';
export { KeyEvent } from './input/key-event';
export { MotionEvent } from './input/motion-event';
export { InflateException, LayoutInflater } from './layout-inflater';
export type { LayoutParams, MarginLayoutParams } from './layout-params';
export * from './layouts/api';
export { type OnAttachStateChangeListener, View } from './view';
export { ViewGroup } from './view-group';
export { type TimeInterpolator, ViewPropertyAnimator } from './view-property-animator';
export * from './widgets/api';

registerViews({ ...LAYOUT_TAGS, ...WIDGET_TAGS });
registerRecorder(Canvas.record);
