// What apps get from this folder.
export { FrameLayout, type FrameLayoutParams } from './frame-layout';
export { LinearLayout, type LinearLayoutParams } from './linear-layout';
