// What apps get from this folder.
export { Build } from './build';
export { Bundle } from './bundle';
export { SystemClock } from './clock';
export * from './exceptions';
export { Handler, type HandlerCallback } from './handler';
export { Log } from './log';
export { Looper } from './looper';
export { Message, type Runnable } from './message';
export { type IdleHandler, MessageQueue } from './message-queue';
export { Process } from './process';
