// Lists the public names that an editor would show with no doc comment, and fails if there are any.
// It reads the built declarations, so run `npm run build` first.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { API, ModifierFlags, SignatureKind, SymbolFlags } from 'typescript/sync';
import { root } from './run.js';

const { exports: entryPoints } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entryFiles = Object.values(entryPoints).flatMap(({ types }) => (types ? [join(root, types)] : []));

const api = new API({ cwd: root });
const config = api.parseConfigFile(join(root, 'examples', 'tsconfig.json'));
const program = api.createProgram(entryFiles, config.options);
const { checker } = program.getProject();

/** Private names, JavaScript's own protocols, and the tags of unions. */
const NEEDS_NO_COMMENT = /^(_|#|(prototype|toString|toJSON|then|kind)$)/;
const HIDDEN = ModifierFlags.Private | ModifierFlags.Protected;

const isOurs = (declaration) => /\/packages\/[^/]+\/dist\/types\//.test(declaration.path);
const hasComment = (symbol) => checker.getDocumentationCommentOfSymbol(symbol).trim() !== '';
const seenDeclarations = new Set();
const seenTypes = new Set();
const bare = [];

/** Whether the symbol is Hibana's, public, and met for the first time. Generated accessors have no declaration. */
function isNew(symbol) {
  const declaration = symbol.declarations.find(isOurs);
  if (!declaration || declaration.resolve().modifierFlags & HIDDEN) return false;
  const key = `${declaration.path} ${declaration.index}`;
  return !seenDeclarations.has(key) && Boolean(seenDeclarations.add(key));
}

function report(symbol, name) {
  const file = symbol.declarations.find(isOurs).resolve().getSourceFile().fileName;
  bare.push(`${relative(root, file).replace(/dist.types(.*)\.d\.ts$/, 'src$1.ts')}: ${name}`);
}

function visitMembers(type, owner) {
  for (const member of checker.getPropertiesOfType(type)) {
    if (!NEEDS_NO_COMMENT.test(member.name)) visit(member, `${owner}.${member.name}`);
  }
}

/** Options, and classes that users get from a call but never import, such as the session's builder. */
function visitMentioned(type) {
  if (seenTypes.has(type.id)) return;
  seenTypes.add(type.id);
  if (type.isUnionType() || type.isIntersectionType()) return type.getTypes().forEach(visitMentioned);
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    return checker.getTypeArguments(type).forEach(visitMentioned);
  }
  const symbol = type.getAliasSymbol() ?? type.getSymbol();
  if (!symbol?.declarations.some(isOurs)) return;
  if (symbol.flags & SymbolFlags.Class) visit(symbol, symbol.name);
  else if (symbol.name.endsWith('Options')) visitMembers(type, symbol.name);
}

function visitSignatures(type, kind) {
  for (const signature of checker.getSignaturesOfType(type, kind)) {
    for (const parameter of signature.getParameters()) visitMentioned(checker.getTypeOfSymbol(parameter));
    visitMentioned(signature.getReturnType());
  }
}

function visit(exported, name) {
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!isNew(symbol)) return;
  if (symbol.flags & SymbolFlags.ValueModule) {
    return checker.getExportsOfModule(symbol).forEach((member) => visit(member, `${name}.${member.name}`));
  }
  if (!hasComment(symbol) && !hasComment(exported)) report(symbol, name);
  if (symbol.flags & SymbolFlags.Class) visitMembers(checker.getDeclaredTypeOfSymbol(symbol), name);
  if (!(symbol.flags & SymbolFlags.Value)) return visitMentioned(checker.getDeclaredTypeOfSymbol(symbol));

  const type = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & (SymbolFlags.Class | SymbolFlags.Variable)) visitMembers(type, name);
  visitSignatures(type, SignatureKind.Call);
  visitSignatures(type, SignatureKind.Construct);
  visitMentioned(type);
}

for (const file of entryFiles) {
  for (const symbol of checker.getExportsOfModule(checker.getSymbolOfSourceFile(file)))
    visit(symbol, symbol.name);
}
api.close();

for (const line of bare.toSorted()) console.error(line);
console.log(`${bare.length} of ${seenDeclarations.size} public names have no doc comment.`);
process.exitCode = bare.length > 0 ? 1 : 0;
