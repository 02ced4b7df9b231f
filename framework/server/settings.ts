import { Subject } from 'rxjs';
import { IllegalArgumentException } from '../os/exceptions';
import type { SettingKey } from '../protocol/settings';

interface Setting<T> {
  readonly fallback: T;
  /** What a value must be, for the error. */
  readonly expects: string;
  parse(text: string): T | undefined;
}

function numberIn(
  min: number,
  max: number,
  fallback: number,
  { whole = true } = {},
): Setting<number> {
  return {
    fallback,
    expects: `a ${whole ? 'whole ' : ''}number from ${min} to ${max}`,
    parse(text) {
      const value = text.trim() === '' ? NaN : Number(text);
      return value >= min && value <= max && (!whole || Number.isInteger(value))
        ? value
        : undefined;
    },
  };
}

const locale: Setting<string | null> = {
  fallback: null,
  expects: 'a language tag such as de-DE',
  parse(text) {
    try {
      return Intl.getCanonicalLocales(text.split(',')[0])[0];
    } catch {
      return undefined;
    }
  },
};

/** The settings that the system acts on. Any other is only kept. */
const KNOWN = {
  'global/always_finish_activities': numberIn(0, 1, 0),
  'global/max_cached_processes': numberIn(0, 1000, 16),
  'system/font_scale': numberIn(0.5, 3, 1, { whole: false }),
  /** Quarter turns. */
  'system/user_rotation': numberIn(0, 3, 0),
  /** Unset, the language is the browser's. */
  'system/system_locales': locale,
  /** 0 follows the browser, 1 is light and 2 is dark. */
  'secure/ui_night_mode': numberIn(0, 2, 0),
} satisfies Record<SettingKey, Setting<unknown>>;

/** The device's settings, as `settings get` and `settings put` see them. */
export class Settings {
  /** For copies of the values, which must be current before anyone acts on a change. */
  readonly written$ = new Subject<void>();
  readonly changes$ = new Subject<SettingKey>();
  readonly #values = new Map<SettingKey, string>();

  get(key: SettingKey): string | null {
    return this.#values.get(key) ?? null;
  }

  entries(): [SettingKey, string][] {
    return [...this.#values];
  }

  /** Takes what was stored. A value that no longer parses reads as the default. */
  restore(entries: Iterable<[SettingKey, string]>): void {
    for (const [key, value] of entries) this.#values.set(key, value);
  }

  /** A known setting's value, or its default. */
  read<K extends keyof typeof KNOWN>(key: K): (typeof KNOWN)[K]['fallback'] {
    const text = this.#values.get(key);
    return (text === undefined ? undefined : KNOWN[key].parse(text)) ?? KNOWN[key].fallback;
  }

  /** Null deletes the setting. */
  put(key: SettingKey, value: string | null): void {
    const known = (KNOWN as Partial<Record<SettingKey, Setting<unknown>>>)[key];
    if (value !== null && known && known.parse(value) === undefined) {
      throw new IllegalArgumentException(`${key} must be ${known.expects}, not "${value}"`);
    }
    if (value === this.get(key)) return;
    if (value === null) this.#values.delete(key);
    else this.#values.set(key, value);
    this.written$.next();
    this.changes$.next(key);
  }
}
