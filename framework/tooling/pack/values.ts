import { parseHexColor } from '../../content/res/color';
import { bareName, type ResourceValue } from '../../content/res/resource-table';
import { DIMENSION, parseNumber } from '../../content/res/typed-value';
import { didYouMean } from './diagnostics';
import { RESOURCE_TYPES, type Symbols } from './symbols';
import { stringText } from './text';
import { checkAttributeValue } from './attribute-values';
import { childrenOf, type SourceElement } from './xml';

const isNumber = (text: string): boolean => text !== '' && Number.isFinite(Number(text));
const COLOR = [
  (text: string) => parseHexColor(text) !== undefined,
  '#RRGGBB or #AARRGGBB',
] as const;

/** What each simple type accepts, and how to say so. */
const FORMS: Partial<Record<string, readonly [(text: string) => boolean, string]>> = {
  color: COLOR,
  drawable: COLOR,
  dimen: [
    (text) => DIMENSION.test(text) || isNumber(text.replace(/%p?$/, '')),
    'a number with a unit, such as 16dp',
  ],
  bool: [(text) => /^(true|false)$/i.test(text), 'true or false'],
  integer: [(text) => isNumber(text) && Number.isInteger(Number(text)), 'a whole number'],
  fraction: [(text) => isNumber(text.replace(/%p?$/, '')), 'a percentage, such as 50%'],
};
const QUANTITIES = ['zero', 'one', 'two', 'few', 'many', 'other'];
const TAGS = [
  ...Object.keys(FORMS),
  ...'string string-array integer-array array plurals style attr declare-styleable item id'.split(
    ' ',
  ),
];
const IGNORED = /^(eat-comment|skip|public|public-group|java-symbol|add-resource|overlayable)$/;

/** Compiles one file of a `values` folder. */
export function compileValues(root: SourceElement, qualifiers: string, symbols: Symbols): void {
  const { diagnostics } = symbols;
  if (root.tag !== 'resources') {
    diagnostics.error(root, `the root element must be <resources>, not <${root.tag}>`);
    return;
  }
  for (const element of root.children) {
    const { tag, attributes } = element;
    const { name = '', product = 'default' } = attributes;
    if (IGNORED.test(tag) || product !== 'default') continue;
    const type = tag === 'item' ? (attributes['type'] ?? '') : tag.replace(/^\w+-array$/, 'array');
    if (!TAGS.includes(tag))
      diagnostics.warn(
        element,
        `<${tag}> is not a kind of resource, and is ignored${didYouMean(tag, TAGS)}`,
      );
    else if (!/^(android:)?[\p{L}_][\p{L}\d_.-]*$/u.test(name))
      diagnostics.error(
        element,
        `<${tag}> needs a name of letters, digits and underscores${name && `, not "${name}"`}`,
      );
    else if (tag === 'declare-styleable') {
      const members = childrenOf(element, 'attr');
      for (const member of members) declareAttribute(member, symbols);
      const names = members.flatMap((member) => member.attributes['name'] ?? []);
      symbols.styleables.set(name, [
        ...new Set([...(symbols.styleables.get(name) ?? []), ...names]),
      ]);
    } else if (!RESOURCE_TYPES.includes(type))
      diagnostics.error(
        element,
        `<item> needs a type such as type="id"${didYouMean(type, RESOURCE_TYPES)}`,
      );
    else if (type === 'attr') declareAttribute(element, symbols);
    else if (type === 'id') symbols.declare(`id/${name}`);
    else symbols.define(element, `${type}/${name}`, qualifiers, valueOf(element, type, symbols));
  }
}

function declareAttribute(element: SourceElement, symbols: Symbols): void {
  const key = `attr/${bareName(element.attributes['name'] ?? '')}`;
  symbols.declare(key);
  const entries = element.children.map(
    ({ attributes: { name = '', value = '' } }) => [name, parseNumber(value) || 0] as const,
  );
  if (entries.length > 0)
    symbols.define(element, key, '', { kind: 'attr', symbols: Object.fromEntries(entries) });
}

function valueOf(element: SourceElement, type: string, symbols: Symbols): ResourceValue {
  const { diagnostics } = symbols;
  const items = childrenOf(element, 'item');
  const textOf = (item: SourceElement): string => symbols.use(item, item.text, stringText);
  const itemsBy = (
    attribute: string,
    isValid: (name: string) => boolean,
    wanted: string,
  ): Record<string, string> =>
    Object.fromEntries(
      items.map((item) => {
        const name = item.attributes[attribute] ?? '';
        if (!isValid(name)) diagnostics.error(item, `this <item> needs ${wanted}`);
        if (type === 'style') checkAttributeValue(item, name, item.text.trim(), diagnostics);
        return [bareName(name), textOf(item)];
      }),
    );

  if (type === 'array') return { kind: 'array', items: items.map(textOf) };
  if (type === 'plurals') {
    const wanted = `a quantity, one of ${QUANTITIES.join(', ')}`;
    return {
      kind: 'plurals',
      items: itemsBy('quantity', (name) => QUANTITIES.includes(name), wanted),
    };
  }
  if (type === 'style')
    return {
      kind: 'style',
      parent: parentOf(element, symbols),
      items: itemsBy('name', Boolean, 'a name'),
    };
  const text = textOf(element);
  const [accepts, form] = FORMS[type] ?? [];
  if (accepts && !/^[@?]/.test(text) && !accepts(text))
    diagnostics.error(element, `"${text}" is not a ${type}; write ${form}`);
  return { kind: 'text', text: type === 'bool' && accepts?.(text) ? text.toLowerCase() : text };
}

/** The parent that a style names, or else the one that the dots in its own name imply. */
function parentOf(style: SourceElement, symbols: Symbols): string | undefined {
  const { name = '', parent } = style.attributes;
  if (parent === undefined)
    return name.includes('.') ? `@style/${name.slice(0, name.lastIndexOf('.'))}` : undefined;
  const [, owner = '', parentName] =
    /^@?\*?(android:)?(?:style\/)?(.*)$/s.exec(parent.trim()) ?? [];
  if (!parentName || parent === '@null') return undefined;
  return symbols.use(style, parent.startsWith('?') ? parent : `@${owner}style/${parentName}`);
}
