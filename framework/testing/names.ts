import { ComponentName } from '../content/component-name';

/** `package/.Class` in full. */
export function toComponent(name: string): ComponentName {
  const component = ComponentName.unflattenFromString(name);
  if (!component) throw new TypeError(`"${name}" is not a component: write it as package/.Class`);
  return component;
}

/**
 * Whether a test's name for an activity fits. The name is `package/.Class`, or the end of the
 * class's full name, such as `Detail` or `.ui.Detail`.
 * @param actual `package/full.ClassName`, or only the class where that is all that is known
 */
export function isNamed(actual: string, name: string): boolean {
  const className = actual.slice(actual.indexOf('/') + 1);
  if (!name.includes('/')) return `.${className}`.endsWith(name.replace(/^\.?/, '.'));
  const wanted = toComponent(name);
  return actual === (actual.includes('/') ? wanted.flattenToString() : wanted.getClassName());
}

/** Quotes a word for the shell. */
export function quote(word: string): string {
  return `'${word.replaceAll("'", `'"'"'`)}'`;
}
