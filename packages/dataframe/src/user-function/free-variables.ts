import { createRequire } from 'node:module';
import type * as Acorn from 'acorn';
import type { Loose } from '../loose.js';

/** What a function's text needs from outside itself. */
export interface SourceAnalysis {
  /** An expression that evaluates to the function; a method's own text is not one. */
  readonly expression: string;
  /** Each free variable, with the properties that are read straight from it. */
  readonly variables: ReadonlyMap<string, ReadonlySet<string>>;
  /** The free variables that it assigns to. */
  readonly assigned: ReadonlySet<string>;
  /** Every property name that it uses, on any object. */
  readonly properties: ReadonlySet<string>;
  /** `this`, `import.meta` and the like, which mean something else anywhere else. */
  readonly keywords: ReadonlySet<string>;
  /** Its own name, if it refers to itself by that. */
  readonly ownName: string | undefined;
}

type SyntaxNode = Loose;

interface Scope {
  readonly names: ReadonlySet<string>;
  readonly parent: Scope | undefined;
}

/** Declared like variables by every function but an arrow. */
const RECEIVER_NAMES = ['this', 'arguments', 'new.target'];

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  return Object.values(node)
    .flat()
    .filter((child: SyntaxNode) => typeof child?.type === 'string');
}

function namesBoundBy(pattern: SyntaxNode): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((property: SyntaxNode) => namesBoundBy(property.value ?? property));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesBoundBy);
    case 'AssignmentPattern':
      return namesBoundBy(pattern.left);
    case 'RestElement':
      return namesBoundBy(pattern.argument);
    default:
      return [];
  }
}

function namesDeclaredBy(statement: SyntaxNode): string[] {
  if (statement?.type === 'VariableDeclaration') {
    return statement.declarations.flatMap((declaration: SyntaxNode) => namesBoundBy(declaration.id));
  }
  return /^(Function|Class)Declaration$/.test(statement?.type) ? [statement.id.name] : [];
}

/** The `var` names under a node, which belong to the nearest function. */
function hoistedNames(node: SyntaxNode): string[] {
  return childrenOf(node).flatMap((child) => {
    if (/Function|StaticBlock/.test(child.type)) return [];
    return child.kind === 'var' ? namesDeclaredBy(child) : hoistedNames(child);
  });
}

function within(parent: Scope | undefined, names: readonly string[]): Scope {
  return { names: new Set(names), parent };
}

function isDeclared(name: string, scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.names.has(name) || isDeclared(name, scope.parent));
}

/** The name in `a.name`, `a['name']` or `{ name: b }`, where the text gives it. */
function staticName(key: SyntaxNode, isComputed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return isComputed ? undefined : key.name;
}

class OutsideUses {
  readonly variables = new Map<string, Set<string>>();
  readonly assigned = new Set<string>();
  readonly properties = new Set<string>();
  readonly keywords = new Set<string>();

  visit(node: SyntaxNode, scope: Scope | undefined): void {
    switch (node?.type) {
      case undefined:
      case 'Literal':
      case 'BreakStatement':
      case 'ContinueStatement':
        return;
      case 'Identifier':
        return this.use(node.name, scope);
      case 'ThisExpression':
        return this.use('this', scope);
      case 'MetaProperty':
        if (node.meta.name === 'new') return this.use('new.target', scope);
        return void this.keywords.add('import.meta');
      case 'ImportExpression':
        return void this.keywords.add('import()');
      case 'Super':
        if (!isDeclared('super', scope)) this.keywords.add('super');
        return;
      case 'LabeledStatement':
        return this.visit(node.body, scope);
      case 'MemberExpression':
        return this.visitMember(node, scope);
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        if (node.computed) this.visit(node.key, scope);
        else this.properties.add(staticName(node.key, false)!);
        return this.visit(node.value, node.type === 'Property' ? scope : within(scope, ['this', 'super']));
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.visitFunction(node, node.id ? within(scope, [node.id.name]) : scope);
      case 'AssignmentExpression':
      case 'UpdateExpression':
        this.assign(node.left ?? node.argument, scope);
        return this.visitChildren(node, scope);
      case 'ForInStatement':
      case 'ForOfStatement':
        this.assign(node.left, scope);
        return this.visitChildren(node, within(scope, namesDeclaredBy(node.left)));
      case 'SwitchStatement': {
        this.visit(node.discriminant, scope);
        const statements = node.cases.flatMap((branch: SyntaxNode) => branch.consequent);
        const inside = within(scope, statements.flatMap(namesDeclaredBy));
        return node.cases.forEach((branch: SyntaxNode) => this.visit(branch, inside));
      }
      default:
        return this.visitChildren(node, within(scope, this.namesScopedTo(node)));
    }
  }

  /** Defaults of parameters cannot see the body's variables, so the two have a scope each. */
  visitFunction(node: SyntaxNode, scope: Scope | undefined): void {
    const implicit = node.type === 'ArrowFunctionExpression' ? [] : RECEIVER_NAMES;
    this.visitSignatureAndBody(node, within(scope, implicit));
  }

  visitSignatureAndBody(node: SyntaxNode, scope: Scope): void {
    const signature = within(scope, node.params.flatMap(namesBoundBy));
    for (const parameter of node.params) this.visit(parameter, signature);
    const hoisted = node.body.type === 'BlockStatement' ? hoistedNames(node.body) : [];
    this.visit(node.body, within(signature, hoisted));
  }

  private namesScopedTo(node: SyntaxNode): string[] {
    switch (node.type) {
      case 'BlockStatement':
        return node.body.flatMap(namesDeclaredBy);
      case 'StaticBlock':
        return ['this', 'super', ...node.body.flatMap(namesDeclaredBy), ...hoistedNames(node)];
      case 'ForStatement':
        return namesDeclaredBy(node.init);
      case 'CatchClause':
        return namesBoundBy(node.param);
      case 'ClassExpression':
        return namesBoundBy(node.id);
      default:
        return [];
    }
  }

  private visitChildren(node: SyntaxNode, scope: Scope | undefined): void {
    for (const child of childrenOf(node)) this.visit(child, scope);
  }

  private visitMember({ object, property, computed }: SyntaxNode, scope: Scope | undefined): void {
    this.visit(object, scope);
    if (computed) this.visit(property, scope);
    const name = staticName(property, computed);
    if (name === undefined) return;
    this.properties.add(name);
    if (object.type === 'Identifier' && !isDeclared(object.name, scope))
      this.variables.get(object.name)?.add(name);
  }

  private use(name: string, scope: Scope | undefined): void {
    if (isDeclared(name, scope)) return;
    if (RECEIVER_NAMES.includes(name)) this.keywords.add(name);
    else if (!this.variables.has(name)) this.variables.set(name, new Set());
  }

  private assign(target: SyntaxNode, scope: Scope | undefined): void {
    for (const name of namesBoundBy(target)) if (!isDeclared(name, scope)) this.assigned.add(name);
  }
}

function parseExpression(text: string): SyntaxNode | undefined {
  const acorn: typeof Acorn = createRequire(import.meta.url)('acorn');
  try {
    const program: SyntaxNode = acorn.parse(text, { ecmaVersion: 'latest', sourceType: 'module' });
    return program.body[0].expression;
  } catch {
    return undefined;
  }
}

/**
 * Analyses what `String(fn)` gives. The result is undefined for text that does not stand alone as strict
 * code, such as a native function's or that of a method that reads a private field.
 */
export function analyseSource(source: string): SourceAnalysis | undefined {
  const uses = new OutsideUses();
  let expression = `(${source})`;
  let root = parseExpression(expression);
  if (!root) {
    const method = parseExpression(`({${source}})`)?.properties[0];
    if (!method?.method) return undefined;
    expression = `({${source}})[${JSON.stringify(staticName(method.key, method.computed))}]`;
    if (method.computed) uses.keywords.add('a computed method name');
    root = method.value;
  }
  if (root.type === 'ClassExpression') return undefined;
  // The function is called with no receiver, so even its own `this` is not what its author meant.
  const own = root.type === 'ArrowFunctionExpression' ? [] : ['arguments', 'new.target'];
  uses.visitSignatureAndBody(root, within(undefined, own));
  const ownName = uses.variables.delete(root.id?.name) ? root.id.name : undefined;
  const { variables, assigned, properties, keywords } = uses;
  return { expression, variables, assigned, properties, keywords, ownName };
}
