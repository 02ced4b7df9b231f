import type { Page } from '@playwright/test';
import type { Device } from '../device/device';
import type { Proxy } from '../os/aidl';
import type { IDevice } from '../protocol/device';
import type { LogEntry } from '../protocol/log';
import type { TraceEvent } from '../protocol/trace';

/** What is heard of a phone while a test runs. It outlasts `logcat -c`. */
export interface Recording {
  logs: LogEntry[];
  trace: TraceEvent[];
  /** The entries with a tag that was asked for. A flood of others does not push them out. */
  kept: LogEntry[];
}

export interface BridgeOptions {
  readonly selector: string | undefined;
  readonly recordTrace: boolean;
  readonly keptTags: readonly string[];
}

/** A phone, as code in the page is given it. */
export interface PagePhone {
  readonly device: Device & { readonly service: Proxy<typeof IDevice> };
  readonly recording: Recording;
}

/** Runs functions in the page, on its phone. It holds no handle, so it outlives a reload. */
export class PageBridge {
  constructor(
    private readonly page: Page,
    private readonly options: BridgeOptions,
  ) {}

  /** `action` is sent as text, so it can use nothing but its parameters, which must be JSON. */
  run<Args extends unknown[], Result>(
    action: (phone: PagePhone, ...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    const phone = `(${String(findPhone)})(${JSON.stringify(this.options)}, ${String(deviceOf)})`;
    return this.page.evaluate(
      `${phone}.then((phone) => (${String(action)})(phone, ...${JSON.stringify(args)}))`,
    );
  }

  hasPhone(): Promise<boolean> {
    return this.page.evaluate(`Boolean((${String(deviceOf)})(${JSON.stringify(this.options)}))`);
  }
}

type PhoneElement = Element & { device?: PagePhone['device']; ready: Promise<unknown> };

/** Runs in the page. */
function deviceOf({ selector }: BridgeOptions): PagePhone['device'] | undefined {
  const { tabdroid } = window as { tabdroid?: PagePhone['device'] };
  if (!selector && tabdroid?.shell) return tabdroid;
  return document.querySelector<PhoneElement>(selector ?? 'tabdroid-device')?.device;
}

/** Runs in the page. The first time that it meets a phone, it waits for it and starts recording. */
async function findPhone(options: BridgeOptions, find: typeof deviceOf): Promise<PagePhone> {
  type Handle = PagePhone['device'];
  const MAX_ENTRIES = 5000;
  const { selector, recordTrace, keptTags } = options;
  const scope = window as unknown as Record<symbol, unknown>;

  let device = find(options);
  for (const giveUpAt = Date.now() + 15_000; !device; device = find(options)) {
    if (Date.now() > giveUpAt)
      throw new Error(`${location.href} has no running ${selector ?? '<tabdroid-device>'}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }

  const record = async (found: Handle): Promise<PagePhone> => {
    // The element is ready later than its device, if it has an app to open.
    const element = document.querySelector<PhoneElement>(selector ?? 'tabdroid-device');
    await (element?.device === found ? element : found).ready;
    const recording: Recording = { logs: [], trace: [], kept: [] };
    const add = <T>(list: T[], item: T): void => {
      if (list.push(item) > 2 * MAX_ENTRIES) list.splice(0, MAX_ENTRIES);
    };
    const onLog = (entry: LogEntry): void => {
      add(recording.logs, entry);
      if (keptTags.includes(entry.tag)) add(recording.kept, entry);
    };
    if (recordTrace) found.trace$.subscribe((event) => add(recording.trace, event));
    found.logs$.subscribe(onLog);
    // The stream is on by the time of the answer, and all that it has brought is in the answer too.
    await found.ready;
    const earlier = await found.service.getLogs();
    Object.assign(recording, { logs: [], kept: [] });
    earlier.forEach(onLog);
    return { device: found, recording };
  };

  const phones = (scope[Symbol.for('tabdroid.testing')] ??= new WeakMap()) as WeakMap<
    Handle,
    Promise<PagePhone>
  >;
  const phone = phones.get(device) ?? record(device);
  phones.set(device, phone);
  return phone;
}
