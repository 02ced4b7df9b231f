import { aidl, trusted } from '../os/aidl';
import type { Pid } from './ids';

/** What system_server asks of Zygote. Each new process gets its port to the server this way. */
export const IZygote = aidl('zygote', {
  /** Answers with when the process was handed out, and whether it came from the pool. */
  fork: trusted.call<
    [pid: Pid, name: string, binder: MessagePort],
    { time: number; pooled: boolean }
  >(),
  kill: trusted.oneway<[pid: Pid]>(),
  /** Spawning competes with a launch for the CPU, so the server says when it is a good time. */
  fillPool: trusted.oneway(),
});

/** What Zygote tells system_server. */
export const IZygoteListener = aidl('zygote_listener', {
  poolChanged: trusted.oneway<[size: number]>(),
  /** Zygote has ended the process already. */
  processMisbehaved: trusted.oneway<[pid: Pid, reason: string]>(),
});

/** What a pooled worker waits for. */
export interface Specialization {
  readonly name: string;
  readonly binder: MessagePort;
}
