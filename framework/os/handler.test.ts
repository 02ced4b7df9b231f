import { expect, onTestFinished, test } from 'vitest';
import { FakeClock } from '../simulation/fake-clock';
import { FakePorts } from '../simulation/fake-ports';
import { Handler } from './handler';
import { Looper } from './looper';

function setUp() {
  const clock = new FakeClock();
  const ports = new FakePorts();
  onTestFinished(ports.install());
  const seen = [];
  const looper = new Looper({ clock, onUncaught: (error) => seen.push(`uncaught ${error}`) });
  const handler = new Handler(looper, ({ what }) => seen.push(what) > 0);
  const run = (ms = 0) => {
    const limit = clock.now() + ms;
    do while (ports.deliverOne());
    while (clock.step(limit));
    return seen.splice(0);
  };
  return { looper, handler, seen, run };
}

test('messages run by time, and in the order sent', () => {
  const { handler, run } = setUp();
  handler.sendEmptyMessageDelayed(4, 20);
  handler.sendEmptyMessageDelayed(3, 10);
  handler.sendEmptyMessage(1);
  handler.sendEmptyMessage(2);
  handler.sendMessageAtFrontOfQueue(handler.obtainMessage(0));
  expect([run(), run(9), run(1), run(10)]).toEqual([[0, 1, 2], [], [3], [4]]);
});

test("removal is by code, work or token, and spares another handler's", () => {
  const { looper, handler, seen, run } = setUp();
  const work = () => seen.push('work');
  handler.sendEmptyMessage(1);
  handler.sendMessage(handler.obtainMessage(2, 'token'));
  handler.sendEmptyMessage(3);
  handler.post(work);
  new Handler(looper).post(work);
  handler.removeMessages(1);
  handler.removeCallbacksAndMessages('token');
  handler.removeCallbacks(work);
  expect([handler.hasMessages(1), handler.hasMessages(3)]).toEqual([false, true]);
  expect(run()).toEqual([3, 'work']);
});

test('idle handlers run once nothing is due, and again only if they ask to', () => {
  const { looper, handler, seen, run } = setUp();
  looper.getQueue().addIdleHandler(() => seen.push('once') < 0);
  looper.getQueue().addIdleHandler(() => seen.push('kept') > 0);
  handler.sendEmptyMessage(1);
  handler.sendEmptyMessageDelayed(2, 5);
  expect([run(), run(5), run(100)]).toEqual([[1, 'once', 'kept'], [2, 'kept'], []]);
});

test('a throw and a rejection are both uncaught', async () => {
  const { handler, seen, run } = setUp();
  handler.post(() => {
    throw 'now';
  });
  handler.post(() => Promise.reject('later'));
  expect(run()).toEqual(['uncaught now']);
  await Promise.resolve();
  expect(seen).toEqual(['uncaught later']);
});

test('a message cannot be sent twice at once', () => {
  const { handler } = setUp();
  const message = handler.obtainMessage(1);
  handler.sendMessage(message);
  expect(() => handler.sendMessage(message)).toThrow('already in use');
});
