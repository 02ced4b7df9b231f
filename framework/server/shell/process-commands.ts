import { SYSTEM_SERVER_PID, ZYGOTE_PID } from '../../protocol/ids';
import { TrimLevel } from '../am/cached-processes';
import { OomAdj } from '../am/oom-adjuster';
import { type ProcessRecord, userNameOf } from '../am/process-record';
import type { FullSystem } from '../other-services';
import { type Command, CommandFailure, UsageError } from './command';

/** The processes that a pid, a process's name or a package's name stands for. */
function processesNamed({ am }: FullSystem, word: string): [ProcessRecord, ...ProcessRecord[]] {
  const all = am.attachedProcesses();
  const exact = all.filter(({ pid, name }) => String(pid) === word || name === word);
  const [first, ...rest] = exact.length > 0 ? exact : all.filter(({ pkg }) => pkg.name === word);
  if (!first) throw new CommandFailure(`Unknown process: ${word}. "ps" lists those that run.`);
  return [first, ...rest];
}

/** As on Android, this spares whatever the user would notice. */
function killBackground({ am }: FullSystem, processes: ProcessRecord[], minAdj: number): void {
  const importance = am.oomAdjuster.compute();
  for (const process of processes) {
    if ((importance.get(process)?.adj ?? 0) >= minAdj) am.kill(process, 'kill background');
  }
}

const kill: Command = {
  name: 'am kill',
  usage: 'PACKAGE',
  summary: "Kills a package's background processes. Its activities keep their saved state.",
  async run(args, system) {
    const name = args.last('package');
    await system.idle.whenStopped(name);
    killBackground(system, system.am.processesOf(name), OomAdj.SERVICE);
  },
};

const killAll: Command = {
  name: 'am kill-all',
  usage: '',
  summary: 'Kills every cached process.',
  run(args, system) {
    args.end();
    killBackground(system, system.am.allProcesses(), OomAdj.CACHED_MIN);
  },
};

const crash: Command = {
  name: 'am crash',
  usage: 'PACKAGE|PID',
  summary: "Throws an exception on a process's main thread.",
  run(args, system) {
    for (const { thread } of processesNamed(system, args.last('package or pid')))
      thread.scheduleCrash('shell-induced crash');
  },
};

const sendTrimMemory: Command = {
  name: 'am send-trim-memory',
  usage: `PROCESS ${Object.keys(TrimLevel).join('|')}`,
  summary: 'Calls onTrimMemory in a process.',
  run(args, system) {
    const target = args.required('process');
    const word = args.last('level');
    const [, level] =
      Object.entries(TrimLevel).find(([name, value]) => word === name || word === String(value)) ??
      [];
    if (level === undefined) throw new UsageError(`Unknown level option: ${word}`);
    processesNamed(system, target)[0].thread.scheduleTrimMemory(level);
  },
};

const forceStop: Command = {
  name: 'am force-stop',
  usage: 'PACKAGE',
  summary: "Kills a package's processes and ends its activities.",
  run: (args, { am }) => am.forceStop(args.last('package'), 'from the shell'),
};

const ps: Command = {
  name: 'ps',
  usage: '[-A]',
  summary: 'Lists the processes.',
  run(_args, { am }) {
    const rows = [
      ['USER', 'PID', 'PPID', 'NAME'],
      ['root', 1, 0, 'init'],
      ['root', ZYGOTE_PID, 1, 'zygote'],
      ['system', SYSTEM_SERVER_PID, 1, 'system_server'],
      ...am
        .allProcesses()
        .map(({ uid, pid, pkg, name }) => [
          userNameOf(uid),
          pid,
          pkg.inPage ? 1 : ZYGOTE_PID,
          name,
        ]),
    ].map((row) => row.map(String));
    return rows.map(
      ([user = '', pid = '', parent = '', name]) =>
        `${user.padEnd(10)} ${pid.padStart(6)} ${parent.padStart(6)} ${name}`,
    );
  },
};

const dumpProcesses: Command = {
  name: 'dumpsys activity processes',
  usage: '',
  summary: 'Prints the processes with their oom_adj, most important first.',
  run(args, { am }) {
    args.end();
    const processes = [...am.oomAdjuster.compute()].sort(([, a], [, b]) => a.adj - b.adj);
    return [
      'ACTIVITY MANAGER RUNNING PROCESSES (dumpsys activity processes)',
      ...processes.flatMap(([process, { adj, reason }]) => [
        `  *APP* UID ${process.uid} ProcessRecord{${String(process)}}`,
        `    pid=${process.pid} state=${process.state}`,
        `    oom adj: cur=${adj} (${reason})`,
      ]),
    ];
  },
};

export const PROCESS_COMMANDS: readonly Command[] = [
  forceStop,
  kill,
  killAll,
  crash,
  sendTrimMemory,
  ps,
  dumpProcesses,
];
