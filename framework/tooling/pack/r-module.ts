import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plugin } from 'rolldown';
import { LIBRARY_ATTRIBUTES } from '../../content/res/platform';
import { bareName, type ResourceTable } from '../../content/res/resource-table';
import { type Diagnostics, didYouMean } from './diagnostics';

/** The fields of `R`, by type and name. */
export type RFields = ReadonlyMap<string, ReadonlyMap<string, number | readonly number[]>>;

export function fieldsOf(
  table: ResourceTable,
  styleables: ReadonlyMap<string, readonly string[]>,
): RFields {
  const fields = new Map([
    ['attr', new Map<string, number | number[]>(Object.entries(LIBRARY_ATTRIBUTES))],
  ]);
  const add = (type: string, name: string, value: number | number[]): void => {
    fields.set(type, (fields.get(type) ?? new Map()).set(name.replace(/[.:-]/g, '_'), value));
  };
  for (const [key, { id }] of Object.entries(table)) {
    const [type = '', name = ''] = key.split('/');
    if (!name.startsWith('$')) add(type, name, id);
  }
  for (const [name, attributes] of styleables) {
    add(
      'styleable',
      name,
      attributes.map((attribute) => table[`attr/${bareName(attribute)}`]?.id ?? 0),
    );
    attributes.forEach((attribute, index) => add('styleable', `${name}_${attribute}`, index));
  }
  return fields;
}

/** The source of `gen/R.ts`. Ids are typed as numbers, so that a variable can hold one and then another. */
export function generateR(fields: RFields): string {
  const literal = (id: number): string =>
    id > 0xffff ? `0x${id.toString(16).padStart(8, '0')}` : String(id);
  const lines = [...fields].flatMap(([type, names]) => [
    `  ${type}: {`,
    ...[...names].map(([name, value]) => {
      const key = /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
      return `    ${key}: ${typeof value === 'number' ? `${literal(value)} as number` : `[${value.map(literal).join(', ')}]`},`;
    }),
    '  },',
  ]);
  return [
    '// Generated from res/ by Tabdroid. Do not edit.',
    'export const R = {',
    ...lines,
    '} as const;\n',
  ].join('\n');
}

/** Writes `gen/R.ts` for editors and `tsc`. Packing does not need it, so a read-only folder will do. */
export async function writeR(
  directory: string,
  fields: RFields,
  diagnostics: Diagnostics,
): Promise<void> {
  const file = path.join(directory, 'gen', 'R.ts');
  const text = generateR(fields);
  // An unchanged file is left alone, so that nothing that watches it wakes.
  if ((await readFile(file, 'utf8').catch(() => null)) === text) return;
  try {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, text);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    diagnostics.warn(
      { file, line: 1 },
      `this cannot be written (${code}), so editors will not know R; the package is not affected`,
    );
  }
}

/** Gives the bundler `gen/R` from memory, and warns of names that it lacks, as no compiler may have run. */
export function rModule(directory: string, fields: RFields, diagnostics: Diagnostics): Plugin {
  const file = path.join(directory, 'gen', 'R.ts');
  return {
    name: 'tabdroid:r',
    resolveId: {
      filter: { id: /(^|\/)gen\/R(\.[jt]s)?$/ },
      handler: (source, importer = '') =>
        path.resolve(path.dirname(importer), source, '..') === path.dirname(file) ? file : null,
    },
    load: { filter: { id: /R\.ts$/ }, handler: (id) => (id === file ? generateR(fields) : null) },
    transform: {
      filter: { code: /gen\/R\b/ },
      handler(code, id) {
        const blanked = code.replace(/\/\/.*|\/\*[^]*?\*\/|(['"])(?:\\.|(?!\1).)*\1/g, (text) =>
          text.replace(/./g, ' '),
        );
        for (const match of blanked.matchAll(/(?<![\w$.])R\.(\w+)\.(\w+)/g)) {
          const [written, type = '', name = ''] = match;
          if (fields.get(type)?.has(name)) continue;
          const hint = didYouMean(name, fields.get(type)?.keys() ?? [], `R.${type}.`);
          const line = code.slice(0, match.index).split('\n').length;
          diagnostics.warn({ file: id, line }, `${written} is not a resource${hint}`);
        }
      },
    },
  };
}
