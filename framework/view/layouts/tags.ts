import type { ViewClass } from '../layout-inflater';
import { FrameLayout } from './frame-layout';
import { LinearLayout } from './linear-layout';

/** The layouts, by the tags that stand for them in XML. */
export const LAYOUT_TAGS: Record<string, ViewClass> = { FrameLayout, LinearLayout };
