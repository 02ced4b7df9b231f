/** The width and height of a PNG, GIF, WebP or JPEG. Undefined for anything else. */
export function imageSize(bytes: Buffer): [number, number] | undefined {
  const head = bytes.toString('latin1', 0, 16);
  try {
    if (head.startsWith('\x89PNG')) return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
    if (head.startsWith('GIF8')) return [bytes.readUInt16LE(6), bytes.readUInt16LE(8)];
    if (head.startsWith('\xff\xd8\xff')) return jpegSize(bytes);
    if (head.endsWith('WEBPVP8X'))
      return [bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1];
    if (head.endsWith('WEBPVP8 '))
      return [bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff];
    if (head.endsWith('WEBPVP8L')) {
      const bits = bytes.readUInt32LE(21);
      return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
    }
  } catch {
    // The file ends before its header does.
  }
  return undefined;
}

function jpegSize(bytes: Buffer): [number, number] {
  for (let at = 2; ;) {
    const marker = bytes.readUInt8(at + 1);
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5)];
    at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
}
