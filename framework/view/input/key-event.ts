import { SystemClock } from '../../os/clock';
import type { KeyDetail } from '../../protocol/view/props';

/** A key going down or up. */
export class KeyEvent {
  static readonly ACTION_DOWN = 0;
  static readonly ACTION_UP = 1;
  static readonly META_SHIFT_ON = 0x1;
  static readonly META_ALT_ON = 0x2;
  static readonly META_CTRL_ON = 0x1000;
  static readonly META_META_ON = 0x10000;
  static readonly KEYCODE_UNKNOWN = 0;
  static readonly KEYCODE_HOME = 3;
  static readonly KEYCODE_BACK = 4;
  static readonly KEYCODE_0 = 7;
  static readonly KEYCODE_1 = 8;
  static readonly KEYCODE_2 = 9;
  static readonly KEYCODE_3 = 10;
  static readonly KEYCODE_4 = 11;
  static readonly KEYCODE_5 = 12;
  static readonly KEYCODE_6 = 13;
  static readonly KEYCODE_7 = 14;
  static readonly KEYCODE_8 = 15;
  static readonly KEYCODE_9 = 16;
  static readonly KEYCODE_DPAD_UP = 19;
  static readonly KEYCODE_DPAD_DOWN = 20;
  static readonly KEYCODE_DPAD_LEFT = 21;
  static readonly KEYCODE_DPAD_RIGHT = 22;
  static readonly KEYCODE_DPAD_CENTER = 23;
  static readonly KEYCODE_VOLUME_UP = 24;
  static readonly KEYCODE_VOLUME_DOWN = 25;
  static readonly KEYCODE_A = 29;
  static readonly KEYCODE_B = 30;
  static readonly KEYCODE_C = 31;
  static readonly KEYCODE_D = 32;
  static readonly KEYCODE_E = 33;
  static readonly KEYCODE_F = 34;
  static readonly KEYCODE_G = 35;
  static readonly KEYCODE_H = 36;
  static readonly KEYCODE_I = 37;
  static readonly KEYCODE_J = 38;
  static readonly KEYCODE_K = 39;
  static readonly KEYCODE_L = 40;
  static readonly KEYCODE_M = 41;
  static readonly KEYCODE_N = 42;
  static readonly KEYCODE_O = 43;
  static readonly KEYCODE_P = 44;
  static readonly KEYCODE_Q = 45;
  static readonly KEYCODE_R = 46;
  static readonly KEYCODE_S = 47;
  static readonly KEYCODE_T = 48;
  static readonly KEYCODE_U = 49;
  static readonly KEYCODE_V = 50;
  static readonly KEYCODE_W = 51;
  static readonly KEYCODE_X = 52;
  static readonly KEYCODE_Y = 53;
  static readonly KEYCODE_Z = 54;
  static readonly KEYCODE_COMMA = 55;
  static readonly KEYCODE_PERIOD = 56;
  static readonly KEYCODE_ALT_LEFT = 57;
  static readonly KEYCODE_ALT_RIGHT = 58;
  static readonly KEYCODE_SHIFT_LEFT = 59;
  static readonly KEYCODE_SHIFT_RIGHT = 60;
  static readonly KEYCODE_TAB = 61;
  static readonly KEYCODE_SPACE = 62;
  static readonly KEYCODE_ENTER = 66;
  static readonly KEYCODE_DEL = 67;
  static readonly KEYCODE_GRAVE = 68;
  static readonly KEYCODE_MINUS = 69;
  static readonly KEYCODE_EQUALS = 70;
  static readonly KEYCODE_LEFT_BRACKET = 71;
  static readonly KEYCODE_RIGHT_BRACKET = 72;
  static readonly KEYCODE_BACKSLASH = 73;
  static readonly KEYCODE_SEMICOLON = 74;
  static readonly KEYCODE_APOSTROPHE = 75;
  static readonly KEYCODE_SLASH = 76;
  static readonly KEYCODE_MENU = 82;
  static readonly KEYCODE_PAGE_UP = 92;
  static readonly KEYCODE_PAGE_DOWN = 93;
  static readonly KEYCODE_ESCAPE = 111;
  static readonly KEYCODE_FORWARD_DEL = 112;
  static readonly KEYCODE_CTRL_LEFT = 113;
  static readonly KEYCODE_CTRL_RIGHT = 114;
  static readonly KEYCODE_MOVE_HOME = 122;
  static readonly KEYCODE_MOVE_END = 123;
  static readonly KEYCODE_F1 = 131;
  static readonly KEYCODE_NUMPAD_0 = 144;
  static readonly KEYCODE_NUMPAD_DIVIDE = 154;
  static readonly KEYCODE_NUMPAD_MULTIPLY = 155;
  static readonly KEYCODE_NUMPAD_SUBTRACT = 156;
  static readonly KEYCODE_NUMPAD_ADD = 157;
  static readonly KEYCODE_NUMPAD_DOT = 158;
  static readonly KEYCODE_NUMPAD_ENTER = 160;
  static readonly KEYCODE_APP_SWITCH = 187;

  readonly #action: number;
  readonly #keyCode: number;
  readonly #time = SystemClock.uptimeMillis();
  #repeatCount = 0;
  #metaState = 0;
  #character = 0;

  constructor(action: number, keyCode: number) {
    this.#action = action;
    this.#keyCode = keyCode;
  }

  /** @internal */
  static from({ down, code, key, repeat, modifiers }: KeyDetail): KeyEvent {
    const event = new KeyEvent(
      down ? KeyEvent.ACTION_DOWN : KeyEvent.ACTION_UP,
      keyCodeOf(code, key),
    );
    event.#repeatCount = repeat;
    event.#metaState = MODIFIERS.reduce((state, bit, i) => (modifiers[i] ? state | bit : state), 0);
    const character = key === 'Enter' ? '\n' : key;
    event.#character = [...character].length === 1 ? (character.codePointAt(0) ?? 0) : 0;
    return event;
  }

  /** Such as `KEYCODE_ENTER`, or the number if it has no name here. */
  static keyCodeToString(keyCode: number): string {
    const isIt = ([name, code]: [string, unknown]) =>
      name.startsWith('KEYCODE_') && code === keyCode;
    return Object.entries(KeyEvent).find(isIt)?.[0] ?? String(keyCode);
  }

  getAction(): number {
    return this.#action;
  }

  getKeyCode(): number {
    return this.#keyCode;
  }

  /** How many times a held key has repeated. */
  getRepeatCount(): number {
    return this.#repeatCount;
  }

  /** The code point that the key types, or 0. */
  getUnicodeChar(): number {
    return this.#character;
  }

  getEventTime(): number {
    return this.#time;
  }

  getMetaState(): number {
    return this.#metaState;
  }

  isShiftPressed(): boolean {
    return (this.#metaState & KeyEvent.META_SHIFT_ON) !== 0;
  }

  isAltPressed(): boolean {
    return (this.#metaState & KeyEvent.META_ALT_ON) !== 0;
  }

  isCtrlPressed(): boolean {
    return (this.#metaState & KeyEvent.META_CTRL_ON) !== 0;
  }

  isMetaPressed(): boolean {
    return (this.#metaState & KeyEvent.META_META_ON) !== 0;
  }
}

const MODIFIERS = [
  KeyEvent.META_SHIFT_ON,
  KeyEvent.META_ALT_ON,
  KeyEvent.META_CTRL_ON,
  KeyEvent.META_META_ON,
];

/** By `KeyboardEvent.code`. */
const KEY_CODES: Partial<Record<string, number>> = {
  ArrowUp: KeyEvent.KEYCODE_DPAD_UP,
  ArrowDown: KeyEvent.KEYCODE_DPAD_DOWN,
  ArrowLeft: KeyEvent.KEYCODE_DPAD_LEFT,
  ArrowRight: KeyEvent.KEYCODE_DPAD_RIGHT,
  AudioVolumeUp: KeyEvent.KEYCODE_VOLUME_UP,
  AudioVolumeDown: KeyEvent.KEYCODE_VOLUME_DOWN,
  Comma: KeyEvent.KEYCODE_COMMA,
  Period: KeyEvent.KEYCODE_PERIOD,
  AltLeft: KeyEvent.KEYCODE_ALT_LEFT,
  AltRight: KeyEvent.KEYCODE_ALT_RIGHT,
  ShiftLeft: KeyEvent.KEYCODE_SHIFT_LEFT,
  ShiftRight: KeyEvent.KEYCODE_SHIFT_RIGHT,
  Tab: KeyEvent.KEYCODE_TAB,
  Space: KeyEvent.KEYCODE_SPACE,
  Enter: KeyEvent.KEYCODE_ENTER,
  Backspace: KeyEvent.KEYCODE_DEL,
  Backquote: KeyEvent.KEYCODE_GRAVE,
  Minus: KeyEvent.KEYCODE_MINUS,
  Equal: KeyEvent.KEYCODE_EQUALS,
  BracketLeft: KeyEvent.KEYCODE_LEFT_BRACKET,
  BracketRight: KeyEvent.KEYCODE_RIGHT_BRACKET,
  Backslash: KeyEvent.KEYCODE_BACKSLASH,
  Semicolon: KeyEvent.KEYCODE_SEMICOLON,
  Quote: KeyEvent.KEYCODE_APOSTROPHE,
  Slash: KeyEvent.KEYCODE_SLASH,
  ContextMenu: KeyEvent.KEYCODE_MENU,
  PageUp: KeyEvent.KEYCODE_PAGE_UP,
  PageDown: KeyEvent.KEYCODE_PAGE_DOWN,
  Delete: KeyEvent.KEYCODE_FORWARD_DEL,
  ControlLeft: KeyEvent.KEYCODE_CTRL_LEFT,
  ControlRight: KeyEvent.KEYCODE_CTRL_RIGHT,
  Home: KeyEvent.KEYCODE_MOVE_HOME,
  End: KeyEvent.KEYCODE_MOVE_END,
  NumpadDivide: KeyEvent.KEYCODE_NUMPAD_DIVIDE,
  NumpadMultiply: KeyEvent.KEYCODE_NUMPAD_MULTIPLY,
  NumpadSubtract: KeyEvent.KEYCODE_NUMPAD_SUBTRACT,
  NumpadAdd: KeyEvent.KEYCODE_NUMPAD_ADD,
  NumpadDecimal: KeyEvent.KEYCODE_NUMPAD_DOT,
  NumpadEnter: KeyEvent.KEYCODE_NUMPAD_ENTER,
};

/** Keys that are numbered in a run, by what their codes start with, and the code of number 0. */
const RUNS: Partial<Record<string, number>> = {
  Digit: KeyEvent.KEYCODE_0,
  Numpad: KeyEvent.KEYCODE_NUMPAD_0,
  F: KeyEvent.KEYCODE_F1 - 1,
};

function keyCodeOf(code: string, key: string): number {
  // A letter goes by what it types, so that it follows the keyboard's layout.
  const letter = /^[a-z]$/i.test(key) ? key : /^Key([A-Z])$/.exec(code)?.[1];
  if (letter) return KeyEvent.KEYCODE_A + parseInt(letter, 36) - 10;
  const [, run = '', number] = /^(\D+)(\d|1[0-2])$/.exec(code) ?? [];
  const first = RUNS[run];
  if (first !== undefined) return first + Number(number);
  // A soft keyboard gives no code, but names Enter and Backspace as keys.
  return KEY_CODES[code || key] ?? KeyEvent.KEYCODE_UNKNOWN;
}
