// What apps get from this folder.
import { registerViews } from './layout-inflater';
import { LAYOUT_TAGS } from './layouts/tags';
import { WIDGET_TAGS } from './widgets/tags';

export { Gravity } from './gravity';
export { InflateException, LayoutInflater } from './layout-inflater';
export type { LayoutParams, MarginLayoutParams } from './layout-params';
export * from './layouts/api';
export { type OnClickListener, View } from './view';
export { ViewGroup } from './view-group';
export * from './widgets/api';

registerViews({ ...LAYOUT_TAGS, ...WIDGET_TAGS });
