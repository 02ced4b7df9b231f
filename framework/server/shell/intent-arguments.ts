import * as v from 'valibot';
import { ComponentName } from '../../content/component-name';
import {
  ACTION_MAIN,
  ActivityFlag,
  CATEGORY_LAUNCHER,
  IntentData,
} from '../../content/intent-data';
import { Uri } from '../../content/uri';
import { Bundle } from '../../os/bundle';
import { writeParcel } from '../../os/parcel';
import { type Arguments, unknownOption, UsageError } from './command';

export const INTENT_USAGE =
  '[-n COMPONENT] [-p PACKAGE] [-a ACTION] [-d URI] [-t TYPE] [-c CATEGORY] [-f FLAGS] ' +
  '[--es|--ei|--el|--ef|--ez|--eu|--esa|--eia KEY VALUE] [--activity-FLAG] [COMPONENT|PACKAGE|URI]';

/** How each kind of extra reads its value. */
const EXTRAS: Partial<Record<string, (args: Arguments) => unknown>> = {
  '-e': (args) => args.required('value'),
  '--es': (args) => args.required('value'),
  '--esn': () => null,
  '--ei': (args) => args.integer('value'),
  '--el': (args) => args.integer('value'),
  '--ef': (args) => toNumber(args.required('value')),
  '--ez': (args) =>
    ['true', 't', '1'].includes(args.oneOf('value', ['true', 't', '1', 'false', 'f', '0'])),
  '--eu': (args) => Uri.parse(args.required('value')),
  '--esa': (args) =>
    args
      .required('value')
      .split(/(?<!\\),/)
      .map((item) => item.replaceAll('\\,', ',')),
  '--eia': (args) => args.required('value').split(',').map(toNumber),
};

const FIELDS: Partial<Record<string, 'action' | 'data' | 'type' | 'package'>> = {
  '-a': 'action',
  '-d': 'data',
  '-t': 'type',
  '-p': 'package',
};

/**
 * Reads an intent as `am` does.
 * @param ownOption takes the command's own options, and says whether it knew this one
 */
export function parseIntent(
  args: Arguments,
  ownOption: (option: string) => boolean = () => false,
): IntentData {
  const intent: v.InferOutput<typeof IntentData> = { flags: 0 };
  const extras = new Bundle();
  for (let option; (option = args.option());) {
    const field = FIELDS[option];
    const readExtra = EXTRAS[option];
    if (field) intent[field] = args.required(field);
    else if (readExtra) extras.putSerializable(args.required('key'), readExtra(args));
    else if (option === '-n') intent.component = toComponent(args.required('component'));
    else if (option === '-c') (intent.categories ??= []).push(args.required('category'));
    else if (option === '-f') intent.flags |= args.integer('flags');
    else if (option === '--user') args.required('user');
    else if (!ownOption(option)) intent.flags |= flagOf(option);
  }
  const bare = args.optional();
  args.end();
  if (!extras.isEmpty()) intent.extras = writeParcel(extras, "an intent's extras");
  const whole = { ...(bare === undefined ? {} : fromBareArgument(bare)), ...intent };
  if (Object.keys(whole).length === 1) throw new UsageError('No intent supplied');
  const checked = v.safeParse(IntentData, whole);
  if (!checked.success)
    throw new UsageError(`The intent's ${v.getDotPath(checked.issues[0])} is too long`);
  return checked.output;
}

function fromBareArgument(word: string): Partial<IntentData> {
  if (word.includes(':')) return { action: 'android.intent.action.VIEW', data: word };
  const target = word.includes('/') ? { component: toComponent(word) } : { package: word };
  return { action: ACTION_MAIN, categories: [CATEGORY_LAUNCHER], ...target };
}

function toComponent(word: string): string {
  const name = ComponentName.unflattenFromString(word);
  if (!name) throw new UsageError(`Bad component name: ${word}. Write it as package/.Class`);
  return name.flattenToString();
}

/** `--activity-clear-top` is CLEAR_TOP. */
function flagOf(option: string): number {
  const name = /^--activity-(.+)$/.exec(option)?.[1]?.toUpperCase().replaceAll('-', '_');
  const flags = new Map<unknown, number>(
    Object.entries({ ...ActivityFlag, CLEAR_WHEN_TASK_RESET: ActivityFlag.NEW_DOCUMENT }),
  );
  const flag = flags.get(name);
  if (flag === undefined) throw unknownOption(option);
  return flag;
}

function toNumber(word: string): number {
  if (word.trim() === '' || Number.isNaN(Number(word)))
    throw new UsageError(`"${word}" is not a number`);
  return Number(word);
}
