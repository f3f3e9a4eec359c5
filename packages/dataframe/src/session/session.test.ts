import {
  ArrayType,
  functions as F,
  Matrices,
  SparkSession,
  StringType,
  StructType,
  Vectors,
} from '@hibana/dataframe';
import { afterEach, describe, expect, test } from 'vitest';

const start = () => SparkSession.builder().getOrCreate();
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

afterEach(() => SparkSession.getActiveSession()?.stop());

describe('createDataFrame', () => {
  test('lets all rows decide a type', () => {
    const rows = [
      { whole: 1, mixed: 1, late: null, nested: { tags: [] } },
      { whole: 2n, mixed: 2.5, late: new Date(0), nested: { tags: ['a'] }, vector: Vectors.dense(1) },
    ];
    expect(start().createDataFrame(rows).schema.simpleString()).toBe(
      'struct<whole:bigint,mixed:double,late:timestamp,nested:struct<tags:array<string>>,vector:vector>',
    );
  });

  test("collected vectors and matrices stringify as the frame's own JSON has them", async () => {
    const matrix = Matrices.dense(1, 2, [0.5, 1.5]).transpose();
    const frame = start().createDataFrame([
      { dense: Vectors.dense(0.5, 2.5), sparse: Vectors.sparse(3, [2], [1.5]), matrix },
    ]);
    const json =
      '{"dense":{"type":1,"values":[0.5,2.5]},"sparse":{"type":0,"size":3,"indices":[2],"values":[1.5]},' +
      '"matrix":{"type":1,"numRows":2,"numCols":1,"values":[0.5,1.5],"isTransposed":true}}';
    expect([JSON.stringify(await frame.first()), await frame.toJSON().first()]).toEqual([json, json]);
  });

  test('never rounds a bigint', async () => {
    const rows = [[2 ** 53 - 1], [2n ** 53n + 1n], [-(2n ** 63n)]];
    expect(await start().createDataFrame(rows, 'n bigint').collectArrays()).toEqual(rows);
  });

  test.each([
    [
      [[1], ['one']],
      'n int',
      'FIELD_DATA_TYPE_UNACCEPTABLE',
      /row 1, field `n`: 'one' does not fit the type int/,
    ],
    [[[1.5]], 'n int', 'FIELD_DATA_TYPE_UNACCEPTABLE', /1.5/],
    [[[2 ** 31]], 'n int', 'FIELD_DATA_TYPE_UNACCEPTABLE', /2147483648/],
    [[[[]], [[1, 'x']]], 'n array<int>', 'FIELD_DATA_TYPE_UNACCEPTABLE', /row 1, field `n\[\]`/],
    [[[1, 2]], 'n int', 'FIELD_DATA_TYPE_UNACCEPTABLE', /1 fields/],
    [[[null]], 'n int not null', 'FIELD_NOT_NULLABLE', /row 0/],
    [[[1], ['one']], undefined, 'CANNOT_MERGE_TYPE', /1 and 'one'/],
    [[], undefined, 'CANNOT_INFER_EMPTY_SCHEMA', /Give one/],
    [[], 'n integr', 'UNSUPPORTED_DATATYPE', /INTEGR/],
  ])('refuses %j as %s', (rows, schema, code, message) => {
    expect(() => start().createDataFrame(rows, schema)).toThrow(failure(code, message));
  });
});

test('literals have the types of the porting rules', () => {
  const frame = start().range(1).select(F.lit(1), F.lit(5000000000), F.lit(2.5), F.lit(1).cast('double'));
  expect(frame.dtypes.map(([, type]) => type)).toEqual(['int', 'bigint', 'double', 'double']);
});

test('an unknown column is refused at once, with the nearest names first', () => {
  const frame = start().createDataFrame([], 'id int, title string, text string');
  expect(() => frame.select('titel')).toThrow(
    failure('UNRESOLVED_COLUMN.WITH_SUGGESTION', /`titel`.*\[`title`, /),
  );
});

test('collect refuses repeated names, and collectArrays takes them', async () => {
  const frame = start().range(1).select('id', 'id');
  await expect(frame.collect()).rejects.toThrow(/collectArrays/);
  expect(await frame.collectArrays()).toEqual([[0, 0]]);
});

test('a setting works, concerns only the JVM, or is refused', () => {
  const { conf } = SparkSession.builder.config('spark.kryoserializer.buffer.max', '1g').getOrCreate();
  expect(conf.get('spark.kryoserializer.buffer.max')).toBe('1g');
  expect(() => conf.set('spark.sql.session.timeZone', 'Mars/Olympus')).toThrow(
    failure('INVALID_TIMEZONE', /Mars/),
  );
  expect(() => conf.set('spark.sql.mapKeyDedupPolicy', 'LAST_WIN')).toThrow(
    failure('UNSUPPORTED_FEATURE', /LAST_WIN/),
  );
  expect(() => conf.set('spark.driver.memory', '1g')).toThrow(failure('CANNOT_MODIFY_CONFIG', /builder/));
});

test('a master that is not local is refused', () => {
  expect(() => SparkSession.builder().master('yarn').getOrCreate()).toThrow(
    failure('INVALID_MASTER_URL', /'yarn'/),
  );
});

test('a stopped session says so, and a new one can start', async () => {
  const first = start();
  const frame = first.range(3);
  await frame.count();
  await first.stop();
  await expect(frame.count()).rejects.toMatchObject({ code: 'SESSION_STOPPED' });
  expect(await start().range(3).count()).toBe(3);
});

describe('sampling', () => {
  const ids = async (frame) => (await frame.collect()).map(({ id }) => id);

  test('a seed picks the same rows at any partitioning, at about the rate asked for', async () => {
    const frame = start().range(10_000);
    const picked = await ids(frame.sample(0.1, 7));
    expect(await ids(frame.repartition(7).sample({ fraction: 0.1, seed: 7 }))).toEqual(picked);
    expect(await ids(frame.sample(0.1, 8))).not.toEqual(picked);
    // Four standard deviations of the binomial and the Poisson count.
    expect(Math.abs(picked.length - 1000)).toBeLessThan(120);
    expect(Math.abs((await frame.sample(true, 2, 7).count()) - 20_000)).toBeLessThan(570);
  });

  test('randomSplit puts each row in exactly one part, even after a grouping', async () => {
    const parts = await Promise.all(start().range(2000).groupBy('id').count().randomSplit([3, 1]).map(ids));
    expect(parts.flat().toSorted((a, b) => a - b)).toEqual([...Array(2000).keys()]);
    expect(parts[0].length).toBeGreaterThan(2 * parts[1].length);
  });

  test('sampleBy drops the values that have no rate', async () => {
    const sampled = start()
      .range(6)
      .sampleBy(
        F.col('id').mod(3),
        new Map([
          [1, 1],
          [2, 0],
        ]),
        1,
      );
    expect(await ids(sampled)).toEqual([1, 4]);
  });
});

test('a function that Hibana lacks says so', () => {
  expect(() => F.uper('text')).toThrow(failure('UNRESOLVED_ROUTINE', /no function `uper`.*upper/));
  expect('uper' in F).toBe(false);
});

test('a schema takes types as strings, grows in place as in PySpark, and refuses what is no type', () => {
  const schema = new StructType();
  schema.add('id', 'bigint').add('tags', new ArrayType(new StringType()));
  expect(schema.simpleString()).toBe('struct<id:bigint,tags:array<string>>');
  expect(StructType.fromJson(schema.jsonValue())).toEqual(StructType.fromDDL('id long, tags array<string>'));
  expect(() => schema.add('text', StringType)).toThrow(failure('NOT_DATATYPE_OR_STR', /field text.*new /));
});
