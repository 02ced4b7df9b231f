/** A class that the system makes instances of, such as an `Activity` subclass. */
export type ComponentClass = abstract new (...args: never[]) => object;

// A minifier renames classes, so the loader records the name that XML gives each.
const names = new WeakMap<ComponentClass, string>();
const classes = new Map<string, ComponentClass>();

/** @internal */
export function declareClass(className: string, type: ComponentClass): void {
  if (!names.has(type)) names.set(type, className);
  classes.set(className, type);
}

/** @internal For a class that no manifest names, a guess that serves in an error message. */
export function classNameOf(type: ComponentClass, packageName: string): string {
  return names.get(type) ?? `${packageName}.${type.name}`;
}

/** @internal A class that the manifest or a layout names. */
export function classForName(className: string): ComponentClass | undefined {
  return classes.get(className);
}
