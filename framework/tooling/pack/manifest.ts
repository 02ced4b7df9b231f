import * as v from 'valibot';
import {
  DOCUMENT_LAUNCH_MODES,
  LAUNCH_MODES,
  Manifest,
  PackageName,
} from '../../content/pm/manifest';
import { PatternMatcher } from '../../content/pattern-matcher';
import { ConfigChange } from '../../content/res/configuration';
import { messageOf } from '../../os/throwable';
import type { Diagnostics, Position } from './diagnostics';
import type { SourceElement } from './xml';

/** A class that XML names, which must be among the app's sources. */
export interface ClassReference extends Position {
  readonly className: string;
}

type Fields = Record<string, unknown>;

/** Turns an attribute's text into its value, or throws what is wrong with it. */
type Parser = (text: string, packageName: string) => unknown;

const text: Parser = (value) => value;
const boolean: Parser = (value) => oneOf(['true', 'false'])(value, '') === 'true';
const className: Parser = (name, pkg) =>
  name.startsWith('.') ? pkg + name : name.includes('.') ? name : `${pkg}.${name}`;
/** In a process name or an affinity, only a leading colon stands for the package. */
const scoped: Parser = (name, pkg) => (name.startsWith(':') ? pkg + name : name);

function oneOf(choices: readonly string[]): Parser {
  return (value) => {
    if (choices.includes(value)) return value;
    throw new Error(`"${value}" is not one of ${choices.join(', ')}`);
  };
}

/** In the order of their values, from -1. */
const ORIENTATIONS = (
  'unspecified landscape portrait user behind sensor nosensor sensorLandscape sensorPortrait ' +
  'reverseLandscape reversePortrait fullSensor userLandscape userPortrait fullUser locked'
).split(' ');

const LABELLED = { label: text, icon: text };
const COMPONENT = {
  name: className,
  ...LABELLED,
  enabled: boolean,
  exported: boolean,
  permission: text,
  process: scoped,
};
const ACTIVITY: Record<string, Parser> = {
  ...COMPONENT,
  theme: text,
  launchMode: oneOf(LAUNCH_MODES),
  documentLaunchMode: oneOf(DOCUMENT_LAUNCH_MODES),
  taskAffinity: scoped,
  parentActivityName: className,
  configChanges: (words) =>
    words
      .split('|')
      .reduce(
        (bits, word) =>
          bits | ConfigChange[oneOf(Object.keys(ConfigChange))(word.trim(), '') as 'locale'],
        0,
      ),
  screenOrientation: (word) => ORIENTATIONS.indexOf(oneOf(ORIENTATIONS)(word, '') as string) - 1,
  noHistory: boolean,
  allowTaskReparenting: boolean,
  relinquishTaskIdentity: boolean,
  clearTaskOnLaunch: boolean,
  finishOnTaskLaunch: boolean,
  excludeFromRecents: boolean,
  autoRemoveFromRecents: boolean,
  stateNotNeeded: boolean,
};
const ALIAS = {
  name: className,
  targetActivity: className,
  parentActivityName: className,
  ...LABELLED,
  enabled: boolean,
  exported: boolean,
  permission: text,
};
const SERVICE = {
  ...COMPONENT,
  stopWithTask: boolean,
  foregroundServiceType: (words: string) => words.split('|'),
};
const PROVIDER = {
  ...COMPONENT,
  authorities: (names: string) => names.split(';'),
  readPermission: text,
  writePermission: text,
};
const PERMISSION = {
  name: text,
  label: text,
  description: text,
  protectionLevel: (words: string) => words.split('|')[0],
};
const PATTERN_SUFFIXES = ['', 'Prefix', 'Pattern', 'AdvancedPattern', 'Suffix'];

/** Compiles AndroidManifest.xml, and lists the classes that it names. */
export function compileManifest(
  root: SourceElement,
  diagnostics: Diagnostics,
): { manifest: Manifest; classes: ClassReference[] } {
  const packageName = root.attributes['package'] ?? '';
  const classes: ClassReference[] = [];
  if (root.tag !== 'manifest')
    diagnostics.error(root, `the root element must be <manifest>, not <${root.tag}>`);
  else if (!v.is(PackageName, packageName))
    diagnostics.error(root, '<manifest> needs a package such as package="com.example.app"');
  diagnostics.throwIfFailed();

  const read = (
    element: SourceElement | undefined,
    parsers: Record<string, Parser>,
    ...required: string[]
  ): Fields => {
    const fields: Fields = {};
    if (!element) return fields;
    for (const [name, parse] of Object.entries(parsers)) {
      const value = element.attributes[`android:${name}`];
      try {
        if (value !== undefined) fields[name] = parse(value, packageName);
        else if (required.includes(name))
          diagnostics.error(element, `<${element.tag}> needs android:${name}`);
      } catch (error) {
        diagnostics.error(element, `android:${name}: ${messageOf(error)}`);
      }
    }
    return fields;
  };
  const needsClass = (element: SourceElement, fields: Fields): Fields => {
    if (typeof fields['name'] === 'string')
      classes.push({ file: element.file, line: element.line, className: fields['name'] });
    return fields;
  };
  const childrenOf = (element: SourceElement | undefined, tag: string): SourceElement[] =>
    element?.children.filter((child) => child.tag === tag) ?? [];

  const filterOf = (element: SourceElement): Fields => {
    const names = (tag: string): unknown[] =>
      childrenOf(element, tag).map((child) => read(child, { name: text }, 'name')['name']);
    const data = childrenOf(element, 'data');
    const values = (name: string): string[] =>
      data.flatMap(({ attributes }) => attributes[`android:${name}`] ?? []);
    const patterns = (name: string): unknown[] =>
      PATTERN_SUFFIXES.flatMap((suffix, type) =>
        data.flatMap((each) => {
          // aapt takes one level of backslashes off before the pattern is read.
          const parse: Parser = (raw) => ({
            pattern: new PatternMatcher(raw.replace(/\\(.)/g, '$1'), type).getPath(),
            type,
          });
          return Object.values(read(each, { [name + suffix]: parse }));
        }),
      );
    return {
      ...read(element, { priority: Number }),
      actions: names('action'),
      categories: names('category'),
      types: values('mimeType'),
      schemes: values('scheme'),
      schemeSpecificParts: patterns('ssp'),
      paths: patterns('path'),
      authorities: data.flatMap(({ attributes: { 'android:host': host, 'android:port': port } }) =>
        host === undefined ? [] : [{ host, port: Number(port ?? -1) }],
      ),
    };
  };

  const [application] = childrenOf(root, 'application');
  const inherited = read(application, { permission: text, process: scoped });
  const { enabled: appEnabled = true } = read(application, { enabled: boolean });
  const componentOf = (
    element: SourceElement,
    parsers: Record<string, Parser>,
    base: Fields = inherited,
  ): Fields => {
    const filters = childrenOf(element, 'intent-filter').map(filterOf);
    const own = read(element, parsers, 'name', 'targetActivity', 'authorities');
    return {
      ...base,
      exported: filters.length > 0,
      filters,
      ...own,
      enabled: appEnabled && (own['enabled'] ?? true),
    };
  };
  const components = (tag: string, parsers: Record<string, Parser>, base?: Fields): Fields[] =>
    childrenOf(application, tag).map((element) =>
      needsClass(element, componentOf(element, parsers, base)),
    );

  const activities = components('activity', ACTIVITY, {
    ...inherited,
    ...read(application, { taskAffinity: scoped, allowTaskReparenting: boolean }),
  });
  const aliases = childrenOf(application, 'activity-alias').map((element) => {
    const { targetActivity } = read(element, { targetActivity: className });
    const target = activities.find(({ name }) => name === targetActivity);
    if (!target && typeof targetActivity === 'string')
      diagnostics.error(
        element,
        `android:targetActivity: no <activity> is named ${targetActivity}`,
      );
    return componentOf(element, ALIAS, { ...target, permission: undefined });
  });
  const own = read(application, { name: className, ...LABELLED, theme: text });
  const result = v.safeParse(Manifest, {
    package: packageName,
    ...read(root, { versionCode: Number, versionName: text }),
    application: application ? needsClass(application, own) : own,
    activities: [...activities, ...aliases],
    services: components('service', SERVICE).map((each) => ({
      ...each,
      foregroundServiceTypes: each['foregroundServiceType'],
    })),
    receivers: components('receiver', COMPONENT),
    providers: components('provider', PROVIDER),
    instrumentations: childrenOf(root, 'instrumentation').map((element) =>
      needsClass(
        element,
        read(element, { name: className, targetPackage: text }, 'name', 'targetPackage'),
      ),
    ),
    permissions: childrenOf(root, 'permission').map((element) => read(element, PERMISSION, 'name')),
    usesPermissions: childrenOf(root, 'uses-permission').map(
      (element) => read(element, { name: text }, 'name')['name'],
    ),
  });
  diagnostics.throwIfFailed();
  for (const issue of result.issues ?? [])
    diagnostics.error(root, `${v.getDotPath(issue)}: ${issue.message}`);
  diagnostics.throwIfFailed();
  return { manifest: result.output as Manifest, classes };
}
