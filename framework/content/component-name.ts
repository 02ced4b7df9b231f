import { registerParcelable } from '../os/parcel';
import { classNameOf, type ComponentClass } from './class-names';
import type { Context } from './context';

/** Names a component: a package, and a class in it. */
export class ComponentName {
  readonly #packageName: string;
  readonly #className: string;

  constructor(packageOrContext: string | Context, classOrName: string | ComponentClass) {
    this.#packageName =
      typeof packageOrContext === 'string' ? packageOrContext : packageOrContext.getPackageName();
    this.#className =
      typeof classOrName === 'string' ? classOrName : classNameOf(classOrName, this.#packageName);
  }

  /** As the constructor, but a class name that starts with a dot is relative to the package. */
  static createRelative(packageOrContext: string | Context, className: string): ComponentName {
    const name = new ComponentName(packageOrContext, className);
    if (!className.startsWith('.')) return name;
    return new ComponentName(name.#packageName, name.#packageName + className);
  }

  /** Reads `package/full.Class` or `package/.Class`. */
  static unflattenFromString(text: string): ComponentName | null {
    const slash = text.indexOf('/');
    if (slash < 0 || slash === text.length - 1) return null;
    return ComponentName.createRelative(text.slice(0, slash), text.slice(slash + 1));
  }

  getPackageName(): string {
    return this.#packageName;
  }

  getClassName(): string {
    return this.#className;
  }

  /** The class name, less the package where it starts with it: `.MainActivity`. */
  getShortClassName(): string {
    const inPackage = this.#className.startsWith(`${this.#packageName}.`);
    return inPackage ? this.#className.slice(this.#packageName.length) : this.#className;
  }

  flattenToString(): string {
    return `${this.#packageName}/${this.#className}`;
  }

  flattenToShortString(): string {
    return `${this.#packageName}/${this.getShortClassName()}`;
  }

  toShortString(): string {
    return `{${this.flattenToString()}}`;
  }

  toString(): string {
    return `ComponentInfo${this.toShortString()}`;
  }

  equals(other: unknown): boolean {
    return other instanceof ComponentName && other.flattenToString() === this.flattenToString();
  }
}

registerParcelable('ComponentName', {
  type: ComponentName,
  flatten: (name) => [name.getPackageName(), name.getClassName()],
  restore: ([packageName, className]: [string, string]) =>
    new ComponentName(packageName, className),
});

/** @internal `package/full.Class` as logs print it: `package/.Class`. */
export function shortComponent(component: string): string {
  return ComponentName.unflattenFromString(component)?.flattenToShortString() ?? component;
}
