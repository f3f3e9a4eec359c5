import type { LiteralValue } from '@hibana/dataframe/engines';
import type { DataType } from '@hibana/dataframe/internal';
import { typeSql } from './held-types.js';
import { stringSql } from './sql-text.js';

const SUFFIXES: Partial<Record<DataType['kind'], string>> = { byte: 'Y', short: 'S', integer: '', long: 'L' };

function secondsText(micros: bigint): string {
  const size = micros < 0n ? -micros : micros;
  return `${micros < 0n ? '-' : ''}${size / 1_000_000n}.${String(size % 1_000_000n).padStart(6, '0')}`;
}

/** A true literal where that can be, since only such a one may be a statement's parameter. */
function timestampSql(micros: bigint): string {
  const text = micros % 1000n === 0n ? new Date(Number(micros / 1000n)).toJSON() : null;
  return text !== null && /^\d{4}-/.test(text) ? `TIMESTAMP_LTZ '${text}'` : `timestamp_micros(${micros}L)`;
}

export function literalSql(value: LiteralValue, type: DataType): string {
  const cast = (sql: string): string => `CAST(${sql} AS ${typeSql(type)})`;
  if (value === null) return type.kind === 'void' ? 'NULL' : cast('NULL');
  if (value instanceof Uint8Array) return `X'${Buffer.from(value).toString('hex')}'`;
  const suffix = SUFFIXES[type.kind];
  if (suffix !== undefined) return Number(value) < 0 ? `(${value}${suffix})` : `${value}${suffix}`;
  switch (type.kind) {
    case 'boolean':
      return String(value);
    case 'string':
      return stringSql(value as string);
    case 'date':
      return `date_from_unix_date(${Number(value)})`;
    case 'timestamp':
      return timestampSql(BigInt(value));
    case 'timestamp_ntz':
      return `timestampadd(MICROSECOND, ${BigInt(value)}L, TIMESTAMP_NTZ '1970-01-01 00:00:00')`;
    case 'daytime':
      return cast(`INTERVAL '${secondsText(BigInt(value))}' SECOND`);
    case 'yearmonth':
      return cast(`INTERVAL '${Number(value)}' MONTH`);
    default:
      if (Object.is(value, -0)) return cast("'-0.0'");
      return type.kind === 'double' && Number.isFinite(value)
        ? `(${value}D)`
        : cast(stringSql(String(value)));
  }
}
