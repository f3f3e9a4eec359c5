// Finds the row groups in a Parquet footer and the pages in a column chunk, and writes footers for some row groups.
import { Kind, structAt, varint, withNumbers, type Value } from './thrift.js';

/** The footer's length, and `PAR1`. */
export const TAIL_BYTES = 8;
export const MAGIC = Buffer.from('PAR1');

const Codec = { uncompressed: 0, hadoopLz4: 5 } as const;

export interface ColumnChunk {
  /** The top-level column that it belongs to. */
  readonly column: string;
  readonly start: number;
  readonly end: number;
  readonly isHadoopLz4: boolean;
}

export interface RowGroup {
  readonly rowCount: number;
  readonly chunks: readonly ColumnChunk[];
  readonly encoded: Buffer;
}

function chunkOf({ parts: chunk }: Value): ColumnChunk {
  const { 3: path, 4: codec, 7: size, 9: firstData, 11: dictionary } = chunk![3].parts!;
  // Some writers put 0 for a dictionary that is not there.
  const start = Math.min(firstData.number! || Infinity, dictionary?.number || Infinity);
  const isHadoopLz4 = codec.number === Codec.hadoopLz4;
  return { column: path.parts![0].text!(), start, end: start + size.number!, isHadoopLz4 };
}

/** The places in the file that a row group names: its own, and those of its chunks' pages, indexes and filters. */
function offsetsIn({ parts: group }: Value): Value[] {
  const inChunks = group![1].parts!.flatMap(({ parts: chunk }) => [
    ...[2, 4, 6].map((id) => chunk![id]),
    ...[9, 10, 11, 14].map((id) => chunk![3].parts![id]),
  ]);
  return [...inChunks, group![5]].filter((offset) => offset?.number);
}

/** The row group, with one of its chunks uncompressed and in another place. */
export function withPlainChunk(group: RowGroup, chunk: ColumnChunk, start: number, end: number): RowGroup {
  const whole = structAt(group.encoded, 0);
  const described = whole.parts![1].parts![group.chunks.indexOf(chunk)].parts![3];
  const { 4: codec, 7: size, 9: firstData, 11: dictionary } = described.parts!;
  const changes: [Value, number][] = [
    [codec, Codec.uncompressed],
    [size, end - start],
    [firstData, start],
  ];
  if (dictionary) changes.push([dictionary, start]);
  return { ...group, encoded: withNumbers(group.encoded, whole, changes) };
}

export interface Page {
  /** Its header and its length, once it is uncompressed. */
  readonly plainHeader: Buffer;
  readonly plainLength: number;
  /** Its content is these two. A page of version 2 keeps its levels as they are, and may keep all. */
  readonly kept: Buffer;
  readonly compressed: Buffer;
}

export function* pagesOf(chunk: Buffer): Generator<Page> {
  for (let at = 0; at < chunk.length;) {
    const header = structAt(chunk, at);
    const { 2: plain, 3: stored, 8: version2 } = header.parts!;
    if (plain?.number === undefined || stored?.number === undefined || stored.number < 0)
      throw new Error('the header of a page is damaged');
    at = header.end + stored.number;
    const content = chunk.subarray(header.end, at);
    const { 5: definitions, 6: repetitions, 7: isCompressed } = version2?.parts ?? [];
    const levels = (definitions?.number ?? 0) + (repetitions?.number ?? 0);
    const keptLength = isCompressed?.number === 0 ? content.length : levels;
    yield {
      plainHeader: withNumbers(chunk, header, [[stored, plain.number]]),
      plainLength: plain.number,
      kept: content.subarray(0, keptLength),
      compressed: content.subarray(keptLength),
    };
  }
}

export class Footer {
  readonly rowGroups: readonly RowGroup[];
  private readonly fields: Value[];

  constructor(private readonly bytes: Buffer) {
    this.fields = structAt(bytes, 0).parts!;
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
      const changes = offsetsIn(group).map((offset): [Value, number] => [offset, offset.number! + distance]);
      const { rowCount, chunks } = this.rowGroups[index];
      return {
        rowCount,
        chunks: chunks.map((chunk) => ({
          ...chunk,
          start: chunk.start + distance,
          end: chunk.end + distance,
        })),
        encoded: withNumbers(this.bytes, group, changes),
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
