import { ActivityFlag, describeIntent, type IntentData } from '../../content/intent-data';
import { componentOf, queryComponents } from '../../content/pm/package-table';
import { Bundle } from '../../os/bundle';
import { ActivityNotFoundException, IllegalArgumentException } from '../../os/exceptions';
import { writeParcel } from '../../os/parcel';
import type { InstrumentationReport } from '../am/instrumentation-runs';
import type { FullSystem } from '../other-services';
import type { StartOutcome } from '../wm/activity-starter';
import { NO_APP, SHELL } from '../wm/activity-task-manager-service';
import { type Command, CommandFailure, unknownOption } from './command';
import { INTENT_USAGE, parseIntent } from './intent-arguments';

const WARNINGS: Partial<Record<StartOutcome, string>> = {
  taskToFront: 'Warning: Activity not started, its current task has been brought to the front',
  deliveredToTop:
    'Warning: Activity not started, intent has been delivered to currently running top-most instance.',
};

const start: Command = {
  name: 'am start',
  usage: `[-W] [-S] ${INTENT_USAGE}`,
  summary: 'Starts an activity. -W waits for its first frame; -S force-stops its app first.',
  async run(args, system) {
    const { am, atm, clock } = system;
    const options = new Set<string>();
    const typed = parseIntent(
      args,
      (option) => ['-W', '-S'].includes(option) && !!options.add(option),
    );
    const intent = withLauncherComponent(system, {
      ...typed,
      flags: typed.flags | ActivityFlag.NEW_TASK,
    });
    const lines: string[] = [];
    const target =
      options.has('-S') && queryComponents(system.pm.table, 'activities', intent)[0]?.pkg.package;
    if (target) {
      lines.push(`Stopping: ${target}`);
      am.forceStop(target, 'from the shell');
    }

    lines.push(`Starting: ${describeIntent(typed)}`);
    const startedAt = clock.now();
    try {
      const warning =
        WARNINGS[atm.starter.execute({ intent, requester: SHELL, launchedFrom: NO_APP })];
      if (warning) lines.push(warning);
    } catch (error) {
      if (!(error instanceof ActivityNotFoundException)) throw error;
      const message = intent.component
        ? `Error type 3\nError: Activity class {${intent.component}} does not exist.`
        : `Error: Activity not started, unable to resolve ${describeIntent(intent)}`;
      throw new CommandFailure(message, lines);
    }
    if (!options.has('-W')) return lines;

    const started = atm.root.frontTask?.top;
    const launch = await atm.metrics.waitForLaunch();
    return [
      ...lines,
      'Status: ok',
      `LaunchState: ${launch?.state ?? 'UNKNOWN (0)'}`,
      `Activity: ${(launch?.record ?? started)?.shortName}`,
      `TotalTime: ${Math.round(launch?.totalTime ?? 0)}`,
      `WaitTime: ${Math.round(clock.now() - startedAt)}`,
      'Complete',
    ];
  },
};

/** Launcher filters rarely have CATEGORY_DEFAULT, which would keep `am start PACKAGE` from working. */
function withLauncherComponent({ pm }: FullSystem, intent: IntentData): IntentData {
  if (intent.component || !intent.package || !intent.categories) return intent;
  const [only, other] = queryComponents(pm.table, 'activities', intent);
  return only && !other ? { ...intent, component: componentOf(only) } : intent;
}

const instrument: Command = {
  name: 'am instrument',
  usage: '[-w] [-r] [-e KEY VALUE] COMPONENT',
  summary:
    'Restarts an app under an <instrumentation>. -w waits for it to finish, and prints its results.',
  run(args, { instrumentation }) {
    const extras = new Bundle();
    let wait = false;
    for (let option; (option = args.option());) {
      if (option === '-e') extras.putString(args.required('key'), args.required('value'));
      else if (option === '-w') wait = true;
      else if (option !== '-r') throw unknownOption(option);
    }
    const component = args.last('component');
    const lines: string[] = [];
    const print = (
      valueLabel: string,
      codeLabel: string,
      { code, values }: InstrumentationReport,
    ): void => {
      lines.push(
        ...values.map(([key, value]) => `${valueLabel}: ${key}=${value}`),
        `${codeLabel}: ${code}`,
      );
    };
    return new Promise((resolve) => {
      try {
        instrumentation.start(component, writeParcel(extras, 'the arguments'), {
          onStatus: (report) =>
            wait && print('INSTRUMENTATION_STATUS', 'INSTRUMENTATION_STATUS_CODE', report),
          onFinished(report) {
            print('INSTRUMENTATION_RESULT', 'INSTRUMENTATION_CODE', report);
            resolve(lines);
          },
        });
      } catch (error) {
        if (!(error instanceof IllegalArgumentException)) throw error;
        throw new CommandFailure(`INSTRUMENTATION_FAILED: ${component}\n${error.message}`);
      }
      if (!wait) resolve([]);
    });
  },
};

const dumpActivities: Command = {
  name: 'dumpsys activity activities',
  usage: '',
  summary: 'Prints the tasks and their activities, front first.',
  run(args, { atm }) {
    args.end();
    const tasks = atm.root.tasks.flatMap((task) => [
      `  * ${String(task)}`,
      `    intent=${describeIntent(task.identity.intent)}`,
      ...task.activities
        .map((record, index) => [
          `    * Hist  #${index}: ${String(record)}`,
          `      packageName=${record.pkg.name} processName=${record.processName} pid=${record.process?.pid ?? 'none'}`,
          `      ${describeIntent(record.intent)}`,
          `      state=${record.state} finishing=${record.finishing} haveState=${record.haveState} launchMode=${record.decl.launchMode}`,
          `      placedBy=${record.placedBy.rule} (${record.placedBy.why})`,
        ])
        .reverse()
        .flat(),
    ]);
    return [
      'ACTIVITY MANAGER ACTIVITIES (dumpsys activity activities)',
      'Display #0 (activities from top to bottom):',
      ...tasks,
      '',
      `  ResumedActivity: ${String(atm.supervisor.transitions.resumed)}`,
    ];
  },
};

const dumpRecents: Command = {
  name: 'dumpsys activity recents',
  usage: '',
  summary: 'Prints the recent tasks, latest first.',
  run: (_args, { atm }) => [
    'ACTIVITY MANAGER RECENT TASKS (dumpsys activity recents)',
    ...atm.recents.tasks.map((task, index) => `  * Recent #${index}: ${String(task)}`),
  ],
};

export const ACTIVITY_COMMANDS: readonly Command[] = [
  start,
  instrument,
  dumpActivities,
  dumpRecents,
];
