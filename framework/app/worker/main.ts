// The entry point of every app worker. All of the framework loads while the worker waits in
// Zygote's pool; the one message that it then gets makes it a process.
import { realClock } from '../../os/clock';
import { enterProcess } from '../../os/process';
import type { Specialization } from '../../protocol/zygote';
import { ActivityThread } from '../activity-thread';
import { AppComponents } from '../app-components';
import * as api from '../index';
import { redirectConsole } from './console';
import { evaluateClasses, frameworkModule } from './evaluate-classes';
import { replaceGlobals } from './globals';
import { preload } from './preload';

const tabdroid = frameworkModule(api);
preload();

self.onmessage = ({ data }: MessageEvent<Specialization>) => {
  self.onmessage = null;
  const thread = ActivityThread.main(data.binder, {
    clock: realClock,
    loadClasses: (apk) => evaluateClasses(apk, tabdroid),
    createComponents: (thread) => new AppComponents(thread),
    onBind(process) {
      enterProcess(process);
      redirectConsole(process);
    },
  });
  self.addEventListener('error', (event) => {
    event.preventDefault();
    thread.crash(event.error ?? event.message);
  });
  self.addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    thread.crash(event.reason);
  });
  replaceGlobals(thread);
};
