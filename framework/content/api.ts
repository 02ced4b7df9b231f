// What apps get from this folder.
export { BroadcastReceiver, type PendingResult } from './broadcast-receiver';
export type { ComponentClass } from './class-names';
export { ComponentName } from './component-name';
export { ContentObserver, type ContentResolver } from './content-resolver';
export { Context, type ReceiverOptions } from './context';
export { ContextWrapper } from './context-wrapper';
export { type CellValue, ContentValues } from './database/content-values';
export { Cursor, MatrixCursor } from './database/cursor';
export { ContentUris, UriMatcher } from './database/uri-matcher';
export { Intent } from './intent';
export { IntentFilter, MalformedMimeTypeException } from './intent-filter';
export { PatternMatcher } from './pattern-matcher';
export {
  ActivityInfo,
  ApplicationInfo,
  ComponentInfo,
  type PackageInfo,
  PackageItemInfo,
  ResolveInfo,
} from './pm/package-info';
export { PackageManager } from './pm/package-manager';
export * from './res/api';
export type * from './service-connection';
export type * from './storage';
export { Uri, type UriBuilder } from './uri';
