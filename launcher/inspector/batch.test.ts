import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Batch } from './batch';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a flood of requests runs the job at intervals, then once more, and leaves no timer', () => {
  const start = performance.now();
  const ranAt: number[] = [];
  const batch = new Batch(() => ranAt.push(performance.now() - start), {
    quietMs: 100,
    atMostMs: 500,
  });
  for (let time = 0; time < 1200; time += 10) {
    batch.request();
    vi.advanceTimersByTime(10);
  }
  vi.advanceTimersByTime(1000);
  expect(ranAt).toEqual([500, 1000, 1290]);
  expect(vi.getTimerCount()).toBe(0);
});
