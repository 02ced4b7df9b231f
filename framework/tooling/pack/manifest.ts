import * as v from 'valibot';
import { PatternMatcher } from '../../content/pattern-matcher';
import { Manifest } from '../../content/pm/manifest';
import { DEFAULT_CONFIGURATION } from '../../content/res/configuration';
import { Resources } from '../../content/res/resources';
import { messageOf } from '../../os/throwable';
import type { ClassReference } from './bundle';
import type { Diagnostics } from './diagnostics';
import {
  ACTIVITY,
  ALIAS,
  boolean,
  className,
  COMPONENT,
  integer,
  LABELLED,
  type Parser,
  PATTERN_SUFFIXES,
  PERMISSION,
  PROVIDER,
  scoped,
  SERVICE,
  text,
} from './manifest-attributes';
import { checkManifest } from './manifest-check';
import type { Symbols } from './symbols';
import { childrenOf, positionOf, type SourceElement } from './xml';

type Fields = Record<string, unknown>;
type Parsers = Record<string, Parser>;

/** These stay references, to be resolved in whatever configuration the device has. */
const LATE = new Set(['label', 'description', 'icon', 'theme']);

/** Compiles AndroidManifest.xml, and lists the classes that it names. There is no manifest if it has errors. */
export function compileManifest(
  root: SourceElement,
  packageName: string,
  symbols: Symbols,
): { manifest?: Manifest; classes: ClassReference[] } {
  const { diagnostics } = symbols;
  const errorsBefore = diagnostics.errors.length;
  checkManifest(root, diagnostics);
  const reader = new ManifestReader(packageName, symbols);
  const fields = reader.manifest(root);
  const { classes } = reader;
  if (diagnostics.errors.length > errorsBefore) return { classes };
  const result = v.safeParse(Manifest, fields);
  for (const issue of result.issues ?? [])
    diagnostics.error(root, `${v.getDotPath(issue)}: ${issue.message}`);
  return { manifest: result.success ? result.output : undefined, classes };
}

class ManifestReader {
  readonly classes: ClassReference[] = [];
  readonly #diagnostics: Diagnostics;
  readonly #resources: Resources;
  /** Where each component is declared, by its kind and name. */
  readonly #declared = new Map<string, SourceElement>();

  constructor(
    private readonly packageName: string,
    private readonly symbols: Symbols,
  ) {
    this.#diagnostics = symbols.diagnostics;
    this.#resources = new Resources(packageName, symbols.toTable(), DEFAULT_CONFIGURATION);
  }

  manifest(root: SourceElement): Fields {
    const [application, second] = childrenOf(root, 'application');
    if (second) this.#diagnostics.error(second, 'a manifest has one <application>; merge the two');
    const {
      name,
      label,
      icon,
      theme,
      enabled = true,
      permission,
      process,
      ...tasks
    } = this.#read(application, {
      name: className,
      ...LABELLED,
      theme: text,
      enabled: boolean,
      permission: text,
      process: scoped,
      taskAffinity: scoped,
      allowTaskReparenting: boolean,
    });
    if (application) this.#needsClass(application, name);
    const components = (tag: string, parsers: Parsers, base: Fields = {}): Fields[] =>
      childrenOf(application, tag).map((element) => {
        const fields = this.#component(element, parsers, { permission, process, ...base }, enabled);
        this.#needsClass(element, fields['name']);
        return fields;
      });
    const activities = components('activity', ACTIVITY, tasks);
    const aliases = childrenOf(application, 'activity-alias').map((element) => {
      const own = this.#component(element, ALIAS, { permission: undefined }, enabled);
      const { targetActivity } = own;
      const target = activities.find((activity) => activity['name'] === targetActivity);
      if (!target && typeof targetActivity === 'string')
        this.#diagnostics.error(
          element,
          `android:targetActivity: no <activity> is named ${targetActivity}`,
        );
      return { ...target, ...own };
    });
    return {
      package: this.packageName,
      ...this.#read(root, { versionCode: integer, versionName: text }),
      application: { name, label, icon, theme },
      activities: [...activities, ...aliases],
      services: components('service', SERVICE).map((each) => ({
        ...each,
        foregroundServiceTypes: each['foregroundServiceType'],
      })),
      receivers: components('receiver', COMPONENT),
      providers: components('provider', PROVIDER),
      instrumentations: childrenOf(root, 'instrumentation').map((element) => {
        const fields = this.#read(
          element,
          { name: className, targetPackage: text },
          'name',
          'targetPackage',
        );
        this.#needsClass(element, fields['name']);
        return fields;
      }),
      permissions: childrenOf(root, 'permission').map((element) =>
        this.#read(element, PERMISSION, 'name'),
      ),
      usesPermissions: [
        ...this.#names(root, 'uses-permission'),
        ...this.#names(root, 'uses-permission-sdk-23'),
      ],
    };
  }

  #component(element: SourceElement, parsers: Parsers, base: Fields, appEnabled: unknown): Fields {
    const filters = childrenOf(element, 'intent-filter').map((filter) => this.#filter(filter));
    const own = this.#read(element, parsers, 'name', 'targetActivity', 'authorities');
    const key = `${element.tag.replace('-alias', '')} ${String(own['name'])}`;
    const twin = own['name'] !== undefined && this.#declared.get(key);
    if (twin)
      this.#diagnostics.error(
        element,
        `the ${key} is declared already, on line ${twin.line}; remove one`,
      );
    this.#declared.set(key, element);
    // How the support library named a parent before there was an attribute for it.
    const parent = childrenOf(element, 'meta-data').find(
      ({ attributes }) => attributes['android:name'] === 'android.support.PARENT_ACTIVITY',
    );
    return {
      ...base,
      ...(parent && { parentActivityName: this.#read(parent, { value: className })['value'] }),
      exported: filters.length > 0,
      filters,
      ...own,
      enabled: appEnabled && (own['enabled'] ?? true),
    };
  }

  #filter(element: SourceElement): Fields {
    const data = childrenOf(element, 'data');
    const values = (name: string, parse = text): unknown[] =>
      data.flatMap((each) => Object.values(this.#read(each, { [name]: parse })));
    const patterns = (name: string): unknown[] =>
      PATTERN_SUFFIXES.flatMap((suffix, type) =>
        values(name + suffix, (pattern) => ({
          pattern: new PatternMatcher(pattern, type).getPath(),
          type,
        })),
      );
    return {
      ...this.#read(element, { priority: integer }),
      actions: this.#names(element, 'action'),
      categories: this.#names(element, 'category'),
      types: values('mimeType', (type) => {
        if (/^[^/]+\/./.test(type)) return type;
        throw new Error(`"${type}" is not a MIME type; write one such as text/plain or image/*`);
      }),
      schemes: values('scheme'),
      schemeSpecificParts: patterns('ssp'),
      paths: patterns('path'),
      authorities: data
        .map((each) => ({ port: -1, ...this.#read(each, { host: text, port: integer }) }))
        .filter((authority) => 'host' in authority),
    };
  }

  #names(parent: SourceElement, tag: string): unknown[] {
    return childrenOf(parent, tag).map(
      (child) => this.#read(child, { name: text }, 'name')['name'],
    );
  }

  #needsClass(element: SourceElement, name: unknown): void {
    if (typeof name === 'string')
      this.classes.push({ ...positionOf(element, 'android:name'), className: name });
  }

  #read(element: SourceElement | undefined, parsers: Parsers, ...required: string[]): Fields {
    const fields: Fields = {};
    if (!element) return fields;
    for (const [name, parse] of Object.entries(parsers)) {
      const at = positionOf(element, `android:${name}`);
      const raw = element.attributes[`android:${name}`]?.replaceAll(
        '${applicationId}',
        this.packageName,
      );
      if (raw === undefined) {
        if (required.includes(name))
          this.#diagnostics.error(element, `<${element.tag}> needs android:${name}`);
        continue;
      }
      if (/\$\{\w+\}/.test(raw))
        this.#diagnostics.warn(
          at,
          `android:${name}: Gradle's placeholders are not filled in, except \${applicationId}; write the value here`,
        );
      const compiled = this.symbols.use(at, name === 'label' ? raw : raw.trim());
      // A reference that leads nowhere is reported with the other missing resources.
      const value = LATE.has(name)
        ? compiled
        : this.#resources.follow(compiled, () => undefined)?.text;
      try {
        if (typeof value === 'string' && value !== '@null')
          fields[name] = parse(value, this.packageName);
      } catch (error) {
        this.#diagnostics.error(at, `android:${name}: ${messageOf(error)}`);
      }
    }
    return fields;
  }
}
