import type { Proxy } from '../../os/aidl';
import type { Binder } from '../../os/binder';
import type { Cancel } from '../../os/clock';
import { IApplicationThread } from '../../protocol/application-thread';
import type { Pid } from '../../protocol/ids';
import type { PackageRecord } from '../pm/package-record';

/** One process of an app, from the moment that it is asked for until it dies. */
export class ProcessRecord {
  readonly uid: number;
  readonly thread: Proxy<typeof IApplicationThread>;
  state: 'starting' | 'attached' | 'dead' = 'starting';
  /** When it last mattered to the user. The least recently used is the first to be killed. */
  lastUsed = 0;
  cancelStartTimeout: Cancel | null = null;

  constructor(
    readonly pid: Pid,
    readonly name: string,
    readonly pkg: PackageRecord,
    readonly binder: Binder,
  ) {
    this.uid = pkg.uid;
    this.thread = binder.proxy(IApplicationThread);
  }

  /** As Android's logs name it: `1002:com.example.hello/u0a1`. */
  toString(): string {
    return `${this.pid}:${this.name}/${userNameOf(this.uid).replace('_', '')}`;
  }
}

export function userNameOf(uid: number): string {
  return uid < 10_000 ? 'system' : `u0_a${uid - 10_000}`;
}
