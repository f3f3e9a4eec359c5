import type { Plan } from '../../plan/plan.js';
import { explainText, type Explained } from '../explain.js';

function labelOf(node: Plan): string {
  if (node.kind === 'cluster') return `Spark: ${node.label}`;
  if (node.kind === 'local') return 'Upload rows';
  if (node.kind !== 'stage') return `Spark: ${node.kind}`;
  const { stage } = node;
  return 'reason' in stage ? `Stage on the client: ${stage.name} (${stage.reason})` : `Stage: ${stage.name}`;
}

function outlineOf(node: Plan): Explained {
  const detail = node.output.map(({ name }) => name).join(', ');
  return { label: labelOf(node), detail, sources: node.children.map(outlineOf) };
}

/** What runs where. Spark's own plan needs a round trip, so SQL's `EXPLAIN` gives that. */
export function explainRemote(plan: Plan, extended: boolean): string {
  return explainText(outlineOf(plan), extended);
}
