import * as v from 'valibot';
import { FilterData } from '../filter-data';
import { Int, Name } from '../intent-data';

// A compiled AndroidManifest.xml. Class names are in full, and what a component inherits from
// <application> is filled in. Labels, icons and themes stay references, such as `@string/name`.
// This is stored in every .tapk, so a new field needs a default.

const flag = (fallback: boolean) => v.optional(v.boolean(), fallback);
const listOf = <T extends v.GenericSchema>(item: T) => v.optional(v.array(item), () => []);

export const PackageName = v.pipe(
  Name,
  v.regex(/^[a-z]\w*(\.[a-z]\w*)*$/i, 'A package name looks like com.example.app'),
);

const component = {
  name: Name,
  label: v.optional(Name),
  icon: v.optional(Name),
  enabled: flag(true),
  exported: flag(false),
  /** What a caller from another package must hold. */
  permission: v.optional(Name),
  /** The full process name. Absent for the package's main process. */
  process: v.optional(Name),
  filters: listOf(FilterData),
};

export const LAUNCH_MODES = [
  'standard',
  'singleTop',
  'singleTask',
  'singleInstance',
  'singleInstancePerTask',
] as const;
export const DOCUMENT_LAUNCH_MODES = ['none', 'intoExisting', 'always', 'never'] as const;

export const ActivityDecl = v.object({
  ...component,
  /** Set on an <activity-alias>: the class that runs. The alias has a copy of its attributes. */
  targetActivity: v.optional(Name),
  theme: v.optional(Name),
  launchMode: v.optional(v.picklist(LAUNCH_MODES), 'standard'),
  documentLaunchMode: v.optional(v.picklist(DOCUMENT_LAUNCH_MODES), 'none'),
  /** Absent for the package's name; empty for no affinity at all. */
  taskAffinity: v.optional(Name),
  parentActivityName: v.optional(Name),
  /** `ActivityInfo.CONFIG_*` bits. */
  configChanges: v.optional(Int, 0),
  /** `ActivityInfo.SCREEN_ORIENTATION_*` */
  screenOrientation: v.optional(Int, -1),
  noHistory: flag(false),
  allowTaskReparenting: flag(false),
  relinquishTaskIdentity: flag(false),
  clearTaskOnLaunch: flag(false),
  finishOnTaskLaunch: flag(false),
  excludeFromRecents: flag(false),
  autoRemoveFromRecents: flag(false),
  stateNotNeeded: flag(false),
});
export type ActivityDecl = v.InferOutput<typeof ActivityDecl>;

export const ServiceDecl = v.object({
  ...component,
  stopWithTask: flag(false),
  /** `ServiceInfo.FOREGROUND_SERVICE_TYPE_*` names, as the manifest writes them. */
  foregroundServiceTypes: listOf(Name),
});
export type ServiceDecl = v.InferOutput<typeof ServiceDecl>;

export const ReceiverDecl = v.object(component);
export type ReceiverDecl = v.InferOutput<typeof ReceiverDecl>;

/** What all four kinds of component have in common. */
export type ComponentDecl = ReceiverDecl;

export const ProviderDecl = v.object({
  ...component,
  authorities: listOf(Name),
  readPermission: v.optional(Name),
  writePermission: v.optional(Name),
});
export type ProviderDecl = v.InferOutput<typeof ProviderDecl>;

export const PermissionDecl = v.object({
  name: Name,
  label: v.optional(Name),
  description: v.optional(Name),
  protectionLevel: v.optional(v.picklist(['normal', 'dangerous', 'signature']), 'normal'),
});
export type PermissionDecl = v.InferOutput<typeof PermissionDecl>;

export const Manifest = v.object({
  package: PackageName,
  versionCode: v.optional(Int, 1),
  versionName: v.optional(Name),
  application: v.optional(
    v.object({
      name: v.optional(Name),
      label: v.optional(Name),
      icon: v.optional(Name),
      theme: v.optional(Name),
    }),
    () => ({}),
  ),
  activities: listOf(ActivityDecl),
  services: listOf(ServiceDecl),
  receivers: listOf(ReceiverDecl),
  providers: listOf(ProviderDecl),
  instrumentations: listOf(v.object({ name: Name, targetPackage: PackageName })),
  permissions: listOf(PermissionDecl),
  usesPermissions: listOf(Name),
});
export type Manifest = v.InferOutput<typeof Manifest>;

/** A manifest with its defaults left out, as the system's own packages write theirs. */
export type ManifestInput = v.InferInput<typeof Manifest>;
