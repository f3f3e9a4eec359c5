import type { Batch } from '../../batch/batch.js';
import { describeValue } from '../../describe-value.js';
import { STRING } from '../../types/common-types.js';
import { StructType, type DataType } from '../../types/data-type.js';
import { MAX_DATA_NESTING } from '../read/limits.js';
import { NULL_CELL, stringColumn } from '../values/cells.js';
import { malformedRecord } from '../values/parse-mode.js';
import { JsonInference, Shape } from './infer-json.js';
import { ABSENT, JsonColumns } from './json-columns.js';
import type { JsonOptions } from './json-options.js';
import { ARRAY, JsonTape, OBJECT } from './json-tape.js';

const NOT_JSON =
  `it is not JSON, or nests over ${MAX_DATA_NESTING} deep; ` +
  'if records span lines, set the option multiLine';

/** The records of a JSON text. Each is an object, for one row, or an array of objects, for several. */
export class JsonRecords {
  private readonly tape: JsonTape;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** Why a record is malformed. */
  private readonly faults = new Map<number, () => string>();
  /** For each row, its object and its record. A record without objects that is malformed has one ABSENT row. */
  private readonly objects: number[] = [];
  private readonly recordOfRow: number[] = [];

  constructor(
    text: Buffer,
    private readonly options: JsonOptions,
  ) {
    this.tape = new JsonTape(text, options);
  }

  add(start: number, end: number): void {
    const { tape } = this;
    if (tape.isBlank(start, end)) return;
    const record = this.starts.push(start) - 1;
    this.ends.push(end);
    const root = tape.parse(start, end);
    if (root !== undefined && tape.kindOf(root) === OBJECT) return this.addRow(root, record);
    const objects = root === undefined ? undefined : this.objectsIn(root);
    if (!objects) this.faults.set(record, () => (root === undefined ? NOT_JSON : 'it is not an object'));
    for (const object of objects ?? [ABSENT]) this.addRow(object, record);
  }

  private addRow(object: number, record: number): void {
    this.objects.push(object);
    this.recordOfRow.push(record);
  }

  private objectsIn(array: number): number[] | undefined {
    const { tape } = this;
    if (tape.kindOf(array) !== ARRAY) return undefined;
    const items = [];
    for (let item = array + 1; item < tape.after(array); item = tape.after(item)) items.push(item);
    return items.every((item) => tape.kindOf(item) === OBJECT) ? items : undefined;
  }

  private failIfAsked(): void {
    if (this.options.mode !== 'FAILFAST' || this.faults.size === 0) return;
    const first = [...this.faults.keys()].reduce((least, record) => Math.min(least, record));
    throw malformedRecord(this.tape.text, this.starts[first], this.ends[first], this.faults.get(first)!());
  }

  /** What the records hold, for a `Shape` to merge. */
  seenType(): DataType {
    this.failIfAsked();
    const inference = new JsonInference(this.options);
    const shape = new Shape();
    for (const object of this.objects) if (object !== ABSENT) inference.observe(shape, this.tape, object);
    if (this.faults.size > 0 && this.options.mode === 'PERMISSIVE')
      shape.field(this.options.corruptColumn).see(STRING);
    return shape.seenType();
  }

  rows(schema: StructType): Batch {
    const { tape, options, faults } = this;
    const converter = new JsonColumns(tape, options);
    const dataSchema = new StructType(schema.fields.filter(({ name }) => name !== options.corruptColumn));
    let records = new Int32Array(this.recordOfRow);
    const objects = new Int32Array(this.objects);
    let { fields } = converter.struct(objects, dataSchema, (row, node, type) => {
      if (faults.has(records[row])) return;
      faults.set(records[row], () => `${describeValue(tape.stringOf(node))} does not fit the type ${type}`);
    });
    this.failIfAsked();
    if (options.mode === 'DROPMALFORMED' && faults.size > 0) {
      const sound = objects.filter((_, row) => !faults.has(records[row]));
      ({ fields } = converter.struct(sound, dataSchema, () => {}));
      records = records.filter((record) => !faults.has(record));
    }
    const corruptAt = schema.fieldNames().indexOf(options.corruptColumn);
    if (corruptAt < 0) return { rowCount: records.length, columns: fields };
    const starts = records.map((record) => (faults.has(record) ? this.starts[record] : NULL_CELL));
    const ends = records.map((record) => this.ends[record]);
    return {
      rowCount: records.length,
      columns: fields.toSpliced(corruptAt, 0, stringColumn({ bytes: tape.text, starts, ends })),
    };
  }
}
