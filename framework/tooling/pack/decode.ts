/** A file's bytes are not text in the encoding that it declares or implies. */
export class EncodingError extends Error {
  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message);
  }
}

/** Windows-1252's characters from 0x80, which some releases of Node decode as Latin-1's controls. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** What the first bytes say outranks the declaration, which editors leave as it was. */
function encodingOf(bytes: Buffer): string {
  const head = bytes.toString('latin1', 0, 200);
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(head)) return 'utf-32';
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (/^(\xff\xfe|[^\0]\0)/.test(head)) return 'utf-16le';
  if (/^(\xfe\xff|\0[^\0])/.test(head)) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1] ?? 'utf-8';
  return /^utf-?16/i.test(declared) ? 'utf-8' : declared;
}

/** An XML file's text, with `\n` for every line ending. */
export function decodeXml(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  let decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new EncodingError(`the encoding ${encoding} cannot be read; save the file as UTF-8`);
  }
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
    throw new EncodingError(
      `this line is not valid ${encoding.toUpperCase()}; save the file as UTF-8, or name its ` +
        'encoding, as in <?xml version="1.0" encoding="windows-1252"?>',
      lines.findIndex((line) => line.includes('\ufffd')) + 1,
    );
  }
  if (decoder.encoding === 'windows-1252')
    text = text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80] ?? char);
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}
