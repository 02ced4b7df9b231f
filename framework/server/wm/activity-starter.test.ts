import { describe, expect, test } from 'vitest';
import { ActivityNotFoundException, Intent } from '../../app/index';
import { ActivityFlag } from '../../content/intent-data';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';

const LAUNCHER = {
  filters: [{ actions: [Intent.ACTION_MAIN], categories: [Intent.CATEGORY_LAUNCHER] }],
};

const ACTIVITIES = {
  A: LAUNCHER,
  B: {},
  C: {},
  Top: { launchMode: 'singleTop' },
  Task: { launchMode: 'singleTask' },
  Alone: { launchMode: 'singleInstance' },
  PerTask: { launchMode: 'singleInstancePerTask' },
  Other: { taskAffinity: 'other' },
  Nowhere: { taskAffinity: '' },
  Roams: { taskAffinity: 'other', allowTaskReparenting: true },
  Doc: { documentLaunchMode: 'always' },
  Fleeting: { noHistory: true },
  Clears: { clearTaskOnLaunch: true },
  Quits: { finishOnTaskLaunch: true },
  Secret: { excludeFromRecents: true, taskAffinity: 'secret' },
  Alias: { targetActivity: 'app.Top', launchMode: 'singleTop' },
  Off: { enabled: false },
  Child: { parentActivityName: 'app.A' },
  ChildOfTop: { parentActivityName: 'app.Top' },
};

const shape = (sim) =>
  sim
    .stacks()
    .map((task) => task.map((each) => each.split(':')[0]).join(' '))
    .join(' | ');

/** Runs starts such as `A B+CLEAR_TOP C?`: the first from the shell, and with `?`, for a result. */
async function run(sim, script) {
  const app = await ProbeApp.install(sim, 'app', ACTIVITIES);
  const [first, ...rest] = script.split(' ');
  await app.launch(first);
  for (const step of rest) {
    const [name, ...flags] = step.replace('?', '').split('+');
    const top = app.instances.find((each) => each.getLifecycle().getCurrentState() === 'RESUMED');
    top.startActivityForResult(
      app.intent(
        name,
        flags.reduce((bits, flag) => bits | ActivityFlag[flag], 0),
      ),
      step.includes('?') ? 1 : -1,
    );
    await sim.settle();
  }
  return app;
}

test.each([
  ['A A', 'A A', 'callersTask'],
  ['A Top Top', 'Top A', 'singleTop'],
  ['A Top B Top', 'Top B Top A', 'callersTask'],
  ['A Top Alias', 'Top A', 'singleTop'],
  ['A Task B C Task', 'Task A', 'clearTop'],
  ['A B C B+CLEAR_TOP', 'B A', 'clearTop'],
  ['A B C B+REORDER_TO_FRONT', 'B C A', 'reorderToFront'],
  ['A B C+NEW_TASK+CLEAR_TASK', 'C', 'clearTask'],
  ['A Alone', 'Alone | A', 'singleInstance'],
  ['A Alone B', 'B A | Alone', 'sameAffinity'],
  ['A Alone?', 'Alone A', 'callersTask'],
  ['A PerTask', 'PerTask | A', 'sameAffinity'],
  ['A Other', 'Other A', 'callersTask'],
  ['A Other+NEW_TASK', 'Other | A', 'newTask'],
  ['A Nowhere+NEW_TASK B+NEW_TASK', 'B A | Nowhere', 'sameAffinity'],
  ['A A+NEW_TASK+MULTIPLE_TASK', 'A | A', 'multipleTask'],
  ['A Doc Doc', 'Doc | Doc | A', 'multipleTask'],
  ['A Fleeting B', 'B A', 'callersTask'],
  ['A B A+NEW_TASK', 'B A', 'callersTask'],
  ['A Roams Other+NEW_TASK+RESET_TASK_IF_NEEDED', 'Roams Other | A', 'reparent'],
  ['Clears B C Clears+NEW_TASK+RESET_TASK_IF_NEEDED', 'Clears', 'newTask'],
  ['A Quits B A+NEW_TASK+RESET_TASK_IF_NEEDED', 'B A', 'callersTask'],
])('%s leaves %s, the top placed by %s', async (script, stacks, rule) => {
  using sim = await Simulation.boot();
  await run(sim, script);
  expect([shape(sim), sim.system.atm.root.frontTask.top.placedBy.rule]).toEqual([stacks, rule]);
});

test('the trace says why', async () => {
  using sim = await Simulation.boot();
  const reasons = [];
  sim.system.tracer.setEnabled(true);
  sim.system.tracer.events$.subscribe(({ args }) => args.why && reasons.push(args.why));
  await run(sim, 'Top Top');
  expect(reasons).toEqual([
    'no task has its affinity, so a new one; a new instance is its root',
    'singleTop: already on top, so onNewIntent',
  ]);
});

test('a disabled activity is not found', async () => {
  using sim = await Simulation.boot();
  await expect(run(sim, 'A Off')).rejects.toThrow(ActivityNotFoundException);
});

test("one app's affinity cannot claim another's task", async () => {
  using sim = await Simulation.boot();
  await run(sim, 'A');
  await (await ProbeApp.install(sim, 'thief', { X: { taskAffinity: 'app' } })).launch('X');
  expect(shape(sim)).toBe('X | A');
});

test('TASK_ON_HOME puts home beneath the task', async () => {
  using sim = await Simulation.boot();
  await run(sim, 'A Other+NEW_TASK+TASK_ON_HOME');
  await sim.shell('input keyevent BACK');
  expect(sim.system.atm.root.frontTask.isHome).toBe(true);
});

test('startActivities runs only the last', async () => {
  using sim = await Simulation.boot();
  const app = await run(sim, 'A');
  app.get('A').startActivities([app.intent('B'), app.intent('C')]);
  await sim.settle();
  expect(sim.stacks()).toEqual([['C:RESUMED', 'B:INITIALIZING', 'A:STOPPED']]);
});

test('isTaskRoot follows the task, and only a root moves it back', async () => {
  using sim = await Simulation.boot();
  const app = await run(sim, 'A B');
  expect([
    app.get('A').isTaskRoot(),
    app.get('B').isTaskRoot(),
    app.get('B').moveTaskToBack(false),
  ]).toEqual([true, false, false]);
  app.get('A').finish();
  await sim.settle();
  expect(app.get('B').moveTaskToBack(false)).toBe(true);
  await sim.settle();
  expect(sim.stacks()).toEqual([['B:STOPPED']]);
});

test('Back finishes a root that home did not launch', async () => {
  using sim = await Simulation.boot();
  await ProbeApp.install(sim, 'app', ACTIVITIES);
  await sim.shell('am start app');
  await sim.shell('input keyevent BACK');
  expect(sim.stacks()).toEqual([]);
});

describe('Up', () => {
  test.each([
    ['A B Child', 'Child', 'A', true],
    ['A Top B ChildOfTop', 'ChildOfTop', 'Top A', false],
    ['Other Child', 'Child', 'A | Other', true],
  ])('from %s', async (script, from, stacks, isNewInstance) => {
    using sim = await Simulation.boot();
    const app = await run(sim, script);
    await app.log();
    expect(app.get(from).onNavigateUp()).toBe(true);
    expect(await app.log()).toContain(isNewInstance ? 'onCreate' : 'onNewIntent');
    expect(shape(sim)).toBe(stacks);
  });

  test('with the parent not in the task, only this activity goes', async () => {
    using sim = await Simulation.boot();
    const app = await run(sim, 'B C');
    expect(app.get('C').navigateUpTo(app.intent('A'))).toBe(false);
    await sim.settle();
    expect(shape(sim)).toBe('B');
  });
});

describe('Recents', () => {
  test('leaves out an excluded task, keeps an empty one, and starts that again', async () => {
    using sim = await Simulation.boot();
    const app = await run(sim, 'A Secret+NEW_TASK');
    app.get('A').finish();
    await sim.shell('input keyevent APP_SWITCH');
    expect(sim.recents).toMatchObject([{ label: 'app.A', running: false }]);
    sim.system.atm.startActivityFromRecents(sim.recents[0].id);
    await sim.settle();
    expect(shape(sim)).toBe('A | Secret');
    expect(app.get('A').getIntent().getFlags() & ActivityFlag.LAUNCHED_FROM_HISTORY).not.toBe(0);
  });

  test('a swipe destroys the activities, and then kills the process', async () => {
    using sim = await Simulation.boot();
    const app = await run(sim, 'A');
    await sim.shell('input keyevent APP_SWITCH');
    await app.log();
    sim.system.atm.removeTaskFromRecents(sim.recents[0].id);
    expect(await app.log()).toBe('A.onDestroy');
    expect([sim.recents, sim.processNamed('app')]).toEqual([[], undefined]);
  });
});
