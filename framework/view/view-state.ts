import { Bundle } from '../os/bundle';
import { walk } from './base/tree-view';
import { View } from './view';
import { NODE } from './view-node';

const VIEWS = 'android:views';
const FOCUS = 'android:focusedViewId';

/** An id's name, where it has one: packing the app again may change its number. */
function keyOf(view: View): string | null {
  const id = view.getId();
  return id === View.NO_ID ? null : (view[NODE].props.testId ?? `#${id}`);
}

/** @internal The state of the views that have ids, and which of them has the focus. */
export function saveHierarchyState(root: View): Bundle {
  const state = new Bundle();
  const views = new Bundle();
  for (const view of walk(root)) {
    const key = keyOf(view);
    if (key === null) continue;
    if (view.isFocused()) state.putString(FOCUS, key);
    const saved = view.isSaveEnabled() && view['onSaveInstanceState']();
    if (saved) views.putBundle(key, saved);
  }
  state.putBundle(VIEWS, views);
  return state;
}

/** @internal */
export function restoreHierarchyState(root: View, state: Bundle): void {
  const views = state.getBundle(VIEWS);
  let focused: View | undefined;
  for (const view of walk(root)) {
    const key = keyOf(view);
    if (key === null) continue;
    if (key === state.getString(FOCUS)) focused ??= view;
    const saved = views?.getBundle(key);
    if (saved) view['onRestoreInstanceState'](saved);
  }
  focused?.requestFocus();
}
