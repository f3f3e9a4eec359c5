// `to_json`: the rows of a column as JSON text.
import { asBuffer, isValid } from '../../batch/batch.js';
import type { ColumnData, FixedColumn, ListColumn, StructColumn } from '../../batch/batch.js';
import { valueReader } from '../../batch/read-values.js';
import type { ReadOptions } from '../../io/read/read-options.js';
import type { Settings } from '../../plan/expression.js';
import { MATRIX_STORAGE, VECTOR_STORAGE } from '../../types/common-types.js';
import type { DataType, MapType, StructType } from '../../types/data-type.js';
import { isNumeric } from '../../types/type-families.js';
import { numberJson, quoted } from './json-rows.js';
import { itemRows, scalarText } from './scalar-text.js';
import type { RowText, ScalarText } from './scalar-text.js';

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export class JsonWriter {
  private readonly scalar: ScalarText;
  private readonly isPretty: boolean;
  private readonly skipsNulls: boolean;
  private readonly isAscii: boolean;

  constructor(options: ReadOptions, settings: Settings) {
    this.scalar = scalarText(options, settings);
    this.isPretty = options.flag('pretty') ?? false;
    this.skipsNulls = options.flag('ignoreNullFields') ?? true;
    this.isAscii = options.flag('writeNonAsciiCharacterAsCodePoint') ?? false;
  }

  /** `depth` is how many objects are around the values. */
  texts(column: ColumnData, type: DataType, depth = 0): RowText {
    const write = this.presentTexts(column, type, depth);
    return (row) => (isValid(column, row) ? write(row) : 'null');
  }

  private presentTexts(column: ColumnData, type: DataType, depth: number): RowText {
    switch (type.kind) {
      case 'struct':
        return this.structs(column as StructColumn, type, depth);
      case 'vector':
      case 'matrix':
        return this.structs(
          column as StructColumn,
          type.kind === 'vector' ? VECTOR_STORAGE : MATRIX_STORAGE,
          depth,
        );
      case 'map':
        return this.maps(column as ListColumn<StructColumn>, type, depth);
      case 'array': {
        const write = this.texts((column as ListColumn).items, type.elementType, depth);
        return (row) => this.array(itemRows(column as ListColumn, row).map(write));
      }
      case 'binary': {
        const read = valueReader(column, type);
        return (row) => `"${asBuffer(read(row)).toString('base64')}"`;
      }
      default: {
        const write = this.scalar(column, type);
        if (type.kind === 'boolean' || (isNumeric(type) && !['float', 'double'].includes(type.kind)))
          return write;
        return isNumeric(type) ? (row) => numberJson(write(row)) : (row) => this.string(write(row));
      }
    }
  }

  private string(text: string): string {
    return this.isAscii ? quoted(text).replace(/[\x80-\uffff]/g, escapeUnit) : quoted(text);
  }

  private array(items: readonly string[]): string {
    if (!this.isPretty) return `[${items.join(',')}]`;
    return items.length === 0 ? '[ ]' : `[ ${items.join(', ')} ]`;
  }

  private key(name: string): string {
    return this.string(name) + (this.isPretty ? ' : ' : ':');
  }

  private object(members: readonly string[], depth: number): string {
    if (!this.isPretty) return `{${members.join(',')}}`;
    const newLine = `\n${'  '.repeat(depth)}`;
    return members.length === 0
      ? '{ }'
      : `{${members.map((member) => `${newLine}  ${member}`).join(',')}${newLine}}`;
  }

  private structs(column: StructColumn, type: StructType, depth: number): RowText {
    const fields = type.fields.map(({ name, dataType }, index) => {
      const values = column.fields[index];
      return { values, key: this.key(name), write: this.texts(values, dataType, depth + 1) };
    });
    if (!this.isPretty) {
      return (row) => {
        let text = '';
        for (const { values, key, write } of fields) {
          if (!this.skipsNulls || isValid(values, row)) text += (text === '' ? key : `,${key}`) + write(row);
        }
        return `{${text}}`;
      };
    }
    return (row) => {
      const shown = this.skipsNulls ? fields.filter(({ values }) => isValid(values, row)) : fields;
      return this.object(
        shown.map(({ key, write }) => key + write(row)),
        depth,
      );
    };
  }

  private maps(column: ListColumn<StructColumn>, type: MapType, depth: number): RowText {
    const [keys, values] = column.items.fields;
    const writeKey = this.keyTexts(keys, type.keyType);
    const write = this.texts(values, type.valueType, depth + 1);
    return (row) =>
      this.object(
        itemRows(column, row).map((entry) => this.key(writeKey(entry)) + write(entry)),
        depth,
      );
  }

  /** Spark writes a key as it holds it: a date as a number of days, a struct as a list. */
  private keyTexts(column: ColumnData, type: DataType): RowText {
    if (type.kind === 'struct') {
      const { fields } = column as StructColumn;
      const writers = type.fields.map(({ dataType }, index) => this.keyTexts(fields[index], dataType));
      return (row) =>
        `[${writers.map((write, index) => (isValid(fields[index], row) ? write(row) : 'null')).join(',')}]`;
    }
    if (type.kind === 'array') return this.texts(column, type);
    const isCount = column.layout === 'fixed' && !isNumeric(type) && type.kind !== 'boolean';
    return isCount ? (row) => String((column as FixedColumn).values[row]) : this.scalar(column, type);
  }
}
