import * as v from 'valibot';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { aidl, call, oneway, Port, type Stub, trusted } from './aidl';
import { Binder, type BinderOptions } from './binder';
import { MAX_BACKLOG, MAX_MESSAGE_SIZE, sizeOf } from './binder-limits';
import { DeadObjectException, SecurityException, TransactionTooLargeException } from './exceptions';

const ICounter = aidl('counter', {
  note: oneway(v.string()),
  add: call(v.number(), v.number()).returns<number>(),
  describe: call(v.object({ name: v.string() })).returns<object>(),
  take: oneway(Port),
  wait: call().returns(),
  reset: trusted.call<[to: number]>(),
});

const open: Binder[] = [];
afterEach(() => open.splice(0).forEach((binder) => binder.close()));

function connect(overrides: Partial<Stub<typeof ICounter>> = {}, options: BinderOptions = {}) {
  const { port1, port2 } = new MessageChannel();
  const notes: string[] = [];
  const violation = deferred();
  const door = { onViolation: violation.resolve };
  const server = new Binder(port1, { door, ...options }).serve(ICounter, {
    note: (text) => void notes.push(text),
    add: (a, b) => a + b,
    describe: (value) => value,
    take: (port) => port.postMessage('taken'),
    wait: () => new Promise(() => undefined),
    reset: () => undefined,
    ...overrides,
  });
  const client = new Binder(port2);
  open.push(server, client);
  const counter = client.proxy(ICounter);
  return { server, client, counter, notes, port: port2, violation: violation.promise };
}

function deferred() {
  let resolve;
  return { promise: new Promise((each) => (resolve = each)), resolve };
}

test('calls and one-way calls arrive in the order that they were made', async () => {
  const { counter, notes } = connect({ add: (a) => notes.push(`add ${a}`) });
  counter.note('first');
  const answer = counter.add(1, 0);
  counter.note('third');
  expect(await Promise.all([answer, counter.add(2, 0)])).toEqual([2, 4]);
  expect(notes).toEqual(['first', 'add 1', 'third', 'add 2']);
});

test.each(['throws', 'rejects'])(
  'what a method %s keeps its type, stack and cause',
  async (how) => {
    const thrown = new SecurityException('not yours', { cause: new RangeError('too far') });
    const { counter } = connect({
      add() {
        if (how === 'throws') throw thrown;
        return Promise.reject(thrown);
      },
    });
    const error = await counter.add(1, 2).catch((caught) => caught);
    expect(error).toBeInstanceOf(SecurityException);
    expect(error).toMatchObject({ message: 'not yours', stack: thrown.stack });
    expect(error.cause).toBeInstanceOf(RangeError);
  },
);

test('what a one-way method throws goes to onError, and the connection lives', async () => {
  const onError = vi.fn();
  const { counter } = connect({ note: (text) => JSON.parse(text) }, { onError });
  counter.note('{');
  expect(await counter.add(1, 2)).toBe(3);
  expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError), 'counter.note');
});

test('a port among the arguments is transferred', async () => {
  const { port1, port2 } = new MessageChannel();
  connect().counter.take(port2);
  const { data } = await new Promise((resolve) => (port1.onmessage = resolve));
  port1.close();
  expect(data).toBe('taken');
});

test.each(['server', 'client', 'a third party'])(
  'closing by %s is death at both ends',
  async (who) => {
    const { server, client, counter, port } = connect();
    const unlinked = vi.fn();
    client.linkToDeath(unlinked)();
    const deaths = [server, client].map(
      (end) => new Promise((resolve) => end.linkToDeath(resolve)),
    );
    const pending = counter.wait().catch((error) => error);
    await counter.add(0, 0);
    if (who === 'a third party') Binder.hangUp(port);
    else ({ server, client })[who].close();

    await Promise.all(deaths);
    expect(await pending).toBeInstanceOf(DeadObjectException);
    await expect(counter.add(1, 2)).rejects.toBeInstanceOf(DeadObjectException);
    expect(() => counter.note('dropped')).not.toThrow();
    expect(unlinked).not.toHaveBeenCalled();
  },
);

describe('a door', () => {
  const circular: unknown[] = [];
  circular.push(circular);
  const billion = Array.from({ length: 30 }).reduce((half) => [half, half], []);

  test.each([
    ['text', 'hello', /not a Binder message/],
    ['a fourth field', ['counter.note', 0, ['a'], 'more'], /not a Binder message/],
    ['an unknown method', ['counter.constructor', 0, []], /unknown method/],
    ["the system's method", ['counter.reset', 1, [0]], /only the system may/],
    ['a wrong argument', ['counter.add', 1, [1, '2']], /bad argument 2/],
    ['a call sent as one-way', ['counter.add', 0, [1, 2]], /as if it were one-way/],
    ['an answer to nothing', [0, 7, null], /call that was not made/],
    ['an echo of nothing', [4, 0.5, null], /call that was not made/],
    ['a long text', ['counter.note', 0, ['x'.repeat(MAX_MESSAGE_SIZE)]], /more than \d+ bytes/],
    ['a circular value', ['counter.note', 0, circular], /more than \d+ bytes/],
    ['one array a billion times', ['counter.note', 0, billion], /more than \d+ bytes/],
  ])('refuses %s, and closes', async (_name, message, reason) => {
    const { server, port, violation, notes } = connect();
    port.postMessage(message);
    expect(await violation).toMatch(reason);
    expect([server.isAlive, notes]).toEqual([false, []]);
  });

  test('passes on only the fields that a schema names', async () => {
    expect(await connect().counter.describe({ name: 'a', uid: 0 } as never)).toEqual({ name: 'a' });
  });

  test('is never shown too large a call: the caller gets an exception', async () => {
    const { counter } = connect();
    const name = 'x'.repeat(MAX_MESSAGE_SIZE);
    expect(() => counter.note(name)).toThrow(TransactionTooLargeException);
    await expect(counter.describe({ name })).rejects.toThrow(TransactionTooLargeException);
    expect(await counter.add(1, 2)).toBe(3);
  });

  test('lets burst after burst through, and stops a flood', { timeout: 30_000 }, async () => {
    const { counter, notes, violation } = connect();
    for (let burst = 0; burst < 3; burst++) {
      for (let count = 0; count < 20_000; count++) counter.note('');
      await counter.add(0, 0);
    }
    expect(notes).toHaveLength(60_000);
    for (let count = 0; count < MAX_BACKLOG.messages + 2000; count++) counter.note('');
    expect(await violation).toMatch(/flooded its port: .* more than 50000 messages/);
    expect(notes.length, 'a flood is read, but hardly any of it is handled').toBeLessThan(70_000);
  });

  test('keeps the order of a burst', async () => {
    const { counter, notes } = connect();
    const sent = Array.from({ length: 3000 }, (_, index) => String(index));
    for (const text of sent) counter.note(text);
    await counter.add(0, 0);
    expect(notes).toEqual(sent);
  });

  test('counts bytes, maps and keys too', () => {
    expect(sizeOf(new Uint8Array(100))).toBe(108);
    expect(sizeOf({ key: 'value' })).toBe(24);
    expect(sizeOf(new Map([['key', 'x'.repeat(1000)]]))).toBeGreaterThan(1000);
  });
});
