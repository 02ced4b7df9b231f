import { ComponentName } from '../component-name';
import { matchFilter, queryOf } from '../filter-data';
import { CATEGORY_DEFAULT, type IntentData } from '../intent-data';
import type { ComponentDecl, Manifest } from './manifest';

/** An installed package, as every process may know it. Its labels are text, not references. */
export interface PackageEntry extends Manifest {
  readonly uid: number;
  /** Whether it came with the device and is trusted with `signature` permissions. */
  readonly system: boolean;
  /** The permissions that it holds. */
  readonly granted: readonly string[];
  /** How often the user has refused each of the others. */
  readonly refusals: readonly (readonly [permission: string, count: number])[];
}

/**
 * All installed packages, by name. system_server pushes it to each process, which is how an app
 * resolves an intent without waiting. The server then repeats each check with the same code.
 */
export type PackageTable = Pick<ReadonlyMap<string, PackageEntry>, 'get' | 'values'>;

export type ComponentKind = 'activities' | 'services' | 'receivers' | 'providers';

/** A component, with the package that declares it. */
export interface Resolved<Decl extends ComponentDecl = ComponentDecl> {
  readonly pkg: PackageEntry;
  readonly decl: Decl;
}

export type ResolvedOf<K extends ComponentKind> = Resolved<Manifest[K][number]>;

export type Matched<K extends ComponentKind> = ResolvedOf<K> & {
  readonly match: number;
  readonly priority: number;
  readonly isDefault: boolean;
};

export function componentOf({ pkg, decl }: Resolved): string {
  return `${pkg.package}/${decl.name}`;
}

export function processNameOf({ pkg, decl }: Resolved): string {
  return decl.process ?? pkg.package;
}

export function labelOf({ pkg, decl }: Resolved): string {
  return decl.label ?? pkg.application.label ?? decl.name;
}

/** The enabled component of that name, if there is one. */
export function findComponent<K extends ComponentKind>(
  table: PackageTable,
  kind: K,
  component: string,
): ResolvedOf<K> | null {
  const name = ComponentName.unflattenFromString(component);
  const pkg = name && table.get(name.getPackageName());
  const decls: readonly Manifest[K][number][] = pkg?.[kind] ?? [];
  const decl = decls.find((each) => each.enabled && each.name === name?.getClassName());
  return pkg && decl ? { pkg, decl } : null;
}

/** The enabled components that an intent names or whose filters it matches, best first. */
export function queryComponents<K extends ComponentKind>(
  table: PackageTable,
  kind: K,
  intent: IntentData,
  { defaultOnly = false } = {},
): Matched<K>[] {
  if (intent.component !== undefined) {
    const named = findComponent(table, kind, intent.component);
    return named ? [{ ...named, match: 0, priority: 0, isDefault: false }] : [];
  }
  const query = queryOf(intent);
  // Android looks filters up by action, type or scheme, so an intent with none finds nothing.
  const isBlank = query.action === null && query.type === null && query.scheme === null;
  if (isBlank && intent.package === undefined) return [];

  const found: Matched<K>[] = [];
  const packages = intent.package === undefined ? table.values() : [table.get(intent.package)];
  for (const pkg of packages) {
    for (const decl of pkg?.[kind] ?? []) {
      if (!pkg || !decl.enabled) continue;
      for (const filter of decl.filters) {
        const isDefault = filter.categories.includes(CATEGORY_DEFAULT);
        const match = matchFilter(filter, query);
        if (match < 0 || (defaultOnly && !isDefault)) continue;
        // Only the system may put an activity ahead of the others.
        const capped = kind === 'activities' && !pkg.system;
        const priority = capped ? Math.min(filter.priority, 0) : filter.priority;
        found.push({ pkg, decl, match, priority, isDefault });
        break;
      }
    }
  }
  return found.sort(
    (a, b) =>
      b.priority - a.priority || Number(b.isDefault) - Number(a.isDefault) || b.match - a.match,
  );
}
