import type { ViewClass } from '../layout-inflater';
import { CardView } from './card-view';
import { Barrier, Group, Guideline, Space } from './constraint-helpers';
import { ConstraintLayout } from './constraint-layout';
import { CoordinatorLayout } from './coordinator-layout';
import { FrameLayout } from './frame-layout';
import { GridLayout } from './grid-layout';
import { LinearLayout } from './linear-layout';
import { RelativeLayout } from './relative-layout';
import { HorizontalScrollView, NestedScrollView, ScrollView } from './scroll-view';
import { TableLayout, TableRow } from './table-layout';

/** The layouts, by the tags that stand for them in XML. */
export const LAYOUT_TAGS: Record<string, ViewClass> = {
  Barrier,
  CardView,
  ConstraintLayout,
  CoordinatorLayout,
  FrameLayout,
  GridLayout,
  Group,
  Guideline,
  HorizontalScrollView,
  LinearLayout,
  NestedScrollView,
  RelativeLayout,
  ScrollView,
  Space,
  TableLayout,
  TableRow,
};
