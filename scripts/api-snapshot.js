// Compares the built declarations of every entry point with api/*.api.txt; `--update` writes those instead.
// A file lists the exports, and then every declaration that they reach and that no earlier entry point does.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
// TypeScript 7 has no stable API yet, and this library carries an earlier compiler.
import { ts } from 'ts-morph';
import { entryPointsOf, rootPackage } from './manifests.js';
import { root } from './run.js';

const folder = join(root, 'api');
const entryPoints = entryPointsOf(rootPackage);
const program = ts.createProgram(
  entryPoints.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const seen = new Set();

const isOurs = (node) => !program.isSourceFileFromExternalLibrary(node.getSourceFile());
const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const byText = (a, b) => (a < b ? -1 : Number(a > b));
const isPrivate = (member) =>
  !ts.isConstructorDeclaration(member) &&
  (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private || member.name?.text === '#private');

/** The top-level statements that declare a symbol. All of a module's are reached through its exports. */
function declarationsOf(symbol) {
  return (original(symbol).declarations ?? []).filter(isOurs).flatMap((node) => {
    if (ts.isSourceFile(node)) return checker.getExportsOfModule(original(symbol)).flatMap(declarationsOf);
    const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    return ts.isSourceFile(statement.parent) ? [statement] : [];
  });
}

/** In `module.Name`, only `Name` is used. */
const isQualifier = (node) => ts.isQualifiedName(node.parent) && node.parent.left === node;

function reach(declaration, found) {
  if (seen.has(declaration)) return;
  seen.add(declaration);
  found.push(declaration);
  const visit = (node) => {
    const isWholeModule = ts.isImportTypeNode(node) && !node.qualifier;
    const named = isWholeModule ? node.argument.literal : ts.isIdentifier(node) && node;
    const symbol = named && checker.getSymbolAtLocation(named);
    const isPassed = symbol && isQualifier(node) && original(symbol).flags & ts.SymbolFlags.ValueModule;
    if (symbol && !isPassed) for (const used of declarationsOf(symbol)) reach(used, found);
    ts.forEachChild(node, visit);
  };
  visit(declaration);
}

/** Without what no user can see: comments, private members, and the files that things are in. */
function printed(declaration) {
  const { modifiers, name, typeParameters, heritageClauses, members } = declaration;
  const visible = ts.isClassDeclaration(declaration)
    ? ts.factory.updateClassDeclaration(
        declaration,
        modifiers,
        name,
        typeParameters,
        heritageClauses,
        members.filter((member) => !isPrivate(member)),
      )
    : declaration;
  return printer
    .printNode(ts.EmitHint.Unspecified, visible, declaration.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["']\.[^)]*\)\./g, '')
    .replace(/import\(["']zod[^)]*\)\./g, 'z.')
    .replace(/\[\n\s*([^[\]{}]*?)\n\s*\]/g, (_, items) => `[${items.replace(/\n\s*/g, ' ')}]`)
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

const nameOf = (node) =>
  (ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node).name.text;

/** A line for each export, and for each member of a namespace such as `functions`. */
function exportLines(module, prefix = '') {
  const values = new Set(
    checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name),
  );
  return checker.getExportsOfModule(module).flatMap((symbol) => {
    const target = original(symbol);
    const namespace = checker.getTypeOfSymbol(target).symbol;
    if (namespace?.declarations?.some(ts.isSourceFile))
      return exportLines(namespace, `${prefix}${symbol.name}.`);
    const alias = target.name === symbol.name ? '' : ` = ${target.name}`;
    return `${prefix}${symbol.name}${alias}${values.has(symbol.name) ? '' : ' (type)'}`;
  });
}

function describe({ specifier, types }) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(types));
  const found = [];
  for (const declaration of declarationsOf(module)) reach(declaration, found);
  // The sort is stable, so overloads keep their order.
  const declarations = found.sort((a, b) => byText(nameOf(a), nameOf(b)));
  const exports = exportLines(module).sort(byText);
  const parts = [
    `// The public API of ${specifier}. \`npm run api\` writes this file.`,
    '// The compiler spells `Loose` as `any` in the types that it infers.',
    `\n// Exports\n${exports.join('\n')}`,
    `\n// Declarations\n${declarations.map(printed).join('\n\n')}\n`,
  ];
  return [`${specifier.replaceAll('/', '-')}.api.txt`, parts.join('\n')];
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

function compare(file, text) {
  const saved = existsSync(join(folder, file)) ? readFileSync(join(folder, file), 'utf8') : '';
  if (saved === text) return;
  const linesOnlyIn = (one, other, sign) => {
    const others = new Set(other.split('\n'));
    return one.split('\n').flatMap((line) => (others.has(line) ? [] : `${sign} ${line}`));
  };
  const changes = [...linesOnlyIn(saved, text, '-'), ...linesOnlyIn(text, saved, '+')].slice(0, 40);
  fail(`api/${file} differs from the build:\n${changes.join('\n')}`);
  fail('If no user is broken by this, run `npm run api` and commit the result.\n');
}

const snapshots = new Map(entryPoints.map(describe));
if (process.argv.includes('--update')) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [file, text] of snapshots) writeFileSync(join(folder, file), text);
} else {
  for (const file of new Set([...readdirSync(folder), ...snapshots.keys()]))
    compare(file, snapshots.get(file) ?? '');
}
