import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Manifest } from '../content/pm/manifest';
import type { XmlElement } from '../content/res/resource-table';
import {
  InstallException,
  MAX_TAPK_BYTES,
  MAX_UNPACKED_BYTES,
  readTapk,
  type Tapk,
  writeTapk,
} from './tapk';

const TAPK: Tapk = {
  manifest: v.parse(Manifest, { package: 'test.app', activities: [{ name: 'test.app.Main' }] }),
  resources: {
    'string/a': { id: 1, values: [{ qualifiers: '', value: { kind: 'text', text: 'A' } }] },
  },
  code: '(function () {})',
  sourceMap: '',
  files: new Map([['res/drawable/a.png', Uint8Array.of(1, 2, 3)]]),
};
const BYTES = writeTapk(TAPK);
const withEntry = (name: string, data: Uint8Array) =>
  zipSync({ ...unzipSync(BYTES), [name]: data });

/** Rewrites the unpacked size that the directory gives for the last entry. */
function claiming(size: number, zip: Uint8Array) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(size, copy.lastIndexOf('PK\x01\x02') + 24);
  return copy;
}

function readOrRefuse(bytes: Uint8Array) {
  try {
    return readTapk(bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(InstallException);
    return null;
  }
}

test('a package reads back as it was written', () => {
  expect(readTapk(BYTES)).toEqual(TAPK);
});

test('a package that is too large is refused before it is unpacked', () => {
  expect(() => readTapk(new Uint8Array(MAX_TAPK_BYTES + 1))).toThrow(/too large: 33 MB.*32 MB/);
  expect(() => readTapk(claiming(MAX_UNPACKED_BYTES, BYTES))).toThrow(
    /unpacked package is too large/,
  );
});

test('an entry that unpacks to more than it claims is refused', () => {
  const bomb = withEntry('res/bomb', new Uint8Array(2_000_000));
  expect(() => readTapk(claiming(5000, bomb))).toThrow(/res\/bomb is damaged/);
});

test('XML may nest 100 deep and no more', () => {
  const nested = (depth: number): XmlElement => ({
    tag: 'a',
    attributes: {},
    line: 1,
    children: depth > 1 ? [nested(depth - 1)] : [],
  });
  const packed = (depth: number) =>
    writeTapk({
      ...TAPK,
      resources: {
        'layout/a': {
          id: 1,
          values: [{ qualifiers: '', value: { kind: 'xml', root: nested(depth) } }],
        },
      },
    });
  expect(readTapk(packed(100)).resources).toHaveProperty(['layout/a']);
  expect(() => readTapk(packed(101))).toThrow(/nested more than 100/);
});

test('a newer format is named', () => {
  const newer = withEntry('manifest.json', strToU8('{"format":2,"manifest":{}}'));
  expect(() => readTapk(newer)).toThrow(/its format is 2/);
});

test('arbitrary bytes and arbitrary JSON give only InstallException', () => {
  const json = fc.tuple(fc.constantFrom('manifest.json', 'resources.json'), fc.json());
  const inputs = fc.oneof(
    fc.uint8Array({ maxLength: 300 }),
    json.map(([name, text]) => withEntry(name, strToU8(text))),
  );
  fc.assert(
    fc.property(inputs, (bytes) => void readOrRefuse(bytes)),
    { seed: 5, numRuns: 300 },
  );
});

test('a damaged package is refused, or its code and resources are unharmed', () => {
  const edits = fc.array(fc.tuple(fc.nat(BYTES.length - 1), fc.nat(255)), {
    minLength: 1,
    maxLength: 4,
  });
  const cut = fc.option(fc.nat(BYTES.length), { nil: undefined, freq: 2 });
  fc.assert(
    fc.property(edits, cut, (changes, end) => {
      const bytes = BYTES.slice();
      for (const [at, value] of changes) bytes[at] = value;
      const read = readOrRefuse(bytes.subarray(0, end));
      if (read) expect({ ...read, files: TAPK.files }).toEqual(TAPK);
    }),
    { seed: 5, numRuns: 1000 },
  );
});
