import type { Stub } from '../os/aidl';
import { AndroidRuntimeException } from '../os/exceptions';
import type { IApplicationThread } from '../protocol/application-thread';
import type { ActivityThread } from './activity-thread';
import { PRESS_KEY } from './window/windowed-activity';

/**
 * The server's way into this process. As on Android it does no work itself: whatever runs app code
 * goes through `H`, and so takes its turn behind the app's own messages.
 */
export function applicationThread(thread: ActivityThread): Stub<typeof IApplicationThread> {
  const { handler: h, executor } = thread;
  const { records } = executor;
  return {
    preloadPreferences: (preferences) => void (thread.storage.preferences = preferences),
    bindApplication: (data) => h.schedule(() => thread.handleBindApplication(data)),
    scheduleTransaction: (transaction, surface) =>
      h.schedule(() => executor.execute(transaction, surface)),
    scheduleConfigurationChanged: (configuration) =>
      h.schedule(() => thread.handleConfigurationChanged(configuration)),
    scheduleTrimMemory: (level) => h.schedule(() => thread.handleTrimMemory(level)),
    scheduleCrash: (message) =>
      h.schedule(() => {
        throw new AndroidRuntimeException(message);
      }),
    scheduleRecreate: (token) => h.schedule(() => records.get(token)?.activity?.recreate()),
    scheduleFinish: (token) => h.schedule(() => records.get(token)?.activity?.finish()),
    updateActivityPlace: (token, place) =>
      h.schedule(() => Object.assign(records.get(token) ?? {}, { place })),
    updatePackageTable: (table) => h.schedule(() => thread.packages.update(table)),
    setStubbedIntents: (matchers) => h.schedule(() => (thread.stubbedIntents = matchers)),
    setTracing: (enabled) => h.schedule(() => (thread.isTracing = enabled)),
    dispatchKey: (token, keyCode) =>
      h.call(() => records.get(token)?.activity?.[PRESS_KEY](keyCode)),
    // Twice, so that what the earlier messages posted in their turn has run too.
    ping: () => h.call(() => undefined).then(() => h.call(() => undefined)),
  };
}
