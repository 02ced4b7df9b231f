import { Permission } from '../../content/pm/permissions';
import type { NotificationData } from '../../protocol/notification';
import { IServiceClient } from '../../protocol/service';
import { FOREGROUND_SERVICE_START_TIMEOUT_MS } from '../../protocol/timeouts';
import type { ProcessRecord } from '../am/process-record';
import type { FullSystem } from '../other-services';
import type { ServiceRecord } from './service-record';

/** How long an app that has left the screen still counts as in use. */
const BACKGROUND_SETTLE_MS = 60_000;

/** Which services are in the foreground, and which apps may start services at all. */
export class ForegroundServices {
  /** By package: until when it may. Infinity while it is visible or has a foreground service. */
  readonly #until = new Map<string, number>();

  constructor(private readonly system: FullSystem) {
    system.atm.settled$.subscribe(() => this.#refresh());
  }

  mayStartServices({ pkg }: Pick<ProcessRecord, 'pkg'>): boolean {
    return this.system.clock.now() < (this.#until.get(pkg.name) ?? 0);
  }

  /** The user or the system has given an app something to do, such as by a notification's button. */
  allowBriefly(packageName: string): void {
    this.#setUntil(
      packageName,
      Math.max(this.#until.get(packageName) ?? 0, this.system.clock.now() + BACKGROUND_SETTLE_MS),
    );
  }

  /** Tells a process where its app stands, so that `startService` can throw at once. */
  tell({ binder, pkg }: ProcessRecord): void {
    if (!pkg.inPage)
      binder.proxy(IServiceClient).setForegroundUntil(this.#until.get(pkg.name) ?? 0);
  }

  /** `startForegroundService` is a promise to call `startForeground` soon. */
  expect(service: ServiceRecord): void {
    if (service.foregroundId !== null || service.cancelForegroundTimeout) return;
    service.cancelForegroundTimeout = this.system.clock.after(
      FOREGROUND_SERVICE_START_TIMEOUT_MS,
      () =>
        this.#fail(
          service,
          'ForegroundServiceDidNotStartInTimeException',
          `Context.startForegroundService() did not then call Service.startForeground(): ${service.shortName}`,
        ),
    );
  }

  enter(service: ServiceRecord, id: number, notification: NotificationData): void {
    const { pm, am, notifications } = this.system;
    const pkg = pm.require(service.packageName);
    if (!pm.requesterOf(pkg).holds(Permission.FOREGROUND_SERVICE)) {
      if (service.process)
        am.errors.violation(
          service.process,
          `called startForeground without ${Permission.FOREGROUND_SERVICE}`,
        );
      return;
    }
    if (!notifications.hasChannel(pkg.name, notification.channelId)) {
      return this.#fail(
        service,
        'CannotPostForegroundServiceNotificationException',
        `Bad notification for startForeground: create the channel "${notification.channelId}" first`,
      );
    }
    if (service.foregroundId !== id) this.leave(service, { removeNotification: true });
    service.foregroundId = id;
    notifications.enqueue(pkg.name, { tag: null, id }, notification, { forService: true });
    this.#refresh();
  }

  leave(service: ServiceRecord, { removeNotification }: { removeNotification: boolean }): void {
    const id = service.foregroundId;
    service.cancelForegroundTimeout?.();
    service.cancelForegroundTimeout = service.foregroundId = null;
    if (id === null) return;
    this.system.notifications.detachFromService(service.packageName, id, {
      remove: removeNotification,
    });
    this.#refresh();
  }

  #fail(service: ServiceRecord, name: string, message: string): void {
    const { am, services } = this.system;
    const { process } = service;
    service.stop();
    if (process) am.errors.crash(process, [{ name, message, stack: '' }]);
    services.update(service);
  }

  #refresh(): void {
    const { atm, services, clock } = this.system;
    const inUse = new Set([
      ...atm.supervisor.visible.map(({ pkg }) => pkg.name),
      ...services
        .all()
        .flatMap(({ foregroundId, packageName }) => (foregroundId === null ? [] : [packageName])),
    ]);
    for (const name of inUse) this.#setUntil(name, Infinity);
    for (const [name, until] of this.#until) {
      if (until === Infinity && !inUse.has(name))
        this.#setUntil(name, clock.now() + BACKGROUND_SETTLE_MS);
      else if (until < clock.now()) this.#until.delete(name);
    }
  }

  #setUntil(packageName: string, until: number): void {
    if (this.#until.get(packageName) === until) return;
    this.#until.set(packageName, until);
    for (const process of this.system.am.processesOf(packageName)) this.tell(process);
  }
}
