import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Activity, Intent, Service } from '../../../framework/app/index';
import type { TraceEvent } from '../../../framework/protocol/trace';
import { Simulation } from '../../../framework/simulation/simulation';
import { causalOrder } from './causal-order';
import { isMinor } from './explain';
import { MAX_EVENTS, MAX_RECORDINGS, Recorder } from './recorder';
import { timelineOf } from './timeline';

class Trampoline extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    this.startActivity(new Intent().setClassName('a', 'a.Second'));
    this.finish();
  }
}

/** The real system, with an app, and a recorder on its trace. */
async function bootRecording() {
  const sim = await Simulation.boot();
  const classes = { 'a.Main': Activity, 'a.Second': Activity, 'a.Trampoline': Trampoline };
  const activities = Object.keys(classes).map((name) => ({ name, exported: true }));
  await sim.install(
    { package: 'a', activities, services: [{ name: 'a.Sync', exported: true }] },
    { ...classes, 'a.Sync': class extends Service {} },
  );
  const recorder = new Recorder();
  sim.system.tracer.setEnabled(true);
  sim.system.tracer.events$.subscribe((event) => recorder.add(event));
  const timelines = () => recorder.recordings.map(timelineOf);
  return Object.assign(sim, {
    timelines,
    titles: () => timelines().map(({ badge, title }) => `${badge} ${title}`),
    async run(...commands: string[]) {
      for (const command of commands) await sim.shell(command);
    },
  });
}

const names = ({ steps }) => steps.map(({ event }) => event.name);

const SERVER = { pid: 500, name: 'system_server' };
const APP = { pid: 1002, name: 'a' };
const step = (name, time, process = SERVER, args = {}): TraceEvent => ({
  name,
  time,
  process,
  args,
});
const call = (name, time, process, to, args = {}) => ({ ...step(name, time, process, args), to });

test('each cause gets a recording of its own, even when no time passes between them', async () => {
  using sim = await bootRecording();
  await sim.run(
    'am start -n a/.Main',
    'input keyevent HOME',
    'am start -n a/.Main',
    'am start -n a/.Second',
    'wm user-rotation lock 1',
    'input keyevent BACK',
  );
  await sim.advance(1000);
  await sim.run('am send-trim-memory a RUNNING_LOW');
  expect(sim.titles()).toEqual([
    'cold a/Main',
    'hot Home',
    'hot a/Main',
    'warm a/Second',
    'config Configuration (landscape)',
    'key Back',
    'call scheduleTrimMemory (a)',
  ]);
  const [cold, , , , rotation, back] = sim.timelines();
  expect(cold.placement.rule).toBe('newTask');
  expect(cold.lanes.map(({ name }) => name)).toEqual(['home', 'system_server', 'zygote', 'a']);
  expect(names(cold).at(-1)).toBe('activity_client.activityStopped');
  expect(names(rotation)).toContain('Activity.onRestoreInstanceState');
  expect(names(back).at(-1)).toBe('activity_client.activityDestroyed');
});

test('a warm launch skips the process and the bind, and a hot one creates nothing', async () => {
  using sim = await bootRecording();
  await sim.run(
    'am start -n a/.Main',
    'input keyevent HOME',
    'am start -n a/.Main',
    'am start -n a/.Second',
  );
  const [cold, , hot, warm] = sim.timelines().map(({ phases }) => phases.map(({ name }) => name));
  const common = ['Resolve and place', 'Pause the last'];
  expect(cold).toEqual([
    ...common,
    'Start a process',
    'Bind the application',
    'Create and resume',
    'First frame',
  ]);
  expect(warm).toEqual([...common, 'Create and resume', 'First frame']);
  expect(hot).toEqual([...common, 'Resume', 'First frame']);
});

test('a slow pause stays in its launch, and the phases show where the time went', async () => {
  using sim = await bootRecording();
  await sim.run('am start -n a/.Main');
  sim.processNamed('a').port.held = true;
  await sim.run('input keyevent HOME');
  await sim.advance(500);
  expect(sim.titles()).toEqual(['cold a/Main', 'hot Home']);
  const { phases, duration } = sim.timelines()[1];
  expect(duration).toBe(500);
  expect(phases.filter(({ start, end }) => end > start)).toMatchObject([
    { name: 'Pause the last', start: 0, end: 500 },
  ]);
});

test('a service’s start is a recording of its own, with the process that it needed', async () => {
  using sim = await bootRecording();
  await sim.run('am startservice -n a/.Sync');
  expect(sim.titles()).toEqual(['call scheduleCreateService (a)']);
  expect(names(sim.timelines()[0])).toEqual(
    expect.arrayContaining(['zygote.fork', 'services.serviceStarted']),
  );
});

test('a trampoline and what it starts are one launch', async () => {
  using sim = await bootRecording();
  await sim.run('am start -n a/.Trampoline');
  expect(sim.titles()).toEqual(['cold a/Second']);
});

test('starts that only bring the same task forward are not run together', async () => {
  using sim = await bootRecording();
  await sim.run('am start -n a/.Main', 'am start -n a/.Main', 'am start -n a/.Main');
  expect(sim.titles()).toEqual(['cold a/Main', 'start a/Main', 'start a/Main']);
});

test('the steps of a process’s start, which are reported late, go back to where they happened', () => {
  const zygote = { pid: 300, name: 'zygote' };
  const steps = causalOrder([
    call('zygote.fork', 100, SERVER, zygote, { pid: APP.pid }),
    call('activity.attachApplication', 106, APP, SERVER),
    call('app.bindApplication', 107, SERVER, APP),
    step('ActivityThread.main', 104, APP),
    step('Zygote.specialize', 102, zygote, { pid: APP.pid }),
  ]);
  expect(steps.map(({ event, at }) => `${at} ${event.name}`)).toEqual([
    '0 zygote.fork',
    '2 Zygote.specialize',
    '4 ActivityThread.main',
    '6 activity.attachApplication',
    '7 app.bindApplication',
  ]);
});

test('a frame comes before its drawing, even if the display is heard from first', () => {
  const events = [
    step('ActivityStarter.execute', 0),
    call('app.scheduleTransaction', 1, SERVER, APP, { items: 'ResumeActivityItem' }),
    step('ActivityMetricsLogger.notifyWindowsDrawn', 9),
    call('activity_client.activityResumed', 9, APP, SERVER),
    step('ViewRootImpl.performTraversals', 5, APP),
  ];
  const timeline = timelineOf({ id: 1, kind: 'launch', events });
  expect(names(timeline).slice(-2)).toEqual([
    'ViewRootImpl.performTraversals',
    'ActivityMetricsLogger.notifyWindowsDrawn',
  ]);
  expect(timeline.phases.at(-1).name).toBe('First frame');
});

test('whatever the clocks say, no effect comes before its cause', async () => {
  using sim = await bootRecording();
  const events: TraceEvent[] = [];
  sim.system.tracer.events$.subscribe((event) => events.push(event));
  await sim.run('am start -n a/.Main');
  const story = [
    'zygote.fork',
    'Zygote.specialize',
    'ActivityThread.main',
    'activity.attachApplication',
    'app.bindApplication',
    'Application.onCreate',
    'Activity.onCreate',
    'Activity.onResume',
    'ViewRootImpl.performTraversals',
    'ActivityMetricsLogger.notifyWindowsDrawn',
    'ActivityRecord.stopIfPossible',
    'Activity.onStop',
  ];
  const times = fc.array(fc.nat(50), { minLength: events.length, maxLength: events.length });
  fc.assert(
    fc.property(times, (skewed) => {
      const steps = causalOrder(events.map((event, index) => ({ ...event, time: skewed[index] })));
      expect(names({ steps }).filter((name) => story.includes(name))).toEqual(story);
      const ats = steps.map(({ at }) => at);
      expect(ats).toEqual(ats.toSorted((a, b) => a - b));
    }),
    { seed: 6, numRuns: 200 },
  );
});

test('calls that nobody has heard of are split by silences, and housekeeping is left out', () => {
  const recorder = new Recorder();
  const housekeeping = call('activity_client.activityViewStateChanged', 0, APP, SERVER);
  expect(isMinor(housekeeping)).toBe(true);
  for (const event of [
    housekeeping,
    call('weather.subscribe', 1000, APP, SERVER),
    call('weather_listener.onRain', 1010, SERVER, APP),
    call('weather.unsubscribe', 2000, APP, SERVER),
  ])
    recorder.add(event);
  expect(
    recorder.recordings.map(timelineOf).map(({ title, steps }) => [title, steps.length]),
  ).toEqual([
    ['subscribe (a)', 2],
    ['unsubscribe (a)', 1],
  ]);
});

test('a flood of calls stays within bounds, and pushes out no launch', () => {
  const recorder = new Recorder();
  recorder.add(step('ActivityStarter.execute', 0));
  for (let count = 0; count < 10_000; count++) recorder.add(call('chat.say', 1000, APP, SERVER));
  const [launch, ...rest] = recorder.recordings;
  expect(launch.kind).toBe('launch');
  expect(rest).toHaveLength(MAX_RECORDINGS);
  expect(Math.max(...rest.map(({ events }) => events.length))).toBe(MAX_EVENTS);
});
