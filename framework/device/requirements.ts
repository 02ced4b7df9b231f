const REQUIREMENTS: Record<string, () => unknown> = {
  'Web Workers': () => typeof Worker === 'function',
  'message channels': () => typeof MessageChannel === 'function',
  'sandboxed frames': () => 'sandbox' in HTMLIFrameElement.prototype,
  'constructable style sheets': () => 'replaceSync' in CSSStyleSheet.prototype,
  'the inert attribute': () => 'inert' in HTMLElement.prototype,
  "CSS's light-dark()": () => CSS.supports('color', 'light-dark(red, blue)'),
};

/** A sentence that says what this browser lacks, or null if it has all that is needed. */
export function whyUnsupported(): string | null {
  const missing = Object.entries(REQUIREMENTS).flatMap(([name, isPresent]) =>
    isPresent() ? [] : [name],
  );
  if (missing.length === 0) return null;
  return `Tabdroid cannot run here: this browser lacks ${missing.join(' and ')}. A current Chrome, Edge or Firefox has all that it needs.`;
}
