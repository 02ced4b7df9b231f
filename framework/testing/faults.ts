import type { LogEntry } from '../protocol/log';

/** How each kind of failure shows in the log. Those of an app are what `allowCrashes` allows. */
const SIGNS = [
  { tag: 'AndroidRuntime', text: /^FATAL EXCEPTION/, isApps: true, title: 'An app crashed' },
  { tag: 'am_anr', text: /^/, isApps: true, title: 'An app stopped responding' },
  { tag: 'am_kill', text: /protocol violation/, isApps: true, title: 'An app broke the protocol' },
  { tag: 'SystemServer', text: /^/, isApps: false, title: 'system_server had a fault' },
];

export const FAULT_TAGS = SIGNS.map(({ tag }) => tag);

/** A description of each failure among the entries. */
export function faultsIn(entries: readonly LogEntry[], allowCrashes: boolean): string[] {
  const signs = SIGNS.filter(({ isApps }) => !(isApps && allowCrashes));
  return entries.flatMap(({ tag, message }) =>
    signs
      .filter((sign) => sign.tag === tag && sign.text.test(message))
      .map(({ title }) => `${title}:\n${message}`),
  );
}
