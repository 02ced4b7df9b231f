import { readdir } from 'node:fs/promises';
import path from 'node:path';
import type { ResourceTable, ResourceValue, XmlElement } from '../../content/res/resource-table';
import { readXml, type SourceElement } from './xml';

/** Compiles an app's `res/`, if it has one. */
export async function compileResources(directory: string): Promise<ResourceTable> {
  const values = new Map<string, ResourceTable[string]['values']>();
  const add = (key: string, qualifiers: string, value: ResourceValue): void =>
    void values.set(key, [...(values.get(key) ?? []), { qualifiers, value }]);
  const strip = ({ tag, attributes, children, line }: SourceElement): XmlElement => {
    for (const value of Object.values(attributes))
      if (value.startsWith('@+id/')) values.set(value.slice(2), []);
    return { tag, attributes, line, children: children.map(strip) };
  };

  const files = await readdir(directory, { recursive: true }).catch(() => []);
  for (const file of files.filter((name) => name.endsWith('.xml')).sort()) {
    const [type = '', ...rest] = path.dirname(file).split('-');
    const qualifiers = rest.join('-');
    const root = await readXml(path.join(directory, file));
    if (type !== 'values') {
      add(`${type}/${path.basename(file, '.xml')}`, qualifiers, { kind: 'xml', root: strip(root) });
      continue;
    }
    for (const { tag, attributes, children, text } of root.children) {
      const parent = attributes['parent']?.replace(/^(?!@)/, '@style/');
      const items = Object.fromEntries(
        children.map((item) => [item.attributes['name'] ?? '', item.text]),
      );
      add(
        `${tag}/${attributes['name']}`,
        qualifiers,
        tag === 'style' ? { kind: 'style', parent, items } : { kind: 'text', text },
      );
    }
  }
  return Object.fromEntries(
    [...values.keys()]
      .sort()
      .map((key, index) => [key, { id: 0x7f010000 + index, values: values.get(key) ?? [] }]),
  );
}

/** The source of `gen/R.ts`. */
export function generateR(table: ResourceTable): string {
  const types: Record<string, Record<string, number>> = {};
  for (const [key, { id }] of Object.entries(table)) {
    const [type = '', name = ''] = key.split('/');
    (types[type] ??= {})[name.replaceAll('.', '_')] = id;
  }
  return `// Generated from res/ by Tabdroid. Do not edit.\nexport const R = ${JSON.stringify(types, null, 2)} as const;\n`;
}
