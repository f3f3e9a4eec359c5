import { HibanaError } from '../../errors.js';
import type { FileSource, Plan } from '../../plan/plan.js';
import { attributesFor } from '../../plan/plan-tree.js';
import { quotePath } from '../../quote-name.js';
import { StructType } from '../../types/data-type.js';
import type { ClusterHost, ClusterTable } from './cluster.js';

/** The plan that reads a table, a view or some files on the cluster. */
export function tablePlan(host: ClusterHost, { path, schema }: ClusterTable, label = quotePath(path)): Plan {
  const columns = attributesFor(schema);
  const source: FileSource = {
    partitionColumns: [],
    urls: () => host.askNow({ ask: 'files', table: path }) as string[],
    open: (_, fileName) => ({
      kind: 'cluster',
      children: [],
      output: columns,
      columns,
      label,
      source: path,
      fileName,
    }),
  };
  return { kind: 'files', children: [], output: columns, source };
}

export function schemaNow(host: ClusterHost, table: readonly string[]): StructType {
  return StructType.fromJson(host.askNow({ ask: 'schema', table }));
}

export function existsNow(host: ClusterHost, table: readonly string[]): boolean {
  try {
    schemaNow(host, table);
    return true;
  } catch (error) {
    if (error instanceof HibanaError && error.code === 'TABLE_OR_VIEW_NOT_FOUND') return false;
    throw error;
  }
}
