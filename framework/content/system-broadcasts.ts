import { SecurityException } from '../os/exceptions';

/** The broadcasts that only the system may send. */
export const SystemBroadcast = {
  BOOT_COMPLETED: 'android.intent.action.BOOT_COMPLETED',
  CONFIGURATION_CHANGED: 'android.intent.action.CONFIGURATION_CHANGED',
  LOCALE_CHANGED: 'android.intent.action.LOCALE_CHANGED',
  PACKAGE_ADDED: 'android.intent.action.PACKAGE_ADDED',
  PACKAGE_REPLACED: 'android.intent.action.PACKAGE_REPLACED',
  PACKAGE_REMOVED: 'android.intent.action.PACKAGE_REMOVED',
  PACKAGE_FULLY_REMOVED: 'android.intent.action.PACKAGE_FULLY_REMOVED',
  PACKAGE_DATA_CLEARED: 'android.intent.action.PACKAGE_DATA_CLEARED',
  MY_PACKAGE_REPLACED: 'android.intent.action.MY_PACKAGE_REPLACED',
} as const;

export function isSystemBroadcast(action: string | undefined): boolean {
  return Object.values<string | undefined>(SystemBroadcast).includes(action);
}

/** @throws SecurityException */
export function checkMaySend(action: string | undefined, uid: number): void {
  if (!isSystemBroadcast(action)) return;
  throw new SecurityException(
    `Permission Denial: not allowed to send broadcast ${action} from uid ${uid}; only the system may`,
  );
}
