import { describe, expect, test } from 'vitest';
import { ConfigChange } from '../../content/res/configuration';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';
import {
  Activity,
  ActivityResultContracts,
  Intent,
  OnBackPressedCallback,
  ViewModel,
  ViewModelProvider,
} from '../index';

const ACTIVITIES = {
  A: {},
  B: {},
  Far: { process: 'app:far' },
  Sheet: { theme: '@android:style/Theme.Dialog' },
  Handles: { configChanges: ConfigChange.orientation | ConfigChange.screenSize },
  HalfHandles: { configChanges: ConfigChange.orientation },
  Wide: { screenOrientation: 0 },
};

async function boot(...stack) {
  const sim = await Simulation.boot();
  const app = await ProbeApp.install(sim, 'app', ACTIVITIES);
  await app.launch(...stack);
  return Object.assign(sim, { app });
}

const RELAUNCH =
  'onPause onStop onSaveInstanceState onDestroy onCreate onStart onRestoreInstanceState onResume';
const of = (name, callbacks) => callbacks.replace(/\w+/g, `${name}.$&`);

describe('leaving and coming back', () => {
  test('Home hints, stops, then saves', async () => {
    using sim = await boot('A');
    await sim.shell('input keyevent HOME');
    expect(await sim.app.log()).toBe(of('A', 'onUserLeaveHint onPause onStop onSaveInstanceState'));
  });

  test('NO_USER_ACTION gives no hint, and a finish saves nothing', async () => {
    using sim = await boot('A');
    sim.app.get('A').startActivity(sim.app.intent('Sheet', Intent.FLAG_ACTIVITY_NO_USER_ACTION));
    expect(await sim.app.log()).toBe('A.onPause Sheet.onCreate Sheet.onStart Sheet.onResume');
    await sim.shell('input keyevent BACK');
    expect(await sim.app.log()).toBe('Sheet.onPause A.onResume Sheet.onStop Sheet.onDestroy');
  });

  test('what reappears beneath a dialog is started, not resumed', async () => {
    using sim = await boot('A', 'Sheet', 'B');
    await sim.shell('input keyevent BACK');
    expect(sim.stacks()).toEqual([['Sheet:RESUMED', 'A:STARTED']]);
  });

  test.each(['onRestart', 'onStop', 'onUserLeaveHint', 'onSaveInstanceState'])(
    'finish() in %s ends in one onDestroy',
    async (where) => {
      using sim = await boot('A');
      sim.app.onCallback = (activity, callback) =>
        callback === where && activity === sim.app.instances[0] && activity.finish();
      sim.app.get('A').startActivity(sim.app.intent('B'));
      await sim.settle();
      await sim.shell('input keyevent BACK');
      expect((await sim.app.log()).match(/A\.on(Destroy|Resume)/g)).toEqual(['A.onDestroy']);
      expect(sim.stacks()).toEqual([]);
    },
  );

  test("with Don't keep activities, one is destroyed once stopped and made again from its state", async () => {
    using sim = await boot('A');
    await sim.shell('settings put global always_finish_activities 1');
    sim.app.get('A').startActivity(sim.app.intent('B'));
    expect(await sim.app.log()).toMatch(/A.onStop A.onSaveInstanceState A.onDestroy$/);
    expect(sim.stacks()).toEqual([['B:RESUMED', 'A:DESTROYED']]);
    await sim.shell('input keyevent BACK');
    expect(await sim.app.log()).toContain(
      of('A', 'onCreate onStart onRestoreInstanceState onResume'),
    );
  });
});

describe('results', () => {
  const answers = (app) => {
    const seen = [];
    app.onCallback = (_activity, callback, [request, code, data]) =>
      callback === 'onActivityResult' && seen.push([request, code, data?.getStringExtra('k')]);
    return seen;
  };

  test('cross processes, and outlive the caller', async () => {
    using sim = await boot('A');
    const seen = answers(sim.app);
    sim.app.get('A').startActivityForResult(sim.app.intent('Far'), 5);
    await sim.app.log();
    expect(sim.app.get('Far').getCallingActivity().getClassName()).toBe('app.A');
    await sim.kill('app');
    sim.app.get('Far').setResult(Activity.RESULT_OK, new Intent().putExtra('k', 'v'));
    sim.app.get('Far').finish();
    expect(await sim.app.log()).toContain(
      of('A', 'onCreate onStart onRestoreInstanceState onActivityResult onResume'),
    );
    expect(seen).toEqual([[5, -1, 'v']]);
  });

  test('are cancelled at once with NEW_TASK', async () => {
    using sim = await boot('A');
    const seen = answers(sim.app);
    sim.app.get('A').startActivityForResult(sim.app.intent('B', Intent.FLAG_ACTIVITY_NEW_TASK), 5);
    await sim.settle();
    expect([seen, sim.stacks()]).toEqual([[[5, 0, undefined]], [['B:RESUMED', 'A:STOPPED']]]);
  });

  test('find a registered callback in a new process', async () => {
    using sim = await boot('B');
    const seen = [];
    let launcher;
    sim.app.onCallback = (activity, callback) => {
      if (callback !== 'onCreate' || activity.getLocalClassName() !== 'A') return;
      launcher = activity.registerForActivityResult(
        new ActivityResultContracts.StartActivityForResult(),
        (result) => seen.push(result.getResultCode()),
      );
    };
    await sim.app.launch('A');
    expect(() => sim.app.get('A').registerForActivityResult(null, null)).toThrow(
      /field initialiser or in onCreate/,
    );
    launcher.launch(sim.app.intent('Far'));
    await sim.settle();
    await sim.kill('app');
    sim.app.get('Far').setResult(3);
    await sim.shell('input keyevent BACK');
    expect(seen).toEqual([3]);
  });
});

describe('configuration changes', () => {
  test.each([
    ['A', 'wm user-rotation lock 1', RELAUNCH],
    ['A', 'cmd uimode night yes', RELAUNCH],
    ['A', 'settings put system font_scale 1.3', RELAUNCH],
    ['A', 'settings put system system_locales de-DE', RELAUNCH],
    ['A', 'wm user-rotation lock 2', ''],
    ['Handles', 'wm user-rotation lock 1', 'onConfigurationChanged'],
    ['Handles', 'cmd uimode night yes', RELAUNCH],
    ['HalfHandles', 'wm user-rotation lock 1', RELAUNCH],
    ['Wide', 'wm user-rotation lock 1', ''],
  ])('%s after "%s"', async (name, command, callbacks) => {
    using sim = await boot(name);
    await sim.shell(command);
    expect(await sim.app.log()).toBe(of(name, callbacks));
  });

  test('screenOrientation turns the screen before onCreate, and only while it shows', async () => {
    using sim = await boot('A', 'Wide');
    expect(
      sim.app.instances.map((each) => each.getResources().getConfiguration().orientation),
    ).toEqual([1, 2]);
    await sim.shell('input keyevent BACK');
    expect(await sim.app.log()).toContain('A.onRestart');
    expect(sim.scene.rotated).toBe(false);
  });

  test('a view model survives a relaunch, and its saved state survives the process', async () => {
    using sim = await boot('A');
    class Model extends ViewModel {
      cleared = false;
      constructor(readonly state) {
        super();
      }
      onCleared() {
        this.cleared = true;
      }
    }
    const model = () => new ViewModelProvider(sim.app.get('A')).get(Model);
    const first = model();
    first.state.set('n', 4);
    await sim.shell('wm user-rotation lock 1');
    expect(model()).toBe(first);

    await sim.shell('input keyevent HOME');
    await sim.kill('app');
    await sim.app.launch('A');
    const second = model();
    expect([second === first, second.state.get('n'), second.cleared]).toEqual([false, 4, false]);
    await sim.shell('input keyevent BACK');
    expect(second.cleared).toBe(true);
  });
});

test('observers hear each step in order, and lifecycle$ completes', async () => {
  using sim = await boot('A');
  const seen = [];
  const activity = sim.app.get('A');
  const note = (name) => () => seen.push(name);
  activity.lifecycle$.subscribe({ next: (event) => seen.push(event), complete: note('complete') });
  activity.getApplication().registerActivityLifecycleCallbacks({
    onActivityPrePaused: note('pre'),
    onActivityPaused: note('app'),
    onActivityPostPaused: note('post'),
  });
  activity.registerActivityLifecycleCallbacks({ onActivityPaused: note('own') });
  activity.finish();
  await sim.settle();
  expect(seen).toEqual([
    'pre',
    'ON_PAUSE',
    'own',
    'app',
    'post',
    'ON_STOP',
    'ON_DESTROY',
    'complete',
  ]);
});

test('Back goes to the newest enabled callback, and then finishes', async () => {
  using sim = await boot('A', 'B');
  const seen = [];
  const activity = sim.app.get('B');
  for (const name of ['older', 'newer']) {
    const callback = new OnBackPressedCallback(
      true,
      () => seen.push(name) && callback.setEnabled(false),
    );
    activity.getOnBackPressedDispatcher().addCallback(activity, callback);
  }
  await sim.shell('input keyevent BACK BACK BACK');
  expect([seen, sim.stacks()]).toEqual([['newer', 'older'], [['A:RESUMED']]]);
});
