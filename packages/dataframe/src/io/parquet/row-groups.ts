// Finds the row groups in a Parquet footer, which is in Thrift's compact protocol, and writes footers for some.

/** The footer's length, and `PAR1`. */
export const TAIL_BYTES = 8;
export const MAGIC = Buffer.from('PAR1');

const MAX_DEPTH = 64;
const Kind = {
  true: 1,
  false: 2,
  byte: 3,
  i64: 6,
  double: 7,
  binary: 8,
  list: 9,
  set: 10,
  struct: 12,
} as const;

/** A Thrift value, and where its bytes lie. */
interface Value {
  readonly start: number;
  end: number;
  number?: number;
  /** A list's items, or a struct's fields by their ids. */
  parts?: Value[];
  text?: () => string;
}

class ThriftReader {
  private at = 0;

  constructor(private readonly bytes: Buffer) {}

  value(kind: number, depth = 0): Value {
    if (depth > MAX_DEPTH) throw new Error('its footer is nested too deeply');
    const value: Value = { start: this.at, end: this.at };
    if (kind === Kind.byte) this.at++;
    else if (kind > Kind.byte && kind <= Kind.i64) value.number = this.signed();
    else if (kind === Kind.double) this.at += 8;
    else if (kind === Kind.binary) value.text = this.text();
    else if (kind === Kind.list || kind === Kind.set) value.parts = this.items(depth + 1);
    else if (kind === Kind.struct) value.parts = this.fields(depth + 1);
    else if (kind !== Kind.true && kind !== Kind.false) throw new Error('its footer is damaged');
    value.end = this.at;
    return value;
  }

  private byte(): number {
    if (this.at >= this.bytes.length) throw new Error('its footer is cut short');
    return this.bytes[this.at++];
  }

  private unsigned(): number {
    for (let number = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      number += (byte & 0x7f) * scale;
      if (byte < 0x80) return number;
    }
  }

  private signed(): number {
    const zigzag = this.unsigned();
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }

  private text(): () => string {
    const length = this.unsigned();
    const start = this.at;
    this.at += length;
    return () => this.bytes.toString('utf8', start, start + length);
  }

  private items(depth: number): Value[] {
    const header = this.byte();
    const length = header >> 4 === 15 ? this.unsigned() : header >> 4;
    if (!(length <= this.bytes.length - this.at)) throw new Error('its footer is damaged');
    // In a list, a boolean takes a byte.
    const kind = Math.max(Kind.byte, header & 15);
    return Array.from({ length }, () => this.value(kind, depth));
  }

  private fields(depth: number): Value[] {
    const fields: Value[] = [];
    for (let id = 0, header = this.byte(); header !== 0; header = this.byte()) {
      id = header >> 4 === 0 ? this.signed() : id + (header >> 4);
      fields[id] = this.value(header & 15, depth);
    }
    return fields;
  }
}

function varint(number: number): Buffer {
  const bytes = [];
  let rest = number;
  for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push((rest % 128) + 128);
  return Buffer.from([...bytes, rest]);
}

export interface ColumnChunk {
  /** The top-level column that it belongs to. */
  readonly column: string;
  readonly start: number;
  readonly end: number;
}

export interface RowGroup {
  readonly rowCount: number;
  readonly chunks: readonly ColumnChunk[];
  readonly encoded: Buffer;
}

function chunkOf({ parts: chunk }: Value): ColumnChunk {
  const { 3: path, 7: size, 9: firstData, 11: dictionary } = chunk![3].parts!;
  // Some writers put 0 for a dictionary that is not there.
  const start = Math.min(firstData.number! || Infinity, dictionary?.number || Infinity);
  return { column: path.parts![0].text!(), start, end: start + size.number! };
}

/** The places in the file that a row group names: its own, and those of its chunks' pages, indexes and filters. */
function offsetsIn({ parts: group }: Value): Value[] {
  const inChunks = group![1].parts!.flatMap(({ parts: chunk }) => [
    ...[2, 4, 6].map((id) => chunk![id]),
    ...[9, 10, 11, 14].map((id) => chunk![3].parts![id]),
  ]);
  return [...inChunks, group![5]].filter((offset) => offset?.number).toSorted((a, b) => a.start - b.start);
}

export class Footer {
  readonly rowGroups: readonly RowGroup[];
  private readonly fields: Value[];

  constructor(private readonly bytes: Buffer) {
    this.fields = new ThriftReader(bytes).value(Kind.struct).parts!;
    if (!this.fields[3] || !this.fields[4]?.parts) throw new Error('its footer is damaged');
    this.rowGroups = this.fields[4].parts.map(({ parts, start, end }) => ({
      rowCount: parts![3].number!,
      chunks: parts![1].parts!.map(chunkOf),
      encoded: bytes.subarray(start, end),
    }));
  }

  /** The row groups, for a file in which their bytes lie so much further on. */
  rowGroupsMovedBy(distance: number): RowGroup[] {
    return this.fields[4].parts!.map((group, index) => {
      const pieces = [];
      let at = group.start;
      for (const { start, end, number } of offsetsIn(group)) {
        pieces.push(this.bytes.subarray(at, start), varint(2 * (number! + distance)));
        at = end;
      }
      const { rowCount, chunks } = this.rowGroups[index];
      return {
        rowCount,
        chunks: chunks.map((chunk) => ({
          ...chunk,
          start: chunk.start + distance,
          end: chunk.end + distance,
        })),
        encoded: Buffer.concat([...pieces, this.bytes.subarray(at, group.end)]),
      };
    });
  }

  /** The end of a file that has only these row groups, each at the place where it lies now. */
  endingFor(groups: readonly RowGroup[]): Buffer {
    const { 3: rowCount, 4: list } = this.fields;
    const footer = Buffer.concat([
      this.bytes.subarray(0, rowCount.start),
      varint(2 * groups.reduce((rows, group) => rows + group.rowCount, 0)),
      this.bytes.subarray(rowCount.end, list.start),
      Buffer.from([0xf0 | Kind.struct]),
      varint(groups.length),
      ...groups.map(({ encoded }) => encoded),
      this.bytes.subarray(list.end),
    ]);
    const length = Buffer.alloc(4);
    length.writeUInt32LE(footer.length);
    return Buffer.concat([footer, length, MAGIC]);
  }
}
