import { runIn, takeLog } from '../support/probe';

const TRANSLUCENT = { theme: '@android:style/Theme.Translucent' };
const NO_DISPLAY = { theme: '@android:style/Theme.NoDisplay' };

/** The first letter of each is its name in the cases. */
export const ACTIVITIES = {
  A: {},
  B: {},
  C: {},
  Atop: { launchMode: 'singleTop' },
  Ahidden: NO_DISPLAY,
  Bclear: TRANSLUCENT,
  Cclear: TRANSLUCENT,
  Bfar: { process: ':far' },
  Belsewhere: { taskAffinity: '.elsewhere' },
};

const { NEW_TASK, CLEAR_TOP, FORWARD_RESULT } = {
  NEW_TASK: 0x10000000,
  CLEAR_TOP: 0x04000000,
  FORWARD_RESULT: 0x02000000,
};
const FINISH = 'this.finish()';

const starting = (name, flags = 0, extras = {}, requestCode = -1) =>
  `this.startActivityForResult(intent('${name}', ${flags}, ${JSON.stringify(extras)}), ${requestCode})`;

// A scenario is a list of steps. Each takes the device, and leaves it idle.
const launch =
  (name, extras = {}) =>
  async (device) => {
    const options = Object.entries(extras).map(
      ([key, code]) => `--es '${key}' '${String(code).replaceAll("'", `'"'"'`)}'`,
    );
    await device.shell(`am start -n probe.app/.${name} ${options.join(' ')}`);
    await device.idle();
  };
const call = (name, code) => (device) => runIn(device, name, code);
const start = (...args: Parameters<typeof starting>) => call(null, starting(...args));
const rotate = (device) => device.rotate('landscape');
const goHome = (device) => device.pressHome();
/** All before this was set-up. */
const GO = takeLog;

const ANSWER_AT_ONCE = { onResume: 'this.setResult(-1); this.finish()' };
const once = (code) => `if (!this.done) { this.done = true; ${code} }`;
const slowToLoseTop = (ms) => ({
  'before onTopResumedActivityChanged(false)': `T.SystemClock.sleep(${ms})`,
});
const both = (scenario) => [scenario('A'), scenario('Ahidden')];

const opaqueOnTop = [launch('A'), GO, start('B')];
const translucentOnTop = [launch('A'), GO, start('Bclear')];
const recreateResumed = [launch('A'), GO, call('A', 'this.recreate()')];
const recreateStopped = [launch('A'), start('B'), GO, call('A', 'this.recreate()')];
const newIntentWhilePaused = [
  launch('Atop'),
  start('Bclear'),
  GO,
  start('Atop', NEW_TASK | CLEAR_TOP),
];
const threeDeep = [launch('A'), start('Bclear'), start('C')];

/** By the name of the CTS test, and of its step. Each has one variant or more. */
export const SCENARIOS = {
  testSingleLaunch: [[launch('A')]],
  testTopPositionAfterLaunch: [[launch('A')]],
  testLaunchOnTop: [opaqueOnTop],
  testTopPositionSwitchToActivityOnTop: [opaqueOnTop],
  testLaunchTranslucentOnTop: [translucentOnTop],
  testTopPositionSwitchToTranslucentActivityOnTop: [translucentOnTop],
  testDestroyDoubleTranslucentOnTop: [
    [launch('A'), start('Bclear'), start('Cclear'), GO, call('Cclear', FINISH)],
  ],
  testDestroyTopTranslucent: [[launch('A'), start('Bclear'), GO, call('Bclear', FINISH)]],
  testLaunchAndDestroy: [[launch('A'), call('A', FINISH)]],
  testTopPositionLostOnFinish: [[launch('A'), GO, call('A', FINISH)]],
  testTopPositionSwitchWhenGoingHome: [[launch('A'), GO, goHome]],
  testFinishInOnCreate: both((name) => [launch(name, { onCreate: FINISH })]),
  testFinishInOnStart: both((name) => [launch(name, { onStart: FINISH })]),
  testFinishInOnResume: both((name) => [launch(name, { onResume: FINISH })]),
  testFinishInOnPause: [[launch('A', { onPause: FINISH }), start('Bclear')]],
  testFinishBelowTranslucentActivityAfterDelay: [
    [launch('A'), start('Bclear'), GO, call('A', FINISH)],
  ],
  testTrampoline: [0, NEW_TASK].map((flags) => [
    launch('Ahidden', { onCreate: `${starting('B', flags)}; ${FINISH}` }),
  ]),
  testRelaunchResumed: [recreateResumed],
  testRelaunchPaused: [[launch('A'), start('Bclear'), GO, call('A', 'this.recreate()')]],
  testRelaunchStopped: [recreateStopped],
  testOnPostCreateAfterRecreateInOnResume: [recreateResumed],
  testOnPostCreateAfterRecreateInOnStop: [recreateStopped],
  testLocalRecreate: [
    [
      launch('Atop'),
      start('Belsewhere', NEW_TASK),
      GO,
      start('Atop', NEW_TASK, { onNewIntent: 'this.recreate()' }),
    ],
  ],
  'testRelaunchConfigurationChangedWhileBecomingVisible Step 1': [[...threeDeep, GO, rotate]],
  'testRelaunchConfigurationChangedWhileBecomingVisible Step 2': [
    [...threeDeep, rotate, GO, call('C', FINISH)],
  ],
  testOnActivityResult: [[launch('A'), start('B', 0, ANSWER_AT_ONCE, 1)]],
  testOnActivityResultAfterStop: [[launch('A'), start('B', 0, {}, 1), call('B', FINISH)]],
  testLaunchActivityWithFlagForwardResult: [
    [
      launch('A'),
      start('B', 0, { onCreate: `${starting('C', FORWARD_RESULT)}; ${FINISH}` }, 1),
      call('C', FINISH),
    ],
  ],
  testFinishAndLaunchOnResult: [
    { onActivityResult: starting('C') },
    {
      onActivityResult: 'this.answered = true',
      onResume: `if (this.answered) { ${once(starting('C'))} }`,
    },
  ].map((extras) => [launch('A', extras), start('B', 0, ANSWER_AT_ONCE, 1)]),
  testOnNewIntent: [[launch('Atop'), GO, start('Atop', NEW_TASK)]],
  testOnNewIntentFromPaused: [newIntentWhilePaused],
  testTopPositionNewIntentForPaused: [newIntentWhilePaused],
  testTopPositionSwitchOnDoubleLaunch: [
    [launch('A'), GO, start('B', 0, { onCreate: starting('C') })],
  ],
  testTopPositionSwitchToActivityOnTopSlowDifferentProcess: [
    [launch('A', slowToLoseTop(100)), GO, start('Bfar')],
  ],
  testTopPositionSwitchToActivityOnTopTimeoutDifferentProcess: [
    [launch('A', slowToLoseTop(2500)), GO, start('Bfar')],
  ],
  testReleaseActivityInstance_invisible: [
    [launch('A'), start('B'), call('A', 'this.releaseInstance()'), GO, call('B', FINISH)],
  ],
  testFinishTask_FromRoot: [[launch('A'), start('B'), GO, call('A', 'this.finishAndRemoveTask()')]],
  testFinishTask_FromRoot_TranslucentOnTop: [
    [launch('A'), start('Bclear'), GO, call('A', 'this.finishAndRemoveTask()')],
  ],
  testFinishAffinity: [
    [launch('A'), start('B'), start('C'), GO, call('B', 'this.finishAffinity()')],
  ],
};

/** What a scenario's words say beyond its checks: the activities that end destroyed. */
export const DESTROYED = {
  testFinishBelowTranslucentActivityAfterDelay: ['A'],
  testFinishAffinity: ['A', 'B'],
};
