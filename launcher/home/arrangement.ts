/** The apps that get a place in the dock, if they are installed, from the left. */
const DOCKED = [
  'com.example.counter',
  'com.example.notes',
  'com.example.launchlab',
  'com.tabdroid.settings',
];

interface Entry {
  /** `package/full.ClassName` */
  readonly component: string;
  readonly label: string;
}

export function sortByLabel<T extends Entry>(apps: readonly T[], locale: string): T[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return apps.toSorted((a, b) => compare(a.label, b.label) || compare(a.component, b.component));
}

/** Puts each app on home exactly once. */
export function arrange<T extends Entry>(apps: readonly T[]): { dock: T[]; grid: T[] } {
  const dock = DOCKED.flatMap(
    (name) => apps.find(({ component }) => component.startsWith(`${name}/`)) ?? [],
  );
  return { dock, grid: apps.filter((app) => !dock.includes(app)) };
}

/** The apps whose label holds the query, whatever its case and accents. Prefixes come first. */
export function search<T extends Entry>(apps: readonly T[], query: string): T[] {
  const wanted = fold(query.trim());
  const isInside = ({ label }: T): number => Number(!fold(label).startsWith(wanted));
  return apps
    .filter(({ label }) => fold(label).includes(wanted))
    .sort((a, b) => isInside(a) - isInside(b));
}

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
