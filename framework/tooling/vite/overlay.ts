import { readFileSync } from 'node:fs';
import type { ErrorPayload } from 'vite';
import { type Diagnostic, formatDiagnostic } from '../pack/diagnostics';

const CONTEXT_LINES = 2;

/** Lists every error in Vite's overlay, and shows the source around the first. */
export function overlayOf(errors: readonly Diagnostic[]): ErrorPayload | null {
  const [first] = errors;
  if (!first) return null;
  const { file, line } = first;
  return {
    type: 'error',
    err: {
      plugin: 'tabdroid',
      message: errors.map((error) => formatDiagnostic(error, 'error')).join('\n'),
      id: file,
      loc: { file, line, column: 1 },
      frame: frameOf(first),
      stack: '',
    },
  };
}

function frameOf({ file, line }: Diagnostic): string | undefined {
  try {
    // The overlay trims the frame, so the first row must not start with a space.
    return readFileSync(file, 'utf8')
      .split(/\r?\n/)
      .map(
        (text, index) => `${String(index + 1).padEnd(4)}${index + 1 === line ? '>' : '|'} ${text}`,
      )
      .slice(Math.max(0, line - 1 - CONTEXT_LINES), line + CONTEXT_LINES)
      .join('\n');
  } catch {
    return undefined;
  }
}
