import { ComponentName } from '../content/component-name';
import { Intent } from '../content/intent';
import type { IntentData } from '../content/intent-data';
import { Uri } from '../content/uri';
import { Bundle } from '../os/bundle';
import { writeParcel } from '../os/parcel';
import { toComponent } from './names';
import type { PageBridge } from './page-bridge';

/** An intent as plain data. */
export interface TestIntent {
  action?: string;
  /** A URI. */
  data?: string;
  type?: string;
  categories?: string[];
  /** `package/.Class` or `package/full.ClassName`. One that a test is given has the second form. */
  component?: string;
  package?: string;
  flags?: number;
  /** A test reads a `Bundle` as an object, an `Intent` as a `TestIntent`, and a `Uri` as text. */
  extras?: Record<string, unknown>;
}

/** Picks the intents that have all of these. With none, it picks every intent. */
export type IntentPattern = Pick<TestIntent, 'action' | 'data' | 'component'>;

/** What an activity answers. */
export interface TestResult {
  /** -1 is `RESULT_OK`, and 0 is `RESULT_CANCELED`. */
  resultCode: number;
  data?: TestIntent | null;
}

/** Notes the activities that apps try to start, from when it is made until a reboot. */
export class IntentMonitor {
  readonly #bridge: PageBridge;
  readonly #id: number;

  /** @internal */
  constructor(bridge: PageBridge, id: number) {
    this.#bridge = bridge;
    this.#id = id;
  }

  /** The intents so far, oldest first. */
  async intents(): Promise<TestIntent[]> {
    const hits = await this.#bridge.run(
      ({ device }, id) => device.idle().then(() => device.service.getMonitorHits(id)),
      this.#id,
    );
    return hits.map(fromIntentData);
  }

  /** Stops noting intents, and stops answering them if it is a stub. */
  async remove(): Promise<void> {
    await this.#bridge.run(({ device }, id) => {
      device.service.removeMonitor(id);
      return device.idle();
    }, this.#id);
  }
}

/** @internal */
export function toIntentData({ extras, component, flags = 0, ...fields }: TestIntent): IntentData {
  const bundle = new Bundle();
  for (const [key, value] of Object.entries(extras ?? {})) bundle.putSerializable(key, value);
  return {
    ...fields,
    flags,
    component: component && toComponent(component).flattenToString(),
    extras: extras && writeParcel(bundle, "an intent's extras"),
  };
}

/** @internal */
export function fromIntentData(data: IntentData): TestIntent {
  const extras = Intent.fromData(data).getExtras();
  const fields = { ...data, extras: extras ? toPlain(extras) : undefined };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

function toPlain(value: unknown): unknown {
  if (value instanceof Bundle)
    return Object.fromEntries([...value.keySet()].map((key) => [key, toPlain(value.get(key))]));
  if (value instanceof Intent) return fromIntentData(value.toData());
  if (value instanceof ComponentName) return value.flattenToString();
  if (value instanceof Uri) return value.toString();
  return Array.isArray(value) ? value.map(toPlain) : value;
}
