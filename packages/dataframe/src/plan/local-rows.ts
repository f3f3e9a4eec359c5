import type { Attribute } from './expression.js';
import type { LocalRows } from './plan.js';

/** A leaf whose partitions the driver supplies. */
export function localRows(columns: readonly Attribute[], partitions: LocalRows['partitions']): LocalRows {
  return { kind: 'local', children: [], output: columns, columns, partitions };
}
