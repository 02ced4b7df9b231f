import { expect, test } from 'vitest';
import * as T from '../../app/index';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';

const ROWS = T.Uri.parse('content://rows/all');

async function boot({ grant = ['READ', 'WRITE'] } = {}) {
  const sim = await Simulation.boot();
  const order = [];
  class Rows extends T.ContentProvider {
    rows = [];
    onCreate = () => order.push('provider');
    query(_uri, _projection, selection) {
      if (selection === 'never') return new Promise(() => undefined);
      const cursor = new T.MatrixCursor(['title', 'by']);
      for (const row of this.rows) cursor.addRow(row);
      return cursor;
    }
    insert(uri, values) {
      const added = T.ContentUris.withAppendedId(
        uri,
        this.rows.push([values.getAsString('title'), this.getCallingPackage()]),
      );
      this.getContext().getContentResolver().notifyChange(added);
      return added;
    }
  }
  class App extends T.Application {
    onCreate = () => order.push('application');
  }
  await ProbeApp.install(
    sim,
    'host',
    {},
    {
      application: { name: 'host.App' },
      permissions: ['READ', 'WRITE'].map((name) => ({ name, protectionLevel: 'dangerous' })),
      providers: [
        {
          name: 'host.Rows',
          authorities: ['rows'],
          exported: true,
          readPermission: 'READ',
          writePermission: 'WRITE',
        },
        { name: 'host.Private', authorities: ['private'], process: 'host:private' },
      ],
      classes: { 'host.Rows': Rows, 'host.App': App },
    },
  );
  const app = await ProbeApp.install(
    sim,
    'client',
    { A: {} },
    { usesPermissions: ['READ', 'WRITE'] },
  );
  for (const name of grant) await sim.shell(`pm grant client ${name}`);
  await app.launch('A');
  return Object.assign(sim, { order, resolver: app.get('A').getContentResolver() });
}

test('a call starts the provider, before its application, and tells it who calls', async () => {
  using sim = await boot();
  const added = await sim.until(sim.resolver.insert(ROWS, new T.ContentValues({ title: 'Milk' })));
  const cursor = await sim.until(sim.resolver.query(ROWS));
  expect([sim.order, T.ContentUris.parseId(added), cursor.moveToNext()]).toEqual([
    ['provider', 'application'],
    1,
    true,
  ]);
  expect([
    cursor.getString(0),
    cursor.getString(cursor.getColumnIndexOrThrow('by')),
    cursor.moveToNext(),
  ]).toEqual(['Milk', 'client', false]);
  await expect(sim.until(sim.resolver.delete(ROWS))).rejects.toThrow(
    T.UnsupportedOperationException,
  );
  expect(sim.processNamed('host')).toBeDefined();
});

test('reading and writing have their own permissions, and an unknown authority has its results', async () => {
  using sim = await boot({ grant: ['READ'] });
  const { resolver } = sim;
  expect((await sim.until(resolver.query(ROWS))).getCount()).toBe(0);
  await expect(sim.until(resolver.insert(ROWS, null))).rejects.toThrow(
    /Permission Denial: writing .* requires WRITE/,
  );
  await expect(sim.until(resolver.query(T.Uri.parse('content://private')))).rejects.toThrow(
    T.SecurityException,
  );
  expect(await sim.until(resolver.query(T.Uri.parse('content://nobody')))).toBeNull();
  await expect(sim.until(resolver.insert(T.Uri.parse('content://nobody'), null))).rejects.toThrow(
    'Unknown URL',
  );
});

test('observers hear of what concerns them, until they unsubscribe or die', async () => {
  using sim = await boot();
  const heard = [];
  const observe = (path, descendants) =>
    sim.resolver
      .observe(T.Uri.parse(`content://rows/${path}`), descendants)
      .subscribe(() => heard.push(`${path} ${descendants}`));
  const subscription = observe('all', true);
  for (const path of ['all', 'all/1', 'all/1/beneath', 'all/2']) observe(path, false);
  await sim.until(sim.resolver.insert(ROWS, new T.ContentValues()));
  expect(heard).toEqual(['all true', 'all/1 false', 'all/1/beneath false']);
  subscription.unsubscribe();
  await sim.settle();
  expect(sim.system.content.observers).toHaveLength(4);
  await sim.kill('client');
  expect(sim.system.content.observers).toEqual([]);
});

test.each([true, false])(
  'a call to a provider that dies (attached: %s) is rejected',
  async (attaches) => {
    using sim = await boot();
    sim.attaches = attaches;
    const outcome = sim.resolver.query(ROWS, null, 'never').catch((error) => error);
    await sim.settle();
    expect(sim.adjOf('host')).toBe(100);
    await sim.kill('host');
    expect(await outcome).toBeInstanceOf(T.DeadObjectException);
  },
);

test('two apps cannot have one authority', async () => {
  using sim = await boot();
  await expect(
    ProbeApp.install(sim, 'copy', {}, { providers: [{ name: 'copy.P', authorities: ['rows'] }] }),
  ).rejects.toThrow('CONFLICTING_PROVIDER');
});

test.each([
  ['notes', 1],
  ['notes/12', 2],
  ['notes/twelve', 3],
  ['notes/12/more', -1],
  ['other', -1],
])('UriMatcher sorts %s as %i', (path, code) => {
  const matcher = new T.UriMatcher(T.UriMatcher.NO_MATCH);
  ['notes', 'notes/#', 'notes/*'].forEach((pattern, index) =>
    matcher.addURI('a', pattern, index + 1),
  );
  expect(matcher.match(T.Uri.parse(`content://a/${path}`))).toBe(code);
});
