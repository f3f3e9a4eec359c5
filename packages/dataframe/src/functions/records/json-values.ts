// `from_json`: a column of JSON texts as a column of a type.
import { listColumn, structColumn, validityOf } from '../../batch/batch.js';
import type { BytesColumn, ColumnData } from '../../batch/batch.js';
import { columnFromValues } from '../../batch/write-values.js';
import { describeValue } from '../../describe-value.js';
import { ABSENT, JsonColumns } from '../../io/json/json-columns.js';
import type { OnMismatch } from '../../io/json/json-columns.js';
import type { JsonOptions } from '../../io/json/json-options.js';
import * as Json from '../../io/json/json-tape.js';
import { NULL_CELL, stringColumn } from '../../io/values/cells.js';
import { malformedRecord } from '../../io/values/parse-mode.js';
import { StructType } from '../../types/data-type.js';
import type { ArrayType, DataType } from '../../types/data-type.js';
import { childrenOf, nodeText, parseRows } from './json-rows.js';

/** Where a string is wanted and something else stands, a file's reader keeps its text; `from_json` writes it anew. */
class RewritingColumns extends JsonColumns {
  constructor(
    private readonly source: Json.JsonTape,
    options: JsonOptions,
  ) {
    super(source, options);
  }

  override column(nodes: Int32Array, type: DataType, onMismatch: OnMismatch): ColumnData {
    const kindOf = (node: number): number => (node === ABSENT ? Json.NULL : this.source.kindOf(node));
    if (
      type.kind !== 'string' ||
      nodes.every((node) => kindOf(node) === Json.STRING || kindOf(node) === Json.NULL)
    ) {
      return super.column(nodes, type, onMismatch);
    }
    const texts = Array.from(nodes, (node) =>
      kindOf(node) === Json.NULL ? null : nodeText(this.source, node),
    );
    return columnFromValues(texts, type);
  }
}

/** Reads one column of texts, and notes why each malformed row is so. */
export class JsonValues {
  private readonly tape: Json.JsonTape;
  private readonly roots: readonly (number | null | undefined)[];
  private readonly converter: JsonColumns;
  private readonly faults = new Map<number, () => string>();

  constructor(
    private readonly texts: BytesColumn,
    private readonly options: JsonOptions,
  ) {
    ({ tape: this.tape, roots: this.roots } = parseRows(texts, options));
    this.converter = new RewritingColumns(this.tape, options);
  }

  read(type: DataType): ColumnData {
    const column = this.convert(type);
    if (this.options.mode !== 'FAILFAST' || this.faults.size === 0) return column;
    const row = Math.min(...this.faults.keys());
    const { offsets } = this.texts;
    throw malformedRecord(this.tape.text, offsets[row], offsets[row + 1], this.faults.get(row)!());
  }

  private convert(type: DataType): ColumnData {
    if (type.kind === 'struct') return this.structs(type);
    if (type.kind === 'array' && type.elementType.kind === 'struct') return this.structLists(type);
    return this.converter.column(
      this.rootsOfKind(type.kind === 'map' ? Json.OBJECT : Json.ARRAY),
      type,
      this.note,
    );
  }

  private readonly note: OnMismatch = (row, node, type) => {
    this.faults.set(row, () => `${describeValue(this.tape.stringOf(node))} does not fit the type ${type}`);
  };

  private rootsOfKind(...kinds: number[]): Int32Array {
    return Int32Array.from(this.roots, (root, row) => {
      if (root === null) return ABSENT;
      if (root !== undefined && kinds.includes(this.tape.kindOf(root))) return root;
      this.faults.set(row, () =>
        root === undefined ? 'it is not JSON' : 'it is not of the shape of the schema',
      );
      return ABSENT;
    });
  }

  /** A malformed text gives a struct of nulls, not null. */
  private structs({ fields }: StructType): ColumnData {
    const { offsets, length } = this.texts;
    const corruptAt = fields.findIndex(({ name }) => name === this.options.corruptColumn);
    const data = new StructType(fields.filter((_, index) => index !== corruptAt));
    const columns = [...this.converter.struct(this.rootsOfKind(Json.OBJECT), data, this.note).fields];
    if (corruptAt >= 0) {
      const starts = offsets.slice(0, length).map((start, row) => (this.faults.has(row) ? start : NULL_CELL));
      columns.splice(
        corruptAt,
        0,
        stringColumn({ bytes: this.tape.text, starts, ends: offsets.subarray(1) }),
      );
    }
    return structColumn(
      length,
      columns,
      validityOf(length, (row) => this.roots[row] !== null),
    );
  }

  /** A lone object counts as an array of one. */
  private structLists({ elementType }: ArrayType): ColumnData {
    const { tape } = this;
    const lists = Array.from(this.rootsOfKind(Json.ARRAY, Json.OBJECT), (root, row) => {
      if (root === ABSENT) return undefined;
      const items = tape.kindOf(root) === Json.OBJECT ? [root] : childrenOf(tape, root);
      const odd = items.find((item) => ![Json.OBJECT, Json.NULL].includes(tape.kindOf(item)));
      if (odd !== undefined) this.note(row, odd, elementType);
      return odd === undefined ? items : undefined;
    });
    const offsets = new Int32Array(lists.length + 1);
    for (const [row, items] of lists.entries()) offsets[row + 1] = offsets[row] + (items?.length ?? 0);
    const rowOfItem = lists.flatMap((items = [], row) => items.map(() => row));
    const nodes = Int32Array.from(lists.flatMap((items) => items ?? []));
    const items = this.converter.column(nodes, elementType, (item, ...fault) =>
      this.note(rowOfItem[item], ...fault),
    );
    return listColumn(
      offsets,
      items,
      validityOf(lists.length, (row) => lists[row] !== undefined),
    );
  }
}
