import { existsSync, readFileSync } from 'node:fs';

/** The cases in one file of the Android reference data, or null, with a line that says so. */
export function readReference(name: string) {
  const file = new URL(`../../../shared/android-reference/${name}`, import.meta.url);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  if (!process.env.TEST_WORKER_INDEX)
    console.log(`Skipping ${name}: ../shared/android-reference is not there.`);
  return null;
}

/** A browser test costs far more than a case does, so one test runs several. */
export function inBatches<T>(cases: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(cases.length / size) }, (_, index) =>
    cases.slice(index * size, (index + 1) * size),
  );
}
