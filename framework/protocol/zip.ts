import { Inflate, strFromU8 } from 'fflate';

// fflate's own unzip believes the sizes that an archive states and checks no checksums. A package
// may come from anywhere, so its directory is read here, and fflate only inflates.

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];
/** Deflate expands about a thousand times at most, so a step gives no more than 16 MB. */
const STEP = 16_384;

/** An entry of a zip archive. */
export interface ZipEntry {
  readonly name: string;
  /** What the archive says. `read` never gives more. */
  readonly size: number;
  read(): Uint8Array;
}

/** Lists an archive's entries, and unpacks none. */
export function listZip(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (end >= 0 && long(end) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw new Error('it is not a zip archive, or has been cut short');

  let next = long(end + 16);
  return Array.from({ length: short(end + 10) }, () => {
    const at = next;
    if (at + 46 > end || long(at) !== DIRECTORY_ENTRY) throw new Error('its directory is damaged');
    const [method, checksum, packedSize, size] = [
      short(at + 10),
      long(at + 16),
      long(at + 20),
      long(at + 24),
    ];
    const name = strFromU8(bytes.subarray(at + 46, at + 46 + short(at + 28)));
    next += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    const read = (): Uint8Array => {
      const header = long(at + 42);
      const start = header + 30 + short(header + 26) + short(header + 28);
      const packed = bytes.subarray(start, start + packedSize);
      // Entries may share their bytes, so each must cost no more to read than its stated size allows.
      const sound = packedSize <= size * 2 + 64 && (method === STORED || method === DEFLATED);
      const data = !sound
        ? null
        : method === STORED
          ? new Uint8Array(packed)
          : inflate(packed, size);
      if (data?.length === size && crc32(data) === checksum) return data;
      throw new Error(`its ${name} is damaged`);
    };
    return { name, size, read };
  });
}

/** Null as soon as the data turns out to be longer than `size`. */
function inflate(packed: Uint8Array, size: number): Uint8Array | null {
  const data = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    if (length + chunk.length <= size) data.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < packed.length && length <= size; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return length === size ? data : null;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value & 1 ? 0xedb88320 : 0) ^ (value >>> 1);
  return value;
});

function crc32(data: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < data.length; at++)
    crc = (CRC_TABLE[(crc ^ (data[at] as number)) & 0xff] as number) ^ (crc >>> 8);
  return ~crc >>> 0;
}
