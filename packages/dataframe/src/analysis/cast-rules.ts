import { AnalysisException } from '../errors.js';
import type { Cast, Expression, Settings } from '../plan/expression.js';
import type { DataType } from '../types/data-type.js';
import { isNumeric, sameType } from '../types/type-families.js';
import { typeSql } from '../types/type-text.js';
import { columnName } from './column-name.js';

function isNumberLike(type: DataType): boolean {
  return isNumeric(type) || type.kind === 'boolean';
}

function canCast(from: DataType, to: DataType): boolean {
  if (sameType(from, to) || from.kind === 'void' || to.kind === 'string') return true;
  if (from.kind === 'array' && to.kind === 'array') return canCast(from.elementType, to.elementType);
  return isNumberLike(to) && (isNumberLike(from) || from.kind === 'string');
}

export function resolveCast(
  child: Expression,
  dataType: DataType,
  origin: Cast['origin'],
  settings: Settings,
): Cast {
  const from = child.dataType;
  if (!canCast(from, dataType)) {
    throw new AnalysisException(
      'DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION',
      `Cannot cast "${columnName(child)}" from "${typeSql(from)}" to "${typeSql(dataType)}".`,
    );
  }
  const mayFail =
    origin === 'try' ||
    (!sameType(from, dataType) && (from.kind === 'string' || dataType.kind === 'decimal'));
  return { kind: 'cast', args: [child], dataType, nullable: child.nullable || mayFail, origin, settings };
}
