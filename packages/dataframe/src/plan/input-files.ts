import type { Plan } from './plan.js';
import { mapSubqueries } from './subqueries.js';

/** The URLs of the files that a plan's readers found, each once. */
export function inputFilesOf(plan: Plan): string[] {
  const urls = new Set<string>();
  const visit = (node: Plan): Plan => {
    if (node.kind === 'files') for (const url of node.source.urls()) urls.add(url);
    for (const child of node.children) visit(child);
    return mapSubqueries(node, visit);
  };
  visit(plan);
  return [...urls];
}
