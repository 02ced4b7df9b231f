import { describe, expect, test } from 'vitest';
import {
  ClassCastException,
  Context,
  FileNotFoundException,
  IllegalArgumentException,
  IOException,
  TransactionTooLargeException,
} from '../../app/index';
import { MemoryDatabase } from '../../simulation/memory-database';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';
import { VERSION_1 } from './version-1.fixture';

/** Boots on a database, with an app in front. */
async function boot(database = new MemoryDatabase(), name = 'app') {
  const sim = await Simulation.boot({ database });
  const app = await ProbeApp.install(sim, name, { A: {}, B: {} });
  await app.launch('A');
  const context = app.get('A');
  return Object.assign(sim, { database, app, context, prefs: context.getSharedPreferences('p') });
}

async function withSaved(text) {
  using sim = await boot();
  expect(await sim.until(sim.prefs.edit().putString('k', text).commit())).toBe(true);
  return sim.database;
}

const failWith = (name) => () => Promise.reject(new DOMException('no', name));

describe('SharedPreferences', () => {
  test('every type survives a reboot and an update, and is private', async () => {
    using first = await boot();
    first.prefs
      .edit()
      .putInt('i', 1)
      .putFloat('f', NaN)
      .putBoolean('b', true)
      .putStringSet('set', ['x'])
      .putString('__proto__', 's')
      .apply();
    expect(first.prefs.getInt('i', 0)).toBe(1);
    await first.until(first.device.idle());

    using second = await boot(first.database);
    expect(second.prefs.getAll()).toEqual(
      new Map(Object.entries({ i: 1, f: NaN, b: true, set: new Set(['x']), ['__proto__']: 's' })),
    );
    expect(() => second.prefs.getString('i', null)).toThrow(ClassCastException);
    using other = await boot(first.database, 'other');
    expect(other.prefs.getAll().size).toBe(0);
  });

  test('listeners hear of real changes, and clear comes first', async () => {
    using sim = await boot();
    const heard = [];
    sim.prefs.edit().putInt('a', 1).putInt('b', 1).apply();
    sim.prefs.registerOnSharedPreferenceChangeListener((_prefs, key) => heard.push(key));
    sim.prefs.edit().putInt('a', 1).putInt('b', 2).remove('c').apply();
    sim.prefs.edit().putInt('d', 1).clear().apply();
    expect([heard, [...sim.prefs.getAll().keys()]]).toEqual([['b', null, 'd'], ['d']]);
  });

  test('commit and the stop both wait until the write is stored', async () => {
    using sim = await boot();
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const outcomes = [];
    sim.database.beforeWrite = () => held;
    sim.prefs
      .edit()
      .putInt('a', 1)
      .commit()
      .then((outcome) => outcomes.push(outcome));
    await sim.shell('input keyevent HOME');
    expect([outcomes, sim.stacks()]).toEqual([[], [['A:STOPPING']]]);
    release();
    await sim.until(sim.device.idle());
    expect([outcomes, sim.stacks()]).toEqual([[true], [['A:STOPPED']]]);
  });

  test('past a limit, an edit is refused and the rest is kept', async () => {
    using sim = await boot();
    expect(() => sim.prefs.edit().putString('k', 'x'.repeat(600_000)).apply()).toThrow(
      TransactionTooLargeException,
    );
    const outcomes = [];
    for (let index = 0; index < 11; index++)
      outcomes.push(
        await sim.until(sim.prefs.edit().putString(`k${index}`, 'x'.repeat(500_000)).commit()),
      );
    expect(outcomes).toEqual([...Array(10).fill(true), false]);
    expect(sim.logged('SharedPreferences')).toEqual([
      expect.stringContaining('more than 10485760 bytes'),
    ]);
    expect(await sim.until(sim.prefs.edit().remove('k0').putInt('small', 1).commit())).toBe(true);
  });
});

test('files are written, appended to, listed and deleted', async () => {
  using first = await boot();
  await first.until(first.context.openFileOutput('f').write('é').close());
  await first.until(
    first.context.openFileOutput('f', Context.MODE_APPEND).write(Uint8Array.of(33)).close(),
  );
  await expect(
    first.until(first.context.openFileOutput('f').write(new Uint8Array(2e6)).close()),
  ).rejects.toThrow(IOException);
  expect(() => first.context.openFileInput('../other/f')).toThrow(IllegalArgumentException);

  using sim = await boot(first.database);
  const { context } = sim;
  expect(
    await sim.until(
      Promise.all([
        context.openFileInput('f').readText(),
        context.fileList(),
        context.deleteFile('f'),
      ]),
    ),
  ).toEqual(['é!', ['f'], true]);
  await expect(sim.until(context.openFileInput('f').readText())).rejects.toThrow(
    FileNotFoundException,
  );
});

test.each(['pm clear app', 'pm uninstall app'])(
  '%s erases the data, and no other app’s',
  async (command) => {
    const database = await withSaved('mine');
    using sim = await boot(database, 'app.two');
    await sim.until(sim.prefs.edit().putInt('k', 1).commit());
    expect((await sim.shell(command)).stdout).toBe('Success\n');
    expect([...database.records.keys()].filter((key) => key.startsWith('app/'))).toEqual([
      'app/app.two/prefs/p',
    ]);
  },
);

test('packages, settings, tasks and owed results survive a reboot', async () => {
  using first = await boot();
  first.context.startActivityForResult(first.app.intent('B'), 3);
  await first.shell('settings put system font_scale 1.5');
  await first.until(first.device.idle());

  using sim = new Simulation();
  sim.classes.set('app', first.classes.get('app'));
  await sim.start({ database: first.database });
  expect([sim.stacks(), sim.scene.configuration.fontScale]).toEqual([
    [['B:RESUMED', 'A:DESTROYED']],
    1.5,
  ]);
  await first.app.log();
  await sim.shell('input keyevent BACK');
  expect(await first.app.log()).toContain(
    'A.onCreate A.onStart A.onRestoreInstanceState A.onActivityResult A.onResume',
  );
});

test('what version 1 stored opens whole', async () => {
  const database = new MemoryDatabase();
  for (const [key, data] of Object.entries(VERSION_1))
    database.records.set(key, { version: 1, data });
  using donor = await boot();
  using sim = new Simulation();
  sim.classes.set('app', donor.classes.get('app'));
  await sim.start({ database });
  const activity = donor.app.get('A');
  expect([sim.dialogs, sim.stacks(), sim.scene.configuration.night]).toEqual([
    [],
    [['A:RESUMED']],
    true,
  ]);
  expect([
    activity.getIntent().getIntExtra('n', 0),
    activity.getSharedPreferences('p').getString('k', null),
  ]).toEqual([7, 'v']);
  expect(await sim.until(activity.openFileInput('f').readText())).toBe('hi');
});

describe('trouble is reported, and erases nothing', () => {
  test.each([
    ['QuotaExceededError', 'Storage is full'],
    ['InvalidStateError', 'Storage cannot be written'],
  ])('%s', async (error, title) => {
    using sim = await boot(await withSaved('old'));
    sim.database.beforeWrite = failWith(error);
    expect(await sim.until(sim.prefs.edit().putString('k', 'new').commit())).toBe(false);
    await expect(ProbeApp.install(sim, 'app', { Other: {} })).rejects.toThrow(
      'INSTALL_FAILED_INSUFFICIENT_STORAGE',
    );
    expect([sim.dialogs.map((dialog) => dialog.title), sim.stacks()]).toEqual([
      [title],
      [['A:RESUMED']],
    ]);
    expect(sim.database.records.get('app/app/prefs/p').data).toEqual([['k', 'old']]);

    // Once it mends, the next write takes the lost one along.
    sim.database.beforeWrite = () => undefined;
    await sim.shell('cmd uimode night yes');
    await sim.until(sim.device.idle());
    expect(sim.database.records.get('app/app/prefs/p').data).toEqual([['k', 'new']]);
  });

  test('no IndexedDB', async () => {
    using sim = await boot(
      Object.assign(new MemoryDatabase(), { readAll: failWith('SecurityError') }),
    );
    expect(await sim.until(sim.prefs.edit().putInt('k', 1).commit())).toBe(false);
    expect([sim.dialogs[0].title, sim.prefs.getInt('k', 0), sim.database.records.size]).toEqual([
      'Storage is not available',
      1,
      0,
    ]);
  });

  test('data from a newer version', async () => {
    const database = await withSaved('old');
    database.records.set('settings', { version: 2, data: 'who knows' });
    const before = structuredClone(database.records);
    using sim = await boot(database);
    await sim.shell('pm clear app');
    expect([sim.dialogs[0].title, database.records]).toEqual([
      'Stored data is from a newer Tabdroid',
      before,
    ]);
  });

  test.each(['app/app/prefs/p', 'package/app', 'tasks'])(
    'a damaged %s is put aside before its key is used again',
    async (key) => {
      const database = await withSaved('old');
      database.records.set(key, 'rubbish');
      using sim = await boot(database);
      expect(await sim.until(sim.prefs.edit().putString('k', 'new').commit())).toBe(true);
      expect(sim.dialogs).toMatchObject([
        { title: 'Some stored data is damaged', message: expect.stringContaining(key) },
      ]);
      expect([...database.records].filter(([, value]) => value === 'rubbish')).toEqual([
        [expect.stringContaining(`damaged/${key}/`), 'rubbish'],
      ]);
    },
  );
});
