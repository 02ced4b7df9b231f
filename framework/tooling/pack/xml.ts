import { readFile } from 'node:fs/promises';
import { parseXml, XmlElement as ParsedElement, XmlError } from '@rgrove/parse-xml';
import type { XmlElement } from '../../content/res/resource-table';
import { PackError } from './diagnostics';

/** An element as the packer reads it. Attributes have fixed prefixes, whatever the file used. */
export interface SourceElement extends XmlElement {
  readonly file: string;
  readonly children: readonly SourceElement[];
  readonly text: string;
}

const PREFIXES: Partial<Record<string, string>> = {
  'http://schemas.android.com/apk/res/android': 'android',
  'http://schemas.android.com/apk/res-auto': 'app',
};

/** @throws PackError if the file is not well-formed */
export async function readXml(file: string): Promise<SourceElement> {
  const source = await readFile(file, 'utf8');
  const convert = (element: ParsedElement, outer: Record<string, string>): SourceElement => {
    const namespaces = { ...outer };
    for (const [name, uri] of Object.entries(element.attributes)) {
      if (name.startsWith('xmlns:')) namespaces[name.slice('xmlns:'.length)] = uri;
    }
    const attributes = Object.entries(element.attributes).flatMap(([name, value]) => {
      const [prefix = '', local] = name.split(':');
      if (local === undefined) return [[name, value] as const];
      const known = PREFIXES[namespaces[prefix] ?? ''];
      return known ? [[`${known}:${local}`, value] as const] : [];
    });
    return {
      file,
      tag: element.name,
      line: source.slice(0, element.start).split('\n').length,
      attributes: Object.fromEntries(attributes),
      children: element.children
        .filter((child) => child instanceof ParsedElement)
        .map((child) => convert(child, namespaces)),
      text: element.text,
    };
  };
  try {
    return convert(parseXml(source, { includeOffsets: true }).root as ParsedElement, {});
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new PackError([
      { file, line: error.line, message: error.message.replace(/ \(line .*/s, '') },
    ]);
  }
}
