import * as v from 'valibot';
import { MAX_PARCEL_LENGTH } from '../os/parcel';
import { shortComponent } from './component-name';

/** An action, a category, a class name or the like. */
export const Name = v.pipe(v.string(), v.maxLength(1024));

export const ParcelText = v.pipe(v.string(), v.maxLength(MAX_PARCEL_LENGTH));

export const Int = v.pipe(v.number(), v.safeInteger());

/** An intent as plain data: what a port carries, and all that system_server sees. */
export const IntentData = v.object({
  action: v.optional(Name),
  data: v.optional(ParcelText),
  type: v.optional(Name),
  categories: v.optional(v.pipe(v.array(Name), v.maxLength(100))),
  /** `package/full.ClassName` */
  component: v.optional(Name),
  package: v.optional(Name),
  flags: Int,
  extras: v.optional(ParcelText),
});
export type IntentData = Readonly<v.InferOutput<typeof IntentData>>;

/** `Intent.FLAG_ACTIVITY_*` */
export const ActivityFlag = {
  NO_HISTORY: 0x40000000,
  SINGLE_TOP: 0x20000000,
  NEW_TASK: 0x10000000,
  MULTIPLE_TASK: 0x08000000,
  CLEAR_TOP: 0x04000000,
  FORWARD_RESULT: 0x02000000,
  PREVIOUS_IS_TOP: 0x01000000,
  EXCLUDE_FROM_RECENTS: 0x00800000,
  BROUGHT_TO_FRONT: 0x00400000,
  RESET_TASK_IF_NEEDED: 0x00200000,
  LAUNCHED_FROM_HISTORY: 0x00100000,
  NEW_DOCUMENT: 0x00080000,
  NO_USER_ACTION: 0x00040000,
  REORDER_TO_FRONT: 0x00020000,
  NO_ANIMATION: 0x00010000,
  CLEAR_TASK: 0x00008000,
  TASK_ON_HOME: 0x00004000,
  RETAIN_IN_RECENTS: 0x00002000,
} as const;

export function hasFlag(
  { flags }: { readonly flags: number },
  flag: keyof typeof ActivityFlag,
): boolean {
  return (flags & ActivityFlag[flag]) !== 0;
}

export const ACTION_MAIN = 'android.intent.action.MAIN';
export const ACTION_CHOOSER = 'android.intent.action.CHOOSER';
export const CATEGORY_DEFAULT = 'android.intent.category.DEFAULT';
export const CATEGORY_HOME = 'android.intent.category.HOME';
export const CATEGORY_LAUNCHER = 'android.intent.category.LAUNCHER';

/** Whether two intents are the same for resolution: flags and extras do not count. */
export function filterEquals(a: IntentData, b: IntentData): boolean {
  const categories = (intent: IntentData): string => [...(intent.categories ?? [])].sort().join();
  return (
    a.action === b.action &&
    a.data === b.data &&
    a.type === b.type &&
    a.package === b.package &&
    a.component === b.component &&
    categories(a) === categories(b)
  );
}

/** Whether this is just what a launcher sends: MAIN and LAUNCHER, with no data. */
export function isLauncherIntent({ action, categories, data, type }: IntentData): boolean {
  const onlyLauncher = categories?.length === 1 && categories[0] === CATEGORY_LAUNCHER;
  return action === ACTION_MAIN && onlyLauncher && data === undefined && type === undefined;
}

/** As Android prints an intent: `Intent { act=… cmp=… }`. */
export function describeIntent(intent: IntentData): string {
  const parts = [
    intent.action && `act=${intent.action}`,
    intent.categories?.length && `cat=[${intent.categories.join(',')}]`,
    intent.data && `dat=${intent.data.slice(0, 200)}`,
    intent.type && `typ=${intent.type}`,
    intent.flags && `flg=0x${(intent.flags >>> 0).toString(16)}`,
    intent.package && `pkg=${intent.package}`,
    intent.component && `cmp=${shortComponent(intent.component)}`,
    intent.extras && '(has extras)',
  ];
  return `Intent { ${parts.filter(Boolean).join(' ')} }`;
}
