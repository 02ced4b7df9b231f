// Cuts declaration files down to what the entry points lead to. Without this, one public type in a
// file would publish all of that file's imports, and theirs, and so the framework's insides.
import { existsSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const ALL = '*';

/**
 * @param entries the source files whose exports are public
 * @param declarationsOf gives the declarations of a source file, as text
 * @returns the declarations that are needed, by source file
 */
export function pruneDeclarations(entries, declarationsOf) {
  const files = new Map();
  const asked = new Set();
  /** Statements, and the names in import and export lists. */
  const kept = new Set();

  function askFor(source, name) {
    if (!source || asked.has(`${source} ${name}`)) return;
    asked.add(`${source} ${name}`);
    if (!files.has(source))
      files.set(
        source,
        ts.createSourceFile(source, declarationsOf(source), ts.ScriptTarget.Latest, true),
      );
    for (const statement of files.get(source).statements) {
      const isExport = ts.isExportDeclaration(statement);
      if (isExport && !statement.exportClause) {
        kept.add(statement);
        askFor(targetOf(statement, statement.moduleSpecifier.text), name);
      } else if (isExport || hasExportKeyword(statement)) {
        bindingsOf(statement)
          .filter((each) => name === ALL || each.name.text === name)
          .forEach(keep);
      } else if (statement.flags & ts.NodeFlags.GlobalAugmentation) keep(statement);
    }
  }

  function keep(binding) {
    if (kept.has(binding)) return;
    const statement = ts.findAncestor(binding, (node) => ts.isSourceFile(node.parent));
    kept.add(binding).add(statement);
    if (!statement.moduleSpecifier)
      return follow(ts.isExportSpecifier(binding) ? binding : statement);
    const isWhole = ts.isNamespaceImport(binding) || ts.isNamespaceExport(binding);
    const name = isWhole ? ALL : (binding.propertyName ?? binding.name).text;
    askFor(targetOf(statement, statement.moduleSpecifier.text), name);
  }

  function follow(node) {
    if (ts.isImportTypeNode(node))
      askFor(
        targetOf(node, node.argument.literal.text),
        node.qualifier?.getFirstToken()?.text ?? node.qualifier?.text ?? ALL,
      );
    if (ts.isIdentifier(node)) {
      const locals = node
        .getSourceFile()
        .statements.filter((each) => !ts.isExportDeclaration(each));
      locals
        .flatMap(bindingsOf)
        .filter(({ name }) => name.text === node.text)
        .forEach(keep);
    }
    ts.forEachChild(node, follow);
  }

  function print(statement) {
    const bindings = bindingsOf(statement);
    const isList = bindings.some(
      (each) => ts.isImportSpecifier(each) || ts.isExportSpecifier(each),
    );
    const names = bindings.filter((each) => kept.has(each)).map((each) => each.getText());
    const text = isList
      ? statement.getText().replace(/{[^]*}/, () => `{ ${names.join(', ')} }`)
      : statement.getText();
    const comments = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
    // Projects on Node's module resolution need the extensions that our sources leave out.
    return (
      comments +
      text.replace(
        /(?<=from |import\()(['"])(\.[^'"]*)\1/g,
        (_match, _quote, specifier) =>
          `'${specifier}${targetOf(statement, specifier).endsWith(`${path.basename(specifier)}.ts`) ? '' : '/index'}.js'`,
      )
    );
  }

  for (const entry of entries) askFor(entry, ALL);
  return new Map(
    [...files].map(([source, { statements }]) => [
      source,
      `${statements
        .filter((each) => kept.has(each))
        .map(print)
        .join('')
        .trim()}\nexport {};\n`,
    ]),
  );
}

/** The nodes that give a statement's names. */
function bindingsOf(statement) {
  const list = statement.importClause?.namedBindings ?? statement.exportClause;
  if (list) return [...(list.elements ?? [list])];
  if (ts.isVariableStatement(statement)) return [...statement.declarationList.declarations];
  return statement.name ? [statement] : [];
}

function hasExportKeyword({ modifiers }) {
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
}

/** The source file that a specifier names. Undefined for a package. */
function targetOf(node, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const base = path.posix.join(path.posix.dirname(node.getSourceFile().fileName), specifier);
  return existsSync(`${base}.ts`) ? `${base}.ts` : `${base}/index.ts`;
}
