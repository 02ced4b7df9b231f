import { RuntimeException } from '../../os/exceptions';
import type { PackagePayload } from '../../protocol/application-thread';
import type { ClassTable } from '../loaded-apk';

type Factory = (require: (name: string) => unknown, exports: { classes?: ClassTable }) => void;

/** Behind the framework's exports, so that the import of a class that it lacks says so when used. */
const MISSING = new Proxy(
  {},
  {
    get(_target, name) {
      if (typeof name !== 'string' || !/^[A-Z]/.test(name)) return undefined;
      throw new RuntimeException(
        `ClassNotFoundException: 'tabdroid' has no ${name}. docs/android.md lists what is left out`,
      );
    },
  },
);

/** The module that apps get as `tabdroid`. */
export function frameworkModule(exports: object): object {
  return Object.assign(Object.create(MISSING) as object, exports);
}

/** Runs a package's `classes.js`. The framework is the one module that is not bundled into it. */
export function evaluateClasses({ manifest, code }: PackagePayload, tabdroid: object): ClassTable {
  // Unlike `new Function`, eval adds no lines, so the source map fits. It is indirect, for a global scope.
  const evaluate: (source: string) => unknown = globalThis.eval;
  const factory = evaluate(
    `${code}\n//# sourceURL=tabdroid://${manifest.package}/classes.js`,
  ) as Factory;
  const exports: Parameters<Factory>[1] = {};
  factory((name) => {
    if (name === 'tabdroid') return tabdroid;
    throw new Error(`An app cannot load "${name}": only what was packed with it is there`);
  }, exports);
  return exports.classes ?? {};
}
