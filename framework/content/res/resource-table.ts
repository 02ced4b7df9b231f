import * as v from 'valibot';

// In all text here, `@type/name` and `@android:type/name` refer to a resource and `?name` to a
// theme's attribute. Literal text that starts with `@`, `?` or `\` has a `\` put before it.

/**
 * An element of a compiled XML resource. Attribute names have a fixed prefix whatever the file
 * used: `android:text`, `app:layout_x`, or none, as in `style`.
 */
export interface XmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlElement[];
  readonly line: number;
}

/** How deeply the elements of one XML file may nest. */
export const MAX_XML_DEPTH = 100;

const Texts = v.record(v.string(), v.string());

const elementAt = (depth: number): v.GenericSchema<XmlElement> =>
  v.object({
    tag: v.string(),
    attributes: Texts,
    children: v.array(
      depth < MAX_XML_DEPTH
        ? elementAt(depth + 1)
        : v.never(`XML is nested more than ${MAX_XML_DEPTH} deep`),
    ),
    line: v.number(),
  });
let rootElement: v.GenericSchema<XmlElement> | undefined;

export const ResourceValue = v.variant('kind', [
  /** A string, colour, dimension or the like, or a reference to another. */
  v.object({ kind: v.literal('text'), text: v.string() }),
  v.object({ kind: v.literal('xml'), root: v.lazy(() => (rootElement ??= elementAt(1))) }),
  v.object({ kind: v.literal('style'), parent: v.optional(v.string()), items: Texts }),
  v.object({ kind: v.literal('array'), items: v.array(v.string()) }),
  v.object({ kind: v.literal('plurals'), items: Texts }),
  /** The values of a custom attribute's `<enum>` or `<flag>` names. */
  v.object({ kind: v.literal('attr'), symbols: v.record(v.string(), v.number()) }),
  /** A file in the package, with its size in pixels. */
  v.object({ kind: v.literal('bitmap'), path: v.string(), width: v.number(), height: v.number() }),
  v.object({ kind: v.literal('raw'), base64: v.string() }),
]);
export type ResourceValue = v.InferOutput<typeof ResourceValue>;

/** A package's compiled `res/`, by `type/name`. */
export const ResourceTable = v.record(
  v.string(),
  v.object({
    id: v.number(),
    values: v.array(v.object({ qualifiers: v.string(), value: ResourceValue })),
  }),
);
export type ResourceTable = v.InferOutput<typeof ResourceTable>;

/** An attribute's name without its `android:` or `app:`. */
export function bareName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
