import { PATH_DATA } from '../../content/res/drawable-spec';
import { bareName, type XmlElement } from '../../content/res/resource-table';
import { DIRECTIVE_TAGS, isBuiltInTag, VIEW_TAGS } from '../../protocol/view/tags';
import { checkAttributeValue } from './attribute-values';
import { type AppSources, type ClassReference, findSource } from './bundle';
import { didYouMean } from './diagnostics';
import type { Symbols } from './symbols';
import { ANDROID_ATTRIBUTES, expand, LIBRARY_VIEW_ATTRIBUTES } from './view-attributes';
import { positionOf, type SourceElement } from './xml';

const DRAWABLE_TAGS = expand(
  'vector shape selector layer-list ripple inset adaptive-icon bitmap nine-patch color',
);
const DATA_BINDING = /^@=?\{/;

/** A file that is one resource, such as a layout, a menu or a drawable. */
export interface XmlResource {
  readonly type: string;
  readonly name: string;
  readonly qualifiers: string;
  readonly root: SourceElement;
}

/** Compiles a file, and any resources that it holds in `<aapt:attr>`. */
export function compileXmlResource(resource: XmlResource, symbols: Symbols): void {
  const { type, name, qualifiers } = resource;
  const { diagnostics } = symbols;
  let inlined = 0;
  const compile = (element: SourceElement): XmlElement => {
    const attributes: Record<string, string> = {};
    for (const [attribute, raw] of Object.entries(element.attributes)) {
      if (DATA_BINDING.test(raw)) continue;
      const at = positionOf(element, attribute);
      const value =
        /text|hint|title|digits/i.test(attribute) && !/size|color/i.test(attribute)
          ? raw
          : raw.trim();
      attributes[attribute] = symbols.use(at, value);
      checkAttributeValue(at, attribute, value, diagnostics);
      if (attribute === 'android:pathData' && !raw.startsWith('@') && !PATH_DATA.test(raw))
        diagnostics.error(at, 'android:pathData may hold only path commands and numbers');
    }
    const children: XmlElement[] = [];
    for (const child of element.children) {
      const [content] = child.children;
      if (child.tag !== 'aapt:attr') children.push(compile(child));
      else if (content) {
        const key = `${type}/$${name}__${qualifiers}${inlined++}`;
        symbols.define(child, key, '', { kind: 'xml', root: compile(content) });
        attributes[`android:${bareName(child.attributes['name'] ?? '')}`] = `@${key}`;
      }
    }
    return { tag: element.tag, attributes, children, line: element.line };
  };

  const root = contentOf(resource);
  if (root !== resource.root)
    diagnostics.warn(
      resource.root,
      'there is no data binding, so <data> and @{…} are ignored; set those values from code',
    );
  if (type === 'menu' && root.tag !== 'menu')
    diagnostics.error(root, `the root element must be <menu>, not <${root.tag}>`);
  if ((type === 'drawable' || type === 'mipmap') && !DRAWABLE_TAGS.has(root.tag))
    diagnostics.warn(
      root,
      `<${root.tag}> is not supported, and shows only its first picture${didYouMean(root.tag, DRAWABLE_TAGS)}`,
    );
  symbols.define(root, `${type}/${name}`, qualifiers, { kind: 'xml', root: compile(root) });
}

/** The root, less the `<layout>` that data binding wraps it in. */
function contentOf({ type, root }: XmlResource): SourceElement {
  const wrapped = type === 'layout' && root.tag === 'layout';
  return (wrapped && root.children.find(({ tag }) => tag !== 'data')) || root;
}

/**
 * Warns of unknown tags and attributes in a layout or a menu, once all names have been declared.
 * @returns the app's own view classes that it names
 */
export function checkViews(
  resource: XmlResource,
  symbols: Symbols,
  sources: AppSources,
): ClassReference[] {
  const { diagnostics } = symbols;
  const classes: ClassReference[] = [];
  const visit = (element: SourceElement, parent?: SourceElement): void => {
    const { tag, file, line } = element;
    const className = tag === 'view' ? (element.attributes['class'] ?? tag) : tag;
    let known = true;
    if (tag === 'aapt:attr') return;
    if (resource.type === 'menu') {
      if (!/^(menu|item|group)$/.test(tag))
        diagnostics.warn(
          element,
          `<${tag}> has no place in a menu, and is ignored; use <item> or <group>`,
        );
    } else if (!isBuiltInTag(className) && !DIRECTIVE_TAGS.some((each) => each === className)) {
      known = findSource(className, sources) !== undefined;
      const hint = className.startsWith(`${sources.packageName}.`)
        ? `; create src/${className.slice(sources.packageName.length + 1).replaceAll('.', '/')}.ts`
        : didYouMean(className, VIEW_TAGS);
      if (known) classes.push({ file, line, className, optional: true });
      else
        diagnostics.warn(
          element,
          `the view class ${className} is unknown, and shows as a placeholder${hint}`,
        );
    }
    for (const [attribute, value] of Object.entries(element.attributes)) {
      const problem = known && !DATA_BINDING.test(value) && unknownAttribute(attribute, symbols);
      if (problem) diagnostics.warn(positionOf(element, attribute), problem);
    }
    if (resource.type === 'layout' && lacksSize(element, parent))
      diagnostics.warn(
        element,
        `<${tag}> needs android:layout_width and android:layout_height; Android would crash on it`,
      );
    for (const child of element.children) visit(child, element);
  };
  if (resource.type === 'layout' || resource.type === 'menu') visit(contentOf(resource));
  return classes;
}

/** A style may give the sizes, and tables and grids have their own. A root's matter only if it gets a parent. */
function lacksSize({ tag, attributes }: SourceElement, parent: SourceElement | undefined): boolean {
  const needsSizes = /(?:Linear|Frame|Relative|Constraint|Coordinator)Layout$|ScrollView$/;
  return (
    needsSizes.test(parent?.tag ?? '') &&
    (tag === 'view' || !DIRECTIVE_TAGS.some((each) => each === tag)) &&
    !('style' in attributes) &&
    !('android:layout_width' in attributes && 'android:layout_height' in attributes)
  );
}

function unknownAttribute(attribute: string, symbols: Symbols): string | undefined {
  const name = bareName(attribute);
  const message = `the attribute ${attribute} is unknown, and is ignored`;
  if (name === attribute)
    return /^(style|class|layout)$/.test(name)
      ? undefined
      : message + didYouMean(name, ANDROID_ATTRIBUTES, 'android:');
  if (attribute.startsWith('android:'))
    return ANDROID_ATTRIBUTES.has(name)
      ? undefined
      : message + didYouMean(name, ANDROID_ATTRIBUTES, 'android:');
  if (LIBRARY_VIEW_ATTRIBUTES.has(name) || symbols.has(`attr/${name}`)) return undefined;
  return (
    message + didYouMean(name, [...LIBRARY_VIEW_ATTRIBUTES, ...symbols.namesOf('attr')], 'app:')
  );
}
