import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { parseQualifiers } from '../../content/res/qualifiers';
import { didYouMean } from './diagnostics';
import { imageSize } from './image-size';
import type { Symbols } from './symbols';
import { compileValues } from './values';
import { readXml } from './xml';
import { compileXmlResource, type XmlResource } from './xml-resource';

const FOLDERS =
  'values layout drawable mipmap menu color raw xml font anim animator interpolator navigation transition'.split(
    ' ',
  );
/** What editors and file managers leave behind. */
const LITTER = /^\.|~$|^(thumbs\.db|desktop\.ini)$|\.(bak|orig|swp|tmp)$/i;

/** Compiles an app's `res/`, if it has one. Returns its layouts, menus and other XML files. */
export async function compileResources(
  directory: string,
  symbols: Symbols,
): Promise<XmlResource[]> {
  const { diagnostics } = symbols;
  const resources: XmlResource[] = [];
  for (const folder of await list(directory)) {
    const [type = '', ...rest] = folder.split('-');
    const qualifiers = rest.join('-').toLowerCase();
    for (const fileName of await list(path.join(directory, folder))) {
      const at = { file: path.join(directory, folder, fileName), line: 1 };
      const [name = '', ...extensions] = fileName.split('.');
      const isXml = extensions.at(-1)?.toLowerCase() === 'xml' && type !== 'raw';
      if (!FOLDERS.includes(type))
        diagnostics.warn(
          at,
          `res/${folder} is not a resource folder, and is ignored${didYouMean(type, FOLDERS, 'res/')}`,
        );
      else if (!parseQualifiers(qualifiers)) {
        diagnostics.error(
          at,
          `res/${folder} has a qualifier that is unknown or out of order; the order is as in ${type}-fr-rCA-sw600dp-land-night-xhdpi-v26`,
        );
      } else if (!(await stat(at.file).catch(() => null))?.isFile())
        diagnostics.warn(
          at,
          `this is not a file, and is ignored; res/${folder} cannot have folders`,
        );
      else if (type !== 'values' && !/^[a-z_]\w*$/i.test(name))
        diagnostics.error(
          at,
          `"${name}" cannot name a resource; use letters, digits and underscores, with a letter first`,
        );
      else if (isXml) {
        const root = await readXml(at.file, diagnostics);
        if (!root) symbols.incomplete = true;
        else if (type === 'values') compileValues(root, qualifiers, symbols);
        else resources.push({ type, name, qualifiers, root });
      } else await addFile(at.file, { type, name, qualifiers }, symbols);
    }
  }
  for (const resource of resources) compileXmlResource(resource, symbols);
  return resources;
}

async function list(directory: string): Promise<string[]> {
  const names = await readdir(directory).catch(() => []);
  return names.filter((name) => !LITTER.test(name)).sort();
}

async function addFile(
  file: string,
  { type, name, qualifiers }: Omit<XmlResource, 'root'>,
  symbols: Symbols,
): Promise<void> {
  const at = { file, line: 1 };
  const key = `${type}/${name}`;
  if (type === 'raw') {
    symbols.define(at, key, qualifiers, { kind: 'raw', base64: await readFile(file, 'base64') });
  } else if (type === 'drawable' || type === 'mipmap') {
    const bytes = await readFile(file);
    const [width, height = 0] = imageSize(bytes) ?? [];
    const inPackage = ['res', ...file.split(path.sep).slice(-2)].join('/');
    symbols.files.set(inPackage, bytes);
    symbols.define(at, key, qualifiers, {
      kind: 'bitmap',
      path: inPackage,
      width: width ?? 0,
      height,
    });
    if (!width || !height)
      symbols.diagnostics.error(
        at,
        'this is not a PNG, JPEG, WebP or GIF image; convert it to one, or to a <vector>',
      );
  } else if (type === 'font') {
    symbols.declare(key);
    symbols.diagnostics.warn(at, "font files are not supported, so text keeps the system's font");
  } else symbols.diagnostics.warn(at, `res/${type} holds only XML files, so this one is ignored`);
}
