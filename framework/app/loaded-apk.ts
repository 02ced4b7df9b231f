import { type ComponentClass, declareClass } from '../content/class-names';
import type { Manifest } from '../content/pm/manifest';
import type { ResourceTable } from '../content/res/resource-table';
import { ClassCastException, RuntimeException } from '../os/exceptions';
import type { PackagePayload } from '../protocol/application-thread';
import type { Application } from './application';
import type { ActivityThread } from './activity-thread';

/** A package's components by full class name. */
export type ClassTable = Readonly<Record<string, unknown>>;

/** Makes instances of the classes that a manifest names. */
export interface ClassLoader {
  /** @param base the class that it must extend */
  instantiate<T extends object>(className: string, base: abstract new () => T): T;
}

/** One package, loaded into this process: its manifest, resources and classes. */
export class LoadedApk implements ClassLoader {
  readonly manifest: Manifest;
  readonly resources: ResourceTable;
  readonly #classes: ClassTable;

  constructor(payload: PackagePayload, classes: ClassTable) {
    this.manifest = payload.manifest;
    this.resources = JSON.parse(payload.resources) as ResourceTable;
    this.#classes = classes;
    for (const [name, type] of Object.entries(classes)) {
      if (typeof type === 'function') declareClass(name, type as ComponentClass);
    }
  }

  instantiate<T extends object>(className: string, base: abstract new () => T): T {
    const type = this.#classes[className];
    if (typeof type !== 'function') {
      throw new RuntimeException(
        `ClassNotFoundException: ${className} is not a class in ${this.manifest.package}`,
      );
    }
    const instance = new (type as new () => object)();
    if (instance instanceof base) return instance;
    throw new ClassCastException(`${className} must extend ${base.name}`);
  }

  makeApplication(thread: ActivityThread): Application {
    const { name = null } = this.manifest.application;
    thread.trace('LoadedApk.makeApplication', { className: name ?? 'android.app.Application' });
    return thread.instrumentation.newApplication(this, name, thread.appContext);
  }
}
