import { describeIntent } from '../../content/intent-data';
import { type Command, CommandFailure } from '../shell/command';
import { INTENT_USAGE, parseIntent } from '../shell/intent-arguments';
import { SHELL } from '../wm/activity-task-manager-service';

function start(name: string, summary: string, foreground: boolean): Command {
  return {
    name,
    usage: INTENT_USAGE,
    summary,
    run(args, { services }) {
      const intent = parseIntent(args);
      const lines = [`Starting service: ${describeIntent(intent)}`];
      if (services.start(intent, SHELL, { foreground })) return lines;
      throw new CommandFailure('Error: Not found; no service started.', lines);
    },
  };
}

const stop: Command = {
  name: 'am stopservice',
  usage: INTENT_USAGE,
  summary: 'Stops a started service.',
  run(args, { services }) {
    const intent = parseIntent(args);
    const outcome = services.stop(intent, SHELL)
      ? 'Service stopped'
      : 'Service not stopped: was not running.';
    return [`Stopping service: ${describeIntent(intent)}`, outcome];
  },
};

const dump: Command = {
  name: 'dumpsys activity services',
  usage: '',
  summary: 'Prints the services that are started or bound, and their clients.',
  run: (_args, { services }) => [
    'ACTIVITY MANAGER SERVICES (dumpsys activity services)',
    ...services
      .all()
      .flatMap((service) => [
        `  * ServiceRecord{u0 ${service.shortName}}`,
        `    app=${String(service.process)}`,
        `    isForeground=${service.foregroundId !== null} startRequested=${service.isStarted} lastStartId=${service.lastStartId}`,
        `    restartDelay=${service.restartDelay}ms restarting=${service.cancelRestart !== null} crashCount=${service.crashCount}`,
        ...service.connections.map(
          ({ client, binding }) =>
            `    * Client ${String(client)} ${describeIntent(binding.intent)}`,
        ),
      ]),
  ],
};

export const SERVICE_COMMANDS: readonly Command[] = [
  start('am startservice', 'Starts a service.', false),
  start('am start-service', 'The same as am startservice.', false),
  start('am start-foreground-service', 'Starts a service that must call startForeground.', true),
  stop,
  dump,
];
