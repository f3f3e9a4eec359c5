import { randomBytes } from 'node:crypto';
import { tableColumn } from '../../engine/sql/plan-sql.js';
import { MATRIX_STORAGE, VECTOR_STORAGE } from '../../types/common-types.js';
import type { DataType, StructType } from '../../types/data-type.js';
import { MAGIC, TAIL_BYTES } from './row-groups.js';

const NUMBER_DIGITS = 6;

// DuckDB cannot write Parquet's type for nulls. So a void column goes as UINT_8, which no other does, and the end of
// its schema element, that converted type, is then replaced by the logical type UNKNOWN.
// oxlint-disable-next-line no-control-regex
const UINT_8_ENDING = /(?<=n[\da-f]{24}\d{6}|\x07element|\x03key|\x05value)\x25\x16\0/g;
const UNKNOWN_ENDING = '\x6c\xbc\0\0\0';

/** A string in Thrift's compact protocol, with a character for each byte: its length as a varint, then its bytes. */
function thriftString(text: string): string {
  const bytes = Buffer.from(text);
  let length = '';
  let rest = bytes.length;
  for (; rest > 0x7f; rest >>>= 7) length += String.fromCharCode((rest & 0x7f) | 0x80);
  return length + String.fromCharCode(rest) + bytes.toString('latin1');
}

/**
 * A frame's columns in the types that Spark expects of a Parquet file. DuckDB would refuse some of the users'
 * names and change others, so it writes stand-ins, which are then replaced in the footer.
 */
export class StoredColumns {
  readonly selectList: string;
  private readonly prefix = `n${randomBytes(12).toString('hex')}`;
  private readonly names: string[] = [];
  private lambdas = 0;
  private hasVoid = false;

  constructor(schema: StructType) {
    const items = schema.fields.map(
      ({ name, dataType }, position) =>
        `${this.valueSql(tableColumn(position), dataType)} AS ${this.standIn(name)}`,
    );
    this.selectList = items.join(', ');
  }

  /** Takes a file's footer and tail. Only the footer has names, and only its own length depends on theirs. */
  withNames(ending: Buffer): Buffer {
    const text = ending.toString('latin1', 0, ending.length - TAIL_BYTES);
    const typed = this.hasVoid ? text.replace(UINT_8_ENDING, UNKNOWN_ENDING) : text;
    const standIns = new RegExp(`.${this.prefix}(\\d{${NUMBER_DIGITS}})`, 'gs');
    const named = typed.replace(standIns, (_, number) => this.names[Number(number)]);
    const length = Buffer.alloc(4);
    length.writeUInt32LE(named.length);
    return Buffer.concat([Buffer.from(named, 'latin1'), length, MAGIC]);
  }

  private standIn(name: string): string {
    return this.prefix + String(this.names.push(thriftString(name)) - 1).padStart(NUMBER_DIGITS, '0');
  }

  private valueSql(sql: string, type: DataType): string {
    switch (type.kind) {
      case 'void':
        this.hasVoid = true;
        return 'CAST(NULL AS UTINYINT)';
      case 'timestamp':
        return `make_timestamptz(epoch_us(${sql}))`;
      case 'vector':
        return this.valueSql(sql, VECTOR_STORAGE);
      case 'matrix':
        return this.valueSql(sql, MATRIX_STORAGE);
      case 'struct': {
        const fields = type.fields.map(({ name, dataType }, position) => {
          const value = this.valueSql(`struct_extract_at(${sql}, ${position + 1})`, dataType);
          return `${this.standIn(name)}: ${value}`;
        });
        return `CASE WHEN ${sql} IS NOT NULL THEN {${fields.join(', ')}} END`;
      }
      case 'array':
        return this.listSql(sql, type.elementType);
      case 'map': {
        const keys = this.listSql(`map_keys(${sql})`, type.keyType);
        const values = this.listSql(`map_values(${sql})`, type.valueType);
        return keys.startsWith('map_') && values.startsWith('map_') ? sql : `map(${keys}, ${values})`;
      }
      default:
        return sql;
    }
  }

  private listSql(sql: string, itemType: DataType): string {
    const item = `item${this.lambdas++}`;
    const stored = this.valueSql(item, itemType);
    return stored === item ? sql : `list_transform(${sql}, lambda ${item}: ${stored})`;
  }
}
