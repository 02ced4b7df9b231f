import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { type Plugin, rolldown, type RolldownError } from 'rolldown';
import { type Diagnostics, PackError, type Position } from './diagnostics';

const ENTRY = '\0tabdroid:classes';

/** A class that XML names, which must be among the app's sources. */
export interface ClassReference extends Position {
  readonly className: string;
  /** A view: the app runs without it. */
  readonly optional?: boolean;
}

export interface AppSources {
  readonly directory: string;
  readonly packageName: string;
}

export interface BundleRequest extends AppSources {
  /** Supplies `gen/R`. */
  readonly rModule: Plugin;
  readonly classes: readonly ClassReference[];
  readonly minify: boolean;
}

/**
 * The files that could hold a class: by its name within the package, or by its full name.
 * Java's nested `Outer$Inner` may also be exported as `Inner` from Outer's file.
 */
function candidatesFor(className: string, { directory, packageName }: AppSources): string[] {
  const names = className.startsWith(`${packageName}.`)
    ? [className.slice(packageName.length + 1), className]
    : [className];
  const outers = names.map((name) => name.replace(/\$.*/, ''));
  return [...names, ...outers].flatMap((name) =>
    ['.ts', '.js'].map((extension) => path.join(directory, 'src', ...name.split('.')) + extension),
  );
}

/** Whether the app has a source file for a class. */
export function findSource(className: string, request: AppSources): string | undefined {
  return candidatesFor(className, request).find((file) => existsSync(file));
}

/** Bundles the named classes, and all that they import but `tabdroid`, into `classes.js`. */
export async function bundleClasses(
  request: BundleRequest,
  diagnostics: Diagnostics,
): Promise<{ code: string; sourceMap: string }> {
  const { directory, minify } = request;
  const bundle = await rolldown({
    input: ENTRY,
    cwd: directory,
    platform: 'browser',
    external: ['tabdroid'],
    tsconfig: false,
    // An app may lie anywhere, so it can also use the packages of the project that packs it.
    resolve: {
      modules: [
        'node_modules',
        path.resolve('node_modules'),
        ...nodeModulesAbove(fileURLToPath(import.meta.url)),
      ],
    },
    plugins: [classTable(request, diagnostics), request.rModule],
    onLog(_level, log) {
      if (log.code === 'UNRESOLVED_IMPORT')
        diagnostics.error(positionOf(log, directory), summaryOf(log));
    },
  });
  try {
    const { output } = await bundle.generate({
      format: 'cjs',
      dir: directory,
      codeSplitting: false,
      sourcemap: 'hidden',
      // Error messages name classes that the manifest does not, and stack traces name functions.
      keepNames: true,
      minify,
      strict: true,
      postBanner: '(function (require, exports) {',
      postFooter: '})',
    });
    diagnostics.throwIfFailed();
    return { code: output[0].code, sourceMap: output[0].map?.toString() ?? '' };
  } catch (error) {
    if (error instanceof PackError) throw error;
    const { errors = [error as RolldownError] } = error as { errors?: RolldownError[] };
    for (const each of errors) diagnostics.error(positionOf(each, directory), summaryOf(each));
    throw new PackError(diagnostics.errors, diagnostics.warnings);
  } finally {
    await bundle.close();
  }
}

/** The entry module: a table from each name in XML to its class, which minifying cannot break. */
function classTable(request: BundleRequest, diagnostics: Diagnostics): Plugin {
  const relative = (file: string): string =>
    path.relative(request.directory, file).replaceAll(path.sep, '/');
  return {
    name: 'tabdroid:class-table',
    resolveId: (id) => (id === ENTRY ? id : null),
    async load(id) {
      if (id !== ENTRY) return null;
      const imports: string[] = [];
      const entries: string[] = [];
      for (const [index, reference] of request.classes.entries()) {
        const { className } = reference;
        const file = findSource(className, request);
        if (!file) {
          diagnostics.error(
            reference,
            `the class ${className} has no source file: create ${relative(candidatesFor(className, request)[0] ?? '')}`,
          );
          continue;
        }
        const simpleName = className.slice(className.lastIndexOf('.') + 1);
        const resolved = (await this.resolve(file))?.id ?? file;
        const { exports, code } = await this.load({ id: resolved });
        const innerName = simpleName.slice(simpleName.lastIndexOf('$') + 1);
        const ownsFile = path.parse(file).name === simpleName;
        const name =
          [simpleName, innerName, ...(ownsFile ? ['default'] : [])].find((each) =>
            exports.includes(each),
          ) ??
          (exports.includes('*') && innerName);
        if (!name) {
          const message = `${relative(file)} must export a class named ${innerName}${ownsFile ? ', or a default one' : ''}`;
          if (code !== null) diagnostics[reference.optional ? 'warn' : 'error'](reference, message);
          continue;
        }
        imports.push(`import { ${name} as class${index} } from ${JSON.stringify(resolved)};`);
        entries.push(`${JSON.stringify(className)}: class${index}`);
      }
      return `${imports.join('\n')}\nexport const classes = { ${entries.join(', ')} };`;
    },
  };
}

function nodeModulesAbove(file: string): string[] {
  const parent = path.dirname(file);
  return parent === file ? [] : [path.join(parent, 'node_modules'), ...nodeModulesAbove(parent)];
}

function positionOf({ id, loc }: RolldownError, directory: string): { file: string; line: number } {
  return { file: path.resolve(directory, loc?.file ?? id ?? ''), line: loc?.line ?? 1 };
}

/** The first line of the bundler's message, less its colours and its code. */
function summaryOf({ message }: RolldownError): string {
  return (stripVTControlCharacters(message).split('\n')[0] ?? '').replace(
    /^\[\w+\] (Error: |Warning: )?/,
    '',
  );
}
