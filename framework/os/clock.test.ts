import { expect, test, vi } from 'vitest';
import { FakeClock } from '../simulation/fake-clock';
import { awakeClock } from './clock';

/** A machine whose timers can be made to fire late. */
function laptop() {
  const timers = new FakeClock();
  let slept = 0;
  const clock = awakeClock({ now: () => timers.now() + slept, after: timers.after.bind(timers) });
  return { timers, clock, sleep: (ms: number) => (slept += ms) };
}

test.each([0, 500, 5000, 11_000, 3_600_000])('awake, a delay of %i ms is exact', (delay) => {
  const { timers, clock } = laptop();
  const start = clock.now();
  const fired: number[] = [];
  clock.after(delay, () => fired.push(clock.now() - start));
  timers.advance(2 * delay);
  expect(fired).toEqual([delay]);
});

test('a sleep uses up one step of a timeout, however long it is', () => {
  const { timers, clock, sleep } = laptop();
  const timeout = vi.fn();
  clock.after(5000, timeout);
  sleep(3_600_000);
  timers.advance(4999);
  expect(timeout).not.toHaveBeenCalled();
  timers.advance(1);
  expect(timeout).toHaveBeenCalledOnce();
});

test('a last step that oversleeps is taken again, once', () => {
  const { timers, clock, sleep } = laptop();
  const timeout = vi.fn();
  clock.after(500, timeout);
  sleep(60_000);
  timers.advance(500);
  expect(timeout).not.toHaveBeenCalled();
  sleep(60_000);
  timers.advance(500);
  expect(timeout).toHaveBeenCalledOnce();
});

test('it can be cancelled at any step', () => {
  const { timers, clock } = laptop();
  const cancel = clock.after(5000, vi.fn());
  timers.advance(2500);
  cancel();
  expect(timers.pendingTimers).toBe(0);
});
