import { parseExpressionAt } from 'acorn';
import type { AnyNode } from 'acorn';

const GLOBALS: Record<string, string> = { NaN: "float('nan')", Infinity: "float('inf')", undefined: 'None' };

function literal(value: unknown): string {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'string') return JSON.stringify(value);
  // The same rule as Hibana's: a whole number beyond 2^53 is a double.
  return typeof value === 'bigint' || Number.isSafeInteger(value) ? String(value) : `float('${value}')`;
}

function list(nodes: readonly (AnyNode | null)[]): string {
  return nodes.map((node) => python(node!)).join(', ');
}

function python(node: AnyNode): string {
  switch (node.type) {
    case 'Literal':
      return literal(node.value);
    case 'Identifier':
      return Object.hasOwn(GLOBALS, node.name) ? GLOBALS[node.name] : node.name;
    case 'ArrayExpression':
      return `[${list(node.elements)}]`;
    case 'ObjectExpression':
      return `{${list(node.properties)}}`;
    case 'Property':
      return `${node.key.type === 'Identifier' ? literal(node.key.name) : python(node.key)}: ${python(node.value)}`;
    case 'SpreadElement':
      return `*${python(node.argument)}`;
    case 'AwaitExpression':
      return python(node.argument);
    case 'UnaryExpression':
      return python(node.argument) === '0' ? '-0.0' : `(${node.operator}${python(node.argument)})`;
    case 'ArrowFunctionExpression':
      return `(lambda ${list(node.params)}: ${python(node.body)})`;
    case 'MemberExpression':
      if (node.computed) return `${python(node.object)}[${python(node.property)}]`;
      return `member(${python(node.object)}, '${python(node.property)}')`;
    case 'CallExpression':
    case 'NewExpression':
      return `call(${list([node.callee, ...node.arguments])})`;
    default:
      throw new Error(`A case cannot use a ${node.type}.`);
  }
}

/** One expression of a case as Python, for `spark_answers.py`. */
export function toPython(code: string): string {
  const node = parseExpressionAt(code, 0, { ecmaVersion: 'latest', allowAwaitOutsideFunction: true });
  if (!/^[)\s]*$/.test(code.slice(node.end))) throw new Error(`A case must be one expression: ${code}`);
  return python(node);
}
