import type { Observable } from 'rxjs';
import type { Clock } from '../os/clock';

/** Resolves once `holds` is true, which is asked now and at each change, or at the timeout. */
export function until(
  holds: () => boolean,
  changes$: Observable<unknown>,
  { clock, timeoutMs }: { clock: Clock; timeoutMs: number },
): Promise<void> {
  return new Promise((resolve) => {
    if (holds()) return resolve();
    const subscription = changes$.subscribe(() => holds() && subscription.unsubscribe());
    subscription.add(clock.after(timeoutMs, () => subscription.unsubscribe()));
    subscription.add(resolve);
  });
}
