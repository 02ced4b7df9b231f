// What apps get from this folder.
export { CardView } from './card-view';
export { Barrier, Group, Guideline, Space } from './constraint-helpers';
export { ConstraintLayout } from './constraint-layout';
export type { ConstraintLayoutParams } from './constraint-params';
export { ConstraintSet } from './constraint-set';
export { CoordinatorLayout, type CoordinatorLayoutParams } from './coordinator-layout';
export { FrameLayout, type FrameLayoutParams } from './frame-layout';
export { GridLayout, type GridLayoutParams } from './grid-layout';
export { LinearLayout, type LinearLayoutParams } from './linear-layout';
export { RelativeLayout, type RelativeLayoutParams } from './relative-layout';
export {
  HorizontalScrollView,
  NestedScrollView,
  type OnScrollChangeListener,
  ScrollView,
} from './scroll-view';
export { TableLayout, TableRow, type TableRowParams } from './table-layout';
