/**
 * The app API: what an app imports from `tabdroid`.
 *
 * @packageDocumentation
 */
export * from '../content/api';
export * from '../os/api';
export * from '../view/api';
export * from './activity/api';
export { ActivityMonitor } from './activity-monitor';
export { Application, ComponentCallbacks2 } from './application';
export * from './components-api';
export { Instrumentation } from './instrumentation';
export type { ClassLoader } from './loaded-apk';
export { PreferenceManager } from './storage/preference-manager';
export * from './window/api';
