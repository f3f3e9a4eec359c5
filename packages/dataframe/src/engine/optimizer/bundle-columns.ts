import { resolveCall } from '../../analysis/resolve-call.js';
import { fieldAt } from '../../analysis/resolve-extract.js';
import { forEachPart } from '../../plan/expression-tree.js';
import { define, literal } from '../../plan/expression.js';
import type { Attribute, Definition } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { expressionsOf, idsOf, mapChildren, project } from '../../plan/plan-tree.js';
import { STRING } from '../../types/common-types.js';

const BUNDLE_SIZE = 24;
const SHORTEST_CHAIN = 48;
const ANY_SETTINGS = { ansi: false, timeZone: 'UTC', caseSensitive: true };

/** The last step of a chain that reads each column. */
function lastReads(chain: readonly Plan[]): Map<number, number> {
  const steps = new Map<number, number>();
  for (const [step, node] of chain.entries()) {
    for (const expression of expressionsOf(node)) {
      forEachPart(expression, (part) => part.kind === 'attribute' && steps.set(part.id, step));
    }
  }
  return steps;
}

function bundleOf(columns: readonly Attribute[]): Definition {
  const fields = columns.flatMap((column) => [literal(String(column.id), STRING), column]);
  return define('bundle', resolveCall('named_struct', fields, ANY_SETTINGS));
}

function bundleChain(chain: readonly Plan[], source: Plan): Plan {
  const { output } = chain.at(-1)!;
  const wanted = idsOf(output);
  const lastRead = lastReads(chain);
  const bundles: Attribute[] = [];
  const unpacked = new Map<number, Definition>();
  const stillLoose = (node: Plan): Attribute[] => node.output.filter(({ id }) => !unpacked.has(id));
  let plan = source;
  for (const [step, node] of chain.entries()) {
    plan = { ...node, children: [plan], output: [...stillLoose(node), ...bundles] } as Plan;
    const idle = stillLoose(node).filter(({ id }) => wanted.has(id) && (lastRead.get(id) ?? 0) <= step);
    if (idle.length < BUNDLE_SIZE) continue;
    const bundle = bundleOf(idle);
    idle.forEach((attribute, index) =>
      unpacked.set(attribute.id, { attribute, expression: fieldAt(bundle.attribute, index) }),
    );
    bundles.push(bundle.attribute);
    plan = project(plan, [...stillLoose(node), ...bundles], [bundle]);
  }
  return project(plan, output, [...unpacked.values()]);
}

/**
 * DuckDB plans every column at every level, which is quadratic for a long chain of `withColumn`. So in such a
 * chain, columns that no later step reads travel together in structs, which costs nothing at run time.
 */
export function bundleColumns(plan: Plan): Plan {
  const chain: Plan[] = [];
  let source = plan;
  for (; source.kind === 'project' || source.kind === 'filter'; source = source.children[0])
    chain.unshift(source);
  if (chain.length < SHORTEST_CHAIN) return mapChildren(plan, bundleColumns);
  return bundleChain(chain, bundleColumns(source));
}
