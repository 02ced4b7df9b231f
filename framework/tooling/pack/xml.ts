import { readFile } from 'node:fs/promises';
import { parseXml, XmlElement as ParsedElement, XmlError } from '@rgrove/parse-xml';
import { MAX_XML_DEPTH, type XmlElement } from '../../content/res/resource-table';
import { messageOf } from '../../os/throwable';
import { decodeXml, EncodingError } from './decode';
import type { Diagnostics, Position } from './diagnostics';

/** An element as the packer reads it. Names have fixed prefixes, whatever the file used. */
export interface SourceElement extends XmlElement {
  readonly file: string;
  readonly children: readonly SourceElement[];
  /** Its own and its descendants'. */
  readonly text: string;
  readonly attributeLines: Readonly<Record<string, number>>;
}

const ANDROID_NAMESPACE = 'http://schemas.android.com/apk/res/android';
const TOO_DEEP = `elements are nested more than ${MAX_XML_DEPTH} deep, which is the limit`;

/** The fixed prefix for a namespace. Null for one that only other tools read. */
function prefixOf(uri: string): string | null {
  if (uri === ANDROID_NAMESPACE) return 'android';
  if (uri === 'http://schemas.android.com/aapt') return 'aapt';
  return /^http:\/\/schemas\.android\.com\/apk\/res(-auto$|\/)/.test(uri) ? 'app' : null;
}

/** Where an attribute is written. */
export function positionOf(element: SourceElement, attribute: string): Position {
  return { file: element.file, line: element.attributeLines[attribute] ?? element.line };
}

export function childrenOf(element: SourceElement | undefined, tag: string): SourceElement[] {
  return element?.children.filter((child) => child.tag === tag) ?? [];
}

/** A file's root element. Undefined, with an error reported, if it is not well-formed. */
export async function readXml(
  file: string,
  diagnostics: Diagnostics,
): Promise<SourceElement | undefined> {
  try {
    return parse(file, decodeXml(await readFile(file)), diagnostics);
  } catch (error) {
    const line = error instanceof XmlError || error instanceof EncodingError ? error.line : 1;
    // The parser recurses, so it runs out of stack on a file that is deep enough.
    const message =
      error instanceof RangeError ? TOO_DEEP : messageOf(error).replace(/ \(line .*/s, '');
    diagnostics.error(
      { file, line },
      error instanceof XmlError ? `malformed XML: ${message}` : message,
    );
    return undefined;
  }
}

function parse(file: string, source: string, diagnostics: Diagnostics): SourceElement {
  if (source.trim() === '') throw new Error('the file is empty; fill it in, or delete it');
  // Elements and attributes are visited in order, so lines are counted in one pass.
  let [counted, line] = [0, 1];
  const lineAt = (offset: number): number => {
    for (; counted < offset; counted++) if (source[counted] === '\n') line++;
    return line;
  };

  const convert = (
    element: ParsedElement,
    outer: ReadonlyMap<string, string>,
    depth: number,
  ): SourceElement => {
    const position = { file, line: lineAt(element.start) };
    const namespaces = new Map(outer);
    for (const [name, uri] of Object.entries(element.attributes)) {
      if (!name.startsWith('xmlns:')) continue;
      namespaces.set(name.slice('xmlns:'.length), uri);
      if (name === 'xmlns:android' && uri !== ANDROID_NAMESPACE)
        diagnostics.error(position, `xmlns:android must be "${ANDROID_NAMESPACE}", not "${uri}"`);
    }
    const fixedName = (name: string, at: Position): string | null => {
      const [prefix = '', local] = name.split(':');
      if (prefix === 'xmlns' || prefix === 'xml') return null;
      if (local === undefined) return name;
      const uri = namespaces.get(prefix);
      if (uri === undefined) {
        const example = { android: ANDROID_NAMESPACE, tools: 'http://schemas.android.com/tools' }[
          prefix
        ];
        diagnostics.error(
          at,
          `the prefix of ${name} is not declared; add xmlns:${prefix}="${example ?? 'http://schemas.android.com/apk/res-auto'}" to the root element`,
        );
        // It is said once, for the first use in this element and all within it.
        namespaces.set(prefix, example ?? '');
      }
      const fixed = prefixOf(namespaces.get(prefix) ?? '');
      return fixed && `${fixed}:${local}`;
    };

    const attributes: Record<string, string> = {};
    const attributeLines: Record<string, number> = {};
    const written = /(\s+)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
    written.lastIndex = element.start + 1 + element.name.length;
    for (let match; (match = written.exec(source));) {
      const [, gap = '', name = ''] = match;
      const at = { file, line: lineAt(match.index + gap.length) };
      const fixed = fixedName(name, at);
      if (fixed === null) continue;
      attributes[fixed] = element.attributes[name] ?? '';
      attributeLines[fixed] = at.line;
    }
    let children = element.children.filter((child) => child instanceof ParsedElement);
    if (depth === MAX_XML_DEPTH && children[0]) {
      diagnostics.error({ file, line: lineAt(children[0].start) }, TOO_DEEP);
      children = [];
    }
    return {
      ...position,
      tag: fixedName(element.name, position) ?? element.name,
      attributes,
      attributeLines,
      children: children.map((child) => convert(child, namespaces, depth + 1)),
      get text() {
        return element.text;
      },
    };
  };

  // Strings files sometimes declare entities. They are plain text here: none is fetched or expanded further.
  const declarations = source.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])(.{0,1000}?)\2\s*>/gs);
  const entities = new Map([...declarations].map(([, name, , text]) => [`&${name};`, text]));
  // Blank lines before the declaration are a slip of pasting, and mean nothing.
  source = source.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');
  const { root } = parseXml(source, {
    includeOffsets: true,
    resolveUndefinedEntity: (entity) => entities.get(entity),
  });
  return convert(root as ParsedElement, new Map(), 1);
}
