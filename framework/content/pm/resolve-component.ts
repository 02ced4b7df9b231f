import { IllegalArgumentException, SecurityException } from '../../os/exceptions';
import { describeIntent, type IntentData } from '../intent-data';
import { Uri } from '../uri';
import { type PackageTable, queryComponents, type ResolvedOf } from './package-table';
import { type Requester, whyDenied } from './resolve-activity';

// The checks on services and providers. The app makes them to throw at once, and the server again.

/**
 * The service that an intent names, or null.
 * @throws IllegalArgumentException, SecurityException
 */
export function resolveService(
  table: PackageTable,
  intent: IntentData,
  requester: Requester,
): ResolvedOf<'services'> | null {
  if (intent.component === undefined && intent.package === undefined) {
    throw new IllegalArgumentException(
      `Service Intent must be explicit: ${describeIntent(intent)}. Give it a class or a package.`,
    );
  }
  const [service = null] = queryComponents(table, 'services', intent);
  const denial = service && whyDenied(service, requester);
  if (denial)
    throw new SecurityException(`Not allowed to use service ${describeIntent(intent)} ${denial}`);
  return service;
}

/** `any` is for what reveals no rows, such as observing: either permission will do. */
export type ProviderAccess = 'read' | 'write' | 'any';

/**
 * The provider of a `content:` URI, or null.
 * @throws SecurityException
 */
export function resolveProvider(
  table: PackageTable,
  uri: string,
  requester: Requester,
  access: ProviderAccess,
): ResolvedOf<'providers'> | null {
  const parsed = Uri.parse(uri);
  const authority = parsed.getScheme() === 'content' ? parsed.getAuthority() : null;
  for (const pkg of authority === null ? [] : table.values()) {
    const decl = pkg.providers.find(
      ({ enabled, authorities }) => enabled && authorities.includes(authority ?? ''),
    );
    if (!decl) continue;
    const read = whyDenied({ pkg, decl }, requester, decl.readPermission);
    const write = whyDenied({ pkg, decl }, requester, decl.writePermission);
    const [verb, denial] = {
      read: ['reading', read],
      write: ['writing', write],
      any: ['opening', write && read],
    }[access];
    if (denial)
      throw new SecurityException(
        `Permission Denial: ${verb} ${decl.name} uri ${uri.slice(0, 200)} ${denial}`,
      );
    return { pkg, decl };
  }
  return null;
}
