import * as v from 'valibot';
import { findPermission, runtimePermissionsOf } from '../../content/pm/permissions';
import { IllegalArgumentException, SecurityException } from '../../os/exceptions';
import { Process } from '../../os/process';
import { IPermissionManager } from '../../protocol/permission';
import type { PackageRecord } from '../pm/package-record';
import { dataPrefix } from '../storage/device-store';
import type { SystemServer } from '../system-server';

/** What the user has said of each permission that an app has asked for. */
const Answers = v.array(
  v.object({
    name: v.string(),
    /** Who declared it then. A grant does not carry over to another app's permission of that name. */
    owner: v.string(),
    granted: v.boolean(),
    refusals: v.number(),
  }),
);
type Answers = v.InferOutput<typeof Answers>;

/** Decides which permissions each package holds. The package table carries the result. */
export class PermissionService {
  readonly #answers = new Map<string, Answers>();

  constructor(private readonly system: SystemServer) {
    const { serviceManager, pm, am } = system;
    serviceManager.addService(IPermissionManager, (caller) => ({
      recordAnswer: (packageName, name, granted) => {
        if (caller.uid !== Process.SYSTEM_UID)
          return am.errors.violation(caller, 'tried to answer a permission request for the user');
        const refusals = granted ? 0 : (this.#answerOf(packageName, name)?.refusals ?? 0) + 1;
        if (runtimePermissionsOf(pm.table, packageName).some((each) => each.name === name))
          this.#record(packageName, name, { granted, refusals });
      },
    }));
    pm.changes$.subscribe(({ type, name }) => {
      if ((type === 'cleared' || type === 'removed') && this.#answers.delete(name))
        pm.publishTable();
    });
  }

  /** The part of a package's table entry that is about permissions. */
  stateOf(pkg: PackageRecord): { granted: string[]; refusals: [name: string, count: number][] } {
    const { pm } = this.system;
    const granted = pkg.manifest.usesPermissions.filter((name) => {
      const decl = this.#find(name);
      if (decl?.protectionLevel === 'dangerous') return this.#answerOf(pkg.name, name)?.granted;
      // Packages are not signed. Those that come with the device stand for one signer.
      if (decl?.protectionLevel === 'signature')
        return decl.owner === pkg.name || (pkg.system && (pm.get(decl.owner)?.system ?? true));
      return decl !== null;
    });
    return {
      granted,
      refusals: this.#answersOf(pkg.name).map(({ name, refusals }) => [name, refusals]),
    };
  }

  /**
   * `pm grant`, `pm revoke` and the switches in Settings. Taking a permission away kills the app,
   * as on Android, so that nothing goes on with what it was given.
   */
  set(packageName: string, name: string, granted: boolean): void {
    const { pm, am } = this.system;
    const pkg = pm.require(packageName);
    const decl = this.#find(name);
    if (!decl) throw new IllegalArgumentException(`Unknown permission: ${name}`);
    if (!pkg.manifest.usesPermissions.includes(name))
      throw new SecurityException(`Package ${packageName} has not requested permission ${name}`);
    if (decl.protectionLevel !== 'dangerous')
      throw new SecurityException(
        `Permission ${name} requested by ${packageName} is not a changeable permission type`,
      );
    const wasGranted = this.#answerOf(packageName, name)?.granted;
    this.#record(packageName, name, { granted, refusals: 0 });
    if (wasGranted && !granted)
      for (const process of am.processesOf(packageName)) am.kill(process, 'permissions revoked');
  }

  #find(name: string): ReturnType<typeof findPermission> {
    return findPermission(
      this.system.pm.all().map(({ manifest }) => manifest),
      name,
    );
  }

  #answerOf(packageName: string, name: string): Answers[number] | undefined {
    return this.#answersOf(packageName).find(
      (answer) => answer.name === name && answer.owner === this.#find(name)?.owner,
    );
  }

  #answersOf(packageName: string): Answers {
    const answers =
      this.#answers.get(packageName) ?? this.system.store.take(keyOf(packageName), Answers);
    if (answers) this.#answers.set(packageName, answers);
    return answers ?? [];
  }

  #record(packageName: string, name: string, answer: { granted: boolean; refusals: number }): void {
    const { store, pm, log, idle } = this.system;
    const others = this.#answersOf(packageName).filter((each) => each.name !== name);
    const answers = [...others, { name, owner: this.#find(name)?.owner ?? '', ...answer }];
    this.#answers.set(packageName, answers);
    void store.write(keyOf(packageName), () => answers);
    log.write(
      'I',
      'PermissionManager',
      `${answer.granted ? 'Granted' : 'Denied'} ${name} to ${packageName}`,
    );
    pm.publishTable();
    this.system.others?.notifications.publish();
    idle.notify();
  }
}

function keyOf(packageName: string): string {
  return `${dataPrefix(packageName)}permissions`;
}
