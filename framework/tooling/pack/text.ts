// Text as aapt reads it, in the form that the resource table keeps.

const REFERENCE = /^@(\+)?\*?(?:([\w.]+):)?(\+)?([a-z]+)\/(\S+)$/;
const ATTRIBUTE_REFERENCE = /^\?\*?(?:([\w.]+):)?(?:attr\/)?(?:[\w.]+:)?([\w.]+)$/;

export interface Reference {
  /** `attr` for a `?` reference. */
  readonly type: string;
  readonly name: string;
  readonly platform: boolean;
  /** `@+id/name` */
  readonly creates: boolean;
  /** As the table keeps it. */
  readonly text: string;
}

export function parseReference(raw: string): Reference | undefined {
  const [, owner, attribute] = ATTRIBUTE_REFERENCE.exec(raw.trim()) ?? [];
  if (attribute !== undefined) {
    const platform = owner === 'android' || raw.includes('android:');
    return { type: 'attr', name: attribute, platform, creates: false, text: `?${attribute}` };
  }
  const [, plus, source, innerPlus, type, written] = REFERENCE.exec(raw.trim()) ?? [];
  if (type === undefined || written === undefined) return undefined;
  const platform = source === 'android' || written.startsWith('android:');
  const name = written.replace(/^android:/, '');
  const creates = Boolean(plus ?? innerPlus) && type === 'id' && !platform;
  const text = `@${creates ? '+' : ''}${platform ? 'android:' : ''}${type}/${name}`;
  return { type, name, platform, creates, text };
}

/** Marks text that would otherwise be taken for a reference. */
function literal(text: string): string {
  return /^[@?\\]/.test(text) ? `\\${text}` : text;
}

const ESCAPE = /\\(?:u([\da-fA-F]{4})|(.?))/gs;

function unescape(text: string): string {
  return text.replace(ESCAPE, (_, code?: string, char = '') =>
    code
      ? String.fromCharCode(parseInt(code, 16))
      : char === 'n'
        ? '\n'
        : char === 't'
          ? '\t'
          : char,
  );
}

/** An attribute's value: escapes are read, and spaces and quotes stay. */
export function attributeText(raw: string): string {
  return literal(unescape(raw));
}

/** The text of a `<string>`: spaces collapse and the ends are trimmed, except within double quotes. */
export function stringText(raw: string): string {
  const parts =
    raw
      .replace(/^[ \t\n]+|(?<![\\ \t\n])[ \t\n]+$/g, '')
      .match(/\\u[\da-fA-F]{4}|\\.?|"|[ \t\n]+|[^\\" \t\n]+/gs) ?? [];
  let quoted = false;
  const text = parts.map((part) => {
    if (part !== '"') return !quoted && /^[ \t\n]/.test(part) ? ' ' : unescape(part);
    quoted = !quoted;
    return '';
  });
  return literal(text.join(''));
}
