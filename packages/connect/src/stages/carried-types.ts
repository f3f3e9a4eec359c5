// Python's Arrow cannot carry every type. Those that it cannot travel as others that lie in a batch in the same way.
import { INT, INTERVAL_STORAGE, type DataType } from '@hibana/dataframe/internal';
import {
  calendarIntervalSql,
  hasPart,
  hasRepeatedNames,
  heldType,
  mapPartsSql,
  mapType,
  positional,
  structSql,
  typeSql,
} from '../lower/held-types.js';

const isOddInterval = ({ kind }: DataType): boolean => kind === 'yearmonth' || kind === 'interval';

function isChanged(type: DataType): boolean {
  return hasPart(type, (part) => isOddInterval(part) || hasRepeatedNames(part));
}

export function carriedType(type: DataType): DataType {
  if (!isChanged(type)) return type;
  return mapType(heldType(type), (part) => {
    if (hasRepeatedNames(part) && part.kind === 'struct') return positional(part);
    if (part.kind === 'yearmonth') return INT;
    return part.kind === 'interval' ? INTERVAL_STORAGE : part;
  });
}

function intervalAsNumbers(span: string, { kind }: DataType): string {
  if (kind === 'yearmonth') return `CAST(CAST(${span} AS INTERVAL MONTH) AS INT)`;
  const field = (name: string): string => `extract(${name} FROM ${span})`;
  const seconds = `${field('HOUR')} * 3600L + ${field('MINUTE')} * 60L`;
  const microseconds = `(${seconds}) * 1000000L + CAST(${field('SECOND')} * 1000000 AS BIGINT)`;
  const values = [`${field('YEAR')} * 12 + ${field('MONTH')}`, field('DAY'), microseconds];
  return `IF(${span} IS NULL, NULL, ${structSql(INTERVAL_STORAGE.names, values)})`;
}

function numbersAsInterval(span: string, { kind }: DataType): string {
  if (kind === 'yearmonth') return `CAST(${span} AS INTERVAL MONTH)`;
  return calendarIntervalSql(span);
}

export function toCarriedSql(column: string, type: DataType): string {
  if (!isChanged(type)) return column;
  const value = mapPartsSql(column, type, { matches: isOddInterval, change: intervalAsNumbers });
  return `CAST(${value} AS ${typeSql(carriedType(type))})`;
}

export function fromCarriedSql(column: string, type: DataType): string {
  if (!isChanged(type)) return column;
  const named = mapType(type, (part) =>
    hasRepeatedNames(part) && part.kind === 'struct' ? positional(part) : part,
  );
  const converted = mapPartsSql(column, named, { matches: isOddInterval, change: numbersAsInterval });
  return `CAST(${converted} AS ${typeSql(type)})`;
}
