import { RuntimeException } from '../../os/exceptions';
import { Color } from './color';
import { Configuration, type ConfigurationData } from './configuration';
import { ColorDrawable, type Drawable } from './drawable';
import type { ResourceTable, ResourceValue, XmlElement } from './resource-table';
import { Theme } from './theme';

/** An id names no resource, or one of another kind. */
export class NotFoundException extends RuntimeException {
  override name = 'Resources$NotFoundException';
}

const MAX_REFERENCE_DEPTH = 20;

/** A package's resources, as one configuration selects them. */
export class Resources {
  readonly #table: ResourceTable;
  /** @internal */
  readonly packageName: string;
  /** @internal */
  configuration: ConfigurationData;

  /** @internal */
  constructor(packageName: string, table: ResourceTable, configuration: ConfigurationData) {
    this.packageName = packageName;
    this.#table = table;
    this.configuration = configuration;
  }

  getConfiguration(): Configuration {
    return new Configuration(this.configuration);
  }

  getString(id: number, ..._formatArgs: unknown[]): string {
    return this.resolveText(this.referenceOf(id));
  }

  getColor(id: number, _theme: Theme | null = null): number {
    return Color.parseColor(this.getString(id));
  }

  getDrawable(id: number, theme: Theme | null = null): Drawable {
    return new ColorDrawable(this.getColor(id, theme));
  }

  /** The `main` of `R.layout.main`. */
  getResourceEntryName(id: number): string {
    return this.referenceOf(id).replace(/^.*\//, '');
  }

  /** @internal The root element of a layout or menu. */
  getXml(id: number): XmlElement {
    const value = this.lookUp(this.referenceOf(id));
    if (value?.kind === 'xml') return value.root;
    throw new NotFoundException(`${this.referenceOf(id)} is not an XML resource`);
  }

  /** @internal The theme that a manifest names, or the default one. */
  themeOf(reference: string | undefined): Theme {
    return new Theme(this, reference);
  }

  /** @internal The picture that a manifest's `android:icon` names, or the default icon. */
  iconOf(_reference: string | undefined): Drawable {
    return new ColorDrawable(Color.parseColor('#6750a4'));
  }

  /** @internal `@type/name` */
  referenceOf(id: number): string {
    const key = Object.keys(this.#table).find((each) => this.#table[each]?.id === id);
    if (key === undefined) throw new NotFoundException(`Resource ID #0x${Number(id).toString(16)}`);
    return `@${key}`;
  }

  /** @internal The id of `@type/name`, or 0. */
  idOf(reference: string): number {
    return this.#table[reference.replace(/^@\+?/, '')]?.id ?? 0;
  }

  /** @internal */
  lookUp(reference: string): ResourceValue | undefined {
    if (!reference.startsWith('@')) return undefined;
    return this.#table[reference.slice(1)]?.values.find(({ qualifiers }) => qualifiers === '')
      ?.value;
  }

  /** @internal Follows references until it reaches text, as for a manifest's label. */
  resolveText(text: string): string {
    for (let depth = 0; depth < MAX_REFERENCE_DEPTH; depth++) {
      const value = this.lookUp(text);
      if (value?.kind !== 'text') break;
      text = value.text;
    }
    return text;
  }
}
