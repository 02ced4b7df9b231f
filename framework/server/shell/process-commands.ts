import { SYSTEM_SERVER_PID, ZYGOTE_PID } from '../../protocol/ids';
import { userNameOf } from '../am/process-record';
import type { Command } from './command';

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

export const PROCESS_COMMANDS: readonly Command[] = [forceStop, ps, dumpProcesses];
