/**
 * `<tabdroid-device>`, which puts a phone in any page, and its `Device` handle.
 *
 * @packageDocumentation
 */
export type { Device } from '../framework/device/device';
export type {
  ActivityState,
  PreinstalledApp,
  ShellResult,
  Snapshot,
} from '../framework/protocol/device';
export type { LogEntry } from '../framework/protocol/log';
export type { TraceEvent } from '../framework/protocol/trace';
export { TabdroidDevice } from './device-element';
export { settingsApp } from './settings-app';
