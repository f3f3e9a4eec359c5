import type { Limit, Plan } from '../../plan/plan.js';
import { transformUp } from '../../plan/plan-tree.js';

function canPass(limit: Limit, node: Plan): node is Plan & { kind: 'project' | 'stage' } {
  if (node.kind === 'project') return true;
  if (node.kind !== 'stage' || !node.rowForRow || node.stage.wholePartitions) return false;
  return limit.offset === 0 || !node.stage.rowNumbers;
}

function pushDown(limit: Limit): Plan {
  const [child] = limit.children;
  if (!canPass(limit, child)) return limit;
  const [below] = child.children;
  return {
    ...child,
    output: limit.output,
    children: [pushDown({ ...limit, output: below.output, children: [below] })],
  };
}

/** Takes the first rows before work that is done row for row, so that `show()` computes only what it prints. */
export function pushLimits(plan: Plan): Plan {
  return transformUp(plan, (node) => (node.kind === 'limit' ? pushDown(node) : node));
}
