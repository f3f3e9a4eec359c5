import * as arrow from 'apache-arrow';
import { describe, expect, test } from 'vitest';
import { batchToRows, columnToValues } from '../batch/read-values.js';
import { batchFromRows } from '../batch/write-values.js';
import { Matrices } from '../linalg/matrix.js';
import { Vectors } from '../linalg/vector.js';
import { MATRIX, VECTOR } from '../types/common-types.js';
import { ArrayType } from '../types/data-type.js';
import { parseType } from '../types/parse-type.js';
import { schemaFromArrow } from './arrow-types.js';
import { batchesFromArrow } from './from-arrow.js';
import { batchesToArrow } from './to-arrow.js';

const schema = parseType(`v void, b boolean, i8 tinyint, i16 smallint, i32 int, i64 bigint, f float, d double,
  dec decimal(30,2), s string, bin binary, day date, ts timestamp, ntz timestamp_ntz, dt interval day to hour,
  ym interval year, a array<array<string>>, m map<string,int>, st struct<x: int, y: array<boolean>>`)
  .add('vectors', new ArrayType(VECTOR), true, { note: 'kept' })
  .add('matrix', MATRIX);

function rowOf(n) {
  if (n % 4 === 2) return Object.fromEntries(schema.names.map((name) => [name, null]));
  const numbers = { i8: 5 - n, i16: n * 100, i32: n * 1e6, i64: 2n ** 60n + BigInt(n), f: n / 4, d: n / 3 };
  const times = {
    day: new Date(n * 864e5),
    ts: new Date(-n - 1),
    ntz: new Date(n),
    dt: n * 36e8,
    ym: n * 12,
  };
  return {
    ...numbers,
    ...times,
    v: null,
    b: n % 3 === 0,
    dec: `-123456789012345678901234${n}.50`,
    s: 'é😀'.repeat(n),
    bin: Uint8Array.of(n, 255),
    a: [[String(n), null], null, []],
    m: new Map([[`k${n}`, n]]),
    st: { x: n, y: [true, n > 4] },
    vectors: [Vectors.dense([n, 1]), null, Vectors.sparse(30, [n], [2])],
    matrix: Matrices.dense(1, 2, [n, 2]),
  };
}

const rows = Array.from({ length: 20 }, (_, n) => rowOf(n));
const batches = [batchFromRows(rows.slice(0, 13), schema), batchFromRows(rows.slice(13), schema)];
const rowsOf = (table) => batchesFromArrow(table).flatMap((batch) => batchToRows(batch, schema));

function converted(vector, ddl) {
  const table = new arrow.Table({ c: vector });
  const wanted = ddl ? parseType(`c ${ddl}`) : schemaFromArrow(table.schema);
  const type = wanted.fields[0].dataType;
  return [
    String(type),
    batchesFromArrow(table, wanted).flatMap(({ columns }) => columnToValues(columns[0], type)),
  ];
}

describe("Hibana's own types", () => {
  test('are what Arrow itself reads', async () => {
    const row = (await batchesToArrow(batches, schema)).get(3);
    expect([row.b, row.i64, row.s, row.day, row.ts, row.st.x, row.m.k3]).toEqual([
      true,
      2n ** 60n + 3n,
      'é😀é😀é😀',
      3 * 864e5,
      -4,
      3,
      3,
    ]);
    expect(String(row.dec)).toBe('-123456789012345678901234350');
  });

  test('come back whole through IPC', async () => {
    const table = arrow.tableFromIPC(arrow.tableToIPC(await batchesToArrow(batches, schema)));
    expect(schemaFromArrow(table.schema)).toEqual(schema);
    expect(rowsOf(table)).toEqual(rows);
  });

  test('come back from any slice', async () => {
    const table = await batchesToArrow(batches, schema);
    for (let start = 0; start < 16; start++) {
      expect(rowsOf(table.slice(start, start + 5))).toEqual(rows.slice(start, start + 5));
    }
  });
});

describe('foreign Arrow data', () => {
  const long = 'longer than twelve bytes';
  const item = new arrow.Field('item', new arrow.Int32(), true);
  test.each([
    [new arrow.Uint8(), [255, null], 'smallint'],
    [new arrow.Uint32(), [2 ** 32 - 1], 'bigint'],
    [new arrow.Uint64(), [2n ** 64n - 1n], 'decimal(20,0)', ['18446744073709551615']],
    [new arrow.Float16(), [1.5, -Infinity], 'float'],
    [new arrow.LargeUtf8(), ['a', null, 'ü'], 'string'],
    [new arrow.Utf8View(), ['a', null, long], 'string'],
    [new arrow.FixedSizeBinary(2), [Uint8Array.of(1, 2), null], 'binary'],
    [new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8()), ['x', null, 'y', 'x'], 'string'],
    [new arrow.DateMillisecond(), [new Date(-864e5)], 'date'],
    [new arrow.TimestampSecond('UTC'), [new Date(5000)], 'timestamp'],
    [new arrow.TimestampNanosecond(), [new Date(-7)], 'timestamp_ntz'],
    [new arrow.DurationMillisecond(), [3n], 'interval day to second', [3000]],
    [new arrow.FixedSizeList(2, item), [[1, 2], null, [3, 4]], 'array<int>'],
    [new arrow.LargeList(item), [[1], null, [3, 4]], 'array<int>'],
  ])('%s', (type, values, name, expected = values) => {
    const sliced = arrow.vectorFromArray([values[0], ...values], type).slice(1);
    expect(converted(sliced)).toEqual([name, expected]);
  });

  test('a dictionary that grew in steps', () => {
    const builder = arrow.makeBuilder({ type: new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32()) });
    const chunks = [builder.append('a').flush(), builder.append('b').append('a').flush()];
    expect(converted(new arrow.Vector(chunks))[1]).toEqual(['a', 'b', 'a']);
  });

  test('fills a wanted schema, or says why not', () => {
    const numbers = arrow.makeVector(Int32Array.of(1, 300));
    expect(converted(numbers, 'bigint')[1]).toEqual([1, 300]);
    expect(converted(numbers, 'double')[1]).toEqual([1, 300]);
    expect(() => converted(numbers, 'tinyint')).toThrow(/`c` does not fit: 300 is out of the range/);
    expect(() => converted(numbers, 'string')).toThrow(/of the type int, not string/);
    expect(() => converted(arrow.vectorFromArray([1], new arrow.TimeSecond()))).toThrow(/Time32.* of `c`/);
    const split = { type: new arrow.Utf8(), valueOffsets: Int32Array.of(0, 1, 2), data: Buffer.from('é') };
    expect(() => converted(arrow.makeVector(arrow.makeData(split)))).toThrow(/not UTF-8/);
  });
});

test("a column that a batch has twice survives Arrow's own writer", async () => {
  const [column] = batchFromRows([[1.5], [2.5]], parseType('a double')).columns;
  const table = await batchesToArrow(
    [{ rowCount: 2, columns: [column, column] }],
    parseType('a double, b double'),
  );
  const read = arrow.tableFromIPC(arrow.tableToIPC(table));
  expect(read.toArray().map((row) => row.toArray())).toEqual([
    [1.5, 1.5],
    [2.5, 2.5],
  ]);
});
