import { closest, distance } from 'fastest-levenshtein';

/** Something wrong in an app's files, and where. */
export interface Diagnostic {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

export function formatDiagnostic(
  { file, line, message }: Diagnostic,
  severity: 'error' | 'warning',
): string {
  return `${file}:${line}: ${severity}: ${message}`;
}

/** An app cannot be packed. It lists every error that was found, not just the first. */
export class PackError extends Error {
  override name = 'PackError';

  constructor(
    readonly errors: readonly Diagnostic[],
    readonly warnings: readonly Diagnostic[] = [],
  ) {
    super(errors.map((error) => formatDiagnostic(error, 'error')).join('\n'));
  }
}

/** A place in a file. */
export type Position = Pick<Diagnostic, 'file' | 'line'>;

/** Gathers what one run of the packer finds. */
export class Diagnostics {
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];

  error({ file, line }: Position, message: string): void {
    this.errors.push({ file, line, message });
  }

  warn({ file, line }: Position, message: string): void {
    this.warnings.push({ file, line, message });
  }

  throwIfFailed(): void {
    if (this.errors.length > 0) throw new PackError(this.errors, this.warnings);
  }
}

/** The name that was most likely meant, if any is near enough to be a slip. */
function likelyName(name: string, names: Iterable<string>): string | undefined {
  const nearest = nearestName(name, names);
  const near =
    nearest &&
    distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, Math.ceil(name.length / 3));
  return near ? nearest : undefined;
}

export function nearestName(name: string, names: Iterable<string>): string | undefined {
  const all = [...names];
  return all.length > 0 ? closest(name, all) : undefined;
}

/** The end of a message about an unknown name. */
export function didYouMean(name: string, names: Iterable<string>, prefix = ''): string {
  const likely = likelyName(name, names);
  return likely === undefined ? '' : `; did you mean ${prefix}${likely}?`;
}
