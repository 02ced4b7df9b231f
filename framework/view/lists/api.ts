// What apps get from this folder.
export { AbsListView, type CheckedPositions, type ListScrollListener } from './abs-list-view';
export {
  type AdapterContextMenuInfo,
  AdapterView,
  type OnItemClickListener,
  type OnItemLongClickListener,
  type OnItemSelectedListener,
} from './adapter-view';
export { ArrayAdapter, BaseAdapter, type DataSetObserver, type Filter } from './adapters';
export { DividerItemDecoration } from './item-decorations';
export { GridLayoutManager, LinearLayoutManager } from './layout-managers';
export { GridView, ListView } from './list-view';
export { RecyclerView } from './recycler-view';
export { Spinner } from './spinner';
