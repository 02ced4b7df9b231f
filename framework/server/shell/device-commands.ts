import { KeyCode } from '../../protocol/display';
import { type SettingKey, SETTINGS_NAMESPACES } from '../../protocol/settings';
import { type Arguments, type Command, UsageError } from './command';

const KEYS = new Map<string, number>(
  Object.entries({ ...KeyCode, ENTER: 66, ESCAPE: 111, VOLUME_UP: 24, VOLUME_DOWN: 25 }),
);

const keyEvent: Command = {
  name: 'input keyevent',
  usage: 'KEY...',
  summary: 'Presses keys: BACK, HOME, APP_SWITCH or MENU, with or without KEYCODE_, or numbers.',
  run(args, { wm }) {
    const codes = [args.required('key'), ...args.rest()].map((word) => {
      const code = /^\d{1,3}$/.test(word)
        ? Number(word)
        : KEYS.get(word.toUpperCase().replace(/^KEYCODE_/, ''));
      if (code === undefined) throw new UsageError(`Unknown key: ${word}`);
      return code;
    });
    for (const code of codes) wm.input.injectKey(code);
  },
};

const userRotation: Command = {
  name: 'wm user-rotation',
  usage: '[lock 0|1|2|3 | free]',
  summary: 'Turns the screen by so many quarter turns, or back. Alone, prints the rotation.',
  run(args, { settings }) {
    const [mode, turns = '0', extra] = args.rest();
    if (mode === undefined) return [`lock ${settings.read('system/user_rotation')}`];
    if ((mode !== 'lock' && mode !== 'free') || extra)
      throw new UsageError(`Unknown argument: ${extra ?? mode}`);
    settings.put('system/user_rotation', mode === 'lock' ? turns : null);
  },
};

const NIGHT_MODES = ['auto', 'no', 'yes'];

const nightMode: Command = {
  name: 'cmd uimode night',
  usage: '[yes|no|auto]',
  summary: 'Sets or prints the dark theme. auto follows the browser.',
  run(args, { settings }) {
    const mode = args.optional();
    args.end();
    if (mode !== undefined && !NIGHT_MODES.includes(mode))
      throw new UsageError(`mode must be yes, no or auto, not "${mode}"`);
    if (mode !== undefined) settings.put('secure/ui_night_mode', String(NIGHT_MODES.indexOf(mode)));
    return [`Night mode: ${NIGHT_MODES[settings.read('secure/ui_night_mode')]}`];
  },
};

function keyOf(args: Arguments): SettingKey {
  return `${args.oneOf('namespace', SETTINGS_NAMESPACES)}/${args.required('name')}`;
}

const settingsCommands: Command[] = [
  {
    name: 'settings put',
    usage: 'global|system|secure NAME VALUE',
    summary:
      'Changes a setting, such as "global always_finish_activities 1" or "system font_scale 1.3".',
    run: (args, { settings }) => settings.put(keyOf(args), args.last('value')),
  },
  {
    name: 'settings get',
    usage: 'global|system|secure NAME',
    summary: 'Prints a setting, or null if it has never been set.',
    run: (args, { settings }) => [String(settings.get(keyOf(args)))],
  },
  {
    name: 'settings delete',
    usage: 'global|system|secure NAME',
    summary: 'Puts a setting back to its default.',
    run: (args, { settings }) => settings.put(keyOf(args), null),
  },
];

const listServices: Command = {
  name: 'service list',
  usage: '',
  summary: 'Lists the services that apps can call.',
  run(_args, { serviceManager }) {
    const names = serviceManager.listServices();
    return [`Found ${names.length} services:`, ...names.map((name, index) => `${index}\t${name}`)];
  },
};

export const DEVICE_COMMANDS: readonly Command[] = [
  keyEvent,
  userRotation,
  nightMode,
  ...settingsCommands,
  listServices,
];
