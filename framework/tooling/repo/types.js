// The package's declaration files. They are not checked here, which keeps an install quick.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { pruneDeclarations } from './prune-declarations.js';

const OUT = 'dist/lib/types';

/** Each entry point's declaration file, by its name in `exports`. */
export const ENTRY_POINTS = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([, target]) => target.types?.startsWith(`./${OUT}/`))
  .map(([name, { types }]) => ({ name: path.posix.join('tabdroid', name), types }));

const sourceOf = (declarations) =>
  path.posix.relative(OUT, declarations).replace(/\.d\.ts$/, '.ts');

export function emitTypes() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const entries = ENTRY_POINTS.map(({ types }) => sourceOf(types));
  const program = ts.createProgram([...entries, 'framework/device/assets.d.ts'], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  });

  const declarationsOf = (source) => {
    let declarations = '';
    const file = program.getSourceFile(source);
    const { diagnostics } = program.emit(file, (_name, text) => (declarations = text));
    if (diagnostics.length > 0) throw new Error(describe(diagnostics));
    return declarations;
  };

  for (const [source, declarations] of pruneDeclarations(entries, declarationsOf)) {
    const file = path.join(OUT, source.replace(/\.ts$/, '.d.ts'));
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, declarations);
  }
}

/** What a strict project would be told of the declaration files. Empty if all is well. */
export function checkTypes() {
  const program = ts.createProgram(
    ENTRY_POINTS.map(({ types }) => types),
    {
      strict: true,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
    },
  );
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.includes(OUT));
  return describe(ours.flatMap((file) => program.getSemanticDiagnostics(file)));
}

function describe(diagnostics) {
  return ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}));
}
