import type { TypedArray } from '../../content/res/typed-array';
import { ENTER_KEYS, type FieldType } from '../../protocol/view/widgets';

/** What a field holds: one class, with a variation and flags, combined with `|`. */
export class InputType {
  static readonly TYPE_NULL = 0;
  static readonly TYPE_MASK_CLASS = 0xf;
  static readonly TYPE_MASK_VARIATION = 0xff0;
  static readonly TYPE_CLASS_TEXT = 1;
  static readonly TYPE_CLASS_NUMBER = 2;
  static readonly TYPE_CLASS_PHONE = 3;
  static readonly TYPE_CLASS_DATETIME = 4;
  static readonly TYPE_TEXT_VARIATION_NORMAL = 0;
  static readonly TYPE_TEXT_VARIATION_URI = 0x10;
  static readonly TYPE_TEXT_VARIATION_EMAIL_ADDRESS = 0x20;
  static readonly TYPE_TEXT_VARIATION_PERSON_NAME = 0x60;
  static readonly TYPE_TEXT_VARIATION_PASSWORD = 0x80;
  static readonly TYPE_TEXT_VARIATION_VISIBLE_PASSWORD = 0x90;
  static readonly TYPE_TEXT_FLAG_CAP_CHARACTERS = 0x1000;
  static readonly TYPE_TEXT_FLAG_CAP_WORDS = 0x2000;
  static readonly TYPE_TEXT_FLAG_CAP_SENTENCES = 0x4000;
  static readonly TYPE_TEXT_FLAG_MULTI_LINE = 0x20000;
  static readonly TYPE_TEXT_FLAG_NO_SUGGESTIONS = 0x80000;
  static readonly TYPE_NUMBER_VARIATION_PASSWORD = 0x10;
  static readonly TYPE_NUMBER_FLAG_SIGNED = 0x1000;
  static readonly TYPE_NUMBER_FLAG_DECIMAL = 0x2000;

  /** @internal */
  protected constructor() {}
}

/** The actions that a field's Enter key may stand for. */
export class EditorInfo extends InputType {
  static readonly IME_NULL = 0;
  static readonly IME_ACTION_UNSPECIFIED = 0;
  static readonly IME_ACTION_NONE = 1;
  static readonly IME_ACTION_GO = 2;
  static readonly IME_ACTION_SEARCH = 3;
  static readonly IME_ACTION_SEND = 4;
  static readonly IME_ACTION_NEXT = 5;
  static readonly IME_ACTION_DONE = 6;
  static readonly IME_ACTION_PREVIOUS = 7;
  static readonly IME_MASK_ACTION = 0xff;
}

/** The words of `android:inputType`. Any other is plain text. */
const INPUT_TYPES: Partial<Record<string, number>> = {
  textUri: 0x11,
  textEmailAddress: 0x21,
  textPersonName: 0x61,
  textPassword: 0x81,
  textVisiblePassword: 0x91,
  textWebEmailAddress: 0xd1,
  textWebPassword: 0xe1,
  textCapCharacters: 0x1001,
  textCapWords: 0x2001,
  textCapSentences: 0x4001,
  textMultiLine: 0x20001,
  textNoSuggestions: 0x80001,
  number: 0x2,
  numberPassword: 0x12,
  numberSigned: 0x1002,
  numberDecimal: 0x2002,
  phone: 0x3,
  datetime: 0x4,
  date: 0x14,
  time: 0x24,
};

/** @internal Null if it is not given. */
export function readInputType(a: TypedArray): number | null {
  const words = a.getString('inputType')?.split('|');
  return words?.reduce((type, word) => type | (INPUT_TYPES[word.trim()] ?? 1), 0) ?? null;
}

/** @internal */
export function readImeAction(a: TypedArray): number {
  const name = /action(\w+)/.exec(a.getString('imeOptions') ?? '')?.[1]?.toLowerCase();
  return name === 'none' ? 1 : ENTER_KEYS.findIndex((key) => key === name) + 1;
}

/** @internal An input type and an action, in the browser's terms. */
export function fieldTypeOf(type: number, action: number, digits: string | null): FieldType {
  const has = (flag: number): boolean => (type & flag) !== 0;
  const is = (...types: number[]): boolean => types.includes(type & 0xfff);
  const kind = type & InputType.TYPE_MASK_CLASS;
  const isText = kind <= InputType.TYPE_CLASS_TEXT;
  const field: FieldType = {
    multiLine: isText && has(InputType.TYPE_TEXT_FLAG_MULTI_LINE) && !is(0x81, 0xe1),
    password: is(0x81, 0xe1, 0x12),
    keyboard:
      kind === InputType.TYPE_CLASS_PHONE
        ? 'tel'
        : is(0x11)
          ? 'url'
          : is(0x21, 0xd1)
            ? 'email'
            : 'text',
    capitalize: 'none',
    suggestions: isText && !has(InputType.TYPE_TEXT_FLAG_NO_SUGGESTIONS) && !is(0x11, 0x21, 0x91),
    enterKey: ENTER_KEYS[action - 1] ?? 'enter',
    accepts: digits,
  };
  if (kind === InputType.TYPE_CLASS_NUMBER) {
    const sign = has(InputType.TYPE_NUMBER_FLAG_SIGNED) ? '+-' : '';
    const point = has(InputType.TYPE_NUMBER_FLAG_DECIMAL) ? '.' : '';
    const accepts = digits ?? `0123456789${sign}${point}`;
    return { ...field, keyboard: point ? 'decimal' : 'numeric', accepts };
  }
  if (has(InputType.TYPE_TEXT_FLAG_CAP_CHARACTERS)) return { ...field, capitalize: 'characters' };
  if (has(InputType.TYPE_TEXT_FLAG_CAP_WORDS)) return { ...field, capitalize: 'words' };
  return has(InputType.TYPE_TEXT_FLAG_CAP_SENTENCES)
    ? { ...field, capitalize: 'sentences' }
    : field;
}
