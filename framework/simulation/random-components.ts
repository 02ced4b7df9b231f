import * as T from '../app/index';
import type { ManifestInput } from '../content/pm/manifest';
import type { ClassTable } from '../app/loaded-apk';

const IEcho = T.defineInterface<{ echo(value: number): number }>('app.IEcho');
const ROWS = T.Uri.parse('content://app/rows');

/**
 * Services, a receiver and a provider for the package `app`, some in a second process, and the
 * things that an activity can do with them. It notes every rule that it sees broken.
 */
export class RandomComponents {
  readonly problems: string[] = [];
  /** The calls to other processes that have neither been answered nor rejected. */
  readonly unanswered = new Set<object>();
  readonly manifest: Omit<ManifestInput, 'package'> & { classes: ClassTable };
  readonly actions: Record<string, (activity: T.Activity, pick: number) => unknown>;

  constructor() {
    const service = (pick: number): T.Intent =>
      new T.Intent().setClassName('app', pick % 2 ? 'app.Near' : 'app.Remote');
    const ping = new T.Intent('ping').setPackage('app');
    const Receiver = class extends T.BroadcastReceiver {
      override onReceive(): void {
        this.goAsync().finish();
      }
    };
    const Provider = class extends T.ContentProvider {
      override insert(uri: T.Uri): T.Uri {
        this.getContext().getContentResolver().notifyChange(uri);
        return uri;
      }
    };
    this.manifest = {
      services: [{ name: 'app.Near' }, { name: 'app.Remote', process: 'app:far' }],
      receivers: [{ name: 'app.Receiver', process: 'app:far', filters: [{ actions: ['ping'] }] }],
      providers: [{ name: 'app.Provider', process: 'app:far', authorities: ['app'] }],
      classes: {
        'app.Near': this.#makeService(),
        'app.Remote': this.#makeService(),
        'app.Receiver': Receiver,
        'app.Provider': Provider,
      },
    };
    this.actions = {
      startService(activity, pick) {
        try {
          activity.startService(service(pick));
        } catch (error) {
          if (!(error instanceof T.BackgroundServiceStartNotAllowedException)) throw error;
        }
      },
      stopService: (activity, pick) => this.#await(activity.stopService(service(pick))),
      bindService: (activity, pick) =>
        activity.bindService(service(pick), this.#makeConnection(), Number(pick % 5 > 0)),
      registerReceiver: (activity) =>
        activity.registerReceiver(
          new Receiver(),
          new T.IntentFilter('ping'),
          T.Context.RECEIVER_EXPORTED,
        ),
      broadcast: (activity, pick) =>
        pick % 2
          ? activity.sendBroadcast(ping)
          : activity.sendOrderedBroadcast(ping, null, new Receiver()),
      observe: (activity) => activity.getContentResolver().observe(ROWS).subscribe(),
      insert: (activity) => this.#await(activity.getContentResolver().insert(ROWS, null)),
    };
  }

  #await(call: Promise<unknown>): void {
    this.unanswered.add(call);
    void call
      .catch(
        (error: unknown) =>
          error instanceof T.DeadObjectException || this.problems.push(String(error)),
      )
      .then(() => this.unanswered.delete(call));
  }

  #makeConnection(): T.ServiceConnection {
    let isConnected = false;
    const become = (connected: boolean): void => {
      if (isConnected === connected)
        this.problems.push(`${connected ? 'connected' : 'disconnected'} twice`);
      isConnected = connected;
    };
    return {
      onServiceConnected: (_name, binder) => {
        become(true);
        this.#await(IEcho.asInterface(binder).echo(1));
      },
      onServiceDisconnected: () => become(false),
    };
  }

  #makeService(): typeof T.Service {
    const { problems } = this;
    return class extends T.Service {
      #state = 'new';

      override onCreate(): void {
        this.#step('new', 'created');
      }

      override onStartCommand(_intent: T.Intent | null, _flags: number, startId: number): number {
        this.#step(this.#state === 'bound' ? 'bound' : 'created', this.#state);
        return startId % 4;
      }

      override onBind(): T.IBinder {
        this.#step('created', 'bound');
        return IEcho.stub({ echo: (value) => value });
      }

      override onRebind(): void {
        this.#step('created', 'bound');
      }

      override onUnbind(): boolean {
        this.#step('bound', 'created');
        return true;
      }

      override onDestroy(): void {
        this.#step('created', 'destroyed');
      }

      #step(from: string, to: string): void {
        if (this.#state !== from) problems.push(`a service went from ${this.#state} to ${to}`);
        this.#state = to;
      }
    };
  }
}
