import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { PackageRecord } from '../pm/package-record';

const FRAME = /tabdroid:\/\/([\w.]{1,255})\/classes\.js:(\d{1,9}):(\d{1,9})/g;

/** Parsed at a package's first stack. Null where the map is damaged. */
const maps = new WeakMap<PackageRecord, TraceMap | null>();

/**
 * Rewrites the places in an app's stack trace as places in its source, such as
 * `src/MainActivity.ts:12:5`. A place that the source map cannot explain stays as it is.
 */
export function retrace(text: string, find: (name: string) => PackageRecord | undefined): string {
  return text.replace(FRAME, (frame, name: string, line: string, column: string) => {
    const pkg = find(name);
    return (pkg && placeInSource(pkg, Number(line), Number(column))) ?? frame;
  });
}

function placeInSource(pkg: PackageRecord, line: number, column: number): string | undefined {
  // Stacks count columns from 1, and source maps from 0.
  if (line < 1 || column < 1 || maps.get(pkg) === null) return undefined;
  try {
    const map = maps.get(pkg) ?? new TraceMap(pkg.tapk.sourceMap);
    maps.set(pkg, map);
    const found = originalPositionFor(map, { line, column: column - 1 });
    if (typeof found.source !== 'string') return undefined;
    return `${found.source.slice(-200)}:${found.line}:${found.column + 1}`;
  } catch {
    maps.set(pkg, null);
    return undefined;
  }
}
