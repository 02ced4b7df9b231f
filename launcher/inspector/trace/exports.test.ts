import { expect, test } from 'vitest';
import { toChromeTrace, toMermaid } from './exports';
import { timelineOf } from './timeline';

const SERVER = { pid: 500, name: 'system_server' };

function launchOf(name: string, items: string) {
  const app = { pid: 1002, name };
  return timelineOf({
    id: 1,
    kind: 'launch',
    events: [
      { name: 'activity_task.startActivity', time: 100, process: app, to: SERVER, args: {} },
      { name: 'ActivityStarter.execute', time: 101.5, process: SERVER, args: {} },
      { name: 'app.scheduleTransaction', time: 101.5, process: SERVER, to: app, args: { items } },
    ],
  });
}

test('Mermaid has a participant for each lane, an arrow for each call and a note for each step', () => {
  expect(toMermaid(launchOf('com.example', 'PauseActivityItem')).split('\n')).toEqual([
    'sequenceDiagram',
    '  participant p1002 as com.example',
    '  participant p500 as system_server',
    '  participant p300 as zygote',
    '  Note over p1002,p300: PauseActivityItem (start)',
    '  p1002->>p500: 0.0 ms startActivity',
    '  Note over p500: 1.5 ms ActivityStarter.execute',
    '  p500->>p1002: 1.5 ms scheduleTransaction (PauseActivityItem)',
    '',
  ]);
});

test('text that Mermaid would read as syntax stays text', () => {
  const lines = toMermaid(launchOf('a:remote', 'a; b\n#1 <br> 5%% é')).split('\n');
  expect(lines[1]).toBe('  participant p1002 as a#58;remote');
  expect(lines.at(-2)).toBe(
    '  p500->>p1002: 1.5 ms scheduleTransaction (a#59; b #35;1 #60;br#62; 5#37;#37; é)',
  );
});

test('a Chrome trace names its processes, and each flow runs from one slice to a later one', () => {
  const { traceEvents } = JSON.parse(toChromeTrace(launchOf('com.example', 'PauseActivityItem')));
  const of = (phase: string) => traceEvents.filter(({ ph }) => ph === phase);
  expect(
    of('M')
      .filter(({ name }) => name === 'process_name')
      .map(({ args }) => args.name),
  ).toEqual(['Phases', 'com.example', 'system_server', 'zygote']);
  expect(of('X').map(({ pid, name, ts, dur }) => `${pid} ${name} ${ts}+${dur}`)).toEqual([
    '1 Request 0+1500',
    '1002 activity_task.startActivity 1+1',
    '500 activity_task.startActivity 2+1',
    '500 ActivityStarter.execute 1500+1',
    '500 app.scheduleTransaction 1502+1',
    '1002 app.scheduleTransaction 1503+1',
  ]);
  expect([...of('s'), ...of('f')].map(({ ph, id, pid, ts }) => `${ph}${id} ${pid} ${ts}`)).toEqual([
    's0 1002 1',
    's2 500 1502',
    'f0 500 2',
    'f2 1002 1503',
  ]);
});
