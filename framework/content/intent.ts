import * as v from 'valibot';
import { Bundle, bundleFromParcel } from '../os/bundle';
import { IllegalArgumentException } from '../os/exceptions';
import { registerParcelable, writeParcel } from '../os/parcel';
import type { ComponentClass } from './class-names';
import { ComponentName } from './component-name';
import type { Context } from './context';
import { IntentConstants } from './intent-constants';
import { describeIntent, filterEquals, IntentData } from './intent-data';
import type { PackageManager } from './pm/package-manager';
import { Uri } from './uri';

/**
 * A request for a component to do something. An explicit intent names the component; an implicit
 * one gives an action and data, and the system finds a match.
 *
 * @example
 * ```ts
 * this.startActivity(new Intent(this, Detail).putExtra('id', 7));
 * this.startActivity(new Intent(Intent.ACTION_VIEW, Uri.parse('notes://7')));
 * ```
 */
export class Intent extends IntentConstants {
  #fields: Omit<IntentData, 'extras'> = { flags: 0 };
  #extras: Bundle | null = null;

  constructor(source?: Intent);
  constructor(action: string | null, data?: Uri | null);
  constructor(context: Context, component: ComponentClass);
  constructor(action: string | null, data: Uri | null, context: Context, component: ComponentClass);
  constructor(...args: unknown[]) {
    super();
    const [first, second] = args;
    if (first instanceof Intent) {
      this.#fields = first.#fields;
      this.#extras = first.getExtras();
    } else if (typeof first === 'string' || !first) {
      this.setAction((first as string | undefined) ?? null).setData((second as Uri) ?? null);
      if (args.length === 4) this.setClass(args[2] as Context, args[3] as ComponentClass);
    } else {
      this.setClass(first as Context, second as ComponentClass);
    }
  }

  /** Wraps `target` so that the user always picks who handles it. */
  static createChooser(target: Intent, title: string | null = null): Intent {
    const chooser = new Intent(Intent.ACTION_CHOOSER).putExtra(Intent.EXTRA_INTENT, target);
    return title === null ? chooser : chooser.putExtra(Intent.EXTRA_TITLE, title);
  }

  /** The intent with which a launcher starts `component`, less its flags. */
  static makeMainActivity(component: ComponentName): Intent {
    return new Intent(Intent.ACTION_MAIN)
      .addCategory(Intent.CATEGORY_LAUNCHER)
      .setComponent(component);
  }

  /** Starts `component`'s task afresh. */
  static makeRestartActivityTask(component: ComponentName): Intent {
    return Intent.makeMainActivity(component).addFlags(
      Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TASK,
    );
  }

  /** @internal Damaged extras read as none: another app must not be able to crash this one. */
  static fromData({ extras, ...fields }: IntentData): Intent {
    const intent = new Intent().#with(fields);
    try {
      if (extras !== undefined) intent.#extras = bundleFromParcel(extras);
    } catch {
      intent.#extras = null;
    }
    return intent;
  }

  /** @internal Fails here, in the app, on whatever the server's door would refuse. */
  toData(): IntentData {
    const extras = this.#extras?.size()
      ? writeParcel(this.#extras, "an intent's extras")
      : undefined;
    const result = v.safeParse(IntentData, { ...this.#fields, extras });
    if (result.success) return result.output;
    const [issue] = result.issues;
    throw new IllegalArgumentException(
      `An intent's ${v.getDotPath(issue)} is bad: ${issue.message}`,
    );
  }

  getAction(): string | null {
    return this.#fields.action ?? null;
  }

  setAction(action: string | null): this {
    return this.#with({ action: action ?? undefined });
  }

  getData(): Uri | null {
    return this.#fields.data === undefined ? null : Uri.parse(this.#fields.data);
  }

  getDataString(): string | null {
    return this.#fields.data ?? null;
  }

  getScheme(): string | null {
    return this.getData()?.getScheme() ?? null;
  }

  /** Clears the type. To have both, use {@link Intent.setDataAndType}. */
  setData(data: Uri | null): this {
    return this.setDataAndType(data, null);
  }

  getType(): string | null {
    return this.#fields.type ?? null;
  }

  /** Clears the data. To have both, use {@link Intent.setDataAndType}. */
  setType(type: string | null): this {
    return this.setDataAndType(null, type);
  }

  setDataAndType(data: Uri | null, type: string | null): this {
    return this.#with({ data: data?.toString(), type: type ?? undefined });
  }

  getCategories(): Set<string> | null {
    return this.#fields.categories?.length ? new Set(this.#fields.categories) : null;
  }

  hasCategory(category: string): boolean {
    return this.#fields.categories?.includes(category) ?? false;
  }

  addCategory(category: string): this {
    return this.#with({ categories: [...new Set(this.#fields.categories).add(category)] });
  }

  removeCategory(category: string): void {
    this.#with({ categories: this.#fields.categories?.filter((other) => other !== category) });
  }

  getComponent(): ComponentName | null {
    return ComponentName.unflattenFromString(this.#fields.component ?? '');
  }

  setComponent(component: ComponentName | null): this {
    return this.#with({ component: component?.flattenToString() });
  }

  setClass(context: Context, component: ComponentClass): this {
    if (typeof component !== 'function') {
      throw new IllegalArgumentException(
        `An explicit intent needs a class, and got ${String(component)}. Check its import.`,
      );
    }
    return this.setComponent(new ComponentName(context, component));
  }

  setClassName(packageOrContext: string | Context, className: string): this {
    return this.setComponent(new ComponentName(packageOrContext, className));
  }

  getPackage(): string | null {
    return this.#fields.package ?? null;
  }

  /** Limits resolution to one package. */
  setPackage(packageName: string | null): this {
    return this.#with({ package: packageName ?? undefined });
  }

  getFlags(): number {
    return this.#fields.flags;
  }

  setFlags(flags: number): this {
    return this.#with({ flags: flags | 0 });
  }

  addFlags(flags: number): this {
    return this.setFlags(this.#fields.flags | flags);
  }

  removeFlags(flags: number): void {
    this.setFlags(this.#fields.flags & ~flags);
  }

  /** Adds anything that a {@link Bundle} can hold. */
  putExtra(name: string, value: unknown): this {
    (this.#extras ??= new Bundle()).putSerializable(name, value);
    return this;
  }

  putStringArrayListExtra(name: string, value: readonly string[] | null): this {
    return this.putExtra(name, value);
  }

  putIntegerArrayListExtra(name: string, value: readonly number[] | null): this {
    return this.putExtra(name, value);
  }

  putExtras(source: Bundle | Intent): this {
    (this.#extras ??= new Bundle()).putAll(source instanceof Intent ? source.#readable() : source);
    return this;
  }

  replaceExtras(extras: Bundle | null): this {
    this.#extras = extras && new Bundle(extras);
    return this;
  }

  removeExtra(name: string): void {
    this.#extras?.remove(name);
  }

  hasExtra(name: string): boolean {
    return this.#readable().containsKey(name);
  }

  /** A copy of the extras, or null if there are none. */
  getExtras(): Bundle | null {
    return this.#extras?.size() ? new Bundle(this.#extras) : null;
  }

  getBooleanExtra(name: string, defaultValue: boolean): boolean {
    return this.#readable().getBoolean(name, defaultValue);
  }

  getIntExtra(name: string, defaultValue: number): number {
    return this.#readable().getInt(name, defaultValue);
  }

  getLongExtra(name: string, defaultValue: number): number {
    return this.#readable().getLong(name, defaultValue);
  }

  getFloatExtra(name: string, defaultValue: number): number {
    return this.#readable().getFloat(name, defaultValue);
  }

  getDoubleExtra(name: string, defaultValue: number): number {
    return this.#readable().getDouble(name, defaultValue);
  }

  getStringExtra(name: string): string | null {
    return this.#readable().getString(name);
  }

  getCharSequenceExtra(name: string): string | null {
    return this.#readable().getCharSequence(name);
  }

  getStringArrayExtra(name: string): string[] | null {
    return this.#readable().getStringArray(name);
  }

  getStringArrayListExtra(name: string): string[] | null {
    return this.#readable().getStringArrayList(name);
  }

  getIntArrayExtra(name: string): number[] | null {
    return this.#readable().getIntArray(name);
  }

  getIntegerArrayListExtra(name: string): number[] | null {
    return this.#readable().getIntegerArrayList(name);
  }

  getByteArrayExtra(name: string): Uint8Array | null {
    return this.#readable().getByteArray(name);
  }

  getBundleExtra(name: string): Bundle | null {
    return this.#readable().getBundle(name);
  }

  getParcelableExtra<T extends object>(name: string, type?: { readonly prototype: T }): T | null {
    return this.#readable().getParcelable(name, type);
  }

  getSerializableExtra<T>(name: string): T | null {
    return this.#readable().getSerializable(name);
  }

  /** The activity that would start: the named one, the one match, the resolver, or null. */
  resolveActivity(packageManager: PackageManager): ComponentName | null {
    const named = this.getComponent();
    if (named) return named;
    const info = packageManager.resolveActivity(this, MATCH_DEFAULT_ONLY)?.activityInfo;
    return info ? new ComponentName(info.packageName, info.name) : null;
  }

  /** Whether both resolve alike. Flags and extras do not count. */
  filterEquals(other: Intent | null): boolean {
    return other !== null && filterEquals(this.#fields, other.#fields);
  }

  clone(): Intent {
    return new Intent(this);
  }

  override toString(): string {
    return describeIntent({ ...this.#fields, extras: this.#extras?.size() ? '…' : undefined });
  }

  #with(fields: Partial<IntentData>): this {
    this.#fields = { ...this.#fields, ...fields };
    return this;
  }

  #readable(): Bundle {
    return this.#extras ?? new Bundle();
  }
}

/** @internal `PackageManager.MATCH_DEFAULT_ONLY` */
export const MATCH_DEFAULT_ONLY = 0x10000;

registerParcelable('Intent', {
  type: Intent,
  flatten: (intent) => Object.entries(intent.toData()).filter(([, value]) => value !== undefined),
  restore: (entries: [string, unknown][]) =>
    Intent.fromData(v.parse(IntentData, Object.fromEntries(entries))),
});
