import { expect, test, vi } from 'vitest';
import { FakeClock } from '../simulation/fake-clock';
import { CHECK_DELAY_MS, HEARTBEAT_INTERVAL_MS, Watchdog } from './watchdog';

function watch(answer: () => Promise<void>) {
  const clock = new FakeClock();
  const [ping, onSilent] = [vi.fn(answer), vi.fn()];
  const watchdog = new Watchdog({ clock, timeoutMs: 4000, ping, onSilent });
  const advance = async (ms: number) => {
    const limit = clock.now() + ms;
    while (clock.step(limit)) await Promise.resolve();
  };
  return { clock, watchdog, ping, onSilent, advance };
}

test('a process that answers is asked seldom, and sooner when prompted', async () => {
  const { clock, watchdog, ping, onSilent, advance } = watch(() => Promise.resolve());
  await advance(10 * HEARTBEAT_INTERVAL_MS);
  expect(ping).toHaveBeenCalledTimes(10);
  for (let count = 0; count < 100; count++) watchdog.prompt();
  await advance(CHECK_DELAY_MS);
  expect(ping).toHaveBeenCalledTimes(11);
  watchdog.stop();
  expect([clock.pendingTimers, onSilent.mock.calls]).toEqual([0, []]);
});

test('silence is reported once, and prompting does not put it off', async () => {
  const { clock, watchdog, onSilent, advance } = watch(() => new Promise(() => undefined));
  watchdog.prompt();
  await advance(CHECK_DELAY_MS + 3999);
  watchdog.prompt();
  expect(onSilent).not.toHaveBeenCalled();
  await advance(1);
  expect(onSilent).toHaveBeenCalledOnce();
  expect(clock.pendingTimers).toBe(0);
});

test('a process that is late but still heard from gets longer', async () => {
  const { watchdog, onSilent, advance } = watch(() => new Promise(() => undefined));
  await advance(HEARTBEAT_INTERVAL_MS + 1000);
  watchdog.heard();
  await advance(6999);
  expect(onSilent).not.toHaveBeenCalled();
  await advance(1);
  expect(onSilent).toHaveBeenCalledOnce();
});
