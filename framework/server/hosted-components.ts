import type { HostedComponent } from '../protocol/device';
import type { ProcessRecord } from './am/process-record';
import type { FullSystem } from './other-services';

/** What a process hosts besides activities. */
export function componentsOf(
  { services, broadcasts, content }: FullSystem,
  process: ProcessRecord,
): HostedComponent[] {
  const { manifest, name: main } = process.pkg;
  const own = <T extends { process: ProcessRecord | null }>(items: Iterable<T>): T[] =>
    [...items].filter((item) => item.process === process);
  const providers = manifest.providers.filter(
    (decl) => decl.enabled && (decl.process ?? main) === process.name,
  );
  return [
    ...own(services.all()).map((each) => ({
      kind: 'service',
      name: each.name,
      detail: each.describe(),
    })),
    ...providers.map(({ name, authorities }) => ({
      kind: 'provider',
      name,
      detail: authorities.join(', '),
    })),
    ...own(broadcasts.registrations).map(({ filter }) => ({
      kind: 'receiver',
      name: 'registered',
      detail: filter.actions.join(', '),
    })),
    ...own(broadcasts.deliveries.values()).map(({ receiver, intent }) => ({
      kind: 'receiver',
      name: typeof receiver === 'string' ? receiver : 'registered',
      detail: `receiving ${intent.action}`,
    })),
    ...own(content.observers).map(({ uri }) => ({
      kind: 'observer',
      name: 'registered',
      detail: uri,
    })),
  ];
}
