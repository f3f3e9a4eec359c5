import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Matrices, SparkSession, Vectors } from 'hibana';
import { afterAll, expect, test } from 'vitest';
import type { Loose } from 'hibana';
import { askPeer } from '../peers/peer.js';

const root = await mkdtemp(join(tmpdir(), 'hibana-written-'));
const spark = SparkSession.builder().config('spark.sql.session.timeZone', 'UTC').getOrCreate();
afterAll(async () => {
  await spark.stop();
  await rm(root, { recursive: true });
});

const scalars = await spark.sql(`SELECT true flag, -1Y tiny, 2S small, 3 n, 9007199254740993L big, 1.5F f,
  double('NaN') d, -1.25BD narrow, 1234567890.12BD middle, -12345678901234567890.123456789012345678BD wide,
  'café' \`it's "a.b", (c)=;\`, X'00ff' bin, DATE'0001-01-01' first_day, DATE'1582-10-10' lost_day,
  TIMESTAMP'1000-01-02 03:04:05.678' old, TIMESTAMP'9999-12-31 23:59:59.999999' late,
  TIMESTAMP_NTZ'1500-01-02 03:04:05' local, INTERVAL '1 02:03:04.5' DAY TO SECOND span,
  INTERVAL '-1-2' YEAR TO MONTH months, unix_micros(TIMESTAMP'2020-01-01 00:00:00.000001') micros,
  array(array('a', null), array(), null) lists, array(named_struct('only', 1), null) structs,
  named_struct('b', null, 'a b', named_struct('at', TIMESTAMP'2001-01-01')) nested,
  map('k', named_struct('at', array(TIMESTAMP'1969-12-31 23:59:59.5')), 'l', null) map,
  map(TIMESTAMP'2001-01-01', map(1, 2)) keyed, map_filter(map(1, 1), (k, v) -> false) none`);
const withNulls = scalars.unionByName(spark.range(1).select(), true);
const vocabulary = { ml_attr: { attrs: { numeric: [{ idx: 0, name: 'l\'été \\ "x"' }] }, num_attrs: 3 } };
const linalg = spark
  .createDataFrame(
    [
      [Vectors.dense([1, 2, 3]), Matrices.dense(2, 1, [1, 2]), [Vectors.sparse(2, [], [])]],
      [Vectors.sparse(3, [1], [4]), null, [null, Vectors.dense([])]],
      [null, Matrices.dense(0, 0, []), null],
    ],
    'v vector, m matrix, vs array<vector>',
  )
  .withMetadata('v', vocabulary);
const keyed =
  await spark.sql(`SELECT * FROM VALUES ('a', 1, '../x: 100%', DATE'2020-01-02'), ('b', null, 'é', null)
  t(value, n, \`k/x\`, day)`);
// Over one batch, so that a compressed file has several streams.
const long = spark.range(3000).selectExpr('repeat(string(id), 200) AS value');

/** Each row as text, with a hash for the end of a long one. */
const DESCRIPTION = 'concat(left(to_json(struct(*)), 2000), md5(to_json(struct(*))))';
const cases = [
  { name: 'every type', frame: withNulls },
  { name: 'vectors and matrices', frame: linalg },
  { name: 'void', frame: await spark.sql('SELECT 1 n, null nothing, array(null) nothings') },
  { name: 'no rows', frame: linalg.limit(0) },
  { name: 'several row groups', frame: spark.range(9).selectExpr('id', 'repeat(string(id), 4000000) text') },
  { name: 'partitions', frame: keyed, partitionBy: ['n', 'k/x', 'day'] },
  ...['none', 'snappy', 'gzip', 'zstd', 'lz4', 'lz4_raw'].map((compression) => ({
    name: compression,
    frame: long.limit(100),
    options: { compression },
  })),
  { name: 'every type in lz4', frame: withNulls, options: { compression: 'lz4' } },
  ...['gzip', 'bzip2'].map((compression) => ({
    name: `csv in ${compression}`,
    frame: long,
    format: 'csv',
    options: { compression, header: true },
  })),
];
const tables = cases.map((given, index) => ({
  format: 'parquet',
  options: {},
  partitionBy: [] as string[],
  ours: join(root, `ours-${index}`),
  theirs: join(root, `theirs-${index}`),
  ...given,
}));
for (const { frame, format, options, partitionBy, ours } of tables) {
  await frame.write.format(format).options(options).partitionBy(partitionBy).save(ours);
}
const arrow = join(root, 'arrow');
await spark
  .range(2)
  .selectExpr('id', "array('a') AS list")
  .write.format('arrow')
  .partitionBy('id')
  .save(arrow);
const answer = await askPeer<Loose>('spark4', new URL('../written-files/exchange.py', import.meta.url), {
  tables: tables.map((table) => ({ ...table, frame: undefined })),
  description: DESCRIPTION,
  arrow,
});

async function described(frame) {
  const rows = await frame.selectExpr(DESCRIPTION).collectArrays();
  // Whatever is read from a file may be null.
  const schema = JSON.parse(frame.schema.json(), (key, value) => (/null/i.test(key) ? true : value));
  return { schema, rows: rows.flat().toSorted() };
}

test.each(tables)('$name: to Spark and back', async (table) => {
  const expected = await described(table.frame);
  const { schema, rows, error } = answer.tables[tables.indexOf(table)];
  expect(error).toBeUndefined();
  expect(rows).toEqual(expected.rows);
  expect(JSON.parse(JSON.stringify(schema), (key, value) => (/null/i.test(key) ? true : value))).toEqual(
    expected.schema,
  );
  const back = await spark.read.format(table.format).options(table.options).load(table.theirs);
  expect(await described(back)).toEqual(expected);
});

test('PyArrow reads an Arrow table', () => {
  expect(answer.arrow).toEqual([0, 1].map((id) => ({ list: ['a'], id })));
});
