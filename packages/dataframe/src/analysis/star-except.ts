import { AnalysisException } from '../errors.js';
import type { Expression, Settings } from '../plan/expression.js';
import { StructType } from '../types/data-type.js';
import { resolveCall } from './resolve-call.js';
import { fieldAt } from './resolve-extract.js';
import { sameName, unresolvedColumn } from './resolve-name.js';

type Path = readonly string[];

function nameOf(column: Expression): string {
  return 'name' in column ? column.name : '';
}

/** What is left of a path below a column, if the path starts at it. */
function pathBelow(column: Expression, path: Path, settings: Settings): Path | undefined {
  const qualifier = column.kind === 'attribute' ? column.qualifier : undefined;
  const isQualified = qualifier !== undefined && path.length > 1 && sameName(qualifier, path[0], settings);
  const [name, ...fields] = isQualified ? path.slice(1) : path;
  return sameName(nameOf(column), name, settings) ? fields : undefined;
}

function withoutFields(column: Expression, paths: readonly Path[], settings: Settings): Expression {
  const { dataType } = column;
  if (dataType.kind !== 'struct') {
    throw new AnalysisException(
      'INVALID_EXTRACT_BASE_FIELD_TYPE',
      `${nameOf(column)} is no struct, so EXCEPT cannot drop a field of it.`,
    );
  }
  const kept = withoutExcepted(
    dataType.fields.map((_, index) => fieldAt(column, index)),
    paths,
    settings,
  );
  const type = kept.reduce(
    (struct, field) => struct.add(nameOf(field), field.dataType, field.nullable),
    new StructType(),
  );
  // As the only field of a struct, the result has the column's name.
  const holder = new StructType().add(nameOf(column), type, false);
  const rebuilt = { ...resolveCall('struct', kept, settings), dataType: type };
  return fieldAt({ ...resolveCall('struct', [rebuilt], settings), dataType: holder }, 0);
}

/** The columns of a star, less those that `EXCEPT` names. A dotted name drops a field of a struct. */
export function withoutExcepted(
  columns: readonly Expression[],
  paths: readonly Path[],
  settings: Settings,
): Expression[] {
  const unknown = paths.find((path) => !columns.some((column) => pathBelow(column, path, settings)));
  if (unknown)
    throw unresolvedColumn(
      unknown,
      columns.filter((column) => column.kind === 'attribute'),
    );
  return columns.flatMap((column) => {
    const below = paths.map((path) => pathBelow(column, path, settings)).filter((path) => path !== undefined);
    if (below.length === 0) return column;
    if (below.every((path) => path.length > 0)) return withoutFields(column, below, settings);
    if (below.length === 1) return [];
    throw new AnalysisException(
      'EXCEPT_OVERLAPPING_COLUMNS',
      `EXCEPT names ${nameOf(column)} twice. Name it once.`,
    );
  });
}
