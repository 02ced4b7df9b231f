import { shortComponent } from '../../content/component-name';
import { filterEquals, type IntentData } from '../../content/intent-data';
import { componentOf, type ResolvedOf } from '../../content/pm/package-table';
import type { Cancel } from '../../os/clock';
import { StartFlag, StartMode } from '../../protocol/service';
import type { ProcessRecord } from '../am/process-record';

/** One call of `startService`. */
export interface StartItem {
  readonly id: number;
  /** Null for the start that a sticky service gets after a restart. */
  readonly intent: IntentData | null;
  flags: number;
}

/** One call of `bindService`. */
export interface Connection {
  readonly id: number;
  readonly client: ProcessRecord;
  readonly autoCreate: boolean;
  readonly service: ServiceRecord;
  readonly binding: Binding;
  /** Names its port to the service, while it is connected. */
  link: number | null;
}

/** All connections that used one intent. `onBind` runs once for them all. */
export interface Binding {
  readonly id: number;
  readonly intent: IntentData;
  readonly connections: Set<Connection>;
  /** Whether the instance has been told that it has clients. */
  isBound: boolean;
  /** What `onBind` returned, once it has. */
  published: 'binder' | 'null' | null;
}

const RESTART_DELAY_MS = 1000;
const RESTART_FACTOR = 4;
/** One that has run this long starts again from the shortest delay. */
const RESTART_RESET_MS = 60_000;

/** The server's side of a service that is started or bound, whether or not it is running. */
export class ServiceRecord {
  readonly component: string;
  readonly bindings: Binding[] = [];
  /** Where it runs or is about to. */
  process: ProcessRecord | null = null;
  /** Whether that process has an instance. */
  isCreated = false;
  createdAt = 0;

  isStarted = false;
  lastStartId = 0;
  pendingStarts: StartItem[] = [];
  /** Those that would be given again after a death: unanswered, or to be redelivered. */
  deliveredStarts: StartItem[] = [];
  startMode: number = StartMode.STICKY;

  /** The id of its notification, while it is in the foreground. */
  foregroundId: number | null = null;
  cancelForegroundTimeout: Cancel | null = null;

  crashCount = 0;
  restartDelay = 0;
  cancelRestart: Cancel | null = null;
  #lastBindingId = 0;

  constructor(readonly resolved: ResolvedOf<'services'>) {
    this.component = componentOf(resolved);
  }

  get name(): string {
    return this.resolved.decl.name;
  }

  get packageName(): string {
    return this.resolved.pkg.package;
  }

  get shortName(): string {
    return shortComponent(this.component);
  }

  get connections(): Connection[] {
    return this.bindings.flatMap(({ connections }) => [...connections]);
  }

  /** A service runs for as long as it is started, or is bound with BIND_AUTO_CREATE. */
  get isNeeded(): boolean {
    return this.isStarted || this.connections.some(({ autoCreate }) => autoCreate);
  }

  bindingFor(intent: IntentData): Binding {
    const known = this.bindings.find((binding) => filterEquals(binding.intent, intent));
    const binding = known ?? {
      id: ++this.#lastBindingId,
      intent,
      connections: new Set(),
      isBound: false,
      published: null,
    };
    if (!known) this.bindings.push(binding);
    return binding;
  }

  addStart(intent: IntentData | null): void {
    this.isStarted = true;
    this.pendingStarts.push({ id: ++this.lastStartId, intent, flags: 0 });
  }

  onStartCommandReturned(startId: number, mode: number): void {
    const start = this.deliveredStarts.find(({ id }) => id === startId);
    this.startMode = mode;
    if (start && mode === StartMode.REDELIVER_INTENT) start.flags = StartFlag.REDELIVERY;
    else this.deliveredStarts = this.deliveredStarts.filter((each) => each !== start);
  }

  stop(): void {
    this.isStarted = false;
    this.pendingStarts = [];
    this.deliveredStarts = [];
  }

  /** Works out what a started service is owed now that its process has died. */
  requeueStarts(): void {
    const again = this.deliveredStarts.map((start) => ({
      ...start,
      flags: start.flags || StartFlag.RETRY,
    }));
    this.pendingStarts = [...again, ...this.pendingStarts];
    this.deliveredStarts = [];
    if (!this.isStarted || this.pendingStarts.length > 0) return;
    if (this.startMode === StartMode.STICKY) this.addStart(null);
    else this.isStarted = this.startMode === StartMode.STICKY_COMPATIBILITY;
  }

  /** 1 s, then 4 s, 16 s and so on, so that a service that keeps dying does little harm. */
  nextRestartDelay(now: number): number {
    const isFresh = this.restartDelay === 0 || now - this.createdAt > RESTART_RESET_MS;
    return (this.restartDelay = isFresh ? RESTART_DELAY_MS : this.restartDelay * RESTART_FACTOR);
  }

  describe(): string {
    const bound = this.connections.length;
    const words = [
      this.isStarted && 'started',
      bound > 0 && `bound ×${bound}`,
      this.foregroundId !== null && 'foreground',
      this.cancelRestart && 'restarting',
    ];
    return words.filter(Boolean).join(', ');
  }
}
