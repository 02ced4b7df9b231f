import * as v from 'valibot';

/**
 * An element of a compiled XML resource. Attribute names have a fixed prefix whatever the file
 * used: `android:text`, `app:layout_x`, or none, as in `style`. Values are as written.
 */
export interface XmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlElement[];
  readonly line: number;
}

const XmlElement: v.GenericSchema<XmlElement> = v.object({
  tag: v.string(),
  attributes: v.record(v.string(), v.string()),
  children: v.array(v.lazy(() => XmlElement)),
  line: v.number(),
});

export const ResourceValue = v.variant('kind', [
  /** A string, colour, dimension or the like as written, or a reference to another. */
  v.object({ kind: v.literal('text'), text: v.string() }),
  v.object({ kind: v.literal('xml'), root: XmlElement }),
  v.object({
    kind: v.literal('style'),
    parent: v.optional(v.string()),
    items: v.record(v.string(), v.string()),
  }),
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
