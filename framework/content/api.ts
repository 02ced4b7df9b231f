// What apps get from this folder.
export type { ComponentClass } from './class-names';
export { ComponentName } from './component-name';
export { Context } from './context';
export { ContextWrapper } from './context-wrapper';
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
export type * from './storage';
export { Uri, type UriBuilder } from './uri';
