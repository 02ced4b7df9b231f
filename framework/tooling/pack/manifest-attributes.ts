import { DOCUMENT_LAUNCH_MODES, LAUNCH_MODES } from '../../content/pm/manifest';
import { ConfigChange } from '../../content/res/configuration';

// The attributes of a manifest that Tabdroid acts on, and how each is read.

/** Turns an attribute's text into its value, or throws what is wrong with it. */
export type Parser = (text: string, packageName: string) => unknown;

export const text: Parser = (value) => value;
export const boolean: Parser = (value) =>
  oneOf(['true', 'false'])(value.toLowerCase(), '') === 'true';
export const integer: Parser = (value) => {
  if (value !== '' && Number(value) === (Number(value) | 0)) return Number(value);
  throw new Error(`"${value}" is not a whole number`);
};
export const className: Parser = (name, pkg) => {
  if (!/^\.?[\p{L}_$][\p{L}\d_$]*(\.[\p{L}_$][\p{L}\d_$]*)*$/u.test(name))
    throw new Error(`"${name}" is not a class name; write one such as .MainActivity`);
  return name.startsWith('.') ? pkg + name : name.includes('.') ? name : `${pkg}.${name}`;
};
/** In a process name or an affinity, only a leading colon stands for the package. */
export const scoped: Parser = (name, pkg) => (name.startsWith(':') ? pkg + name : name);

function oneOf(choices: readonly string[]): Parser {
  return (value) => {
    if (choices.includes(value)) return value;
    throw new Error(`"${value}" is not one of ${choices.join(', ')}`);
  };
}

/** In the order of their values, from -1. */
const ORIENTATIONS = (
  'unspecified landscape portrait user behind sensor nosensor sensorLandscape sensorPortrait ' +
  'reverseLandscape reversePortrait fullSensor userLandscape userPortrait fullUser locked'
).split(' ');

export const LABELLED = { label: text, icon: text };
export const COMPONENT = {
  name: className,
  ...LABELLED,
  enabled: boolean,
  exported: boolean,
  permission: text,
  process: scoped,
};
export const ACTIVITY: Record<string, Parser> = {
  ...COMPONENT,
  theme: text,
  launchMode: oneOf(LAUNCH_MODES),
  documentLaunchMode: oneOf(DOCUMENT_LAUNCH_MODES),
  taskAffinity: scoped,
  parentActivityName: className,
  configChanges: (words) =>
    words
      .split('|')
      .reduce(
        (bits, word) =>
          bits | ConfigChange[oneOf(Object.keys(ConfigChange))(word.trim(), '') as 'locale'],
        0,
      ),
  screenOrientation: (word) => ORIENTATIONS.indexOf(oneOf(ORIENTATIONS)(word, '') as string) - 1,
  noHistory: boolean,
  allowTaskReparenting: boolean,
  relinquishTaskIdentity: boolean,
  clearTaskOnLaunch: boolean,
  finishOnTaskLaunch: boolean,
  excludeFromRecents: boolean,
  autoRemoveFromRecents: boolean,
  stateNotNeeded: boolean,
};
export const ALIAS = {
  name: className,
  targetActivity: className,
  parentActivityName: className,
  ...LABELLED,
  enabled: boolean,
  exported: boolean,
  permission: text,
};
export const SERVICE: Record<string, Parser> = {
  ...COMPONENT,
  stopWithTask: boolean,
  foregroundServiceType: (words) => words.split('|'),
};
export const PROVIDER: Record<string, Parser> = {
  ...COMPONENT,
  authorities: (names) => names.split(';'),
  readPermission: text,
  writePermission: text,
};
export const PERMISSION: Record<string, Parser> = {
  name: text,
  label: text,
  description: text,
  protectionLevel: (words) =>
    oneOf(['normal', 'dangerous', 'signature'])(words.replace(/(OrSystem)?(\|.*)?$/, ''), ''),
};
export const PATTERN_SUFFIXES = ['', 'Prefix', 'Pattern', 'AdvancedPattern', 'Suffix'];
